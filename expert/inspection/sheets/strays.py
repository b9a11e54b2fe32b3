"""Finds the defects in tables that were not read, so that none is dropped in silence."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import islice, pairwise

from expert.base.text import note
from expert.bridge.places import Place
from expert.files.tables.pages import Page
from expert.inspection.finding import Finding, Source
from expert.inspection.result import UnrecognisedRow
from expert.inspection.sheets.asides import in_footnote
from expert.inspection.sheets.placing import Site
from expert.inspection.sheets.repeats import ALLOWANCE
from expert.inspection.sheets.rows import Row, RowReader
from expert.inspection.sizes.measurement import Measurement
from expert.inspection.words.places import named_locations
from expert.inspection.words.reading import Reading

__all__ = ["stray_rows"]

_LONGEST_CELL = 40  # a longer one is running text
_SLIGHT = 0.5  # the words for such defects have other uses: 토사 is debris, and a kind of ground
_AMOUNT = re.compile(r"(?=.*[1-9])\d[\d,]{0,12}(?:\.\d+)?")

_Named = tuple[Place, str, set[str]]


def _defect_in(cells: Sequence[str], reader: RowReader) -> _Named | None:
    """Return the member that a row names, the cell that plainly names defects, and those."""
    short = [cell for cell in cells if 0 < len(cell) <= _LONGEST_CELL]
    locations = [name for cell in short for name in named_locations(cell)]
    members = (named.member for cell in short if locations and (named := reader.placer.named(cell)))
    member = next((name for name in members if name in reader.layout.possible), None)
    if member is None:
        return None
    spots = reader.layout.possible[member]
    place = Place(member, next((at for at in locations if at in spots), locations[0]))
    for cell in short:
        if defects := _plainly_named(cell, place, reader):
            return place, cell, defects
    return None


def _plainly_named(cell: str, place: Place, reader: RowReader) -> set[str]:
    """Return the defects of a cell that holds nothing else, unless they are all slight."""
    said = reader.defects.wording(cell, place)
    weighty = any(reader.knowledge.defects[name].weight > _SLIGHT for name in said.defects)
    if said.state != "live" or not weighty or said.unknown or said.passed_over:
        return set()
    return {reader.layout.meaning(defect, place) for defect in said.defects}


def stray_rows(
    pages: Sequence[Page], file: str, known: Sequence[Finding], reader: RowReader
) -> Iterator[Row]:
    """Yield as unrecognised each row that names a member, a location and a defect of its own.

    Args:
        pages: the tables that were not read. Their first rows are looked at.
        file: what findings call their file.
        known: the findings of the tables that were read, which a photo sheet names again.
        reader: of the bridge's rows.
    """
    whole, meaning = reader.knowledge.whole, reader.layout.meaning
    listed = (f for f in known if f.defect in reader.knowledge.defects)
    seen = {(whole(f.member), f.location, meaning(str(f.defect), f.place)) for f in listed}
    for page in pages:
        totals = dict((*_in_cards(page, known, reader), *_in_totals(page, known, reader)))
        for number, cells in enumerate(page.head, 1):
            source = Source(file=f"{file} [{page.name}]", row=number)
            if found := _defect_in(cells, reader):
                place, wording, defects = found
                if any((whole(place.member), place.location, name) in seen for name in defects):
                    continue
            elif found := totals.get(number):
                place, wording, _ = found
            else:
                texts = (cell for cell in cells if page.caption is None and " " in cell)
                noted = (_in_text(text, source, seen, reader) for text in texts)
                yield from (Row(source, unrecognised=row) for row in islice(filter(None, noted), 1))
                continue
            rest = Finding(**place._asdict(), note=", ".join(filter(None, cells)), source=source)
            stray = UnrecognisedRow(source, *place, wording, note("survey.unread_table"), rest)
            yield Row(source, unrecognised=stray, unseen=[Site(place)])


def _listed(
    place: Place, known: Sequence[Finding], reader: RowReader
) -> dict[str, list[Measurement]]:
    """Return the sizes that the list gives each defect on a kind of member, anywhere."""
    whole, found = reader.knowledge.whole, defaultdict(list)
    for f in known:
        if f.defect in reader.knowledge.defects and whole(f.member) == whole(place.member):
            found[reader.layout.meaning(str(f.defect), f.place)].append(
                f.measurement or Measurement()
            )
    return found


def _exceeds(said: Reading, amount: float, sizes: Sequence[Measurement]) -> bool:
    """Return whether a total has a wider crack than the list, or over twice its quantity."""
    opening, widest = said.sizes.opening, max(s.crack_width_mm or 0 for s in sizes)
    wider = opening and opening.bound != "under" and 0 < widest < opening.number
    listed = max(sum(s.total_area_m2 or s.total_length_m or 0 for s in sizes), len(sizes))
    return bool(wider) or amount > ALLOWANCE * max(listed, sum(s.occurrences for s in sizes))


def _in_totals(
    page: Page, known: Sequence[Finding], reader: RowReader
) -> Iterator[tuple[int, _Named]]:
    """Yield by its number each row of a summary with no locations that says more than the list."""
    found, member = page.header.found, None
    for number, row in enumerate(page.head[page.header.end :], page.header.end + 1):
        cells = defaultdict(str, {name: row[at] for name, at in found.items() if at < len(row)})
        member = reader.placer.named(cells["member"]) if cells["member"] else member
        if not (member and (spots := reader.layout.possible.get(member.member))):
            continue
        place = Place(member.member, spots[0])
        listed = _listed(place, known, reader)
        if (
            cells["grade"].lower() in ("d", "e")
            and reader.knowledge.members[place.member].load_bearing
        ):
            graded = (f for f in known if f.grade and f.member == place.member)
            if all(str(f.grade).lower() < cells["grade"].lower() for f in graded):
                yield number, (place, cells["grade"], set())
        amount = _AMOUNT.fullmatch(cells["quantity"] or cells["area"] or cells["count"])
        if amount and (defects := _plainly_named(cells["defect"], place, reader)):
            said = reader.defects.wording(cells["defect"], place)
            sizes = [size for name in defects for size in listed.get(name, ())]
            if not sizes or _exceeds(said, float(amount[0].replace(",", "")), sizes):
                yield number, (place, cells["defect"], defects)


def _in_cards(
    page: Page, known: Sequence[Finding], reader: RowReader
) -> Iterator[tuple[int, _Named]]:
    """Yield each defect that stands beside its heading, under its member and location."""
    for at, row in enumerate(page.head):
        for column, (label, text) in enumerate(pairwise(row), 1):
            if label and reader.glossary.column_headed(label) in ("defect", "detail"):
                above = (one[column] for one in page.head[max(at - 3, 0) : at] if one[column:])
                found = _defect_in([*above, text], reader)
                if found and found[2].isdisjoint(_listed(found[0], known, reader)):
                    yield at + 1, found


def _in_text(
    text: str, source: Source, seen: Collection[tuple[str, str, str]], reader: RowReader
) -> UnrecognisedRow | None:
    """Return a sentence that tells of a danger at a location where the list has no such defect."""
    locations = named_locations(text)
    if not locations or not (row := in_footnote(text, source, reader.defects)):
        return None
    there = [(Place(member, at), name) for member, at, name in seen if at in locations]
    listed = any(
        reader.layout.meaning(said, place) == name
        for place, name in there
        for said in reader.defects.wording(text, place).defects
    )
    return None if listed else row
