"""The steps that the readers of all inventories share."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import polars as pl

from expert.base.dates import parse_date
from expert.base.errors import InputError, Problem
from expert.base.messages import joined, message
from expert.base.text import Note, note
from expert.files.tables.cells import Table
from expert.inventory.readers.codes import InventoryCodes
from expert.inventory.table import COLUMNS, COMPONENTS, EXAMPLES, Inventory, Ledger, place
from expert.markov.ratings import OLDEST, RatingScale

__all__ = [
    "YEARS",
    "age_at",
    "class_of",
    "completed",
    "first_match",
    "in_unit",
    "ledger_of",
    "mapped",
    "matched",
    "rated_by_components",
    "unreadable",
    "within",
    "year_of",
]

YEARS = (1000, 2200)

_MONTH = re.compile(r"(?:[A-Za-z]{3,9}\.?|\d\d?)[-/ ](\d{4})|(\d{4})\s*[년年]\s*\d\d?\s*[월月]")
# The year before the first of Meiji, Taisho, Showa, Heisei and Reiwa.
_ERAS = dict(zip("明大昭平令MTSHR", (1867, 1911, 1925, 1988, 2018) * 2, strict=True))

T = TypeVar("T")
K = TypeVar("K", bound=str)


def mapped(text: pl.Series, meaning: Callable[[str], T], dtype: type[pl.DataType]) -> pl.Series:
    """Return the `meaning` of each cell, which is worked out once for each distinct text."""
    distinct = text.unique().drop_nulls()
    meanings = pl.Series([meaning(cell) for cell in distinct], dtype=dtype)
    return text.replace_strict(distinct, meanings, default=None, return_dtype=dtype)


def within(value: pl.Expr, low: float, high: float) -> pl.Expr:
    """Return `value`, or null where it is not between the limits."""
    return pl.when(value.is_between(low, high)).then(value)


def class_of(rating: pl.Expr, scale: RatingScale) -> pl.Expr:
    """Return the class, such as G, F or P, of a number on the scale."""
    return rating.replace_strict(
        scale.values, scale.state_classes, default=None, return_dtype=pl.String
    )


def age_at(year: pl.Expr) -> pl.Expr:
    """Return the age in `year`, from the last rebuilding before it; null if not yet built."""
    rebuilt = pl.when(pl.col("rebuilt") <= year).then("rebuilt")
    return within(year - pl.max_horizontal("built", rebuilt), 0, OLDEST)


def first_match(text: str, patterns: Mapping[K, str]) -> K | None:
    """Return the first name whose pattern is in `text`, taken in capitals and without spaces."""
    plain = re.sub(r"[\W_]", "", text).upper()
    return next((name for name, pattern in patterns.items() if re.search(pattern, plain)), None)


def matched(text: pl.Series, patterns: Mapping[K, str]) -> pl.Series:
    """Return the `first_match` of each cell."""
    return mapped(text, lambda cell: first_match(cell, patterns), pl.String)


def year_of(text: str) -> int | None:
    """Return the year of a year, a month or a date. It may be a year of a Japanese era.

    >>> [year_of(text) for text in ("1,987", "May 2024", "03/04/2020", "昭和45年", "H元", "old")]
    [1987, 2024, 2020, 1970, 1989, None]
    """
    text = unicodedata.normalize("NFKC", text)
    if alone := re.fullmatch(
        r"(\d)[,.\s'’]?(\d{3})(?:[.,]0+|\s*(?:년도?|年度?)|[-./]\d\d?)?", text
    ):
        return int(alone[1] + alone[2])
    if month := _MONTH.fullmatch(text):
        return int(month[1] or month[2])
    if (era := re.match(r"(\D)[治正和成]?\.?\s*(\d\d?|元)(?!\d)", text)) and era[1] in _ERAS:
        return _ERAS[era[1]] + int(era[2].replace("元", "1"))
    for day_first in (False, True):
        with suppress(ValueError):
            return parse_date(text, day_first=day_first).year
    return None


def in_unit(table: Table, name: str, unit: str, usual: str = "") -> pl.Series:
    """Return a column in `unit`, from the unit that its heading states or else the `usual` one.

    Raises:
        InputError: the heading states a unit that is unknown, or of another kind.
    """
    numbers, stated = table.numbers(name, []), table.unit(name).lower() or usual or unit
    stated = re.sub(r"^sq(?:uare)?\.? ?(.*)", r"\g<1>2", stated).replace(".", "").replace("^", "")
    if name in table and stated != unit:
        import pint

        try:
            given, wanted = (re.sub("2$", "**2", word) for word in (stated, unit))
            numbers = numbers * float(pint.Quantity(1.0, given).to(wanted).magnitude)
        except Exception:  # pint's parser raises errors of many kinds
            cause = message("inventory.unknown_unit", unit=stated)
            mend = message("inventory.state_unit", unit=unit)
            raise InputError(Problem(cause, mend, table.file, column=table.headers[name])) from None
    return pl.Series(name, numbers, nan_to_null=True)


def ledger_of(table: Table, misaligned: Sequence[int] = ()) -> Ledger:
    """Return the ledger of a table. `misaligned` rows were left out of it for their length."""
    ledger, file = Ledger(len(table) + len(table.skipped) + len(misaligned)), Path(table.file).name
    for reason, rows in {
        "overlong": [s.row for s in table.skipped if s.reason == "overlong"],
        "no_record": [s.row for s in table.skipped if s.reason != "overlong"],
        "wrong_length": misaligned,
    }.items():
        ledger = ledger.aside(reason, len(rows), [place(file, row) for row in rows[:EXAMPLES]])
    return ledger


def rated_by_components(inventory: Inventory) -> Inventory:
    """Return the records, each rated by its worst component or by its `stated` class if worse.

    A component is null where it has no rating, and `NAME_blank` is true where it should have one.
    A bridge that would be in the best class but for such a blank is left without a rating.
    """
    scale, culvert = inventory.scale, pl.col("culvert")
    falling = scale.values[0] > scale.values[-1]
    rating = (pl.min_horizontal if falling else pl.max_horizontal)(COMPONENTS)
    blanks = [pl.col(f"{name}_blank") for name in COMPONENTS]
    others = pl.any_horizontal(pl.col(COMPONENTS[:3]).is_not_null())
    incomplete = pl.when(others).then(pl.any_horizontal(blanks[:3])).otherwise(culvert.is_null())
    names = list(dict.fromkeys(scale.state_classes))
    ranks = [names.index(name) for name in scale.state_classes]
    found = pl.col("rating").replace_strict(scale.values, ranks, default=None, return_dtype=pl.Int8)
    stated = pl.col("stated").replace_strict(names, range(len(names)), default=None).cast(pl.Int8)
    records = (
        inventory.records.with_columns(rating=rating, incomplete=incomplete)
        .with_columns(found=found, stated=stated)
        .with_columns(
            rank=pl.max_horizontal("found", "stated"),
            disagrees=pl.col("found") != pl.col("stated"),
            blank=pl.col("incomplete") & pl.any_horizontal(blanks),
        )
    )
    counts = ~(pl.col("blank") & (pl.col("rank") == 0))
    records = records.with_columns(
        rating=pl.when(counts).then("rating"),
        condition=pl.when(counts)
        .then("rank")
        .replace_strict(dict(enumerate(names)), default=None, return_dtype=pl.String),
    )
    return (
        replace(inventory, records=records)
        .remarking(pl.col("blank"), "incomplete")
        .remarking(pl.col("disagrees"), "class_disagrees")
    )


def unreadable(table: Table, lost: Mapping[str, pl.Series]) -> tuple[Note, ...]:
    """Return a note for each column in which cells were `lost`: filled in, but not understood."""
    notes = []
    for name, marks in lost.items():
        if len(places := marks.arg_true()):
            cell = table.texts(name)[places[0]][:40]
            first = joined(": ", [place(Path(table.file).name, table.rows[places[0]]), repr(cell)])
            column = table.headers[name]
            notes.append(
                note("inventory.unreadable", count=len(places), column=column, first=first)
            )
    return tuple(notes)


def completed(inventory: Inventory, codes: InventoryCodes, year: int | None) -> Inventory:
    """Return one file's records with all the `COLUMNS`, and with what follows from the others.

    `year` stands in where a record has no year of inspection.
    """
    records = inventory.records.with_columns(source=0)
    records = records.with_columns(
        (pl.col(name) if name in records else pl.lit(None)).cast(dtype).alias(name)
        for name, dtype in COLUMNS.items()
    )
    limits = {"length_m": codes.longest_m, "width_m": codes.widest_m}
    huge = pl.any_horizontal(pl.col(name) > limit for name, limit in limits.items())
    shifted = [e for e in inventory.ledger.set_aside if e.reason in ("wrong_length", "overlong")]
    notes = [note("inventory.misaligned", count=e.count, first=e.examples[0]) for e in shifted]
    inventory = replace(inventory, records=records, notes=(*notes, *inventory.notes))
    inventory = inventory.remarking(huge, "impossible_size")
    inventory = inventory.remarking(pl.col("year") > datetime.date.today().year + 1, "future_year")
    area, tiny = pl.col("deck_area_m2"), 1e-9
    sign = 1 if inventory.scale.values[0] > inventory.scale.values[-1] else -1
    records = (
        records.with_columns(
            *(within(pl.col(name), tiny, limit) for name, limit in limits.items()),
            pl.col("year").fill_null(pl.lit(year, pl.Int32)),
            deck_area_m2=pl.when(~huge.fill_null(False) & (area > 0)).then(area),
        )
        .with_columns(
            pl.col("number").fill_null(pl.col("id")),
            area.fill_null(pl.col("length_m") * pl.col("width_m")),
            within(pl.col("age"), 0, OLDEST).fill_null(age_at(pl.col("year"))).alias("age"),
            pl.col("condition").fill_null(class_of(pl.col("rating"), inventory.scale)),
        )
        .select(*COLUMNS)
    )
    ranked = (
        records.select("id", "year", "rating", "index")
        .with_row_index("nth")
        .filter(pl.col("id").is_duplicated())
        .sort(pl.col("rating") * sign, "index", nulls_last=True, maintain_order=True)
    )
    repeats = ranked.filter(~pl.struct("id", "year").is_first_distinct())["nth"]
    marked = pl.int_range(pl.len(), dtype=pl.UInt32).is_in(repeats.implode())
    return replace(inventory, records=records.with_columns(duplicate=marked))
