"""Gathers the rows of one inspection's sheets, with all that is wrong with them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from expert.base.errors import InputError, Problem
from expert.base.formatting import ranges
from expert.base.messages import message
from expert.base.text import Note, fold, note
from expert.bridge.places import Place
from expert.files.tables.cells import MAX_PROBLEMS
from expert.files.tables.pages import Page
from expert.inspection.finding import NO_DEFECT, Finding, Source
from expert.inspection.result import Inspection, RowCount
from expert.inspection.sheets.asides import in_footnote
from expert.inspection.sheets.fields import Fields
from expert.inspection.sheets.pages import (
    NoFindingsError,
    SheetColumn,
    SheetPage,
    read_sheet_pages,
    stated_name,
)
from expert.inspection.sheets.placing import Site
from expert.inspection.sheets.records import Record
from expert.inspection.sheets.repeats import Repeats
from expert.inspection.sheets.rows import Row, RowReader
from expert.inspection.sheets.strays import stray_rows
from expert.inspection.words.glossary import EARLIER

__all__ = ["MOST_PROBLEMS", "Gathering"]

MAX_FINDINGS = 500_000
MOST_PROBLEMS = 5 * MAX_PROBLEMS

_LISTED_ROWS = 20
_STALE_DAYS = 366


class Gathering:
    """The sheets of one inspection, as far as they have been read."""

    def __init__(self, reader: RowReader) -> None:
        self.reader, self.glossary, self.layout = reader, reader.glossary, reader.layout
        self.rows: list[Row] = []
        self.pages: list[SheetPage] = []
        self.refused_columns: list[SheetColumn] = []
        self.problems: list[Problem] = []
        self.notes: list[Note] = []
        self.other_bridge = ""
        self._count = 0

    def add_file(self, raw: bytes, found: Sequence[Page], name: str, inspector: str) -> None:
        """Read the pages of the file `name`. Rows that name no inspector are `inspector`'s.

        Raises:
            InputError: the file as a whole is faulty. Faults of rows go to `problems`.
        """
        spans = len(self.reader.bridge.spans_m)
        try:
            pages, left, doubtful = read_sheet_pages(raw, found, self.glossary, spans)
        except NoFindingsError as error:
            self.refused_columns += error.columns
            raise
        self.pages += pages
        if left:
            code = "tables_unread" if pages[0].in_document else "worksheets_unread"
            self.notes.append(note(f"survey.{code}", file=name, names=tuple(left)))
        names = (record.cells.get("inspector") for page in pages for record in page.records)
        # Rows above the first name are that inspector's too, and one name has one spelling.
        spellings = {fold(one): one for one in reversed(list(filter(None, names)))}
        first = next(
            (r.cells["inspector"] for p in pages for r in p.records if r.cells.get("inspector")),
            inspector,
        )
        repeating = pages[0].in_document or (len(pages) > 1 and any(p.is_digest for p in pages))
        repeats = Repeats(self.layout) if repeating else None
        for page in sorted(pages, key=lambda page: repeating and not page.is_detailed):
            label = f"{name} [{page.name}]" if len(pages) > 1 else name
            if repeats:
                repeats.begin(page)
            self._add_page(page, label, first, spellings, repeats)
        known = [finding for row in self.rows for finding in row.findings] if doubtful else []
        self.rows += stray_rows(doubtful, name, known, self.reader)

    def _is_own(self, name: str) -> bool:
        bridge = self.reader.bridge
        return fold(name) in (fold(bridge.name), fold(bridge.id or ""))

    def _other_bridges(self, page: SheetPage, label: str) -> set[str]:
        """Return the names of the other bridges in a sheet that holds several."""
        own = self.reader.bridge.name
        names = {record.cells.get("bridge", "") for record in page.records} - {""}
        others = {name for name in names if not self._is_own(name)}
        if len(others) > 1 and others == names:
            cause = message("sheets.several_bridges", names=sorted(others)[:5], name=own)
            raise InputError(Problem(cause, message("sheets.match_name"), page.origin.file))
        stated = min(others) if others and others == names else ""
        if not names and (titled := page.bridge or stated_name([re.sub(r"[_./-]", " ", label)])):
            # 보기교(상행) is 보기교, but 신보기교 is not.
            one, other = (set(re.findall(r"\w+", name.casefold())) for name in (titled, own))
            stated = "" if self._is_own(titled) or one <= other or other <= one else titled
        if stated:
            self.other_bridge = self.other_bridge or stated
            self.notes.append(note("survey.other_name", file=label, name=stated))
            return set()
        return others

    def _add_page(
        self,
        page: SheetPage,
        label: str,
        inspector: str,
        spellings: dict[str, str],
        repeats: Repeats | None,
    ) -> None:
        others, before = self._other_bridges(page, label), len(self.rows)
        remarks: dict[str, dict[int, None]] = defaultdict(dict)
        for record in page.records:
            codes = [f"skipped_{record.left}"] if record.left else []
            if record.left == "remark" and self._keep_danger(record, label):
                continue
            if not codes and record.cells.get("bridge") in others:
                codes = ["other_bridge"]
            elif not codes and len(self.problems) < MOST_PROBLEMS:
                cells = {**record.cells, "date": record.cells.get("date") or page.date}
                cells["inspector"] = spellings.get(fold(cells.get("inspector", "")), "")
                fields = Fields(page.origin, record.row, cells, self.glossary)
                source = Source(file=label, row=record.row, serial=fields.label("serial"))
                row = self.reader.read(fields, source, inspector)
                codes = ["filled_down"] * record.filled_down + self._keep(
                    row, fields, page, repeats
                )
            for code in codes:
                remarks[code][record.row] = None
        if len(self.rows) > before or "printed_twice" not in remarks:
            self._note_page(page, label, self.rows[before:])
        for code, numbers in remarks.items():
            listed = ranges(sorted(numbers)[:_LISTED_ROWS])
            listed += ", …" if len(numbers) > _LISTED_ROWS else ""
            self.notes.append(note(f"survey.{code}", file=label, rows=listed, count=len(numbers)))

    def _keep_danger(self, remark: Record, label: str) -> bool:
        """Keep a remark as an unrecognised row, if it tells of a danger."""
        source = Source(file=label, row=remark.row)
        if found := in_footnote(remark.cells.get("note", ""), source, self.reader.defects):
            self.rows.append(Row(source, unrecognised=found))
        return found is not None

    def _note_page(self, page: SheetPage, label: str, rows: Sequence[Row]) -> None:
        self.problems += page.problems
        unread = (c for c in page.columns if c.read_as in (None, f"{EARLIER}others"))
        if names := tuple(column.heading for column in unread):
            self.notes.append(note("survey.columns_unread", file=label, names=names))
        if page.is_grid:
            self.notes.append(note("survey.grid", file=label))
        if words := sorted({word for row in rows for word in row.passed_over}):
            self.notes.append(note("survey.passed_over", file=label, words=tuple(words[:60])))

    def _keep(
        self, row: Row, fields: Fields, page: SheetPage, repeats: Repeats | None
    ) -> list[str]:
        """Keep a row, unless another table has said it all. Return the notes that list it."""
        if repeats and row.findings and not row.unrecognised:
            row.findings = repeats.fresh(row.findings, detailed=page.is_detailed)
            if not row.findings:
                return ["printed_twice"]
        self.rows.append(row)
        self.problems += dict.fromkeys(fields.problems)
        self._count += len(row.findings)
        if self._count > MAX_FINDINGS:
            cause = message("sheets.too_many_findings", most=MAX_FINDINGS)
            raise InputError(Problem(cause, message("sheets.split_bridge"), page.origin.file))
        return row.remarks + ["other_date"] * self._is_stale(row)

    def _is_stale(self, row: Row) -> bool:
        inspected = self.reader.bridge.inspected
        seen = row.findings[0].date if row.findings else None
        return bool(inspected and seen and abs((seen - inspected).days) > _STALE_DAYS)

    def _unseen(self) -> set[Site]:
        """A row with only a member's name is a heading, if other rows are about that member."""
        whole = self.reader.knowledge.whole
        named = {whole(f.member) for row in self.rows if not row.blanket for f in row.findings}
        sites = {
            site
            for row in self.rows
            if not (row.heads and any(whole(place.member) in named for place, _ in row.unseen))
            for site in row.unseen
        }
        return sites | {Site(one) for place, _ in sites for one in self.layout.stands_for(place)}

    def _rest_of(self, finding: Finding, taken: dict[Place, set[str]]) -> Iterator[Finding]:
        """Yield a finding for those faces and numbered members of its own that are not taken."""
        place, units = finding.place, taken.get(finding.place, set())
        whole = Place(self.reader.knowledge.whole(place.member), place.location)
        if "" in units or finding.unit in units or (whole != place and whole in taken):
            return
        faces = self.layout.faces[place.member]
        free = [face for face in faces if Place(face, place.location) not in taken]
        if units and not finding.unit:
            rest = (unit for unit in self.layout.units(place) if unit not in units)
            yield from (finding.model_copy(update={"unit": unit}) for unit in rest)
        elif len(free) < len(faces):
            yield from (finding.model_copy(update={"member": face}) for face in free)
        else:
            yield finding

    def _findings(self, also: Sequence[Finding]) -> Iterator[Finding]:
        """A row on everything gives way to a member not seen; if sound, to any other row."""
        unseen: dict[Place, set[str]] = defaultdict(set)
        for place, unit in self._unseen():
            unseen[place].add(unit)
        taken = defaultdict(set, {place: set(units) for place, units in unseen.items()})
        for f in (*also, *(f for row in self.rows if not row.blanket for f in row.findings)):
            if f.defect or f.grade or f.repaired:
                taken[f.place].add(f.unit)
        implied = self.layout.implied({place.member for place in taken})
        for row in self.rows:
            for finding in row.findings:
                sound = finding.defect == NO_DEFECT and not finding.grade and finding.beta is None
                if sound and row.blanket:
                    yield from self._rest_of(finding, taken)
                elif (row.wide and (sound or row.blanket) and not finding.is_defect) or (
                    sound and any(unseen.get(finding.place, ()))
                ):
                    yield from self._rest_of(finding, unseen)
                else:
                    yield finding
            if row.blanket and row.findings and row.findings[0].defect == NO_DEFECT:
                # One row on an optional kind shows that the bridge has that kind elsewhere too.
                reached = {finding.location for finding in row.findings}
                for place in implied:
                    if place.location in reached and unseen.keys().isdisjoint(
                        self.layout.stands_for(place)
                    ):
                        update = {**place._asdict(), "unit": ""}
                        yield from self._rest_of(row.findings[0].model_copy(update=update), taken)

    def inspection(self, parts: Sequence[Inspection] = ()) -> Inspection:
        """Return all that has been read, together with the `parts` that other readers gave."""
        by_source: dict[Source, list[Row]] = defaultdict(list)
        for row in self.rows:
            if not row.blank:
                by_source[row.source].append(row)
        counts = Counter(map(_kind, by_source.values()))
        counts["read"] = len(by_source)
        for part in parts:
            counts.update(vars(part.rows))
        also = [finding for part in parts for finding in part.findings]
        return Inspection(
            (*self._findings(also), *also),
            (
                *(r.unrecognised for r in self.rows if r.unrecognised),
                *(r for p in parts for r in p.unrecognised),
            ),
            RowCount(**counts),
            (*self.notes, *(one for part in parts for one in part.notes)),
            (
                *(r.ungraded for r in self.rows if r.ungraded),
                *(r for p in parts for r in p.ungraded),
            ),
            other_bridge=self.other_bridge,
        )


def _kind(rows: Sequence[Row]) -> str:
    """The cells of one row of a grid are read one by one, and counted together."""
    if any(row.unrecognised for row in rows):
        return "unrecognised"
    said = [finding for row in rows for finding in row.findings]
    said += [row.ungraded.rest for row in rows if row.ungraded and row.ungraded.rest]
    return "repaired" if said and all(finding.repaired for finding in said) else "used"
