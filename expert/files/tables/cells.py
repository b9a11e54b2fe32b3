"""A table that has been read: its cells as text, numbers and dates, and where each came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from expert.base.arrays import FloatArray, IntArray
from expert.base.dates import day_comes_first, parse_date
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.numerals import SHOWS_COMMA, SHOWS_POINT, DecimalMark, parse_number
from expert.files.tables.grid import Cells
from expert.files.tables.header import unit_of

if TYPE_CHECKING:
    import polars as pl

__all__ = ["BLANKS", "MAX_PROBLEMS", "SkipReason", "Skipped", "Table"]

BLANKS = ("-", "–", "—", "－", "n/a", "N/A", "NA", "null", "NULL")
"""What people type in a column of numbers or dates to say that there is none."""
MAX_PROBLEMS = 200

SkipReason = Literal["total", "header", "remark", "overlong"]

_EVIDENCE_ROWS = 5_000
_SHOWS = (SHOWS_COMMA, SHOWS_POINT)


@dataclass(frozen=True)
class Skipped:
    """A row below the header that has text but is no record."""

    row: int
    reason: SkipReason
    text: str


@dataclass(frozen=True, eq=False)
class Table:
    """A table's records. Methods take a record's index; problems name its row.

    A method that takes `problems` adds to that list and leaves the bad cells blank, so that a
    reader can report all of a file's faults at once. Without the list it raises InputError.
    """

    file: str
    sheet: str
    delimiter: str
    """Empty for a workbook."""
    cells: Cells
    """Trimmed text, None where blank, under the names that were asked for."""
    rows: IntArray
    """Each record's row number, as a spreadsheet shows it."""
    headers: Mapping[str, str]
    """Each column's heading as the file has it."""
    others: tuple[str, ...]
    """The headings that were not asked for."""
    titles: tuple[tuple[str, ...], ...]
    """The filled cells of each row above the header."""
    skipped: tuple[Skipped, ...]
    worksheets: tuple[str, ...] = ()
    """All of the workbook's sheets that have any content."""

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self.headers

    def unit(self, name: str) -> str:
        """Return the unit in a column's heading, such as "mm" or "m2", or ""."""
        return unit_of(self.headers.get(name, ""))

    def problem(self, index: int, name: str, cause: str, mend: str = "") -> Problem:
        """Return a problem placed at column `name` of the record at `index`."""
        column = self.headers.get(name, name)
        return Problem(cause, mend, file=self.file, row=int(self.rows[index]), column=column)

    def capped(self, problems: Sequence[Problem], total: int | None = None) -> list[Problem]:
        """Return the first MAX_PROBLEMS of `problems`, and one that counts the rest."""
        rest = (total or len(problems)) - MAX_PROBLEMS
        more = (
            [Problem(message("tables.more_problems", rest=rest), file=self.file)]
            if rest > 0
            else []
        )
        return [*problems[:MAX_PROBLEMS], *more]

    @cached_property
    def frame(self) -> pl.DataFrame:
        """The cells as a frame."""
        import polars as pl

        if isinstance(self.cells, dict):
            return pl.DataFrame(self.cells, dict.fromkeys(self.cells, pl.String))
        return self.cells

    def column(self, name: str) -> list[str]:
        """Return a column's text, "" where blank or if the file lacks the column."""
        return [cell or "" for cell in self.cells[name]] if name in self else [""] * len(self)

    def records(self) -> Iterator[dict[str, str]]:
        """Yield each record's text by column name, "" where blank."""
        rows = zip(*map(self.column, self.headers), strict=True)
        return (dict(zip(self.headers, row, strict=True)) for row in rows)

    def texts(self, name: str) -> pl.Series:
        """Return a column's text; all null if the file lacks the column."""
        import polars as pl

        if name in self:
            return self.frame[name]
        return pl.repeat(None, len(self), dtype=pl.String, eager=True).alias(name)

    @cached_property
    def decimal(self) -> DecimalMark:
        """The decimal mark that the table's own numbers show, or else that its format implies."""
        if not self.delimiter:
            return "."  # a workbook's numbers are written out with a point
        if isinstance(self.cells, dict):
            texts = {c for column in self.cells.values() for c in column[:_EVIDENCE_ROWS] if c}
            comma, point = (any(map(re.compile(sign).search, texts)) for sign in _SHOWS)
        else:
            sample = self.cells.head(_EVIDENCE_ROWS).get_columns()
            comma, point = (any(c.str.contains(sign).any() for c in sample) for sign in _SHOWS)
        if comma != point:
            return "," if comma else "."
        return "?" if comma or self.delimiter == ";" else "."

    def numbers(
        self,
        name: str,
        problems: list[Problem] | None = None,
        *,
        required: bool = False,
        blanks: Collection[str] = BLANKS,
    ) -> FloatArray:
        """Return a column as finite numbers, NaN where blank or one of `blanks`."""
        import polars as pl

        text, mark = self.texts(name), self.decimal
        if mark == ",":
            plain = text.set(text.str.contains(".", literal=True).fill_null(False), None)
            quick = plain.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
        else:
            quick = text.cast(pl.Float64, strict=False)
        doubtful = ~quick.is_finite().fill_null(False)
        if mark == "?":
            doubtful |= text.str.contains(r"\.\d{3}$").fill_null(False)
        values = quick.set(doubtful, None) if doubtful.any() else quick
        if mark != "," and values.null_count() > text.null_count():
            commas = text.str.contains(SHOWS_COMMA).fill_null(False)
            if commas.any():  # this column has its own mark, and may show both
                mark = "?" if text.str.contains(SHOWS_POINT).any() or not self.delimiter else ","
        parsed = self._mended(name, values, lambda t: parse_number(t, mark), blanks, required)
        return self._settled(*parsed, problems).to_numpy(writable=True)

    def dates(
        self,
        name: str,
        problems: list[Problem] | None = None,
        *,
        required: bool = False,
        blanks: Collection[str] = BLANKS,
    ) -> pl.Series:
        """Return a column as dates, null where blank. One 25/02/2026 settles 01/02/2026 too."""
        import polars as pl

        text = self.texts(name)
        order = day_comes_first(text.drop_nulls().unique())
        none = pl.repeat(None, len(self), dtype=pl.Date, eager=True).alias(name)
        parsed = self._mended(
            name, none, lambda t: parse_date(t, day_first=order), blanks, required
        )
        return self._settled(*parsed, problems)

    def _mended(
        self,
        name: str,
        values: pl.Series,
        parse: Callable[[str], object],
        blanks: Collection[str],
        required: bool,
    ) -> tuple[pl.Series, list[Problem]]:
        """Fill the nulls of `values` by parsing each distinct text that stands there, once."""
        text, open_cells = self.texts(name), values.is_null()
        good: dict[str, object] = {}
        bad: dict[str, str] = {}
        for cell in text.filter(open_cells).drop_nulls().unique():
            try:
                good[cell] = None if cell in blanks else parse(cell)
            except ValueError as error:
                bad[cell] = str(error)
        if good:
            found = text.replace_strict(good, default=None, return_dtype=values.dtype)
            values = values.fill_null(found)
        if not (bad or required):
            return values, []
        faulty = (values.is_null() if required else text.is_in(list(bad))).arg_true()
        faults = [
            self.problem(i, name, bad[text[i]])
            if text[i] in bad
            else self.problem(i, name, message("tables.blank"), message("tables.fill_or_remove"))
            for i in faulty.head(MAX_PROBLEMS)
        ]
        return values, self.capped(faults, len(faulty))

    @staticmethod
    def _settled(
        values: pl.Series, faults: list[Problem], problems: list[Problem] | None
    ) -> pl.Series:
        if problems is not None:
            problems.extend(faults)
        elif faults:
            raise InputError(*faults)
        return values
