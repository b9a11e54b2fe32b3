"""Chooses the pages of a file that hold an inspection, and checks their headings."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from expert.base.dates import day_comes_first, parse_date
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import fold
from expert.files.tables.cells import BLANKS, Table
from expert.files.tables.header import find_header
from expert.files.tables.pages import GOES_ON, Page
from expert.files.tables.reader import table_of
from expert.files.tables.workbook import shows_percent
from expert.inspection.sheets.fields import SIZE_COLUMNS, Origin
from expert.inspection.sheets.grid import read_grid
from expert.inspection.sheets.merged import counted_once
from expert.inspection.sheets.parts import MAX_SHEET_ROWS, tables_on
from expert.inspection.sheets.records import Record, is_running, names_section, records_of
from expert.inspection.sheets.spread import is_spread, read_spread
from expert.inspection.sheets.titles import is_past, with_units
from expert.inspection.words.glossary import Glossary
from expert.inspection.words.places import has_location

__all__ = ["NoFindingsError", "SheetColumn", "SheetPage", "read_sheet_pages", "stated_name"]

_MOST_GRID_ROWS = 5_000
_SUBJECTS = ("defect", "detail", "grade", "beta")
# A heading that is nearly one of these must not pass for a column that is not there.
_WEIGHTY = (
    *("member", "location", "defect", "severity", "extent", "exposure", "confidence", "grade"),
    *("beta", "unit", "repaired", *SIZE_COLUMNS),
)
_FIGURE = re.compile(
    r"(?i)[a-e]|(?:[a-z]{1,2}\s*=)?[<>≤≥~약 ]*[\d,]*[.,]?\d+\s*(?:[mc]?m[2²]?|[㎜㎝㎡%]|ea|개소?)?"
    r"(?:\s*[x×*/~]\s*\d*[.,]?\d+\s*(?:[mc]?m|[㎜㎝])?){0,2}\s*(?:미만|이상|이하)?"
)
_NAME_LABEL = (
    r"(?:교\s*량\s*명|시\s*설\s*물\s*명|구\s*조\s*물\s*명|bridge(?: name)?|structure name)"
)
_NAMED = re.compile(
    rf"(?i){_NAME_LABEL}\s*[:：\t]\s*([^\t:：,(]{{2,60}}?)(?=\s*(?:$|[\t,(]|\s\s|\S+\s*[:：]))"
)
_IN_TITLE = re.compile(r"(?<!\w)([가-힣][가-힣\d]{1,12}교)(?=\s|\(|$)")
_NO_NAME = re.compile(
    r"거더교|슬[래라]브교|라멘교|박스교|트러스교|아치교|사장교|현수교|접속교|램프교|비교|학교|형교|빔교"
)
_DATED = re.compile(
    r"(?i)(?:점\s*검|조\s*사)\s*일\s*[자시]?\s*[:：\t]\s*([^\t~]+)|(?:date|inspected)\s*[:\t]\s*([^\t]+)"
)
_NUMBERING = re.compile(r"(?i)^\W*(?:표|table)\s*(?:[a-z][.-])?\d[\d.\-]*[\])>:]?\s*")
_OCCASION = re.compile(
    r"(?i)(previous|current|years)\s+(?:\w*(?:점검|진단|조사)|inspection|survey)"
)
_SIDE = re.compile(r"(?i)좌측|우측|상행|하행|\b(?:left|right)\b")
_SENTENCE = re.compile(r"[^\W\d]\.\s*$")
_YEAR = re.compile(r"\(?(?<![\d.])((?:19|20)\d\d)(?![\d.])\s*(?:년도?)?\)?")
_SAMPLES = 3


@dataclass(frozen=True)
class SheetColumn:
    """A column of a sheet, and how it was read."""

    heading: str
    read_as: str | None
    """The column that it is; "" if it is known to hold no evidence, and None if it is unknown."""
    figures: bool = False
    """Whether it is unknown and holds numbers or grades, which makes the verdict provisional."""
    samples: tuple[str, ...] = ()


class NoFindingsError(InputError):
    """No page of a file has the columns of a sheet. `columns` are those of the likeliest page."""

    columns: tuple[SheetColumn, ...] = ()


@dataclass
class SheetPage:
    """A list or a grid of one inspection, with what its titles state."""

    name: str
    origin: Origin
    records: Sequence[Record]
    columns: Sequence[SheetColumn] = ()
    problems: list[Problem] = field(default_factory=list)
    bridge: str = ""
    date: str = ""
    is_grid: bool = False
    in_document: bool = False
    goes_on: bool = False
    """Whether its caption says that it continues the table before."""
    side: str = ""
    """The side of the bridge that its caption names."""
    is_digest: bool = False
    """Whether it is a worksheet that says again what another lists, as a summary or a bill does."""

    @property
    def is_detailed(self) -> bool:
        """Whether it gives each defect's own sizes, and not only totals."""
        if not self.in_document:
            return not self.is_digest
        return not self.origin.headers.keys().isdisjoint(("length", "width", "size"))


