"""The cells below a header, trimmed. A long text is kept by polars: see `columnar`."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Protocol, TypeAlias

if TYPE_CHECKING:
    import polars as pl

__all__ = ["PADDING", "Cells", "Grid", "GridRow", "ListGrid"]

PADDING = " \t\r\n\u00a0\u3000\u200b\ufeff"

Cells: TypeAlias = "dict[str, list[str | None]] | pl.DataFrame"
"""Columns of text by name. Small tables are lists, so that reading them does not load polars."""
GridRow: TypeAlias = tuple[int, Mapping[int, str | None], bool]
"""A row's index, its cells by column, and whether it has text beyond the header's width."""


class Grid(Protocol):
    """Some columns of a page, by their index. A blank cell is None."""

    def __len__(self) -> int: ...

    def suspects(
        self, kept: Sequence[int], label: str, texts: Iterable[tuple[int, str]]
    ) -> Iterable[GridRow]:
        """Yield at least each row that may be no record.

        Such a row is too long, is blank in all of `kept`, has a first filled cell that matches the
        pattern `label`, or has one of `texts`, which are in lower case, in that text's column.
        """

    def cells(self, names: Mapping[int, str], without: Collection[int]) -> Cells:
        """Return the columns that `names` names, less the rows `without`."""


class ListGrid:
    """A grid of rows that were read one by one."""

    def __init__(self, rows: Iterable[Sequence[str]], width: int, wanted: Sequence[int]) -> None:
        self._rows = [
            (
                {i: row[i].strip(PADDING) or None if i < len(row) else None for i in wanted},
                any(cell.strip() for cell in row[width:]),
            )
            for row in rows
        ]

    def __len__(self) -> int:
        return len(self._rows)

    def suspects(
        self, kept: Sequence[int], label: str, texts: Iterable[tuple[int, str]]
    ) -> Iterable[GridRow]:
        return ((index, *row) for index, row in enumerate(self._rows))

    def cells(self, names: Mapping[int, str], without: Collection[int]) -> Cells:
        rows = [cells for index, (cells, _) in enumerate(self._rows) if index not in without]
        return {name: [row[index] for row in rows] for index, name in names.items()}
