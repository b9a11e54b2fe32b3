"""Turns a table with a column for each year into one with a row for each bridge and year."""

import re
import unicodedata
from dataclasses import replace

import polars as pl

from expert.base.text import fold
from expert.files.tables.cells import Table
from expert.inventory.readers.codes import InventoryCodes
from expert.inventory.readers.records import mapped, year_of
from expert.inventory.readers.scales import RatingReader

__all__ = ["by_year", "year_columns"]

_HEADING = re.compile(r"(\D*)((?:19|20)\d\d)(?:\.0)?(\D*)")
_YEAR_WORDS = re.compile(r"^(?:fy|year|y|x)|^(?:년도?|年度?)|[().:]")


def year_columns(table: Table, codes: InventoryCodes) -> dict[str, int]:
    """Return the year of each column that is headed like 2020, `BCI 2020` or `2020년 등급`."""
    words = {"", *(fold(word) for word in ("rating", *codes.columns["rating"]))}
    years = {}
    for name in table.frame.columns:
        found = _HEADING.fullmatch(unicodedata.normalize("NFKC", name))
        if found and all(_YEAR_WORDS.sub("", fold(found[n])) in words for n in (1, 3)):
            years[name] = int(found[2])
    return years


def by_year(table: Table, years: dict[str, int], ratings: RatingReader) -> Table:
    """Return a record for each cell of the `years` that is filled in, under `year` and `rating`.

    An index of 0 stands for no rating there. A column with the current rating adds a record if
    it is newer than the last year's and differs from it. A bridge with no rating keeps one record.
    """
    unrated = {fold(word) for word in ratings.codes.not_rated}

    def filled(name: str) -> pl.Series:
        def kept(text: str) -> str | None:
            return None if fold(text) in unrated or ratings.index(text) == 0 else text

        return mapped(table.texts(name), kept, pl.String).alias("rating")

    def part(name: str, year: pl.Expr | pl.Series) -> pl.DataFrame:
        return pl.DataFrame(filled(name)).with_row_index("nth").with_columns(when=year)

    cells = pl.concat(part(name, pl.lit(year, pl.Int32)) for name, year in years.items())
    cells = cells.drop_nulls().sort("nth", "when")
    last = cells.unique("nth", keep="last").rename({"rating": "last", "when": "last_year"})
    dated = mapped(table.texts("year"), year_of, pl.Int32)
    current = part("rating", dated).join(last, on="nth", how="left")
    newer = (pl.col("when") > pl.col("last_year")).fill_null(True)
    differs = pl.col("rating") != pl.col("last")
    current = current.filter(pl.col("last").is_null() | (newer & differs)).select(
        "nth", "rating", pl.col("when").fill_null(max(years.values()))
    )
    cells = pl.concat([cells, current]).sort("nth", "when", maintain_order=True)
    frame = table.frame.drop(*years, "rating", strict=False)[cells["nth"]]
    dates = table.texts("year").gather(cells["nth"])
    year = cells["when"].cast(pl.String)
    frame = frame.with_columns(
        rating=cells["rating"],
        year=dates.zip_with((dated.gather(cells["nth"]) == cells["when"]).fill_null(False), year),
    )
    headers = {name: text for name, text in table.headers.items() if name not in years}
    span = f"{min(years.values())}-{max(years.values())}"
    headers |= {"rating": span, "year": headers.get("year", "year")}
    return replace(table, cells=frame, rows=table.rows[cells["nth"].to_numpy()], headers=headers)
