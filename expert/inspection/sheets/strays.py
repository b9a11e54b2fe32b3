"""Finds the defects in tables that were not read, so that none is dropped in silence."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from expert.base.text import note
from expert.bridge.places import Place
from expert.files.tables.pages import Page
from expert.inspection.finding import Finding, Source
from expert.inspection.result import UnrecognisedRow
from expert.inspection.sheets.asides import in_footnote
from expert.inspection.sheets.placing import Site
from expert.inspection.sheets.rows import Row, RowReader
from expert.inspection.words.places import named_locations

__all__ = ["stray_rows"]

_LONGEST_CELL = 40  # a longer one is running text
_SLIGHT = 0.5  # the words for such defects have other uses: 토사 is debris, and a kind of ground
_AMOUNT = re.compile(r"[\d.,]*[1-9][\d.,]*")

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
        said = reader.defects.wording(cell, place)
        weighty = any(reader.knowledge.defects[name].weight > _SLIGHT for name in said.defects)
        if said.state == "live" and weighty and not (said.unknown or said.passed_over):
            return place, cell, {reader.layout.meaning(defect, place) for defect in said.defects}
    return None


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
    kinds = {(member, name) for member, _, name in seen}
    for page in pages:
        totals = dict(_in_totals(page, reader))
        for number, cells in enumerate(page.head, 1):
            source = Source(file=f"{file} [{page.name}]", row=number)
            if found := _defect_in(cells, reader):
                place, wording, defects = found
                if any((whole(place.member), place.location, name) in seen for name in defects):
                    continue
            elif found := totals.get(number):
                place, wording, defects = found
                if any((whole(place.member), name) in kinds for name in defects):
                    continue
            else:
                texts = (cell for cell in cells if page.caption is None and " " in cell)
                noted = (_in_text(text, source, seen, reader) for text in texts)
                yield from (Row(source, unrecognised=row) for row in islice(filter(None, noted), 1))
                continue
            rest = Finding(**place._asdict(), note=", ".join(filter(None, cells)), source=source)
            stray = UnrecognisedRow(source, *place, wording, note("survey.unread_table"), rest)
            yield Row(source, unrecognised=stray, unseen=[Site(place)])


def _in_totals(page: Page, reader: RowReader) -> Iterator[tuple[int, _Named]]:
    """Yield each row of a summary that has a figure for a dangerous defect, by its number."""
    found, member = page.header.found, None
    if not {"member", "defect"} <= found.keys():
        return
    for number, cells in enumerate(page.head[page.header.end :], page.header.end + 1):
        text, wording = (
            cells[at] if at < len(cells) else "" for at in (found["member"], found["defect"])
        )
        member = reader.placer.named(text) if text else member
        spots = reader.layout.possible.get(member.member) if member else None
        sized = any(_AMOUNT.fullmatch(cell) for cell in cells[found["defect"] + 1 :])
        if member and spots and sized:
            said = reader.defects.wording(wording, place := Place(member.member, spots[0]))
            if reader.defects.may_be_serious(said, place):
                yield (
                    number,
                    (place, wording, {reader.layout.meaning(d, place) for d in said.defects}),
                )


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
