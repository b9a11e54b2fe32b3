"""The layouts of the National Bridge Inventory: delimited, fixed-width, and InfoBridge's."""

import codecs
import re
from collections.abc import Container, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import fold
from expert.files.decoding import to_utf8
from expert.files.tables.cells import Skipped, Table
from expert.files.tables.lengths import row_lengths, without_rows
from expert.files.tables.workbook import is_workbook
from expert.inventory.readers.nbirows import mended_rows
from expert.inventory.table import COMPONENTS

__all__ = ["HEADINGS", "NbiTable", "as_nbi_table", "nbi_table"]


class _Item(NamedTuple):
    """An item's heading in a delimited file, and its first and last place in a fixed-width one."""

    heading: str
    first: int = 0
    last: int = 0

    @property
    def number(self) -> str:
        return self.heading.rpartition("_")[2]


# The places are those of FHWA's "NBI Record Format".
_ITEMS = {
    "region": _Item("STATE_CODE_001", 1, 2),
    "number": _Item("STRUCTURE_NUMBER_008", 4, 18),
    "record": _Item("RECORD_TYPE_005A", 19, 19),
    "county": _Item("COUNTY_CODE_003", 30, 32),
    "crossed": _Item("FEATURES_DESC_006A", 38, 61),
    "carried": _Item("FACILITY_CARRIED_007", 63, 80),
    "latitude": _Item("LAT_016", 130, 137),
    "longitude": _Item("LONG_017", 138, 146),
    "detour_km": _Item("DETOUR_KILOS_019", 147, 149),
    "owner": _Item("OWNER_022", 153, 154),
    "built": _Item("YEAR_BUILT_027", 157, 160),
    "lanes": _Item("TRAFFIC_LANES_ON_028A", 161, 162),
    "traffic": _Item("ADT_029", 165, 170),
    "design_load": _Item("DESIGN_LOAD_031", 175, 175),
    "status": _Item("OPEN_CLOSED_POSTED_041", 199, 199),
    "material": _Item("STRUCTURE_KIND_043A", 202, 202),
    "type": _Item("STRUCTURE_TYPE_043B", 203, 204),
    "spans": _Item("MAIN_UNIT_SPANS_045", 208, 210),
    "approach_spans": _Item("APPR_SPANS_046", 211, 214),
    "length_m": _Item("STRUCTURE_LEN_MT_049", 223, 228),
    "width_m": _Item("DECK_WIDTH_MT_052", 239, 242),
    "deck": _Item("DECK_COND_058", 259, 259),
    "superstructure": _Item("SUPERSTRUCTURE_COND_059", 260, 260),
    "substructure": _Item("SUBSTRUCTURE_COND_060", 261, 261),
    "culvert": _Item("CULVERT_COND_062", 263, 263),
    "inspected": _Item("DATE_OF_INSPECT_090", 287, 290),
    "rebuilt": _Item("YEAR_RECONSTRUCTED_106", 362, 365),
    "trucks": _Item("PERCENT_ADT_TRUCK_109", 370, 371),
    "scour": _Item("SCOUR_CRITICAL_113", 375, 375),
    "stated": _Item("BRIDGE_CONDITION"),
    "deck_area_m2": _Item("DECK_AREA"),
}
_KEY = _ITEMS["number"].heading
_REQUIRED = ("number", *COMPONENTS[:3])
_BY_NUMBER = {item.number.lstrip("0"): name for name, item in _ITEMS.items() if item.first}
_BY_NUMBER |= {"CAT10": "stated", "CAT29": "deck_area_m2"}
_NUMBERED = re.compile(r"(?:ITEM ?)?0*((?:CAT)?\d{1,3}[A-D]?)(?: *[-–:] *| +)[A-Z]")
_RECORD = re.compile(rb"[\d ]\d[\d ].{15}[12A-Z].{239}[\dN ]{5}")
_LONGEST_RECORD = 445
_PADDING = ' \t\r"\u00a0\x1a'
_ANCHORS = {
    **{"027": r"\d[\d,. ]{3,}|0(?:\.0)?", "041": "[A-Z]", "054A": "[HRN]", "055A": "[HRN]"},
    **dict.fromkeys(("058", "062", "063", "065"), r"[\dA-Z](?:\.0)?"),
}
_IN_TENTHS = ("length_m", "width_m")

