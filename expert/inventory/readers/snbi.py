"""The tables of FHWA's Specifications for the National Bridge Inventory (SNBI) as records."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import Note, note
from expert.files.tables.cells import Table
from expert.files.tables.lengths import row_lengths, without_rows
from expert.inspection.elements.table import snbi_item
from expert.inventory.readers.codes import InventoryCodes
from expert.inventory.readers.nbi import bridge_id, component_columns, state_codes
from expert.inventory.readers.records import (
    YEARS,
    in_unit,
    ledger_of,
    mapped,
    matched,
    rated_by_components,
    unreadable,
    within,
    year_of,
)
from expert.inventory.readers.scales import RatingReader
from expert.inventory.table import COMPONENTS, Inventory, place
from expert.markov.ratings import RatingScale

__all__ = ["HEADINGS", "SnbiTable", "as_snbi_table", "snbi_inventory"]

HEADINGS = ("BID01", "B.ID.01", "B.ID.01 Bridge Number", "B.ID.01 - Bridge Number")
"""Headings by which the header of such a table is found."""

_NAMES = {
    **{"BL01": "region", "BID01": "number", "BC12": "stated"},
    **dict(zip(("BC01", "BC02", "BC03", "BC04"), COMPONENTS, strict=True)),
}
_SIZES = {
    "length_m": ("BG02", "m", "ft"),
    "nbis_length_m": ("BG01", "m", "ft"),
    "width_m": ("BG05", "m", "ft"),
    "deck_area_m2": ("BG16", "m2", "ft2"),
    "irregular_m2": ("BG15", "m2", "ft2"),
}
_CLOSEST = ("open", "posted", "closed")


class SnbiTable(NamedTuple):
    """One of the SNBI's data sets under its items' tags, and its rows of the wrong length."""

    table: Table
    misaligned: list[int]

    @property
    def is_primary(self) -> bool:
        """Whether it is the set that has the condition ratings."""
        return any(name in self.table for name in (*COMPONENTS, "stated"))


def as_snbi_table(table: Table, raw: bytes) -> SnbiTable | None:
    """Return a table whose headings are SNBI items, or None if it has no bridge number."""
    tags = {snbi_item(heading): column for column, heading in reversed(list(table.headers.items()))}
    if "BID01" not in tags:
        return None
    names = {_NAMES.get(tag, tag): column for tag, column in tags.items() if tag}
    frame = pl.DataFrame({name: table.frame[column] for name, column in names.items()})
    headers = {name: table.headers[column] for name, column in names.items()}
    short, long, _ = row_lengths(raw, table)
    kept = without_rows(replace(table, cells=frame, headers=headers), short | long)
    return SnbiTable(kept, table.rows[short | long].tolist())


def _keyed(table: Table, codes: InventoryCodes, **columns: pl.Series) -> pl.DataFrame:
    keys = {
        "region": state_codes(table.texts("region"), codes.nbi),
        "number": table.texts("number"),
    }
    return pl.DataFrame(keys | columns).with_columns(id=bridge_id())


def _number(table: Table, tag: str) -> pl.Series:
    return pl.Series(table.numbers(tag, []), nan_to_null=True)


def _has(table: Table, tag: str, pattern: str) -> pl.Series:
    return matched(table.texts(tag), {"yes": pattern}).is_not_null()


def _features(table: Table, codes: InventoryCodes) -> pl.DataFrame:
    rows = _keyed(
        table,
        codes,
        carried=_has(table, "BF02", "^[CTL]"),
        highway=_has(table, "BF01", "^H"),
        feature=table.texts("BF03"),
        traffic=_number(table, "BH09"),
        trucks=_number(table, "BH10"),
        lanes=_number(table, "BH08"),
        detour_km=in_unit(table, "BH17", "km", "mi").clip(0, codes.nbi.longest_detour_km),
    )
    road, feature = pl.col("carried") & pl.col("highway"), pl.col("feature")

    def total(name: str) -> pl.Expr:
        values = pl.col(name).filter(road)
        return pl.when(values.count() > 0).then(values.sum()).alias(name)

    return rows.group_by("id").agg(
        *map(total, ("traffic", "trucks", "lanes")),
        pl.col("detour_km").filter(road).max(),
        route=feature.filter(road).drop_nulls().first(),
        crossed=feature.filter(~pl.col("carried")).drop_nulls().first(),
    )


def _span_sets(table: Table, codes: InventoryCodes) -> pl.DataFrame:
    rows = _keyed(
        table,
        codes,
        main=_has(table, "BSP01", "^[MC]"),
        widening=_has(table, "BSP01", "^W"),
        spans=_number(table, "BSP02"),
        material=matched(table.texts("BSP04"), codes.snbi.materials),
        type=matched(table.texts("BSP06"), codes.snbi.types),
        culvert=_has(table, "BSP01", "^[CV]"),
    ).with_columns(type=pl.when("culvert").then(pl.lit("culvert")).otherwise("type"))
    ordered = rows.sort("main", descending=True, maintain_order=True).group_by("id")
    return ordered.agg(
        pl.col("material", "type").first(), pl.col("spans").filter(~pl.col("widening")).sum()
    )


def _inspections(table: Table, codes: InventoryCodes) -> pl.DataFrame:
    rows = _keyed(table, codes, inspected=table.dates("BIE02", []), inspector=table.texts("BIE04"))
    return rows.sort("inspected").group_by("id").agg(pl.col("inspected", "inspector").last())


def _postings(table: Table, codes: InventoryCodes) -> pl.DataFrame:
    """The newest status stands; of two on one day, the one that restricts less."""
    status = matched(table.texts("BPS01"), codes.snbi.statuses)
    rows = _keyed(
        table,
        codes,
        changed=table.dates("BPS02", []),
        status=status,
        strictness=status.replace_strict(_CLOSEST, range(3), default=None),
        posting_due=_has(table, "BPS01", codes.snbi.posting_due),
    )
    ordered = rows.sort("changed", "strictness", descending=[False, True])
    return ordered.group_by("id").agg(pl.col("status", "posting_due").last())


def _works(table: Table, codes: InventoryCodes) -> pl.DataFrame:
    years = mapped(table.texts("BW02"), year_of, pl.Int32)
    rows = _keyed(table, codes, rebuilt=years).filter(_has(table, "BW03", codes.snbi.rebuilding))
    return rows.group_by("id").agg(pl.col("rebuilt").max())


# Each further data set, by an item that it must have.
_FURTHER = {
    "BF01": _features,
    "BSP01": _span_sets,
    "BIE02": _inspections,
    "BPS01": _postings,
    "BW02": _works,
}


def _further(
    records: pl.DataFrame, primary: Table, others: Sequence[SnbiTable], codes: InventoryCodes
) -> tuple[pl.DataFrame, list[Note]]:
    """Join the further sets. A flat export has their items in the primary table itself."""
    notes = [
        note(
            "inventory.further_misaligned",
            count=len(rows),
            first=place(Path(table.file).name, rows[0]),
        )
        for table, rows in others
        if rows
    ]
    for tag, read in _FURTHER.items():
        tables = [other.table for other in others if tag in other.table] or [primary]
        found = pl.concat(read(table, codes) for table in tables).unique("id", keep="last")
        if "region" not in tables[0] and "region" in primary:
            records = records.join(
                found.rename({"id": "number"}), "number", "left", maintain_order="left"
            )
        else:
            records = records.join(found, "id", "left", maintain_order="left")
    return records, notes


def snbi_inventory(
    primary: SnbiTable, others: Sequence[SnbiTable], scale: RatingScale, codes: InventoryCodes
) -> Inventory:
    """Return the records of the primary set, with what the `others` say of the same bridges.

    Raises:
        InputError: a component's rating is not among its items, or few are on the NBI scale.
    """
    table, snbi = primary.table, codes.snbi
    absent = [tag for tag, name in _NAMES.items() if name in COMPONENTS[:3] and name not in table]
    if absent and "stated" not in table:
        cause, mend = (
            message("inventory.lacks_items", items=absent),
            message("inventory.export_ratings"),
        )
        raise InputError(Problem(cause, mend, table.file))
    numbers = {"latitude": "BL05", "longitude": "BL06", "built": "BW01"}
    columns = {name: _number(table, tag) for name, tag in numbers.items()}
    columns |= {name: in_unit(table, *size) for name, size in _SIZES.items()}
    tags = numbers | {name: size[0] for name, size in _SIZES.items()}
    lost = {tags[n]: table.texts(tags[n]).is_not_null() & v.is_null() for n, v in columns.items()}
    vulnerable = mapped(
        table.texts("BAP03"), lambda c: snbi.scour_critical.get(c.upper()), pl.Boolean
    )
    records = _keyed(
        table,
        codes,
        **columns,
        **component_columns(table, RatingReader(scale, codes)),
        own_name=table.texts("BID02"),
        address=table.texts("BL11"),
        county=table.texts("BL02").str.strip_suffix(".0").str.zfill(3),
        design_load=table.texts("BLR01"),
        owner=matched(table.texts("BCL01"), snbi.owners),
        vulnerable=vulnerable,
        scoured=_has(table, "BC11", snbi.scoured),
        dry=_has(table, "BC11", "^N$"),
        row=pl.Series(table.rows),
    )
    records, notes = _further(records, table, others, codes)
    crossing = pl.concat_str("route", "crossed", separator=" / ", ignore_nulls=True)
    placed = pl.col("latitude").abs().is_between(10, 90) & pl.col("longitude").abs().is_between(
        10, 180
    )
    records = records.with_columns(
        pl.when(placed).then(pl.col("latitude", "longitude")).name.keep(),
        within(pl.col("built", "rebuilt"), *YEARS).name.keep(),
        within(pl.col("spans", "lanes"), 1, 20_000).name.keep(),
        name=pl.coalesce("own_name", crossing.replace("", None)),
        year=pl.col("inspected").dt.year(),
        length_m=pl.coalesce("length_m", "nbis_length_m"),
        deck_area_m2=pl.coalesce(within(pl.col("irregular_m2"), 1, np.inf), "deck_area_m2"),
        truck_share=within(pl.col("trucks") / pl.col("traffic"), 0, 1),
        scour_critical=pl.when("scoured")
        .then(True)
        .otherwise(pl.coalesce("vulnerable", pl.when("dry").then(False))),
        source=0,
    )
    inventory = Inventory(
        "nbi",
        (Path(table.file).name,),
        scale,
        records,
        ledger_of(table, primary.misaligned),
        (*unreadable(table, lost), *notes),
    ).without(pl.col("id").is_null(), "no_id")
    return rated_by_components(inventory).remarking(pl.col("posting_due"), "posting_due")
