"""A member's statutory grade, a to e, by the guideline's tables 1.11 to 1.27."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from expert.base.errors import InputError, Problem, suggest
from expert.base.letters import Letter
from expert.base.messages import message
from expert.base.text import Note, Text, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.bridge.sections.statutory import SmallLetter
from expert.fuzzy.variable import Variable
from expert.inspection.finding import NO_DEFECT, Finding, Judgment
from expert.inspection.judgment import interval
from expert.inspection.sizes.shares import MemberSizes
from expert.inspection.sizes.sized import crack_width, own_figures
from expert.inspection.sizes.totals import total_share
from expert.inspection.subjects import Subject, Subjects
from expert.schemes.korea.guideline import Guideline
from expert.schemes.korea.tables import Criterion, Item

__all__ = ["ItemGrade", "MemberGrade", "MemberGrader", "band"]

_TOLERANCE = 1e-9  # 0.1 + 0.2 must reach a bound of 0.3
_NO_TABLE = Criterion(table="-", items=())


@dataclass(frozen=True)
class ItemGrade:
    """The letter that one defect, or one direct grade, reaches in a member's table."""

    table: str
    label: Text | None
    """The table's column. None for a direct grade, a repair or a sound member."""
    grade: SmallLetter
    defect: str | None
    state: str | None
    tags: tuple[str, ...]
    """What criteria.yaml calls it, for naming the major defects and the override."""
    reason: Note
    findings: tuple[Finding, ...] = field(repr=False)
    public: str = ""
    """The part that the public uses which it is on, if any."""
    public_grade: SmallLetter | None = None
    """Its letter in that part's own table."""


@dataclass(frozen=True)
class MemberGrade:
    """A member's letter and what set it. A deck's faces count as the deck."""

    member: str
    location: str
    label: Text
    grade: SmallLetter
    table: str
    reason: Note
    defects: Mapping[str, SmallLetter]
    """The letter that each of its defects reaches."""
    items: tuple[ItemGrade, ...] = field(default=(), repr=False)
    """Everything that was graded, the worst first."""
    units: tuple[Any, ...] = ()
    """Its numbered members, where they are graded one by one."""


@dataclass(frozen=True)
class _Reached:
    """A letter before the table's limit, and what gave it."""

    grade: SmallLetter
    reason: Note
    findings: tuple[Finding, ...]
    defect: str | None = None
    item: Item | None = None
    state: str | None = None
    by_size: bool = False


_Rows = Sequence[tuple[Subject, Finding]]


def band(value: float, bands: Mapping[SmallLetter, float], below: SmallLetter = "a") -> SmallLetter:
    """Return the letter with the highest bound that `value` reaches.

    >>> band(0.3, {"b": 0.1, "c": 0.3}), band(0.05, {"b": 0.1, "c": 0.3})
    ('c', 'a')
    """
    reached = [(bound, letter) for letter, bound in bands.items() if value >= bound - _TOLERANCE]
    return max(reached)[1] if reached else below


def _term(judgment: Judgment, variable: Variable) -> int:
    """Return the rank of the term nearest to a judgment's worse end; half way counts as worse."""
    high = interval(judgment, variable)[1]
    peaks = sorted(variable.positions.values())
    return min(range(len(peaks)), key=lambda rank: (abs(peaks[rank] - high), -rank))


def _named(rank: int, variable: Variable) -> str:
    return sorted(variable.positions, key=variable.positions.__getitem__)[rank]


def _check_choices(chosen: Mapping[str, str], layout: Layout, guideline: Guideline) -> None:
    members = {*layout.possible, *map(layout.knowledge.general, layout.possible)}
    pairs: list[tuple[str, Any]] = [(member, sorted(members)) for member in chosen]
    pairs += [(name, guideline.criteria.criteria) for name in chosen.values()]
    problems = [
        Problem(
            message("defects.unknown_name", name=name),
            suggest(name, known),
            "bridge.yaml",
            key="statutory.criteria",
        )
        for name, known in pairs
        if name not in known
    ]
    if problems:
        raise InputError(*problems)


