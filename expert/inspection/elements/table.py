"""Reads element quantities from FHWA's XML, from SNBI JSON, and from any table."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import ParseError

import numpy as np
import polars as pl
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import fold
from expert.files.decoding import decode
from expert.files.tables.cells import BLANKS, Table
from expert.files.tables.lengths import row_lengths
from expert.files.tables.reader import Column

__all__ = [
    "COLUMNS",
    "SNBI_KEYS",
    "STATES",
    "ElementTable",
    "element_table",
    "is_xml",
    "snbi_item",
    "xml_table",
]

STATES = ("cs1", "cs2", "cs3", "cs4")
_ALL_STATES = (*STATES, "cs5")
SNBI_KEYS = ("BL01", "BID01")
_STATE_NAMES = (
    *("CS{}", "BCS0{}", "condition state {}", "qty CS{}", "CS{} qty", "CS{} quantity"),
    *("quantity CS{}", "state {}", "qty state {}", "qty st {}", "elem qtystate{}", "상태{}"),
)
_HEADINGS = {
    "region": ("STATE", "BL01", "state code", "state name"),
    "number": (
        *("STRUCNUM", "BID01", "structure number", "bridge number", "bridge id", "brkey"),
        *("bridge", "structure", "id", "교량번호", "교량명"),
    ),
    "element": (
        *("EN", "BE01", "element number", "element no", "elem no", "elem key", "element id"),
        *("element #", "elem/env", "elem #", "element", "elem", "element name", "요소번호", "요소"),
    ),
    "parent": ("EPN", "BE02", "parent", "element parent number", "parent element", "상위요소"),
    "defect": ("defect number", "defect no", "defect"),
    "total": (
        *("TOTALQTY", "BE03", "total quantity", "element total quantity", "total", "quantity"),
        *("total qty", "elem quantity", "qty", "총수량", "총물량"),
    ),
    **{name: tuple(form.format(name[-1]) for form in _STATE_NAMES) for name in STATES},
    "cs5": tuple(form.format(5) for form in _STATE_NAMES),
    "location": ("location", "span", "위치"),
    "year": ("year", "inspection year", "inspection date", "date"),
    "note": ("note", "notes", "comment", "comments", "remarks", "비고"),
}
_NAMES = {
    fold(word): (name, n) for name, words in _HEADINGS.items() for n, word in enumerate(words)
}
_NAMES |= {
    word: (name, 99) for word, name in zip(("good", "fair", "poor", "severe"), STATES, strict=True)
}
_SNBI_ITEM = re.compile(r"B[._]?([A-Z]{1,3})[._]?(\d\d)(?![A-Z\d])")
_XML_FIELDS = ("STATE", "STRUCNUM", "EN", "EPN", "TOTALQTY", "CS1", "CS2", "CS3", "CS4")

COLUMNS = [
    Column(_HEADINGS[name][0], _HEADINGS[name][1:], False) for name in ("element", *STATES, "cs5")
]
"""The columns by which the header of an element table is found."""


@dataclass(frozen=True, eq=False)
class ElementTable:
    """The rows of `source`, with the columns of `_HEADINGS` but `defect`, and their `row`.

    `total` and the states are numbers, null where blank; the rest is text. A row is `unreadable`
    if a quantity is no number or is negative, and `misaligned` if it has lost or gained a cell.
    """

    source: Table
    frame: pl.DataFrame


def snbi_item(heading: str) -> str:
    """Return the tag of the SNBI item that a heading starts with, or "".

    >>> snbi_item("B.C.01 Deck Condition Rating"), snbi_item("bid01"), snbi_item("BCI 2020")
    ('BC01', 'BID01', '')
    """
    found = _SNBI_ITEM.match(heading.upper())
    return f"B{found[1]}{found[2]}" if found else ""


def is_xml(raw: bytes) -> bool:
    """Say whether a file starts as XML does, in any encoding."""
    return re.match(rb"[\x80-\xff\s]*<", raw[:200].replace(b"\0", b"")) is not None


def _xml_rows(raw: bytes, file: str) -> Iterator[tuple[str | None, ...]]:
    def name(tag: str) -> str:
        return tag.rpartition("}")[2].upper()

    try:
        for _, node in iterparse(io.StringIO(decode(raw, file).lstrip())):
            if name(node.tag) == "FHWAED":
                fields = {name(child.tag): (child.text or "").strip() for child in node}
                yield tuple(fields.get(field) or None for field in _XML_FIELDS)
                node.clear()
    except ParseError as error:
        cause, mend = message("elements.not_xml", reason=error), message("elements.download_again")
        raise InputError(Problem(cause, mend, file=file, line=error.position[0])) from None
    except DefusedXmlException:
        cause, mend = message("elements.entities"), message("elements.remove_doctype")
        raise InputError(Problem(cause, mend, file=file)) from None


def xml_table(raw: bytes, file: str) -> Table:
    """Return the records of FHWA's element XML.

    Raises:
        InputError: the file is not XML, or holds no element records.
    """
    schema = dict.fromkeys(_XML_FIELDS, pl.String)
    frame = pl.DataFrame(list(_xml_rows(raw, file)), schema, orient="row")
    if frame.is_empty():
        cause, mend = message("elements.no_xml_records"), message("elements.only_element_xml")
        raise InputError(Problem(cause, mend, file=file))
    headers = {field: field for field in _XML_FIELDS}
    return Table(file, "", "", frame, np.arange(1, frame.height + 1), headers, (), (), ())


def _columns(table: Table) -> dict[str, str]:
    """Return the table's column for each name. A quantity goes before a percentage."""
    found = []
    for column, heading in table.headers.items():
        bare = re.sub(r"[(\[].*?[)\]]|%|\.|percent|pct", "", heading, flags=re.IGNORECASE)
        if named := _NAMES.get(fold(snbi_item(heading) or bare)):
            found.append((_is_percent(heading), named[1], named[0], column))
    return {name: column for *_, name, column in sorted(found, reverse=True)}