def _titles(page: Page, rows: int | None = None) -> list[str]:
    """Return a page's captions and title rows. Running text above a table is no caption."""
    lines = [_NUMBERING.sub("", line) for line in (page.caption or "").splitlines()]
    headings = [line for line in lines if not _SENTENCE.search(line)]
    above = ["\t".join(filter(None, row)) for row in page.head[: rows or page.header.start]]
    return [*headings, *(_NUMBERING.sub("", title) for title in above if title)]


def _is_last_time(page: Page, glossary: Glossary) -> bool:
    """A report sets the last inspection's results beside its own."""
    caption = (page.caption or "").rpartition("\n")[2]
    title = page.name if page.caption is None else "" if _SENTENCE.search(caption) else caption
    if not is_past(title, glossary):
        return False
    if not glossary.mentions(title, "history"):
        return True
    # A history of repairs says how or when each was made, and has none that is still to do.
    headings = " ".join(page.header.cells)
    works = any(glossary.mentions(headings, habit) for habit in ("method", "repair", "plan"))
    dated = any(map(_YEAR.search, (cell for row in page.head for cell in row)))
    undone = any(glossary.lexicon.says(cell, "unrepaired") for row in page.head for cell in row)
    return (works or dated) and not undone


def _is_superseded(page: Page, pages: Sequence[Page]) -> bool:
    """Of worksheets whose names differ only in the year, the latest is this inspection."""
    years = {
        p.name: _YEAR.search(p.name)
        for p in pages
        if _YEAR.sub("", p.name) == _YEAR.sub("", page.name)
    }
    own = years[page.name]
    return own is not None and any(year and year[1] > own[1] for year in years.values())


def _by_inspection(page: Page, glossary: Glossary) -> Page:
    """Return a page whose headings have words in place of years: the latest is this time."""
    at = page.header.start
    if at and sum(bool(_YEAR.search(cell)) for cell in page.head[at - 1]) > 1:
        at -= 1  # the years stand over the headings
    years = sorted({found[1] for cell in page.head[at] if (found := _YEAR.search(cell))})
    if len(years) < 2 or any(map(glossary.is_earlier, page.head[at])):
        return page
    words = dict.fromkeys(years, "previous years") | {years[-2]: "previous", years[-1]: "current"}
    cells = (_YEAR.sub(lambda year: f" {words[year[1]]} ", cell) for cell in page.head[at])
    row = [_OCCASION.sub(r"\1", cell.strip()) for cell in cells]
    head = [*page.head[:at], row, *page.head[at + 1 :]]
    return replace(page, head=head, header=find_header(head, glossary.columns) or page.header)


def _section(page: Page, glossary: Glossary) -> str:
    """Return the title nearest to the header, or else the page's name, that names a member."""
    texts = (page.name, *reversed(_titles(page)))
    return next((text for text in texts if text and names_section(text, glossary)), "")


def stated_name(titles: Sequence[str]) -> str:
    """Return the name that some titles give a bridge, or ""."""
    labelled = (found[1].strip() for title in titles if (found := _NAMED.search(title[:300])))
    guessed = (name for title in titles for name in _IN_TITLE.findall(title[:300]))
    return next(labelled, "") or next((n for n in guessed if not _NO_NAME.search(n)), "")


def _stated_date(titles: Sequence[str]) -> str:
    for found in filter(None, (_DATED.search(title[:300]) for title in titles)):
        try:
            return parse_date(found[1] or found[2]).isoformat()
        except ValueError:
            continue
    return ""