class MemberGrader:
    """Grades the members of one bridge, each from the findings that count on it.

    Raises:
        InputError: `statutory.criteria` in bridge.yaml names a member or criteria that are unknown.
    """

    def __init__(
        self, bridge: Bridge, knowledge: Knowledge, guideline: Guideline, sizes: MemberSizes
    ) -> None:
        self.bridge, self.knowledge, self.sizes = bridge, knowledge, sizes
        self.criteria, self.subjects = guideline.criteria, Subjects(bridge, knowledge)
        _check_choices(bridge.statutory.criteria, self.subjects.layout, guideline)
        self.severity = knowledge.damage_rules.inputs["severity"]
        self.extent = knowledge.damage_rules.inputs["extent"]
        self._tags = cache(self._tags_of)
        self.states = dict(self.criteria.states)
        for year, states in sorted(self.criteria.states_until.items(), reverse=True):
            self.states |= states if guideline.year <= year else {}

    def criterion(self, place: Place) -> Criterion:
        """Return the table that grades a member."""
        layout, kinds = self.subjects.layout, self.knowledge.kinds_of(place.member)
        material, lineage = layout.material(place), set(layout.type_of(place).lineage)
        chosen = (self.bridge.statutory.criteria.get(kind) for kind in kinds)
        fitting = (
            rule.criteria
            for kind in kinds
            for rule in self.criteria.applies
            if kind in rule.members
            and rule.material in (None, material)
            and (not rule.types or lineage.intersection(rule.types))
        )
        name = next(filter(None, chosen), None) or next(fitting, place.member)
        return self.criteria.criteria.get(name, _NO_TABLE)

    def grade(self, place: Place, findings: Sequence[Finding]) -> MemberGrade | None:
        """Return the letter that `findings`, as recorded, give one member: its worst defect's.

        Returns:
            None if they say nothing of its condition, as a computed index alone does not.
        """
        criterion = self.criterion(place)
        reached = sorted(
            self._reached([f for f in findings if not f.unseen], criterion),
            key=lambda r: (Letter(r.grade), r.reason.code, str(r.reason.values), r.defect or ""),
            reverse=True,
        )
        if not reached:
            return None
        items = tuple(self._item(one, place, criterion) for one in reached)
        defects = {item.defect: item.grade for item in reversed(items) if item.defect}
        label, worst = self.knowledge.members[place.member].label, items[0]
        by_name = dict(sorted(defects.items()))
        return MemberGrade(
            *place, label, worst.grade, criterion.table, worst.reason, by_name, items
        )

    def _item(self, one: _Reached, place: Place, criterion: Criterion) -> ItemGrade:
        return ItemGrade(
            criterion.table,
            one.item.label if one.item else None,
            min(one.grade, criterion.worst, key=Letter),
            one.defect,
            one.state,
            self._tags(criterion.table, one.defect, one.state),
            one.reason,
            one.findings,
            *self._public(one, place),
        )

    def _tags_of(self, *facts: str | None) -> tuple[Any, ...]:
        """Return the tags that go with a table, a defect and a state."""
        tags = (
            rule.tag
            for rule in self.criteria.tags
            if all(
                not names or fact in names
                for names, fact in zip((rule.tables, rule.defects, rule.states), facts, strict=True)
            )
        )
        return tuple(dict.fromkeys(tags))

    def _public(self, one: _Reached, place: Place) -> tuple[str, SmallLetter | None]:
        tables = self.criteria.public.items()
        for name, table in tables:
            if one.defect in table.defects or place.member in table.members:
                letters = [table.states.get(one.state or "", one.grade)]
                if one.defect in table.wear or (one.by_size and one.defect in table.harmless):
                    letters = [min(one.grade, table.harmless_worst, key=Letter)]
                if bands := table.depth_mm.get(one.defect or ""):
                    depths = (own_figures(f.measurement).get("depth", 0) for f in one.findings)
                    letters.append(band(max(depths), bands))
                return name, max(letters, key=Letter)
        return "", None

    def _items(self, subject: Subject, finding: Finding, criterion: Criterion) -> list[Item]:
        """Return the columns that name a defect: its part's, else the table's, else common ones."""
        parts = criterion.parts.get(finding.part or "", ())
        for items in (parts, criterion.items, self.criteria.common):
            placed = (i for i in items if not i.members or not subject.tags.isdisjoint(i.members))
            if named := [item for item in placed if subject.defect in item.defects]:
                return named
        return [self.criteria.otherwise]

    def _reached(self, findings: Sequence[Finding], criterion: Criterion) -> Iterator[_Reached]:
        """Yield a letter for each thing that the findings on one member say."""
        summed: dict[int, tuple[Item, list[tuple[Subject, Finding]]]] = {}
        for finding in findings:
            subject = self.subjects.of(finding) if finding.is_defect else None
            defect = subject.defect if subject else None
            if finding.grade is not None:
                grade: Any = self.knowledge.scale.named(finding.grade).letter.lower()
                reason = note("statutory.graded", grade=finding.grade)
                yield _Reached(grade, reason, (finding,), defect, state=finding.state)
            if finding.repaired:
                yield _Reached(self.criteria.repaired, note("statutory.repaired"), (finding,))
            elif finding.defect == NO_DEFECT:
                yield _Reached("a", note("statutory.sound"), (finding,))
            elif subject and (finding.measurement, finding.severity, finding.state) != (None,) * 3:
                for item in self._items(subject, finding, criterion):
                    for letter, reason, by_size in self._of_row(item, subject, finding):
                        yield _Reached(
                            letter, reason, (finding,), defect, item, finding.state, by_size
                        )
                    if item.share_percent or item.per_metre:
                        summed.setdefault(id(item), (item, []))[1].append((subject, finding))
        for item, rows in summed.values():
            yield from self._of_sum(item, rows)

    def _of_row(
        self, item: Item, subject: Subject, finding: Finding
    ) -> Iterator[tuple[SmallLetter, Note, bool]]:
        """Yield each letter that one row reaches, why, and whether a size gave it."""
        names = {"item": item.label, "defect": self.knowledge.defects[subject.defect].label}
        stated = self.states.get(finding.state or "")
        if stated and subject.state:
            yield stated, note("defects.by_facts", facts=(subject.state.label,), **names), False
        bounded = list(self._by_size(item, finding, names, has_state=bool(stated)))
        yield from ((letter, reason, True) for letter, reason in bounded)
        is_summed = item.share_percent and subject.sizes(finding) is not None
        if item.severity and (finding.severity is not None or not (bounded or is_summed or stated)):
            yield *self._by_severity(item, subject, finding, names), False
        if item.share_percent and finding.extent is not None and not item.from_width_mm:
            term = _named(_term(finding.extent, self.extent), self.extent)
            share = self.criteria.judged_percent.get(term, 100.0)
            word = self.extent.terms[term].label
            reason = note("statutory.by_extent", extent=word, share=share, **names)
            yield band(share, item.share_percent), reason, True

    def _by_size(
        self, item: Item, finding: Finding, names: dict[str, Text], *, has_state: bool
    ) -> Iterator[tuple[SmallLetter, Note]]:
        sizes, width = finding.measurement, crack_width(finding.measurement)
        if item.width_mm and width and sizes:
            bound = "_under" if sizes.crack_width_is == "under" else ""
            reason = note(f"statutory.by_width{bound}", width=sizes.crack_width_mm, **names)
            yield band(width, item.width_mm), reason
        figures = own_figures(sizes)
        # A depth stands in for a state that was not given.
        depths = {} if has_state and not item.share_percent else item.depth_mm
        bounds = {"stated": item.stated_percent, "length": item.length_m, "depth": depths}
        for name, bands in bounds.items():
            if bands and name in figures:
                fact = note(f"defects.size_{name}", value=figures[name])
                yield band(figures[name], bands), note("defects.by_facts", facts=(fact,), **names)

    def _by_severity(
        self, item: Item, subject: Subject, finding: Finding, names: dict[str, Text]
    ) -> tuple[SmallLetter, Note]:
        is_judged = finding.severity is not None
        rank = _term(subject.usual if finding.severity is None else finding.severity, self.severity)
        # The letters are spread over the terms, however many a user's rule file has.
        scaled = math.ceil(rank * (len(item.severity) - 1) / max(len(self.severity.terms) - 1, 1))
        if subject.state and not is_judged:
            reason = note("defects.by_facts", facts=(subject.state.label,), **names)
        else:
            code = "by_severity" if is_judged else "no_width" if item.width_mm else "by_typical"
            word = self.severity.terms[_named(rank, self.severity)].label
            reason = note(f"statutory.{code}", severity=word, **names)
        return item.severity[scaled], reason

    def _may_be_wide(self, subject: Subject, finding: Finding) -> bool:
        """Return whether a crack with no width is at least of the middle severity."""
        severity = subject.usual if finding.severity is None else finding.severity
        return 2 * _term(severity, self.severity) >= len(self.severity.terms) - 1

    def _of_sum(self, item: Item, rows: _Rows) -> Iterator[_Reached]:
        """Add up an item's measured defects. Each of them reaches the letter of the sum."""
        shares, counts = [], []
        by_defect: dict[str, list[Finding]] = defaultdict(list)
        for subject, finding in rows:
            sizes = subject.sizes(finding)
            width = crack_width(sizes) or (math.inf if self._may_be_wide(subject, finding) else 0)
            if sizes is not None and width >= item.from_width_mm - _TOLERANCE:
                share = self.sizes.share(finding.place, subject.defect, sizes, finding.unit)
                shares.append((finding, subject.defect, share))
                counts.append((finding, subject.defect, sizes.occurrences))
                by_defect[subject.defect].append(finding)
        letters = []
        if shares and item.share_percent:
            share = total_share(shares)
            shown = float(f"{min(share, 100):.3g}")
            reason = note("statutory.by_share", item=item.label, share=shown)
            letter = band(share, item.share_percent)
            longest = max(own_figures(f.measurement).get("length", 0) for f, _, _ in shares)
            if item.length_m and longest and letter == band(0, item.share_percent):
                # Any such crack has this letter, and its share of an area would say nothing.
                fact = note("defects.size_length", value=longest)
                reason = note("defects.by_facts", defect=item.label, facts=(fact,))
            letters.append((letter, reason))
        if counts and item.per_metre:
            density = total_share(counts) / self.bridge.width_at(counts[0][0].location)
            fact = note("defects.size_density", value=density)
            reason = note("defects.by_facts", defect=item.label, facts=(fact,))
            letters.append((band(density, item.per_metre), reason))
        for letter, reason in letters:
            for defect, findings in by_defect.items():
                yield _Reached(letter, reason, tuple(findings), defect, item, by_size=True)
