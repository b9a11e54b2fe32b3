"""The findings by kind of member, in sentences and sums: what, why, and what has changed."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from expert.base.formatting import clipped, places
from expert.base.letters import Letter, worst
from expert.base.text import Note, Text, fold, note
from expert.bridge.layout import Layout
from expert.condition.quantities import Amount, amount_of
from expert.diagnosis.result import Diagnosis
from expert.inspection.finding import Finding
from expert.reporting.evidence import Entry, Evidence, amount_words

__all__ = ["DefectSum", "MemberAccount", "accounts_of"]

_NAMED = 3


@dataclass(frozen=True)
class DefectSum:
    """One defect on one kind of member. `before` is last time's amount, and `now` today's."""

    label: Text
    causes: Text | None
    locations: tuple[str, ...]
    now: Amount | None
    before: Amount | None
    new: int
    grown: int


@dataclass(frozen=True)
class MemberAccount:
    """`letter` is the worst statutory grade of the kind of member. The worst defects come first."""

    member: str
    label: Text
    letter: Letter | None
    defects: tuple[DefectSum, ...]
    repaired: int
    sentences: tuple[Note, ...]
    scour: Letter | None
    """The worst grade of safety against scour, for the foundations."""


def _sums(
    entries: Sequence[Entry], earlier: dict[str, list[Finding]], diagnosis: Diagnosis
) -> list[DefectSum]:
    found: dict[str, list[Finding]] = defaultdict(list)
    for entry in sorted(entries, key=lambda entry: entry.result.rating.beta):
        if entry.result.finding.is_defect and entry.result.defect:
            found[entry.result.defect].append(entry.result.finding)
    sums = []
    for defect in dict.fromkeys([*found, *earlier]):
        now, known = found.get(defect, []), diagnosis.knowledge.defects[defect]
        trends = Counter(finding.growth.trend for finding in now if finding.growth)
        sums.append(
            DefectSum(
                known.label,
                known.causes,
                tuple(dict.fromkeys(finding.location for finding in now)),
                amount_of(now) if now else None,
                amount_of(earlier[defect]) if defect in earlier else None,
                trends["new"],
                trends["grown"],
            )
        )
    return sums


def _found(sums: Sequence[DefectSum], entries: Sequence[Entry]) -> Iterator[Note]:
    if not (present := [one for one in sums if one.now]):
        sound = all(e.result.basis in ("sound", "repaired") for e in entries)
        yield note("form.found_none" if sound else "form.found_graded")
        return
    named = [
        note("form.amount", defect=s.label, amount=amount_words(s.now)) for s in present[:_NAMED]
    ]
    yield note(
        "form.found_more" if present[_NAMED:] else "form.found",
        count=sum(one.now.rows for one in present if one.now),
        places=places({at for one in present for at in one.locations}),
        defects=tuple(named),
        more=len(present) - _NAMED,
    )


def _changed(entries: Sequence[Entry], repaired: int, *, compared: bool) -> Iterator[Note]:
    live = [e for e in entries if e.result.finding.is_defect]
    trends = Counter(e.result.finding.growth.trend for e in live if e.result.finding.growth)
    if trends:
        counts = {trend: trends[trend] for trend in ("new", "grown", "unchanged")}
        yield note("form.changed" if compared else "form.marked", **counts)
    if grown := [entry for entry in live if entry.result.finding.has_grown]:
        named = [
            note("form.grown_one", defect=e.result.label, location=e.at, number=e.name)
            for e in grown
        ]
        yield note("form.grown", defects=tuple(named))
    if repaired:
        yield note("form.repaired", count=repaired)


def _unseen(label: Text, locations: Sequence[str], scour: dict[str, Letter]) -> Iterator[Note]:
    if assessed := [at for at in locations if at in scour]:
        letter = max(scour[at] for at in assessed).lower()
        yield note("form.scour_only", label=label, places=places(assessed), letter=letter)
    if others := [at for at in locations if at not in scour]:
        yield note("form.unseen", label=label, places=places(others))


def _unread(name: str, diagnosis: Diagnosis) -> Iterator[Note]:
    label = diagnosis.knowledge.members[name].label
    words = tuple(map(fold, (name, label.en, label.ko)))
    rows = [row for row in diagnosis.inspection.unrecognised if fold(row.member).startswith(words)]
    if rows:
        wordings = ", ".join(dict.fromkeys(f"{row.location} {row.wording}".strip() for row in rows))
        yield note("form.unread", count=len(rows), wordings=clipped(wordings, 120))


def accounts_of(diagnosis: Diagnosis, evidence: Evidence) -> list[MemberAccount]:
    """Return an account of each kind of member that the bridge has. A deck's faces are one."""
    knowledge, layout = diagnosis.knowledge, Layout.of(diagnosis.bridge, diagnosis.knowledge)
    entries, unseen = defaultdict(list), defaultdict(list)
    earlier: dict[str, dict[str, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for entry in evidence.entries:
        entries[knowledge.whole(entry.member.member)].append(entry)
    for member in diagnosis.condition.not_inspected:
        unseen[knowledge.whole(member.member)].append(member)
    for old in evidence.earlier:
        if old.is_defect and old.defect:
            earlier[knowledge.whole(old.member)][layout.meaning(old.defect, old.place)].append(old)
    supports = diagnosis.statutory.scour.supports if diagnosis.statutory.scour else ()
    accounts = []
    for name in (name for name in knowledge.members if entries[name] or unseen[name]):
        own = entries[name]
        sums, repaired = (
            _sums(own, earlier[name], diagnosis),
            sum(e.result.finding.repaired for e in own),
        )
        graded = [member for member in diagnosis.statutory.members if member.member == name]
        letter = worst(Letter(member.grade) for member in graded)
        sentences = list(_found(sums, own)) if own else []
        if letter and letter > Letter.A:
            poorest = [member for member in graded if Letter(member.grade) == letter]
            where, first = places(member.location for member in poorest), poorest[0]
            values = {"places": where, "location": first.location, "reason": first.reason}
            sentences.append(note("form.worst", letter=letter.lower(), **values))
        sentences += [
            note("form.cause", defect=s.label, causes=s.causes) for s in sums[:2] if s.now
        ]
        sentences += _changed(own, repaired, compared=bool(evidence.earlier))
        sentences += _unread(name, diagnosis)
        scour = {one.location: Letter(one.grade) for one in supports if name == "foundation"}
        for label in dict.fromkeys(member.label for member in unseen[name]):
            missing = [member.location for member in unseen[name] if member.label == label]
            sentences += _unseen(label, missing, scour)
        label, scoured = knowledge.members[name].label, worst(scour.values())
        accounts.append(
            MemberAccount(name, label, letter, tuple(sums), repaired, tuple(sentences), scoured)
        )
    return accounts