def _holds_figures(table: Table, name: str, glossary: Glossary, *, headed: bool) -> bool:
    cells = [cell for cell in table.column(name) if cell and cell not in BLANKS]
    severities = glossary.lexicon.terms["severity"]
    figures = sum(
        bool(_FIGURE.fullmatch(c[:60])) or (headed and name != "detail" and fold(c) in severities)
        for c in cells
    )
    if not figures or figures < (len(cells) / 4 if headed else len(table) / 2):
        return False
    counts_rows = (
        all(map(str.isdecimal, cells))
        and is_running(cells)
        and cells.count("1") <= len(cells) / 3 + 1
    )
    return not (
        counts_rows and cells[0] == "1" and (len(cells) > 4 or name == next(iter(table.headers)))
    )


def _columns(table: Table, page: Page, glossary: Glossary) -> dict[str, SheetColumn]:
    columns = {}
    for name, heading in table.headers.items():
        samples = tuple(dict.fromkeys(filter(None, table.column(name))))[:_SAMPLES]
        read_as: str | None = name if name in page.header.found else None
        headed = read_as is not None or heading in table.others
        if (
            read_as is None
            and (glossary.is_unread(heading) or glossary.is_earlier(heading))
            and headed
        ):
            read_as = ""
        figures = read_as in (None, "detail") and _holds_figures(
            table, name, glossary, headed=headed
        )
        if headed or samples:
            columns[name] = SheetColumn(heading, None if figures else read_as, figures, samples)
    return columns


def _undated(heading: str) -> str:
    return fold(re.sub(r"[(\[][^()\[\]]*\d\d[^()\[\]]*[)\]]", "", heading))


def _heading_problems(table: Table, unknown: Sequence[str], glossary: Glossary) -> list[Problem]:
    """A misspelt heading must not pass for a column that is not there, nor one of twins."""
    absent = {
        fold(word): word
        for column in _WEIGHTY
        if column not in table
        for layer in glossary.lexicon.layers
        for word in (*dict[str, Sequence[str]](layer.headers.items()).get(column, ()), column)
    }
    read = {_undated(text): text for name, text in table.headers.items() if name in SIZE_COLUMNS}
    problems = []
    for heading in unknown:
        if twin := read.get(_undated(heading)):
            cause = message("sheets.twins", one=twin, other=heading)
            problems.append(Problem(cause, message("sheets.keep_this_time"), table.file))
        elif near := difflib.get_close_matches(fold(heading)[:100], absent, 1, 0.82):
            mend = message("sheets.near_heading", heading=absent[near[0]])
            problems.append(
                Problem(message("sheets.unknown_column", heading=heading), mend, table.file)
            )
    return problems


def _share_problems(table: Table, raw: bytes) -> list[Problem]:
    if table.delimiter or "share" not in table:
        return []
    shares = table.numbers("share", [])
    if not (shares > 0).any() or (shares > 1).any() or not shows_percent(raw):
        return []
    cause, mend = message("sheets.percent_format"), message("sheets.plain_numbers")
    return [Problem(cause, mend, table.file, column=table.headers["share"])]


def _list_page(page: Page, raw: bytes, glossary: Glossary) -> SheetPage:
    spread = read_spread(page, glossary, MAX_SHEET_ROWS) if is_spread(page, glossary) else None
    page = spread.page if spread else page
    if problems := page.header.problems((), page.file):
        raise InputError(*problems)
    table = table_of(page, page.header, others=True, unheaded=True, max_rows=MAX_SHEET_ROWS)
    columns = _columns(table, page, glossary)
    unknown = [
        c.heading for n, c in columns.items() if n not in page.header.found and c.read_as is None
    ]
    figures = [name for name, column in columns.items() if column.figures]
    headers = {name: table.headers[name] for name in page.header.found}
    headers, in_cm = with_units(headers, _titles(page), table)
    unread = {
        name: column.heading
        for name, column in columns.items()
        if name not in headers
        and not column.figures
        and (column.read_as is None or glossary.mentions(column.heading, "plan"))
    }
    day_first = day_comes_first(set(filter(None, table.column("date"))))
    records = list(records_of(table, glossary, _section(page, glossary), figures))
    if spread:
        records = list(spread.records(records, table.decimal))
    return SheetPage(
        page.name,
        Origin(table.file, headers, table.decimal, day_first, unread=unread, in_cm=in_cm),
        counted_once(records, page, table.decimal),
        list(columns.values()),
        _heading_problems(table, unknown, glossary) + _share_problems(table, raw),
    )


