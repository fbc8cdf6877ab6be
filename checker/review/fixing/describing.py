"""From a trial to a proposal: checked against each whole pack, and put into words."""

from collections.abc import Callable, Iterator, Sequence

from checker.hydraulics import Missing
from checker.language.outcome import Limit
from checker.phrases import capital, listed
from checker.quantities import compare, show, show_apart
from checker.review.checking import check_design
from checker.review.fixing.changes import changes_between
from checker.review.fixing.lever import up_to
from checker.review.fixing.result import Cited, Cleared, Proposal, PumpDuty, Remaining
from checker.review.fixing.trials import Trial
from checker.review.result import Finding, Review

_AUDITS = ("designer_figures", "inputs_to_confirm")


def proposal(trial: Trial, before: Sequence[Review], why: Callable[[Cited], Remaining]) -> Proposal | None:
    """None if the whole check finds a new deficiency, or none cleared."""
    reviews = tuple(check_design(trial.design, old.pack, old.as_of, trial.analysis) for old in before)
    clears, remains, waiting, advisories, opens = [], [], [], [], []
    progress = False
    for old, new in zip(before, reviews, strict=True):
        if new.outside != old.outside:
            return None
        was, now = ({one.rule: one for one in review.findings} for review in (old, new))
        for id in was | now:
            first, second = was.get(id), now.get(id)
            group, cited = first.group if first else "not_applicable", Cited(old.pack.id, second or was[id])
            if id in _AUDITS:
                continue
            if second and second.group == "deficiency":
                if group != "deficiency":
                    return None
                remains.append(why(cited))
            elif second and second.status == "missing" and second.force == "must" and group != "missing":
                if trial.needs_pump and "pump.curve" in second.needs:
                    waiting.append(cited)
                    progress |= group == "deficiency"
                elif group in ("pass", "deficiency"):
                    return None
                else:
                    opens.append(cited)
            elif first and group == "deficiency" and trial.needs_pump and not first.layer:
                waiting.append(cited)
                progress = True
            elif first and group == "deficiency":
                clears.append(Cleared(old.pack.id, first, figure_now(first, second)))
            elif second and second.group == "advisory" and group != "advisory":
                advisories.append(cited)
            elif second and second.status == "review" and group != "review":
                opens.append(cited)
    if not clears and not progress:
        return None
    duty = duties(reviews) if trial.needs_pump else ()
    if len(clears) == 1 and not waiting:
        effect = _effect(trial, clears[0].now)
    else:
        effect = _effect(trial, "", f"{len(clears)} deficiencies" if len(clears) > 1 else "1 deficiency")
    return Proposal(
        summary(trial),
        sentence(trial, effect if clears else "", bool(remains), duty),
        changes_between(before[0].design, trial.design),
        trial.design,
        reviews,
        tuple(clears),
        tuple(remains),
        tuple(waiting),
        duty,
        tuple(advisories),
        tuple(opens),
        tuple(_notes(trial, before[0], reviews[0])),
    )


def summary(trial: Trial) -> str:
    return listed(_phrases(trial))


def _phrases(trial: Trial) -> list[str]:
    told = (
        lever.outcome(trial.design) if lever.outcome else lever.words(value) for lever, value in trial.picks
    )
    return list(dict.fromkeys(told))


def _effect(trial: Trial, figure: str, what: str = "this") -> str:
    phrases = _phrases(trial)
    s = "s" * (len(phrases) == 1 and phrases[0].split()[0] in ("a", "an"))
    if not figure or any(f" {figure} " in f" {phrase.replace(', ', ' ')} " for phrase in phrases):
        return f"clear{s} {what}"
    return f"bring{s} {figure}" if figure.startswith("the ") else f"bring{s} this to {figure}"


def sentence_for(trial: Trial, made: Proposal, rule: str) -> str:
    """The proposal as it bears on one deficiency."""
    cleared = next((one for one in made.clears if one.finding.rule == rule), None)
    return sentence(trial, _effect(trial, cleared.now) if cleared else "", bool(made.remains), made.duty)


