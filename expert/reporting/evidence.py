"""Numbers a report's findings, photos and rules, so that each can cite the others."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Self, TypeVar

from expert.base.formatting import DASH, ranges, trimmed
from expert.base.text import Note, Text, note
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.quantities import Amount, amount_of
from expert.condition.results import FindingResult, FiredRule, MemberResult
from expert.diagnosis.result import Diagnosis
from expert.inspection.elements.catalogue import FIRST_DEFECT
from expert.inspection.finding import Finding, PhotoDetail
from expert.inspection.sizes.measurement import Measurement
from expert.inspection.sizes.sized import is_judged
from expert.reporting.photos import Album, Picture

__all__ = [
    "DefectTotal",
    "Entry",
    "Evidence",
    "Plate",
    "UsedRule",
    "alike",
    "amount_words",
    "cite",
    "sizes_of",
    "unit_ranges",
]

K = TypeVar("K")

# A plate is 80 mm wide, which 1,000 pixels fill at over 300 an inch. Many photos get fewer.
_PIXELS, _FEWER_PIXELS, _MANY_PHOTOS = 1000, 640, 60
_UNIT = re.compile(r"(?:, | ?\()(?:%|mm|m)\)?$")
_SIZES = ("length_m", "width_m", "depth_mm", "count", "area_m2", "share_percent")


@dataclass(frozen=True)
class Entry:
    """A finding with its number, and the numbers of its photos and of the rules that it fired."""

    number: int
    member: MemberResult
    result: FindingResult
    photos: tuple[int, ...]
    rules: tuple[tuple[int, float], ...]
    sizes: tuple[Note, ...]
    name: str
    """What the report calls it: the defect's own number, or `number` where the survey has none."""
    is_presumed: bool
    """Whether its defect is only the usual one of a worn element that lists none."""

    @property
    def at(self) -> str:
        """Its location, with its numbered member if it names one."""
        return f"{self.member.location} {self.result.finding.unit}".strip()

    @property
    def quantity(self) -> Note | None:
        """Its length, area or count in all, as the sums count it. None if nothing was measured."""
        amount, sizes = amount_of([self.result.finding]), self.result.finding.measurement
        counted = sizes and (sizes.count or sizes.quantity)
        return amount_words(amount)[0] if amount.length_m or amount.area_m2 or counted else None

    @property
    def assumed(self) -> tuple[str, ...]:
        """The fields that the inspector left blank, and that have a word all the same."""
        worded = (name for name in ("severity", "extent") if name in self.result.words)
        return (*self.result.assumed, *(n for n in worded if not is_judged(self.result.finding, n)))

    @property
    def is_bare(self) -> bool:
        """Whether it says only that the member is sound."""
        finding = self.result.finding
        return self.result.basis == "sound" and not (finding.note or finding.photos)


@dataclass(frozen=True)
class Plate:
    """A photo and the findings that name it. `earlier` is last time's of that defect."""

    number: int
    detail: PhotoDetail
    entries: tuple[Entry, ...]
    _pixels: int
    _album: Album = field(repr=False)
    earlier: "Plate | None" = None
    defect: Text | None = None
    """What the defect was called last time, on last time's photo."""

    @property
    def picture(self) -> Picture:
        return self._album.picture(self.detail.path, self._pixels, self.detail.arrow)


@dataclass(frozen=True)
class UsedRule:
    """A rule that fired. `conditions` word it, where it is a plain list of terms."""

    number: int
    rule: FiredRule
    conditions: tuple[Note, ...]
    findings: str


@dataclass(frozen=True)
class DefectTotal:
    """All that is left unrepaired of one kind of defect, with the worst case of it."""

    worst: Entry
    count: int
    members: tuple[Text, ...]
    is_presumed: bool


