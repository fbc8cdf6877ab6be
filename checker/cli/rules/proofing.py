"""`rules test`, `lint`, `mutate` and `coverage`. The first three exit 1 if they find anything."""

from argparse import Namespace
from collections import Counter
from collections.abc import Callable
from typing import Any

from checker.cli.output import print_json, say
from checker.errors import Problem
from checker.language.clauses import STAGES
from checker.language.pack import Pack
from checker.language.proofing import coverage as covering
from checker.language.proofing import lint as linting
from checker.language.proofing import mutation, trials
from checker.report.layout import columns
from checker.report.wording import counted
from checker.review.packs import load_pack, load_packs

Faults = list[tuple[Problem, dict[str, str]]]
Proof = tuple[str, dict[str, int], Faults]
"""A summary in words, the same in figures, and each fault with what the JSON says of it."""


def test(arguments: Namespace) -> int:
    def prove(pack: Pack) -> Proof:
        run = trials.run_examples(pack)
        faults = [(trial.problem, {"name": trial.example.rule}) for trial in run if trial.problem]
        summary = f"{len(run) - len(faults):,} of {counted(len(run), 'example')} hold"
        return summary if run else "there are no examples to run", {"examples": len(run)}, faults

    return _report(arguments, prove)


def lint(arguments: Namespace) -> int:
    def prove(pack: Pack) -> Proof:
        faults = [(one.problem, {"name": one.name, "kind": one.kind}) for one in linting.lint(pack)]
        return f"{counted(len(faults), 'fault')} found", {}, faults

    return _report(arguments, prove)


def mutate(arguments: Namespace) -> int:
    def prove(pack: Pack) -> Proof:
        tried = mutation.mutate(pack)
        faults = [(one.problem, {"name": one.name, "change": one.change}) for one in tried if not one.noticed]
        summary = f"examples notice {len(tried) - len(faults):,} of {counted(len(tried), 'alteration')}"
        advice = ". Give each limit one example exactly on it, and one within 1% past it" if faults else ""
        return summary + advice, {"alterations": len(tried)}, faults

    return _report(arguments, prove)


def _report(arguments: Namespace, prove: Callable[[Pack], Proof]) -> int:
    results: list[dict[str, Any]] = []
    for pack in load_packs(arguments.packs or None):
        summary, figures, faults = prove(pack)
        problems = [{"file": one.file, "line": one.line, "cause": one.cause, **more} for one, more in faults]
        results.append({"id": pack.id, "ok": not faults, **figures, "problems": problems})
        if arguments.format == "text":
            say("\n".join([*(str(problem) for problem, _ in faults), f"{pack.id}: {summary}."]))
    ok = all(result["ok"] for result in results)
    if arguments.format == "json":
        print_json({"ok": ok, "packs": results})
    return 0 if ok else 1


def coverage(arguments: Namespace) -> int:
    pack = load_pack(arguments.pack)
    rows = [row for row in covering.coverage(pack) if arguments.stage in (None, row.clause.stage)]
    if arguments.format == "json":
        print_json([_clause_json(row) for row in rows])
    elif rows:
        say(_coverage_text(rows, everything=arguments.all))
    else:
        say(f"'{pack.id}' lists no such clauses. A pack lists them in a clauses.csv beside its rule files.")
    return 0


def _clause_json(row: covering.Covered) -> dict[str, Any]:
    clause = row.clause
    return {
        "clause": clause.id,
        "by": row.by,
        **{key: getattr(clause, key) for key in ("stage", "kind", "force", "cite")},
        "layer": row.layer,
        "rules": row.rules,
        "dropped_by": row.dropped_by or None,
    }


def _coverage_text(rows: list[covering.Covered], *, everything: bool) -> str:
    groups: dict[tuple[str, str], Counter[str]] = {}
    for row in sorted(rows, key=lambda row: (STAGES.index(row.clause.stage), row.clause.kind)):
        groups.setdefault((row.clause.stage, row.clause.kind), Counter())[row.by] += 1
    groups["all", ""] = Counter(row.by for row in rows)
    table = [("Stage", "Kind", "Clauses", "Rule", "Worksheet", "Reviewer", "None", "Computed")]
    for group, counts in groups.items():
        computed = 100 * (counts["rule"] + counts["worksheet"]) // counts.total()
        rule, worksheet, reviewer, none = (str(counts[by]) for by in covering.HANDLINGS)
        table.append((*group, str(counts.total()), rule, worksheet, reviewer, none, f"{computed}%"))
    listed = [
        (row.clause.id, row.clause.stage, row.by, _handled(row))
        for row in rows
        if everything or row.by == "none"
    ]
    clauses = [*columns([("Clause", "Stage", "By", ""), *listed], "<<<<", indent=0), ""] if listed else []
    return "\n".join([*clauses, *columns(table, "<<>>>>>>", indent=0)])


def _handled(row: covering.Covered) -> str:
    if row.dropped_by:
        return f"dropped by {row.dropped_by}"
    return ", ".join(row.rules) or f"{row.clause.cite}: {row.clause.requirement}"
