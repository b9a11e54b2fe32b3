"""Tables of ratings: 전국교량표준데이터, other agencies' lists, histories, a user's own."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import fold, note
from expert.files.tables.cells import Table
from expert.files.tables.lengths import row_lengths, without_rows
from expert.inventory.readers.codes import InventoryCodes, KoreanCodes
from expert.inventory.readers.records import (
    YEARS,
    class_of,
    first_match,
    in_unit,
    ledger_of,
    mapped,
    matched,
    rated_by_components,
    unreadable,
    within,
    year_of,
)
from expert.inventory.readers.scales import RatingReader, detect_scale, rating_counts
from expert.inventory.readers.yearcolumns import by_year, year_columns
from expert.inventory.table import COMPONENTS, Inventory, Kind
from expert.markov.ratings import OLDEST, RatingScale

__all__ = ["has_ratings", "table_inventory"]

_STANDARD = "최종안전점검결과"
_FORM = "superstructure form"
_WORDS = (
    *("id", "name", "route", "address", "inspector", "material", "type", "category"),
    *("design_load", "status", "owner", "region", "county", "direction", _FORM),
)
_YEARS = ("built", "rebuilt", "rehabilitated", "year", "listed")
_UNITS = {"length_m": "m", "width_m": "m", "deck_area_m2": "m2", "detour_km": "km"}
_RANGES = {
    "latitude": (-90, 90),
    "longitude": (-180, 180),
    "traffic": (0, np.inf),
    "truck_share": (0, 1),
    "age": (0, OLDEST),
    "spans": (0, 10_000),
    "lanes": (0, 100),
    **dict.fromkeys(_UNITS, (0, np.inf)),
}
_A_HABIT = 10  # so many short rows, and no row that ends in a blank, are the writer's way
_YES = {"y": True, "yes": True, "true": True, "n": False, "no": False, "false": False}


def has_ratings(table: Table, codes: InventoryCodes) -> bool:
    """Return whether a table has a column of ratings, or one for each component or year."""
    return any(name in table for name in ("rating", *COMPONENTS)) or bool(
        year_columns(table, codes)
    )


def _age(text: str) -> float | None:
    found = re.fullmatch(r"(\d+)(?:[.,]\d+)?\s*(?:년차?|年|y(?:ea)?rs?\.?)?", text)
    return float(found[1]) if found else None


def _numbers(table: Table, name: str) -> pl.Series:
    if name in _UNITS:
        return in_unit(table, name, _UNITS[name])
    if name == "age":
        return mapped(table.texts(name), _age, pl.Float64)
    numbers = table.numbers(name, [])
    if name == "truck_share" and (table.unit(name) == "%" or np.nanmax(numbers, initial=0) > 1):
        numbers = numbers / 100
    return pl.Series(name, numbers, nan_to_null=True)


def _group_name(text: str) -> str:
    """`Steel.` and `steel` are one group."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().rstrip(".").split())


def _status(text: str, codes: InventoryCodes) -> str | None:
    if tonnes := re.match(r"(?:총중량)?(\d+(?:\.\d+)?)(?:톤|t|$)", fold(text)):
        return "posted" if float(tonnes[1]) < codes.korean.legal_tonnes else "open"
    return first_match(text, codes.korean.statuses) or first_match(text, codes.english.statuses)


def _standard(records: pl.DataFrame, codes: KoreanCodes) -> pl.DataFrame:
    return records.with_columns(
        material=matched(records[_FORM], codes.materials),
        type=matched(records[_FORM], codes.types),
        unknown_built=pl.col("built") <= codes.unknown_built_until,
        built=within(pl.col("built"), codes.unknown_built_until + 1, YEARS[1]),
    )


def _made_up_ids(records: pl.DataFrame, file: str, *, one_row_each: bool) -> pl.Expr:
    """A bridge with no number goes by its name and place. Namesakes that differ are numbered.

    Rows of different years are one bridge's if they agree on where it is and when it was built.
    """
    place = pl.format("({}, {})", "latitude", "longitude")
    key = pl.concat_str("name", place, separator=" ", ignore_nulls=True)
    twin = pl.col("row").min().over([name for name in records.columns if name != "row"])
    facts = ["key", "address", "region", "route", "built_as_written"]
    keys = records.with_columns(key=key, twin="row" if one_row_each else twin)
    among = facts if one_row_each else [*facts, "year"]
    keys = keys.with_columns(nth=pl.col("twin").rank("dense").over(among))
    keys = keys.with_columns(first=pl.col("twin").min().over(*facts, "nth"))
    nth = keys.select(pl.col("first").rank("dense").over("key"))["first"]
    numbered = pl.when(nth > 1).then(pl.format("{} #{}", key, nth)).otherwise(key)
    return pl.when(key != "").then(numbered).otherwise(pl.format("{} {}", pl.lit(file), "row"))