HEADINGS = (_KEY, "8 - Structure Number", "58 - Deck Condition Rating", "CAT10 - Bridge Condition")
"""Headings by which the header of such a table is found."""


class NbiTable(NamedTuple):
    """The items that a file has, by this product's names, and its rows of the wrong length."""

    table: Table
    misaligned: list[int]
    recovered: list[int]


def _renamed(table: Table, names: dict[str, str]) -> Table:
    """Return the columns that `names` maps to, each under its key."""
    frame = pl.DataFrame({name: table.frame[old] for name, old in names.items()})
    return replace(table, cells=frame, headers={n: table.headers[old] for n, old in names.items()})


def _as_utf8(raw: bytes, file: str) -> bytes:
    """A national file may mix encodings. That spoils a name, and is no cause to stop."""
    try:
        if b"\0" not in raw[: 2**14] and (raw.isascii() or raw.decode()):
            return raw.removeprefix(codecs.BOM_UTF8)
    except UnicodeDecodeError:
        pass
    try:
        return to_utf8(raw, file)
    except InputError:
        return raw.decode(errors="replace").replace("\0", " ").encode()


def _in_lines(utf8: bytes) -> bytes:
    odd = b"\r\r" in utf8[: 2**14] or b"\n" not in utf8[: 2**14]
    return re.sub(rb"\r+\n?", b"\n", utf8) if odd else utf8


def _delimited(raw: bytes, file: str) -> NbiTable:
    """Once every row has the header's length, it is split with no regard to quotes."""
    utf8 = _in_lines(_as_utf8(raw, file))
    needed = [_ITEMS[name].number for name in (*_REQUIRED, "region", "culvert")]
    rows = mended_rows(utf8, _KEY.encode(), needed)
    places = {
        name: rows.headings.index(i.heading)
        for name, i in _ITEMS.items()
        if i.heading in rows.headings
    }
    _check_items(places, file)
    # A row that has lost one cell and gained another has the right length, and is shifted between.
    forms = {n: _ANCHORS.get(heading.rpartition("_")[2]) for n, heading in enumerate(rows.headings)}
    misfits = [
        ~pl.nth(n).str.contains(f"(?i)^[\\s'\"]*(?:{form})?[\\s'\"]*$")
        for n, form in forms.items()
        if form
    ]
    cells = pl.scan_csv(
        rows.utf8,
        separator=rows.mark,
        quote_char=None,
        skip_lines=rows.header_row - 1,
        new_columns=[str(n) for n in range(len(rows.headings))],
        infer_schema=False,
        truncate_ragged_lines=True,
    ).select(
        *(
            pl.nth(n).str.strip_chars(_PADDING).replace("", None).alias(name)
            for name, n in places.items()
        ),
        misfits=pl.sum_horizontal(pl.lit(0), *misfits),
    )
    frame = cells.with_row_index("row", rows.header_row + 1).collect()
    # Several states' files may have been joined end to end, each with its header.
    header = pl.col("number") == _KEY
    odd = header.fill_null(False) | pl.all_horizontal(pl.col(*places).is_null())
    skipped = [Skipped(row, "header", "") for row in frame.filter(header)["row"]]
    skipped += [Skipped(row, "overlong", "") for row in rows.long]
    shifted = (pl.col("misfits") >= 2) & ~odd
    misaligned = sorted([*rows.short, *frame.filter(shifted)["row"]])
    table = _table(frame.filter(~odd & ~shifted).drop("misfits"), file, skipped)
    return NbiTable(table, misaligned, rows.recovered)


