"""Delimited text to a grid of cells."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.files.tables.dialect import DELIMITERS, find_dialect, quoted_rows
from expert.files.tables.grid import Grid, ListGrid
from expert.files.tables.header import Column

__all__ = ["Delimited"]

_HEAD_BYTES = 2**20
_COLUMNAR_FROM = 2**18  # a shorter text is read in less time than polars takes to load


class Delimited:
    """A CSV or TSV file's UTF-8 bytes, with the delimiter under which its header reads best."""

    def __init__(self, utf8: bytes, file: str, columns: Sequence[Column], quote: str | None):
        self.file, self.quote = file, quote
        if b"\r" in utf8 and (b"\r\r" in utf8[:_HEAD_BYTES] or b"\n" not in utf8[:_HEAD_BYTES]):
            utf8 = re.sub(rb"\r+\n|\r", b"\n", utf8)
        stated = re.match(rb'"?sep=([\t;,|])"?[\t;,]*\r?\n', utf8, re.IGNORECASE)
        self.utf8 = utf8[stated.end() :] if stated else utf8
        text = self.utf8[:_HEAD_BYTES].decode(errors="ignore")
        among = stated[1].decode() if stated else DELIMITERS
        dialect = find_dialect(text, columns, quote=quote, among=among)
        self.delimiter, self.head, self.header = dialect.delimiter, dialect.rows, dialect.header

    def cells(self, start: int, width: int, wanted: Sequence[int], most: int) -> Grid:
        """Return the `wanted` columns of at most `most` rows from row `start` (from 0) on.

        A row is too long if it has text beyond its first `width` cells.

        Raises:
            InputError: a quotation mark is never closed.
        """
        if len(self.utf8) >= _COLUMNAR_FROM:
            from expert.files.tables.columnar import read_columns

            rows = range(start, start + most)
            if grid := read_columns(self.utf8, self.delimiter, self.quote, rows, width, wanted):
                return grid
        return ListGrid(islice(self._rows(), start, start + most), width, wanted)

    def _rows(self) -> Iterator[list[str]]:
        # An unclosed quotation mark would swallow this last line too, which gives it away.
        sentinel = "\x00"
        last: list[str] = []
        count = 0
        try:
            for last in quoted_rows(
                f"{self.utf8.decode()}\n{sentinel}", self.delimiter, self.quote
            ):
                count += 1
                if last != [sentinel]:
                    yield last
        except csv.Error:
            count, last = count + 1, []
        if last != [sentinel]:
            cause = message("tables.open_quote")
            raise InputError(Problem(cause, message("tables.close_quote"), self.file, row=count))