def sentence(trial: Trial, effect: str, others: bool, duty: Sequence[PumpDuty]) -> str:
    words = summary(trial)
    if not duty:
        text = f"{words} {effect}, and nothing {'new' if others else 'else'} fails."
    else:
        start = f"{words} {effect} at the design point" if effect else f"this needs {words}"
        text = f"{start}. {duty_sentence(duty)} No pass is claimed until its curve is checked."
    return capital(text)


def duty_words(duty: PumpDuty) -> str:
    words = show(duty.flow, "gpm", 4)
    if duty.tdh is not None:
        words += f" at {show(duty.tdh, 'ft', 4)}"
    return words + f" for {duty.where}" * bool(duty.where) + f" by hand ({duty.method})" * bool(duty.method)


def duty_sentence(duty: Sequence[PumpDuty]) -> str:
    return f"The pump must give {', and '.join(map(duty_words, duty))}."


def duties(reviews: Sequence[Review]) -> tuple[PumpDuty, ...]:
    """Each zone's design point that no other's covers, and any worksheet's that asks for more. Rounded up."""
    zones, found = reviews[0].analysis.all_zones, []
    for zone in zones:
        if not isinstance(point := zone.design_point, Missing):
            tdh = None if isinstance(point.tdh, Missing) else up_to(point.tdh, 0.1)
            where = f"zone {zone.index + 1}" if len(zones) > 1 else ""
            found.append(PumpDuty(where, "", up_to(point.flow, 0.1), tdh))
    for review in reviews:
        if sheet := review.governing_worksheet:
            flow, tdh = sheet.figure("flow", "gpm"), sheet.figure("tdh", "ft")
            if flow and tdh:
                found.append(PumpDuty("", sheet.title, up_to(flow, 0.1), up_to(tdh, 0.1)))
    kept: list[PumpDuty] = []
    for duty in found:
        rivals = [one for one in found if one.method == "" or duty.method]
        covered = (one for one in rivals if one.flow >= duty.flow and (one.tdh or 0) >= (duty.tdh or 0))
        if all(one[2:] == duty[2:] and one not in kept for one in covered):
            kept.append(duty)
    return tuple(kept)


def figure_now(old: Finding, new: Finding | None) -> str:
    """The worst figure of the requirement that failed; or its limit, if that is what moved."""
    failed = [
        (detail.check, limit) for detail in old.details for limit in detail.limits if limit.met is False
    ]
    if not failed or new is None:
        return ""
    check, was = failed[0]
    same: list[Limit] = [
        limit
        for detail in new.details
        for limit in detail.limits
        if (detail.check, limit.subject, limit.relation) == (check, was.subject, was.relation)
    ]
    side = -1 if "<" in was.relation else 1
    now = min(same, key=lambda limit: side * ((limit.value or 0) - limit.limit), default=None)
    if now is None or now.value is None or was.value is None:
        return ""
    value, limit = show_apart(now.value, now.limit, now.unit)
    if side * (now.value - was.limit) < 0 and compare(now.value, was.limit):
        return f"the limit to {limit}"
    return (
        value if now.unit or " " in now.subject else f"the {now.label[0].lower()}{now.label[1:]} to {value}"
    )


def _notes(trial: Trial, before: Review, after: Review) -> Iterator[str]:
    yield from dict.fromkeys(lever.note for lever, _ in trial.picks if lever.note)
    if trial.needs_pump:
        timer = " The timer is set for the design flow until then." * bool(trial.design.dose.on_time)
        yield f"The old pump and its curve are taken out. Enter the new pump's curve and check again.{timer}"
    elif (
        not trial.design.pump.curve
        and not trial.design.siphon
        and (duty := duties([after])) != duties([before])
    ):
        yield f"No pump curve is given, so this is judged at the design point. {duty_sentence(duty)}"
    old = {row.figure: row for row in before.audit.rows}
    stale = [
        row.label[0].lower() + row.label[1:]
        for row in after.audit.rows
        if row.stated is not None and row.figure in old and _moved(old[row.figure].exact, row.exact)
    ]
    if stale:
        yield f"The designer's stated figures are left as they were, and need reworking: {listed(stale)}."


def _moved(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else abs(new - old) > 0.002 * abs(old)
