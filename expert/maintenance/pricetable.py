"""Reads a firm's own table of unit prices."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message, reason
from expert.base.numerals import DecimalMark, parse_number
from expert.base.text import Note, fold, note
from expert.bridge.knowledge.base import Knowledge
from expert.files.tables.cells import BLANKS
from expert.files.tables.header import Column
from expert.files.tables.reader import read_table
from expert.maintenance.prices import MethodPrice

__all__ = ["PriceTable", "read_price_table"]

_COLUMNS = (
    Column("method", aliases=("repair", "work", "공법", "보수공법", "보수방법", "공종", "품명")),
    Column("unit", aliases=("단위",)),
    Column("price", aliases=("unit price", "rate", "단가")),
)
_FOOT = 0.3048
# A key of `MethodPrice`, the unit's size in m² or m, and its spellings.
_UNITS = (
    ("per_m2", 1.0, ("m2", "m^2", "sqm", "제곱미터")),
    ("per_m2", _FOOT**2, ("ft2", "ft^2", "sf", "sqft")),
    ("per_m", 1.0, ("m", "미터")),
    ("per_m", _FOOT, ("ft", "lf")),
    ("each", 1.0, ("each", "ea", "개소", "개", "기", "본")),
)
_NAMED_AT_MOST = 12


@dataclass(frozen=True)
class PriceTable:
    """The prices by repair method, and what is to be said of the rows that gave none."""

    methods: Mapping[str, MethodPrice]
    warnings: tuple[Note, ...]


def _price(text: str, decimal: DecimalMark) -> float | str:
    """Return a price, or why a cell is none."""
    try:
        price = 0 if text in ("", *BLANKS) else parse_number(text, decimal)
    except ValueError as error:
        return reason(error)
    return price if 0 < price < 1e15 else message("costs.no_price")


def read_price_table(path: Path, knowledge: Knowledge) -> PriceTable:
    """Return the prices of a table whose rows name a method by its key or by either label.

    Raises:
        InputError: a method's row has no usable unit or price, or no row names a method.
    """
    table, known = read_table(path, _COLUMNS), knowledge.repairs.methods
    names = {fold(n): key for key, label in known.items() for n in (label.en, label.ko, key)}
    units = {name: (key, size) for key, size, spellings in _UNITS for name in spellings}
    problems: list[Problem] = []
    methods: dict[str, MethodPrice] = {}
    unused = [f"{row.row} ({row.text[:40]})" for row in table.skipped if row.reason != "header"]
    for index, row in enumerate(table.records()):
        method, unit = names.get(fold(row["method"])), units.get(fold(row["unit"]))
        if method is None:
            unused.append(f"{table.rows[index]} ({row['method'][:40]})")
        elif unit is None:
            cause = message("costs.unknown_unit", unit=row["unit"])
            problems.append(table.problem(index, "unit", cause, message("costs.use_units")))
        elif isinstance(won := _price(row["price"], table.decimal), str):
            problems.append(table.problem(index, "price", won))
        else:
            price = MethodPrice.model_validate({unit[0]: won / unit[1]})
            if methods.setdefault(method, price) != price:
                cause = message("costs.priced_twice", method=row["method"])
                problems.append(table.problem(index, "method", cause, message("costs.keep_one")))
    if not (methods or problems):
        mend = suggest("", known, listed=len(known))
        problems.append(Problem(message("costs.no_method"), mend, str(path)))
    if problems:
        raise InputError(*table.capped(problems))
    rows: list[str | Note] = [*unused[:_NAMED_AT_MOST]]
    if unused[_NAMED_AT_MOST:]:
        rows.append(note("condition.more", count=len(unused) - _NAMED_AT_MOST))
    warnings = [note("costs.unused_prices", file=path.name, rows=tuple(rows))] if rows else []
    return PriceTable(methods, tuple(warnings))
