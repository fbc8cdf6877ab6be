"""python -m tests.fuzz.fuzz_rules [SECONDS [FIRST_SEED]]

Any text is refused with a message, or gives a pack that every tool can work on. Of a pack that loads:
nothing that lint calls impossible ever happens, and leaving an input out never turns a failure into a pass.
"""

from checker.errors import InputError
from checker.language.conditions import applicability
from checker.language.explaining import explain
from checker.language.proofing.coverage import coverage
from checker.language.proofing.lint import lint
from checker.language.proofing.mutation import mutate as mutate_limits
from checker.language.proofing.trials import run_examples
from checker.language.syntax import KEYWORDS
from checker.report.rulebook import rule_book
from checker.report.rulebook_text import book_text
from tests.fuzz.mutating import mutate, run
from tests.language.garden import Garden, pack_of

FORMS = {
    "flag": """fenced|gated|yes|no|near|{length} >= {length}|{length} < {length}|{number} = {number}
        |width > 2 ft|width <= 5 ft|shade <= {share}|soil is sand|soil is not one of sand, clay
        |({flag} and {flag})|({flag} or {flag})|(not {flag})|({flag} if {flag} else {flag})
        |({length} is between {length} and {length})|{length} is known|sizes(soil, {length}) is listed
        |any({flag} for each bed)|all(plant.height > {length} for each plant in design where {flag})
        |({flag}) = fenced|2 ft < {length}|soil is (sand if {flag} else loam)""",
    "length": """width|width|2 ft|5 ft|0 ft|1-1/2 in|least|well|bed.length|hand.run|({length} + {length})
        |(-{length})|{number} * {length}|({length} / {number})|max({length}, {length})|twice({length})
        |({length} if {flag} else {length})|sizes(soil, {length})|sum(bed.length for each bed where {flag})
        |sqrt({length} * {length})|lowest({length} for each bed)|round_up({length}, {length})""",
    "number": """0|1|2|0.5|pi|({length} / 1 ft)|({number} ^ {number})|count({flag} for each bed)
        |abs({number})|bands({length})|round({number})|(water / 100 gpd)""",
    "share": "10%|shade|({share} * {number})|({share} - {share})",
}
OPTIONS = {kind: [form.strip() for form in forms.split("|")] for kind, forms in FORMS.items()}
PACK = """
input well "Well" as ft
  help "From the fence."
value least "Least" = 3 ft
value near "Near" = width < least
value twice(x as ft) "Twice" = 2 * x as in
table sizes "Table 1"
  cite "A"
  by soil exact
  by width (ft) interpolated
  gives (ft)
  columns 0, 2, 5
  row sand: 1, 2, 3
  row clay: 4, -, 6
table bands "Table 2"
  cite "B"
  by width (ft) range
  gives (number)
  row 0 to 2: 1
  row over 2: 2
worksheet hand "Hand"
  cite "C"
  step "1" run "Run" = width * 2 as ft covers a-1
  step "2" need "Need" = run * width * 1 gpd/sq ft giving water
rule r "Rule"
  cite "1" covers a-2
  effective 2020-01-01
  for each bed
  when {flag}
  unless {flag} because "Why." cite "2"
  let span "Span" = {length}
  must {flag} when {flag}
  must span >= {length} meaning "long enough"
  remedy "Mend it."
  given width = 2 ft, soil = sand
  example passes: fenced = yes, least = 1 ft
  example fails: width = unknown, bed.length = -3 ft
rule s "Other"
  cite "3"
  for each bed
  when {flag}
  should {flag}
review q "Question"
  cite "4"
  ask "Is it?" when gated
"""
PIECES = [
    *(f"\n{keyword} " for keyword in sorted(KEYWORDS)),
    *'()"“”,:=<>+-*/^%#.\n\t ½²09',
    *(f" {word} " for forms in OPTIONS.values() for form in forms for word in form.split()),
    "9" * 90,
    " unknown",
    " replace ",
]
INPUTS = {
    "width": [0, 1, 2, 2.5, 3, 5, 9],
    "water": [0, 450],
    "shade": [0, 10, 50],
    "fenced": [True, False],
    "gated": [True, False],
    "soil": ["sand", "loam", "clay"],
}


class Writer:
    """Fills a form's blanks with expressions that are mostly of the right kind."""

    def __init__(self, rng, depth):
        self.rng, self.depth = rng, depth

    def __getitem__(self, kind):
        if self.rng.random() < 0.003:
            kind = self.rng.choice(list(OPTIONS))
        forms = [form for form in OPTIONS[kind] if self.depth > 0 or "{" not in form]
        return self.rng.choice(forms).format_map(Writer(self.rng, self.depth - 1))


def trial(rng):
    text = PACK.format_map(Writer(rng, rng.randrange(4)))
    try_text(mutate(rng, text, PIECES) if rng.random() < 0.6 else text, rng)


def try_text(text, rng):
    """Whether it loaded."""
    try:
        pack = pack_of(text)
        editions = pack.editions()
    except InputError as error:
        assert all(problem.file and problem.cause for problem in error.problems), error
        return False
    run_examples(pack)
    coverage(pack)
    if rng.random() < 0.1:
        mutate_limits(pack)
    impossible = {(one.kind, one.place) for one in lint(pack)}
    book_text(rule_book(pack))
    for _ in range(6):
        given = {name: rng.choice(values) for name, values in INPUTS.items()}
        beds = [
            (rng.choice((1, 4)), [rng.choice((1, 40))] * rng.randrange(3)) for _ in range(rng.randrange(3))
        ]
        fewer = {name: value for name, value in given.items() if rng.random() < 0.7}
        for sheet in pack.worksheets:
            assert all(worked.steps for worked in sheet.work(Garden(beds, **fewer)))
        for rule in pack.rules.values():
            whole, part = (judged(rule, Garden(beds, **inputs)) for inputs in (given, fewer))
            assert whole != "fail" or part in ("fail", "missing", "review"), (whole, part)
            assert part != "fail" or whole == "fail", (whole, part)
            if len(editions) <= 2 and not pack.applies:
                assert whole != "fail" or ("never_applies", rule.block.head.place) not in impossible
                can_fail = (
                    check for check in rule.checks if ("never_fails", check.line.place) not in impossible
                )
                assert whole != "fail" or any(can_fail)
    return True


def judged(rule, garden):
    outcome = rule.evaluate(garden)
    assert not any("The program" in question for question in outcome.questions), outcome
    assert (outcome.status == "fail") == any(detail.status == "fail" for detail in explain(rule, garden))
    assert applicability(rule, garden) or outcome.status != "not_applicable"
    return outcome.status


if __name__ == "__main__":
    run(trial)
