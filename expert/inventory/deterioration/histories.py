"""An inventory's records as rating histories, with the traits that may set a bridge's pace."""

from collections.abc import Callable

import numpy as np
import polars as pl
from numpy.typing import NDArray

from expert.base.arrays import FloatArray
from expert.inventory.table import COMPONENTS
from expert.markov.fit.histories import Histories
from expert.markov.ratings import RatingScale

__all__ = ["as_histories"]

_MEASURES: dict[str, tuple[str, Callable[[FloatArray], FloatArray]]] = {
    "log traffic": ("traffic", np.log1p),
    "log length": ("length_m", np.log1p),
    "truck share": ("truck_share", np.asarray),
}
_LABELS = ("material", "type", "category", "region", "owner")


def as_histories(records: pl.DataFrame, scale: RatingScale) -> Histories:
    """Return rated records, one for each bridge and year, with the bridges in order of id.

    A year built that is later than every record is no part of what was known then.
    """
    records = records.sort("id", "year")

    def stated(name: str) -> bool:
        return name in records and bool(records[name].count())

    def numbers(name: str) -> FloatArray:
        return records[name].cast(pl.Float64).to_numpy()

    def texts(name: str) -> NDArray[np.str_]:
        return records[name].fill_null("").str.slice(0, 60).to_numpy().astype(str)

    delay = (pl.col("built") - pl.col("year")).clip(0) * pl.col("age").is_null()
    histories = Histories(
        bridge=records["id"].rle_id().to_numpy().astype(np.intp),
        year=records["year"].fill_null(0).to_numpy().astype(np.intp),
        age=records["age"].fill_null(-1).to_numpy().astype(np.intp),
        state=scale.position(numbers("rating")).round().astype(np.intp),
        index=numbers("index") if scale.cuts and stated("index") else None,
        inspector=texts("inspector") if stated("inspector") else None,
        measures={n: f(numbers(of)) for n, (of, f) in _MEASURES.items() if stated(of)},
        labels={name: texts(name) for name in _LABELS if stated(name)},
        components={name: scale.position(numbers(name)) for name in COMPONENTS if stated(name)},
        delay=records.select(delay.fill_null(0)).to_series().to_numpy().astype(np.intp),
    )
    return histories.until(int(histories.year.max(initial=0)))