def _grid_page(page: Page, glossary: Glossary, spans: int) -> SheetPage | None:
    found = page.header.found.keys()
    if "defect" in found or {"member", "location", "grade"} <= found:
        return None
    records = read_grid(page.rows(_MOST_GRID_ROWS), glossary, spans)
    origin = Origin(page.file, {}, lenient=True)
    return SheetPage(page.name, origin, records, is_grid=True) if records else None


def _is_placed(page: Page, glossary: Glossary) -> bool:
    """A page with no locations, beside one that has them, is a summary of it."""
    found = page.header.found
    if "location" in found or is_spread(page, glossary) or has_location(_section(page, glossary)):
        return True
    columns = [found[name] for name in ("member", "section") if name in found]
    rows = page.head[page.header.end :]
    return any(has_location(row[at]) for row in rows for at in columns if at < len(row))


def _is_plan(page: Page, glossary: Glossary) -> bool:
    unsized = page.header.found.keys().isdisjoint(SIZE_COLUMNS)
    return unsized and glossary.mentions(" ".join(page.header.cells), "plan")


def _is_list(page: Page, glossary: Glossary) -> bool:
    """Return whether a page lists findings. A report has many tables that nearly look so."""
    found, headings = page.header.found.keys(), page.header.cells
    named = bool(found & {"member", "section"} or _section(page, glossary))
    if found.isdisjoint(_SUBJECTS) or not (named or {"location", "defect"} <= found):
        return False
    if page.caption is None:
        return True
    is_photo_sheet = any(map(has_location, headings)) and not is_spread(page, glossary)
    return _is_placed(page, glossary) and not (is_photo_sheet or _is_plan(page, glossary))


def _refusal(pages: Sequence[Page], glossary: Glossary) -> NoFindingsError:
    page = max(pages, key=lambda page: len(page.header.found))
    if any(name in page.header.found for name in _SUBJECTS):
        cause, mend = message("tables.no_column", name="member"), message("sheets.head_member")
    else:
        cause, mend = message("sheets.no_defect_column"), message("sheets.head_defect")
    error = NoFindingsError(Problem(cause, mend, page.file, row=page.header.start + 1))
    table = table_of(page, page.header, others=True, keep_going=True, max_rows=MAX_SHEET_ROWS)
    error.columns = tuple(_columns(table, page, glossary).values())
    return error


def read_sheet_pages(
    raw: bytes, pages: Sequence[Page], glossary: Glossary, spans: int
) -> tuple[list[SheetPage], list[str], list[Page]]:
    """Return the pages of a file that hold findings, and the names of those that were not read.

    The third list has those of the unread pages that may be of this inspection all the same.

    Args:
        raw: a sheet, a workbook or a document.
        pages: all its pages, read for the glossary's columns.
        glossary: the words of the bridge's sheets.
        spans: how many spans the bridge has.

    Raises:
        InputError: no page is a list of findings or a grade grid.
    """
    pages = [_by_inspection(t, glossary) for page in pages for t in tables_on(page, glossary)]
    grids = {id(page): _grid_page(page, glossary, spans) for page in pages}
    lists = [page for page in pages if not grids[id(page)] and _is_list(page, glossary)]
    lists = [page for page in lists if _is_placed(page, glossary)] or lists
    used = [page for page in pages if grids[id(page)] or any(page is other for other in lists)]
    used = [page for page in used if not page.hidden] or used
    past = {p.name for p in pages if _is_last_time(p, glossary) or _is_superseded(p, pages)}
    used = [page for page in used if page.name not in past] or used
    if not used:
        raise _refusal(pages, glossary)
    read = []
    for page in used:
        found = grids[id(page)] or _list_page(page, raw, glossary)
        titles = _titles(page, 2 if found.is_grid else None)
        found.bridge, found.date = stated_name(titles), _stated_date(titles)
        found.in_document = page.caption is not None
        about = " ".join((page.name, *titles, *page.header.cells))
        found.is_digest = glossary.mentions(about, "digest") or is_spread(page, glossary)
        caption = (page.caption or "").rpartition("\n")[2]
        found.goes_on = bool(GOES_ON.search(caption))
        found.side = " ".join(_SIDE.findall(caption))
        read.append(found)
    names = {page.name for page in used}
    left = [p for p in pages if p.name not in names and not glossary.is_unread(p.name)]
    doubtful = [p for p in left if p.name not in past and not (p.hidden or _is_plan(p, glossary))]
    return read, [page.name for page in left], doubtful
