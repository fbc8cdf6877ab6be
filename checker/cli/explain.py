"""`septicheck explain`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from checker.cli.options import add_design, add_format, add_rules
from checker.cli.output import print_json, say
from checker.design import load_design
from checker.errors import InputError, hint
from checker.language.conditions import applicability
from checker.report import wording
from checker.report.data import finding_json
from checker.report.layout import labelled, wrapped
from checker.review.checking import check_design
from checker.review.needs import label_of
from checker.review.packs import load_pack
from checker.review.result import Finding, Review

_RESULTS = {"fail": "Not met", "missing": "Can't tell", "review": "For the reviewer"}


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    parser.add_argument(
        "rule", metavar="RULE", help="a rule's id as `check` prints it, its title, or a clause's id"
    )
    add_rules(parser)
    add_format(parser)


def run(arguments: Namespace) -> int:
    review = check_design(load_design(arguments.design), load_pack(arguments.rules), arguments.as_of)
    finding = _find(arguments.rule, review)
    rule = review.pack.rules.get(finding.rule)
    reasons = [review.outside] if review.outside else applicability(rule, review.world) if rule else []
    needs = [f"{label_of(path, review.design, review.pack)} [{path}]" for path in finding.needs]
    if arguments.format == "json":
        details = [
            {**detail._asdict(), "limits": [one._asdict() for one in detail.limits]}
            for detail in finding.details
        ]
        more = {"reasons": reasons, "details": details, "as_of": review.as_of.isoformat()}
        print_json(finding_json(finding) | more | {"lacks": review.pack.lacks})
        return 0
    rows = [
        *_rows(finding, reasons, needs),
        ("Date", wording.date_sentence(review) if review.pack.dates else ""),
    ]
    lines = wrapped(f"{finding.title} [{finding.rule}]: {wording.GROUPS[finding.group].lower()}")
    say("\n".join([*lines, *(line for label, text in rows for line in labelled(label, text, 2, 10))]))
    return 0


def _find(typed: str, review: Review) -> Finding:
    name = " ".join(typed.lower().split()).strip("[]")
    id = name.replace(" ", "_").replace("-", "_")
    found = [one for one in review.findings if one.rule == id]
    found = found or [one for one in review.findings if name in (one.title.lower(), *one.covers)]
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(f"Several rules go by '{typed}'. Name one: {', '.join(one.rule for one in found)}.")
    pack = review.pack
    if id in pack.rules:
        raise InputError(f"'{id}' is checked in the field, not on a design. See: septicheck inspect --help")
    if any(id in edition.rules for edition in pack.editions()):
        raise InputError(f"'{id}' is not in force on {review.as_of.isoformat()}. Choose a day with --as-of.")
    ids = [one.rule for one in review.findings]
    holding = [one for one in ids if id in one][:8]
    near = f" These have it in their names: {', '.join(holding)}." if holding else hint(id, ids)
    raise InputError(f"'{pack.id}' has no rule '{typed}'.{near or ' `septicheck rules show` lists them.'}")


def _rows(finding: Finding, reasons: list[str], needs: list[str]) -> Iterator[tuple[str, str]]:
    yield "Cite", wording.citation(finding)
    yield from _listed("Why", reasons)
    # What decided it: the passes are told only if nothing else happened.
    details = [detail for detail in finding.details if detail.status != "pass"] or finding.details
    mixed = len({detail.status for detail in details}) > 1
    told: set[str] = set()
    for detail in details:
        where = ", ".join(filter(None, (_RESULTS[detail.status] if mixed else "", detail.where)))
        yield "Result" if mixed else "Where", wording.capital(where)
        yield "Found", detail.found
        yield "Required", detail.required
        yield from _listed("Working", [line for line in detail.working if line not in told])
        told.update(detail.working)
    yield from _listed("Waits on", needs)
    yield from _listed("Question", list(finding.questions))
    yield "Reading", finding.reading if finding.status != "not_applicable" else ""
    yield "Note", "" if any(finding.note in reason for reason in reasons) else finding.note
    yield "Remedy", finding.remedy if finding.status == "fail" else ""


def _listed(label: str, texts: list[str]) -> Iterator[tuple[str, str]]:
    return (("" if index else label, text) for index, text in enumerate(texts))