def _is_percent(heading: str) -> bool:
    return re.search("%|percent|pct", heading, re.IGNORECASE) is not None


def _quantities(table: Table, columns: dict[str, str]) -> pl.DataFrame:
    """Percentages become quantities of the total, or of 100 where there is none.

    Older tables have a fifth state, which counts as the fourth.
    """
    frame = pl.DataFrame({n: table.texts(columns.get(n, "")) for n in ("total", *_ALL_STATES)})
    percent = {
        name: frame[name].str.ends_with("%").fill_null(False) | _is_percent(table.headers[column])
        for name, column in columns.items()
        if name in _ALL_STATES
    }
    # "120 sq ft" and "45%" are numbers, and "1,200 (45%)" is its first.
    bare = pl.all().str.replace(
        r"(\d)\s*(?:%|\(.*\)|(?i:sq\.? ?ft|[sl]f|ft|ea|each|m2?)\.?)$", "$1"
    )
    cells = frame.select(bare)

    def read(cells: pl.DataFrame) -> pl.DataFrame:
        plain = replace(table, cells=cells, headers={name: name for name in cells.columns})
        return pl.DataFrame({n: plain.numbers(n, []) for n in cells.columns}, nan_to_null=True)

    # 4.275 is four thousand and more, if that makes more of the rows add up.
    readings = [
        read(cells),
        read(cells.select(pl.all().str.replace(r"^(\d{1,3})\.(\d{3})$", "$1$2"))),
    ]
    adds_up = ((pl.sum_horizontal(_ALL_STATES) - pl.col("total")).abs() < 1e-6).sum()
    numbers = max(readings, key=lambda reading: reading.select(adds_up).item())
    filled = frame.select(pl.all().is_not_null() & ~pl.all().is_in(BLANKS))
    faulty = [(filled[n] & numbers[n].is_null()) | (numbers[n] < 0) for n in frame.columns]
    shares = pl.any_horizontal(percent.values())
    total = pl.when(shares).then(pl.col("total").fill_null(100)).otherwise("total")
    whole = pl.sum_horizontal(_ALL_STATES)
    whole = pl.when((whole - 100).abs() <= 2).then(whole).otherwise(100)  # each was rounded
    numbers = numbers.with_columns(
        *(
            pl.when(marks).then(pl.col(name) * total / whole).otherwise(name).alias(name)
            for name, marks in percent.items()
        ),
        total=total,
        unreadable=pl.any_horizontal(faulty).fill_null(False),
    )
    return numbers.with_columns(cs4=pl.sum_horizontal("cs4", "cs5")).drop("cs5")


def element_table(table: Table, raw: bytes) -> ElementTable | None:
    """Return a table's element quantities, or None if it has no columns for them.

    Args:
        table: parsed from `raw`, with all its columns.

    Raises:
        InputError: it has an element and some of the four states, but not all.
    """
    columns = _columns(table)
    absent = [name.upper() for name in STATES if name not in columns]
    if "element" not in columns or len(absent) > 2:
        return None
    if absent:
        cause, mend = (
            message("elements.lacks_states", states=absent),
            message("elements.add_states"),
        )
        raise InputError(Problem(cause, mend, table.file))
    words = [name for name in _HEADINGS if name not in ("total", *_ALL_STATES)]
    text = pl.DataFrame({name: table.texts(columns.get(name, "")) for name in words})
    short, long, _ = row_lengths(raw, table)
    quantities = _quantities(table, columns)
    # A row that has only lost blanks at its end still adds up.
    whole = quantities.select((pl.sum_horizontal(STATES) == pl.col("total")).fill_null(False))
    on_element = pl.col("defect").is_not_null() & ~pl.col("defect").is_in([*BLANKS, "0"])
    above = pl.col("element").forward_fill()
    frame = text.hstack(quantities).with_columns(
        element=pl.when(on_element).then("defect").otherwise("element"),
        parent=pl.when(on_element).then(above).otherwise("parent"),
        misaligned=long | (short & ~whole.to_series().to_numpy()),
        row=table.rows,
    )
    return ElementTable(table, frame.drop("defect"))