def _with_years(records: pl.DataFrame, table: Table, *, one_age: bool) -> pl.DataFrame:
    """Let the age stand in for the year built, or for the year of inspection.

    An age is counted to the date of the list, if it has one. `one_age` says that it is the same
    for all of a bridge's records, and so is counted to the last of them.
    """
    age, year = pl.col("age"), pl.col("year")
    counted = pl.coalesce("listed", year.max().over("row") if one_age else year)
    elsewhen = (counted != year).fill_null(False) & age.is_not_null()
    records = records.with_columns(
        year.fill_null(pl.col("built") + age),
        pl.col("built").fill_null(counted - age),
        built_as_written="built",
        age=pl.when(~elsewhen).then(age),
    )
    undated = records.filter(year.is_null()).select("id", "age").drop_nulls().unique()
    if undated["id"].is_duplicated().any():
        cause, mend = message("inventory.ages_no_year"), message("inventory.add_year")
        raise InputError(Problem(cause, mend, file=table.file))
    return records


def _misaligned(
    raw: bytes, table: Table, rated: Sequence[str], ratings: RatingReader
) -> np.typing.NDArray[np.bool_]:
    """Mark the rows of the wrong length, but for those that only lack blanks at their end."""
    short, long, trimmed = row_lengths(raw, table)
    if not (trimmed and short.any()):
        return short | long
    after = table.frame.columns[table.frame.columns.index(rated[-1]) + 1 :]
    lookalike = any(ratings.values(table.texts(name)).count() for name in after)
    if (len(rated) > 1 or lookalike) and short.sum() < _A_HABIT:
        return short | long
    read = {name: ratings.values(table.texts(name)) for name in rated}
    read |= {name: mapped(table.texts(name), year_of, pl.Int32) for name in _YEARS}
    odd = [_filled(table, name, ratings.codes) & values.is_null() for name, values in read.items()]
    return np.asarray(long | (short & pl.select(pl.any_horizontal(odd)).to_series().to_numpy()))


def _filled(table: Table, name: str, codes: InventoryCodes) -> pl.Series:
    unrated = {fold(word) for word in codes.not_rated}
    return mapped(table.texts(name), lambda t: fold(t) not in unrated, pl.Boolean).fill_null(False)


def _without_running_number(table: Table) -> Table:
    """A column headed `index` may only number the rows."""
    if fold(table.headers.get("rating", "")) != "index" or len(table) < 3:
        return table
    if not (np.diff(table.numbers("rating", [])) == 1).all():
        return table
    headers = {name: heading for name, heading in table.headers.items() if name != "rating"}
    return replace(table, cells=table.frame.drop("rating"), headers=headers)


def _rated_columns(
    table: Table, scale: RatingScale | None, scales: dict[str, RatingScale], codes: InventoryCodes
) -> tuple[RatingReader, list[str], dict[str, int]]:
    """Return the reader of the ratings, their columns, and those that are each one year's."""
    years = year_columns(table, codes)
    parts = [name for name in COMPONENTS if name in table]
    own = ["rating"] if "rating" in table else parts or list(years)
    counts = rating_counts(map(table.texts, own), codes)
    heading = " ".join(table.headers[name] for name in own)
    if scale:
        ratings = RatingReader(scale, codes).checked(counts, table.file)
    else:
        ratings = detect_scale(counts, heading, scales, codes, table.file)

    def fit(names: Sequence[str]) -> bool:
        return ratings.fits(rating_counts(map(table.texts, names), codes))

    parts = parts if fit(parts) else []
    years = years if not parts and fit(list(years)) else {}
    rated = [name for name in table.frame.columns if name in ("rating", *parts, *years)]
    return ratings, rated, years