def _table(frame: pl.DataFrame, file: str, skipped: Sequence[Skipped] = ()) -> Table:
    rows, frame = frame["row"].to_numpy().astype(int), frame.drop("row")
    headers = {name: _ITEMS[name].heading for name in frame.columns}
    return Table(file, "", ",", frame, rows, headers, (), (), tuple(skipped))


def _check_items(found: Container[str], file: str) -> None:
    if "stated" not in found and (absent := [name for name in _REQUIRED if name not in found]):
        cause = message("inventory.lacks_items", items=[_ITEMS[name].heading for name in absent])
        raise InputError(Problem(cause, message("inventory.export_ratings"), file))


def _fixed_width(raw: bytes, file: str) -> NbiTable:
    """A record may have lost the blanks at its end. Any other change of length may shift it."""
    text = pl.Series("text", _in_lines(_as_utf8(raw, file)).decode().split("\n")).str.strip_suffix(
        "\r"
    )
    line = pl.col("text")
    lines = pl.DataFrame(text).with_row_index("row", 1).filter(line.str.strip_chars() != "")
    size = line.str.len_chars()
    usual = lines.select(size.mode().max()).item()
    padded = lines.select(((size == usual) & line.str.ends_with(" ")).any()).item()
    uniform = padded or lines.select((size == usual).mean() > 0.9).item()
    # Items 41, 54A, 55A and 92A are letters, with numbers on both sides.
    formed = line.str.contains(
        r"^.{198}[A-Z ].{47}[HRN ].{4}[HRN ].{6}[\dN ]{5}(.{29}[YN ]|.{0,29}$)"
    )
    anchored = line.str.contains(r"^.{246}[HRN].{4}[HRN].{40}[YN]")
    whole = formed & ((size == usual) | anchored | ((not uniform) & (size <= _LONGEST_RECORD)))
    kept = lines.filter(whole)
    cells = {
        name: line.str.slice(item.first - 1, item.last - item.first + 1).str.strip_chars()
        for name, item in _ITEMS.items()
        if item.first
    }
    for name in _IN_TENTHS:
        cells[name] = cells[name].str.replace(r"^(\d*)(\d)$", "0${1}.${2}")
    frame = kept.select("row", **{name: cell.replace("", None) for name, cell in cells.items()})
    return NbiTable(_table(frame, file), lines.filter(~whole)["row"].to_list(), [])


def nbi_table(raw: bytes, file: str) -> NbiTable | None:
    """Return the items of one of FHWA's delimited or fixed-width text files; None of any other.

    Raises:
        InputError: it lacks the structure number or a component's rating.
    """
    if is_workbook(raw):
        return None
    top = raw[: 2**14].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    if re.search(rb"(?im)(?:^|[,;|\t])[\"' ]*%s[\"' ]*[,;|\t]" % _KEY.encode(), top):
        return _delimited(raw, file)
    first = [line for line in top.splitlines() if line.strip()][:20]
    if first and sum(bool(_RECORD.match(line)) for line in first) > len(first) / 2:
        return _fixed_width(raw, file)
    return None


def as_nbi_table(table: Table, raw: bytes) -> NbiTable | None:
    """Return the items of a table whose headings are FHWA's or start with item numbers, or None.

    Raises:
        InputError: it has neither the components' ratings nor the bridge's class.
    """
    by_heading = {fold(item.heading): name for name, item in _ITEMS.items()}
    names: dict[str, str] = {}
    # Of "22 - Owner Agency" and "22 - Owner Code", the code is the surer.
    for column, heading in sorted(table.headers.items(), key=lambda h: "code" not in h[1].lower()):
        numbered = _NUMBERED.match(heading.upper())
        name = _BY_NUMBER.get(numbered[1]) if numbered else by_heading.get(fold(heading))
        names.setdefault(name or ("edition" if heading.lower() == "year" else ""), column)
    names.pop("", None)
    if "number" not in names:
        return None
    _check_items(names, table.file)
    short, long, _ = row_lengths(raw, table)
    wrong = np.asarray(short | long)
    return NbiTable(_renamed(without_rows(table, wrong), names), table.rows[wrong].tolist(), [])