@dataclass(frozen=True)
class Evidence:
    """The findings in the order of the members, and within a member the worst first."""

    entries: tuple[Entry, ...]
    plates: tuple[Plate, ...]
    rules: tuple[UsedRule, ...]
    defects: tuple[DefectTotal, ...]
    numbers: dict[Place, str]
    """The numbers of each member's findings, such as `4–6`."""
    behind_update: dict[Place, Entry]
    earlier: tuple[Finding, ...]
    """The findings of the last inspection."""

    @property
    def repaired(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.result.finding.repaired]

    @property
    def repaired_by_member(self) -> dict[Place, list[Entry]]:
        groups = _grouped((entry.member.place, entry) for entry in self.repaired)
        return {place: _in_order(group) for place, group in groups.items()}

    @property
    def by_name(self) -> list[Entry]:
        return _in_order(self.entries)

    @property
    def open(self) -> list[Entry]:
        """The findings that are neither repaired nor a bare word that all is sound."""
        return [e for e in self.entries if not (e.result.finding.repaired or e.is_bare)]

    @property
    def unpaired(self) -> list[Finding]:
        """The last inspection's findings that have photos, none of which is shown."""
        shown = {one.detail.path for plate in self.plates for one in (plate, plate.earlier) if one}
        return [old for old in self.earlier if old.photos and shown.isdisjoint(old.photos)]

    def photo_rows(self, only: Iterable[Place] | None = None) -> list[list[Plate]]:
        """Return the plates in rows of two. One with last time's photo has a row to itself."""
        rows: list[list[Plate]] = []
        wanted = None if only is None else set(only)
        for plate in self.plates:
            if wanted is not None and wanted.isdisjoint(e.member.place for e in plate.entries):
                continue
            if rows and len(rows[-1]) == 1 and not (plate.earlier or rows[-1][0].earlier):
                rows[-1].append(plate)
            else:
                rows.append([plate])
        return rows

    @classmethod
    def of(cls, diagnosis: Diagnosis, album: Album) -> Self:
        """Number the evidence of `diagnosis`, whose photos are in `album`."""
        members = diagnosis.condition.members
        found = [(member, result) for member in members for result in member.findings]
        photos = _numbered(name for _, result in found for name in result.finding.photos)
        fired = {_key(rule): rule for _, result in found for rule in result.rules}
        rules = {key: n for n, key in enumerate(sorted(fired), start=1)}
        names = _names([result.finding for _, result in found])
        elements = (result.finding.element for _, result in found)
        explained = {one.parent for one in elements if one and one.number >= FIRST_DEFECT}
        entries = tuple(
            Entry(
                number,
                member,
                result,
                tuple(dict.fromkeys(photos[name] for name in result.finding.photos)),
                tuple((rules[_key(rule)], rule.strength) for rule in result.rules),
                sizes_of(result.finding.measurement),
                names[number - 1],
                _is_presumed(result.finding, explained),
            )
            for number, (member, result) in enumerate(found, start=1)
        )
        by_place = _grouped((entry.member.place, entry) for entry in entries)
        by_rule = _grouped((n, entry) for entry in entries for n, _ in entry.rules)
        last, layout = (
            diagnosis.inspection.earlier,
            Layout.of(diagnosis.bridge, diagnosis.knowledge),
        )
        earlier = last.findings if last else ()
        return cls(
            entries,
            _plates(photos, entries, earlier, album, layout),
            tuple(
                UsedRule(
                    n, fired[key], _conditions(fired[key], diagnosis.knowledge), cite(by_rule[n])
                )
                for key, n in rules.items()
            ),
            _defects(entries),
            defaultdict(
                str,
                {at: cite(e for e in group if not e.is_bare) for at, group in by_place.items()},
            ),
            {
                entry.member.place: entry
                for entry in entries
                if entry.member.update and entry.member.update.evidence is entry.result
            },
            earlier,
        )


def _is_presumed(finding: Finding, explained: Collection[int | None]) -> bool:
    number = finding.element.number if finding.element else FIRST_DEFECT
    return finding.is_defect and number < FIRST_DEFECT and number not in explained


