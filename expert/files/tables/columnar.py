"""A long delimited text as a grid, read and kept by polars."""

from collections.abc import Collection, Iterable, Mapping, Sequence

import polars as pl

from expert.files.tables.grid import PADDING, GridRow

__all__ = ["FrameGrid", "read_columns"]


class FrameGrid:
    """A grid whose columns are named by their index. One more, `over`, marks rows too long."""

    def __init__(self, frame: pl.DataFrame) -> None:
        self._frame = frame

    def __len__(self) -> int:
        return self._frame.height

    def suspects(
        self, kept: Sequence[int], label: str, texts: Iterable[tuple[int, str]]
    ) -> Iterable[GridRow]:
        read = self._frame.columns[:-1]
        found = self._frame.with_row_index("row").filter(
            pl.any_horizontal(
                "over",
                pl.all_horizontal(pl.col(str(index)).is_null() for index in kept),
                pl.coalesce(read).str.contains(label),
                *(pl.col(str(index)).str.to_lowercase() == text for index, text in texts),
            )
        )
        columns = list(map(int, read))
        for index, *cells, over in found.iter_rows():
            yield index, dict(zip(columns, cells, strict=True)), over

    def cells(self, names: Mapping[int, str], without: Collection[int]) -> pl.DataFrame:
        frame = pl.DataFrame({name: self._frame[str(index)] for index, name in names.items()})
        return frame.filter(~pl.int_range(pl.len()).is_in(list(without))) if without else frame


def _quotes_are_regular(utf8: bytes, delimiter: str, quote: str | None) -> bool:
    """Polars needs every quotation mark to open or close a whole cell, and LF in line ends."""
    if utf8.count(b"\r") != utf8.count(b"\r\n"):
        return False
    if not quote or quote.encode() not in utf8:
        return True
    q, d = quote, f"\\x{ord(delimiter):02x}"
    cell = f"(?:{q}(?:[^{q}]|{q}{q})*{q}|[^{q}{d}\\n]*)"
    whole = rf"\A{cell}(?:(?:{d}|\r?\n){cell})*\z"
    return bool(pl.Series([utf8]).cast(pl.String).str.contains(whole)[0])


def _trimmed(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.String and cells.str.contains(f"^[{PADDING}]|[{PADDING}]$|^$").any():
        cells = cells.str.strip_chars(PADDING)
        return cells.set((cells == "").fill_null(False), None)
    return cells


def read_columns(
    utf8: bytes, delimiter: str, quote: str | None, rows: range, width: int, wanted: Sequence[int]
) -> FrameGrid | None:
    """Return the `wanted` columns of `rows`, or None if the text must be read row by row."""
    if delimiter == " " or not _quotes_are_regular(utf8, delimiter, quote):
        return None
    spare = [str(index) for index in range(width, width + 3)]
    # A first line of the full width tells polars how many columns there are.
    source = delimiter.join([*map(str, range(width)), *spare]).encode() + b"\n" + utf8
    over = pl.any_horizontal(pl.col(spare).str.strip_chars().fill_null("") != "")
    try:
        frame = (
            pl.scan_csv(
                source,
                separator=delimiter,
                quote_char=quote,
                infer_schema=False,
                truncate_ragged_lines=True,
            )
            .select(*map(str, wanted), over=over)
            .slice(rows.start, len(rows))
            .collect()
        )
    except pl.exceptions.PolarsError:
        return None  # the other reader is more forgiving, and says where it fails
    return FrameGrid(pl.DataFrame(list(map(_trimmed, frame.get_columns()))))
