"""How an inspection answers last time's defects, so that no danger leaves the record unanswered."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from expert.base.errors import AnalysisError, InputError, Problem
from expert.base.letters import Letter, worst
from expert.base.messages import Message, message
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.results import Alert
from expert.diagnosis.result import Diagnosis
from expert.inspection.finding import Finding
from expert.inspection.matching import numbers_in
from expert.workbench.services import sheets
from expert.workbench.services.context import Workbench
from expert.workbench.services.fieldwork import is_damage
from expert.workbench.services.grading import diagnose
from expert.workbench.services.snapshot import Snapshot, last_time, load
from expert.workbench.store.findings import StoredFinding

__all__ = ["stranded", "unanswered", "unsettled", "vanished"]


class _Answer(NamedTuple):
    """Today's record of the defect `old`: its `own`, one of several `joined`, or a `fresh` one."""

    old: Finding
    new: Finding | None
    how: Literal["own", "joined", "fresh"]


def _by_id(stored: Sequence[StoredFinding]) -> dict[str, Finding]:
    return {one.id: sheets.finding_of(one) for one in stored if one.kind == "finding"}


def _may_be_one(old: Finding, new: Finding) -> bool:
    return old.place == new.place and (old.unit == new.unit or not (old.unit and new.unit))


def _answers(bench: Workbench, snapshot: Snapshot) -> Iterator[_Answer]:
    """Match by id or number. A finding with neither stands for one defect of its own kind."""
    last = last_time(bench, snapshot)
    earlier, later = _by_id(last.findings if last else ()), _by_id(snapshot.findings)
    numbered = defaultdict(list)
    for name, new in later.items():
        for number in numbers_in(new.number):
            numbered[number, new.defect].append(name)
    used, left = set(), []
    for name, old in earlier.items():
        own = numbers_in(old.number)
        alike = (one for number in sorted(own) for one in numbered[number, old.defect])
        found = [name] if name in later else [n for n in alike if _may_be_one(old, later[n])]
        used.update(found)
        if old.is_defect and found:
            now = numbers_in(later[found[0]].number)
            is_own = now == own or (name in later and len(now) < 2)
            yield _Answer(old, later[found[0]], "own" if is_own else "joined")
        elif old.is_defect:
            left.append(old)
    spare = defaultdict(list)
    fresh = (new for name, new in later.items() if name not in used)
    for new in sorted(fresh, key=lambda new: (not new.unit, not new.repaired)):
        spare[new.place, new.defect].append(new)
    for old in sorted(left, key=lambda old: not old.unit):
        same = spare[old.place, old.defect]
        if again := next((new for new in same if _may_be_one(old, new)), None):
            same.remove(again)
        yield _Answer(old, again, "fresh")


def unanswered(bench: Workbench, snapshot: Snapshot) -> list[Finding]:
    """Return last time's defects that no finding of this inspection follows, by id or by number."""
    return [answer.old for answer in _answers(bench, snapshot) if answer.how == "fresh"]


def vanished(bench: Workbench, snapshot: Snapshot) -> list[Finding]:
    """Return last time's defects that this inspection neither answers nor records afresh."""
    return [answer.old for answer in _answers(bench, snapshot) if answer.new is None]


def _last_diagnosis(bench: Workbench, snapshot: Snapshot) -> Diagnosis | None:
    try:
        return diagnose(bench, load(bench, snapshot.earlier.id)) if snapshot.earlier else None
    except (InputError, AnalysisError):
        return None


def _alerts_at(diagnosis: Diagnosis, place: Place) -> list[Alert]:
    whole = diagnosis.knowledge.whole
    there = (alert for alert in diagnosis.alerts if alert.location == place.location)
    return [a for a in there if a.member and whole(a.member) == whole(place.member)]


def _danger(diagnosis: Diagnosis, finding: Finding) -> Letter:
    """Return the letter of the alert on a finding's own numbered member, or A if it has none."""
    alerts = _alerts_at(diagnosis, finding.place)
    own = (a for a in alerts if not (a.unit and finding.unit) or finding.unit in a.unit.split(", "))
    return worst(alert.grade.letter for alert in own) or Letter.A


def _named(places: set[Place], layout: Layout) -> list[Message]:
    labels = layout.knowledge.members
    ordered = filter(places.__contains__, layout.places)
    return [message("workbench.member_at", label=labels[m].label, at=at) for m, at in ordered]


def unsettled(bench: Workbench, snapshot: Snapshot, diagnosis: Diagnosis) -> Iterator[Problem]:
    """Yield what an approval would take off the record unseen.

    A member that had a defect, grade or index needs a finding. If it had an alert, each of them
    must be recorded again or repaired. A dangerous defect does not heal, so only its own record or
    a repair can make the member better.
    """
    if snapshot.earlier is None or (last := last_time(bench, snapshot)) is None:
        return
    layout, findings = (
        Layout.of(diagnosis.bridge, diagnosis.knowledge),
        diagnosis.inspection.findings,
    )
    seen = {(finding.place, finding.unit) for finding in findings}
    anywhere = {place for place, _ in seen}

    def is_seen(finding: Finding) -> bool:
        member, at = finding.place
        if finding.unit:
            return not seen.isdisjoint({(finding.place, finding.unit), (finding.place, "")})
        faces = {Place(face, at) for face in layout.faces.get(member, ())}
        itself = {Place(member, at), Place(layout.knowledge.whole(member), at)}
        return bool(itself & anywhere or (faces and faces <= anywhere))

    earlier = list(filter(is_damage, map(sheets.finding_of, last.findings)))
    judged = [finding for finding in findings if is_damage(finding) or finding.repaired]
    answers = list(_answers(bench, snapshot))
    graded = (old for old in earlier if not old.is_defect)
    missing = {old.place for old, new, _ in answers if new is None}
    missing |= {old.place for old in graded if not any(_may_be_one(old, new) for new in judged)}
    loose = [old for old, new, how in answers if new and not new.repaired and how != "own"]
    if (missing or loose) and (before := _last_diagnosis(bench, snapshot)):
        missing = {place for place in missing if _alerts_at(before, place)}
        lighter = {old.place for old in loose if _danger(diagnosis, old) < _danger(before, old)}
    else:  # with no diagnosis of last time, any of them may have been dangerous
        lighter = {old.place for old in loose if not _alerts_at(diagnosis, old.place)}
    missing |= {old.place for old in earlier if not is_seen(old)}
    if named := _named(missing, layout):
        yield Problem(message("approval.not_answered", members=named), message("approval.answer"))
    if named := _named(lighter - missing, layout):
        yield Problem(message("approval.lighter", members=named), message("approval.own_record"))


def stranded(bench: Workbench, snapshot: Snapshot, old: Layout, new: Layout) -> Iterator[Problem]:
    """Yield the overrides and last time's alerts whose member a new description would take away."""

    def gone(place: Place, unit: str) -> Message | None:
        if old.fault(place, unit) or not new.fault(place, unit):
            return None
        label, at = old.knowledge.members[place.member].label, f"{place.location} {unit}".strip()
        return message("workbench.member_at", label=label, at=at)

    for one in snapshot.overrides:
        if member := gone(Place(one.member, one.location), one.unit):
            yield Problem(
                message("approval.overridden", member=member), message("approval.withdraw")
            )
    before = _last_diagnosis(bench, snapshot)
    for alert in before.alerts if before else ():
        for unit in alert.unit.split(", "):
            if member := gone(Place(alert.member, alert.location), unit):
                cause = message("approval.had_alert", member=member)
                yield Problem(cause, message("approval.correct_last"))