def alike(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Group the findings that one row gave to several members of a kind, with the same result."""

    def key(entry: Entry) -> object:
        result, finding = entry.result, entry.result.finding
        if not finding.source.row:
            return entry.number
        said = finding.measurement, finding.note, finding.growth, entry.photos
        return finding.source, entry.member.member, result.defect, result.rating.grade.name, said

    return list(_grouped((key(entry), entry) for entry in entries).values())


def _in_order(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: entry.name.zfill(12))


def _names(findings: Sequence[Finding]) -> list[str]:
    """A shared number gets its location before it. A finding with none goes by its row."""
    locations = defaultdict(set)
    for finding in findings:
        locations[finding.number].add(finding.location)
    if locations.keys() <= {""}:
        return [str(count) for count in range(1, len(findings) + 1)]
    shared = any(len(where) > 1 for number, where in locations.items() if number)
    own = [f"{f.location}-{f.number}" if shared and f.number else f.number for f in findings]
    return [name or f"({one.source.row or DASH})" for name, one in zip(own, findings, strict=True)]


def _plates(
    numbers: dict[str, int],
    entries: Sequence[Entry],
    earlier: Sequence[Finding],
    album: Album,
    layout: Layout,
) -> tuple[Plate, ...]:
    by_photo = _grouped((n, entry) for entry in entries for n in entry.photos)
    pixels = _PIXELS if len(numbers) <= _MANY_PHOTOS else _FEWER_PIXELS
    before = {
        (old.location, old.number): [(old, name) for name in old.photos if name not in numbers]
        for old in earlier
        if old.number and old.photos
    }
    plates = []
    for name, number in numbers.items():
        shown = tuple(by_photo[number])
        finding = shown[0].result.finding
        last = None
        if left := before.get((finding.location, finding.number)):
            old, photo = left.pop(0)
            defect = layout.meaning(old.defect, old.place) if old.is_defect and old.defect else None
            label = layout.knowledge.defects[defect].label if defect else None
            last = Plate(number, old.detail(photo), shown, pixels, album, defect=label)
        plates.append(Plate(number, finding.detail(name), shown, pixels, album, last))
    return tuple(plates)


def amount_words(amount: Amount | None) -> tuple[Note, ...]:
    """Return a defect's length and area, or else its count."""
    if amount is None:
        return ()
    sizes = {"m": amount.length_m, "m2": amount.area_m2}
    said = [
        note(f"findings.amount_{unit}", value=trimmed(size)) for unit, size in sizes.items() if size
    ]
    return tuple(said) or (note("findings.amount_each", value=trimmed(amount.count)),)


def cite(entries: Iterable[Entry]) -> str:
    """Return the names of findings in few words, such as `4–6, 9, G2-1`."""
    names = dict.fromkeys(entry.name for entry in entries)
    plain = {name for name in names if name.isascii() and name.isdecimal() and name[0] != "0"}
    return ", ".join(filter(None, (ranges(map(int, plain)), *(n for n in names if n not in plain))))


def unit_ranges(names: Iterable[str]) -> str:
    """Return numbered members in few words.

    >>> unit_ranges(["C1", "C2", "C4", "C5", "C6", "L"])
    'C1, C2, C4–C6, L'
    """
    numbers, others = defaultdict(list), []
    for name in names:
        if found := re.fullmatch(r"(\D*)([1-9]\d{0,5})", name):
            numbers[found[1]].append(int(found[2]))
        else:
            others.append(name)
    return ", ".join([*(ranges(own, prefix) for prefix, own in numbers.items()), *others])


def _key(rule: FiredRule) -> tuple[str, int, str]:
    return rule.file, rule.line or 0, rule.text


def _numbered(names: Iterable[str]) -> dict[str, int]:
    return {name: n for n, name in enumerate(dict.fromkeys(names), start=1)}


def _grouped(pairs: Iterable[tuple[K, Entry]]) -> dict[K, list[Entry]]:
    groups = defaultdict(list)
    for key, entry in pairs:
        groups[key].append(entry)
    return groups


def _conditions(fired: FiredRule, knowledge: Knowledge) -> tuple[Note, ...]:
    """Labels cannot carry a hedge, an "or", a "not" or a weight. Such a rule is quoted instead."""
    file = fired.file.removeprefix("rules/")
    base = knowledge.rules.get(file) or knowledge.families.rules.get(file)
    rule = next(
        (r for r in (base.rules if base else ()) if r.line == fired.line and r.text == fired.text),
        None,
    )
    if rule is None:
        return ()
    plain = " and ".join(f"{variable} is {term}" for variable, term in rule.clauses)
    if not rule.text.startswith(f"if {plain} then ") or rule.weight != 1:
        return ()
    return tuple(
        note("method.clause", variable=_without_unit(variable), term=term)
        for variable, term in fired.clauses
    )


def _without_unit(label: Text) -> Text:
    """Return `crack width` for `crack width, mm`: the term that follows has the unit."""
    return Text(en=_UNIT.sub("", label.en), ko=_UNIT.sub("", label.ko))


def _defects(entries: Sequence[Entry]) -> tuple[DefectTotal, ...]:
    present = ((e.result.defect, e) for e in entries if e.result.finding.is_defect)
    totals = [
        DefectTotal(
            min(group, key=lambda entry: entry.result.rating.beta),
            len(group),
            tuple(dict.fromkeys(entry.member.label for entry in group)),
            all(entry.is_presumed for entry in group),
        )
        for group in _grouped(present).values()
    ]
    return tuple(sorted(totals, key=lambda total: total.worst.result.rating.beta))


def sizes_of(measured: Measurement | None) -> tuple[Note, ...]:
    """Return each size that was measured."""
    if measured is None:
        return ()
    bound = (measured.crack_width_is or "mm").replace(" ", "_")
    unit = measured.unit or "each"
    repeats = measured.quantity == {"each": measured.count, "m": measured.length_m}.get(unit)
    sizes = {
        f"crack_{bound}": measured.crack_width_mm,
        **{name: getattr(measured, name) for name in _SIZES},
        f"total_{unit}": None if repeats else measured.quantity,
    }
    if measured.count == 1 and (measured.length_m or measured.area_m2):
        sizes["count"] = None
    return tuple(
        note(f"findings.size_{name}", value=trimmed(value, 3))
        for name, value in sizes.items()
        if value is not None
    )