def _records(table: Table, ratings: RatingReader, rated: Sequence[str]) -> pl.DataFrame:
    cells = {n: table.texts(n if n in rated else "") for n in ("rating", *COMPONENTS)}
    scour = mapped(table.texts("scour_critical"), lambda text: _YES.get(fold(text)), pl.Boolean)
    # A comma in an address says nothing of the decimal mark.
    numeric = replace(table, cells=table.frame.select(n for n in (*_RANGES, *rated) if n in table))
    return pl.DataFrame(
        {name: table.texts(name) for name in _WORDS}
        | {name: _numbers(numeric, name) for name in _RANGES}
        | {name: mapped(table.texts(name), year_of, pl.Int32) for name in _YEARS}
        | {name: ratings.values(column) for name, column in cells.items()}
        | {"index": mapped(cells["rating"], ratings.index, pl.Float64), "row": table.rows}
        | {"inspected": table.dates("year", []), "scour_critical": scour}
    ).with_columns(
        *(within(pl.col(name), *limits) for name, limits in _RANGES.items()),
        *(within(pl.col(name), *YEARS) for name in _YEARS),
        type_written=pl.coalesce("type", _FORM),
        source=0,
    )


def _by_components(inventory: Inventory, table: Table, rated: Sequence[str]) -> Inventory:
    """A bridge's own rating, where the table has one too, counts if it is the worse."""
    records, scale = inventory.records, inventory.scale
    main = COMPONENTS[:3]
    absent = tuple(name for name in main if name not in rated and "rating" not in rated)
    if 0 < len(absent) < len(main):
        labels = tuple(note(f"elements.{name}") for name in absent)
        inventory = replace(
            inventory, notes=(*inventory.notes, note("inventory.no_column", components=labels))
        )
    # A table of one component is about that component. One of two has lost the third.
    expected = [*rated, *(absent if len(absent) == 1 else ())]
    blanks = {
        f"{name}_blank": records[name].is_null()
        & ~table.texts(name).str.to_uppercase().is_in(["N", "N/A", "해당없음"]).fill_null(False)
        & (name in expected)
        for name in COMPONENTS
    }
    records = records.with_columns(**blanks, own="rating", stated=pl.lit(None, pl.String))
    inventory = rated_by_components(replace(inventory, records=records))
    worse = pl.min_horizontal if scale.values[0] > scale.values[-1] else pl.max_horizontal
    best = class_of(pl.col("own"), scale) == scale.state_classes[0]
    own = pl.when(~(best & pl.col("blank"))).then("own")
    records = inventory.records.with_columns(rating=worse("rating", own), condition=None)
    return replace(inventory, records=records)


def table_inventory(
    table: Table,
    raw: bytes,
    scale: RatingScale | None,
    scales: dict[str, RatingScale],
    codes: InventoryCodes,
) -> Inventory:
    """Return a table's records. A cell that cannot be read becomes unknown, and is counted.

    Args:
        raw: the file that `table` was parsed from.
        scale: the scale of its ratings, or None to choose among `scales`.

    Raises:
        InputError: the scale is unclear or fits few of the ratings, or a unit is unknown.
    """
    table = _without_running_number(table)
    ratings, rated, years = _rated_columns(table, scale, scales, codes)
    wrong = _misaligned(raw, table, rated, ratings)
    table, misaligned = without_rows(table, wrong), table.rows[wrong].tolist()
    notes = [note("inventory.year_columns", count=len(table), years=len(years))] if years else []
    if years:
        table, rated = by_year(table, years, ratings), ["rating"]
    records, file = _records(table, ratings, rated), Path(table.file).name
    kind: Kind = "korean" if _STANDARD in fold(table.headers.get("rating", "")) else "table"
    lost = {
        name: _filled(table, name, codes) & records[name].is_null()
        for name in (*rated, *_YEARS, *_RANGES)
    }
    notes += unreadable(table, lost)
    ledger = ledger_of(table, misaligned)
    inventory = Inventory(kind, (file,), ratings.scale, records, ledger, tuple(notes))
    if rated != ["rating"]:
        inventory = _by_components(inventory, table, rated)
    named = pl.col("id", "name", "rating", "age", *COMPONENTS, *_YEARS)
    inventory = inventory.without(pl.all_horizontal(named.is_null()), "no_record")
    records = _with_years(inventory.records, table, one_age=bool(years))
    if "id" not in table:
        records = records.with_columns(id=_made_up_ids(records, file, one_row_each=bool(years)))
    status = mapped(records["status"], lambda text: _status(text, codes), pl.String)
    records = records.with_columns(status=status, type="type_written")
    if kind == "korean":
        inventory = replace(inventory, records=_standard(records, codes.korean))
        return inventory.remarking(pl.col("unknown_built"), "unknown_built")
    tidy = (mapped(records[n], _group_name, pl.String) for n in ("material", "type", "category"))
    records = records.with_columns(tidy)
    return replace(inventory, records=records).without(pl.col("id").is_null(), "no_id")
