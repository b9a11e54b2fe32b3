"""Finds the rows of delimited text that have lost or gained a cell, and so may be shifted."""

import csv
import io
import re
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from expert.base.arrays import BoolArray
from expert.files.decoding import decode
from expert.files.tables.cells import Table

__all__ = ["RowLengths", "row_lengths", "without_rows"]


class RowLengths(NamedTuple):
    """For each record of a table, whether it has fewer cells than the header, or more."""

    short: BoolArray
    long: BoolArray
    trimmed: bool
    """Whether no row ends in an empty cell, as if the file's writer leaves those out."""


def row_lengths(raw: bytes, table: Table) -> RowLengths:
    """Compare each record of `table`, which was parsed from `raw`, with the header's length.

    Empty cells after the last heading are no fault if the header, or most rows, have them too.
    """
    if table.delimiter in ("", " ") or not len(table):
        return RowLengths(np.zeros(len(table), bool), np.zeros(len(table), bool), False)
    text = re.sub(r'\A"?sep=.*\n', "", re.sub(r"\r+\n?", "\n", decode(raw, table.file)), flags=re.I)
    sizes, width, padded, trimmed = [], 0, 0, True
    first = int(table.rows[0])
    first = min([first, *(skipped.row for skipped in table.skipped)])
    for row in csv.reader(io.StringIO(text), delimiter=table.delimiter, skipinitialspace=True):
        sizes.append(len(row))
        if len(sizes) < first:
            last = max((n for n, cell in enumerate(row, 1) if cell.strip()), default=0)
            width, padded = max(width, last), max(padded, len(row))
        elif row and not row[-1].strip() and any(row):
            trimmed = False
    counts = np.array(sizes)[np.minimum(table.rows, len(sizes)) - 1]
    usual = Counter(counts.tolist()).most_common(1)[0][0]
    return RowLengths(counts < width, counts > max(padded, usual), trimmed)


def without_rows(table: Table, unwanted: BoolArray) -> Table:
    """Return the table without the records that are marked."""
    return replace(table, cells=table.frame.filter(~unwanted), rows=table.rows[~unwanted])
