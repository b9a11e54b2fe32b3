"""Sorts an inventory's records into those that a fit can use and those that it cannot."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np
import polars as pl

from expert.base.arrays import FloatArray, IntArray
from expert.base.errors import InputError, Problem, suggest
from expert.base.formatting import number
from expert.base.messages import message
from expert.base.text import LANGUAGES, Note, Text, note
from expert.files.wording import Wording
from expert.inventory.readers.records import within
from expert.inventory.table import COMPONENTS, Inventory, Ledger
from expert.markov.fit.histories import WORKS_YEARS, Histories
from expert.markov.fit.observations import Observations
from expert.markov.ratings import OLDEST, RatingScale
from expert.markov.settings import Choice, FitSettings

__all__ = [
    "Rises",
    "Usable",
    "as_snapshot",
    "count_bridges",
    "count_rises",
    "groupings",
    "groups_of",
    "rated_parts",
    "standing_in",
    "state_shares",
    "unrenewed",
    "usable_records",
]

GROUPINGS = ("material", "type", "traffic", "owner", "region", "element", "family")
UNKNOWN = "unknown"
_MOST_UNDATED = 0.75  # of the records, beyond which no age is used
_GOLDEN = (5**0.5 - 1) / 2  # its multiples spread evenly between 0 and 1


def count_bridges(records: pl.DataFrame) -> int:
    """Return the number of bridges, of which records may be single elements."""
    return records["bridge" if "bridge" in records else "id"].n_unique()


@dataclass(frozen=True)
class Usable:
    """The records to fit, and what they amount to. Records may lack ages: then not `aged`,
    and a snapshot has the `assumed_age` throughout.
    """

    inventory: Inventory
    basis: Literal["histories", "snapshot", "curve"]
    aged: bool = True
    assumed_age: int | None = None

    @property
    def bridges(self) -> int:
        records = self.inventory.records
        if self.inventory.kind == "counts":
            return round(float(state_shares(records, self.inventory.scale).sum()))
        return 0 if self.basis == "curve" else count_bridges(records)


@dataclass(frozen=True)
class Rises:
    """The `intervals` between a bridge's records, and those that were not deterioration."""

    intervals: int
    count: int
    errors: int
    repairs: int
    rebuilt: int
    error_years: int
    scatter: bool = False
    """Whether a hidden state told the `errors` from the `repairs`."""

    @property
    def treatment(self) -> Note:
        code = "rises_and_errors" if self.error_years else "rises"
        code = "rises_or_scatter" if self.scatter else code
        return note(f"deterioration.{code}", **vars(self))


def count_rises(histories: Histories, choice: Choice, true_rises: float) -> Rises:
    """Return what a fit in the way of `choice` makes of the rises."""
    rises, error_years = int(histories.rises.sum()), choice.error_years
    repairs = int(histories.without_errors(error_years).rises.sum())
    if "scatter" in choice.parts:
        by_rebuilding = (
            histories.same_bridge & ~histories.follows & (np.diff(histories.state) < 0)
        ).sum()
        repairs = int(np.clip(round(true_rises) - by_rebuilding, 0, repairs))
    intervals = int(histories.same_bridge.sum())
    rebuilt = intervals - int(histories.follows.sum())
    return Rises(
        intervals, rises, rises - repairs, repairs, rebuilt, error_years, "scatter" in choice.parts
    )


def rated_parts(inventory: Inventory, component: str | None) -> Inventory:
    """Return the inventory with one record for each thing rated, narrowed to `component`.

    Raises:
        InputError: the inventory does not rate such a component.
    """
    if inventory.shares is not None:
        about = inventory.records.drop("row")
        parts = inventory.shares.join(about, on=["id", "source"], how="left", maintain_order="left")
        inventory = replace(inventory, records=parts, shares=None)
    if component is None:
        return inventory
    records, known = (
        inventory.records,
        [name for name in COMPONENTS if inventory.kind == "nbi" or inventory.records[name].count()],
    )
    if inventory.kind == "elements":
        known = sorted({*records["family"], *records["element"].cast(pl.String)})
    if component not in known:
        mend = suggest(component, known) or message("deterioration.one_rating")
        raise InputError(
            Problem(
                message("deterioration.no_component", component=component), mend, inventory.files[0]
            )
        )
    if inventory.kind != "elements":
        return replace(inventory, records=records.with_columns(rating=component))
    other = (pl.col("family") != component) & (pl.col("element").cast(pl.String) != component)
    return inventory.without(other, "other_element")


def standing_in(inventory: Inventory, year: int) -> Inventory:
    """Return the inventory without the bridges that were built after `year`, yet rated by then.

    Those ratings are of an earlier structure, whose age and traits the records have lost.
    """
    later = ((pl.col("year") <= year) & (pl.col("built") > year)).any().over("id")
    if not (count := count_bridges(inventory.records.filter(later))):
        return inventory
    remark = note("deterioration.built_later", count=count, year=year)
    return replace(inventory.without(later, "built_later"), notes=(*inventory.notes, remark))


def unrenewed(inventory: Inventory) -> Inventory:
    """Return the inventory with the age counted from the year built, where a rebuilding has left
    the rating poor: it has not risen since, and has either fallen or had its time to rise.
    """
    records, scale = inventory.records, inventory.scale
    if (
        inventory.kind == "elements"
        or not records["rebuilt"].count()
        or records["id"].is_unique().all()
    ):
        return inventory

    def in_order(values: pl.Expr) -> pl.Expr:
        return values.over("id", order_by="year")

    year, rebuilt = pl.col("year"), pl.col("rebuilt")
    state = pl.Series(scale.position(records["rating"].to_numpy()), nan_to_null=True).round()
    steps = records.select("id", "year", "rebuilt", state=state).with_columns(
        step=in_order(pl.col("state").forward_fill().diff())
    )
    rose, fell = (
        in_order(pl.when(change).then(year).forward_fill()).fill_null(0)
        for change in (pl.col("step") < 0, pl.col("step") > 0)
    )
    failed = steps.select(
        (pl.col("state") >= scale.poor_index)
        & rebuilt.is_between(year.min().over("id"), year)
        & (rose < rebuilt - 1)
        & ((fell > rebuilt) | (year - rebuilt > WORKS_YEARS))
    ).to_series()
    age = pl.when(failed).then(within(year - pl.col("built"), 0, OLDEST)).otherwise("age")
    return replace(inventory, records=records.with_columns(age=age))


def _as_history(inventory: Inventory) -> Usable | None:
    """Return the records as histories, if most of them are of a bridge that has several."""
    if inventory.records["id"].is_unique().all():
        return None
    dated = inventory.without(pl.col("year").is_null(), "no_year")
    dated = dated.without(~pl.struct("id", "year").is_last_distinct(), "same_inspection")
    aged = dated.records["age"].null_count() <= _MOST_UNDATED * dated.records.height
    kept = dated.without(pl.col("id").is_unique(), "single_record")
    if kept.records.height < max(1, dated.records.height / 2):
        return None
    if not aged:
        kept = replace(kept, records=kept.records.with_columns(age=pl.lit(None, pl.Int32)))
    return Usable(kept, "histories", aged)


def _has_ages(usable: Usable) -> bool:
    if usable.basis == "curve":
        return bool(usable.inventory.records["age"].max())
    return usable.bridges > 0


def _points(elements: Inventory) -> Inventory:
    """Follow one point of each element, such as "the part that is worse than 83% of it".

    Quantities do not say which part of an element moved, so its parts are taken to keep their
    order. The points' ranks are evenly spread, so their transitions estimate the quantities'.
    """
    nth = pl.int_range(pl.len()).over("id", "source", "element")
    records = elements.records.with_columns(
        bridge="id", id=pl.format("{} {} {}", "id", "element", nth)
    )
    ranks = (records["id"].rank("dense").to_numpy() * _GOLDEN) % 1
    below = np.cumsum(state_shares(records, elements.scale), axis=1)[:, :-1]
    ratings = np.array(elements.scale.values)[(below <= ranks[:, None]).sum(axis=1)]
    return replace(elements, records=records.with_columns(rating=ratings))


def _reasons(ledger: Ledger) -> Text:
    """Return why rows were set aside, in brackets; or nothing."""

    def worded(say: Wording) -> str:
        why = "; ".join(f"{say(entry.why)}: {number(entry.count)}" for entry in ledger.set_aside)
        return f" ({why})" if why else ""

    return Text(**{lang: worded(Wording.load(lang)) for lang in LANGUAGES})


def usable_records(
    inventory: Inventory,
    *,
    component: str | None = None,
    until: int | None = None,
    histories: bool = True,
    element_age: int | None = None,
) -> Usable:
    """Return the records that can be fitted, with every other row set aside for its reason.

    Without `histories`, only each bridge's latest record is used. One element file by itself
    has no ages, and is refused unless `element_age` stands in for them.

    Raises:
        InputError: no record is left.
    """
    kept = unrenewed(rated_parts(inventory, component))
    if until is not None:
        kept = kept.without(pl.col("year").is_null(), "no_year")
        kept = kept.without(pl.col("year") > until, "too_late")
    if inventory.shares is None:
        kept = kept.without(pl.col("duplicate"), "duplicate")
        kept = kept.without(pl.col("rating").is_null(), "not_rated")
    if histories and (found := _as_history(_points(kept) if kept.kind == "elements" else kept)):
        last = until or int(found.inventory.records["year"].to_numpy().max())
        if (standing := standing_in(found.inventory, last)).records.height:
            return replace(found, inventory=standing)
    if element_age and kept.kind == "elements" and len(kept.files) == 1 and kept.records.height:
        aged = kept.records.with_columns(age=element_age)
        return Usable(replace(kept, records=aged), "snapshot", False, element_age)
    kept = kept.latest().without(pl.col("age").is_null(), "no_age")
    usable = Usable(kept, "curve" if inventory.kind == "curve" else "snapshot")
    if kept.records.is_empty() or not _has_ages(usable):
        mend = message("deterioration.fit_needs")
        if inventory.kind == "elements":
            mend = message("deterioration.elements_need_ages")
        cause = message("deterioration.no_row_to_fit", reasons=_reasons(kept.ledger))
        raise InputError(Problem(cause, mend, file=inventory.files[0]))
    return usable


def _states(records: pl.DataFrame, scale: RatingScale) -> IntArray:
    return scale.position(records["rating"].to_numpy()).round().astype(np.intp)


def state_shares(records: pl.DataFrame, scale: RatingScale) -> FloatArray:
    """Return how much of each record is in each state, [record, state]."""
    if "state0" in records:
        return records.select(f"state{state}" for state in range(scale.size)).to_numpy()
    return np.eye(scale.size)[_states(records, scale)]


def as_snapshot(records: pl.DataFrame, scale: RatingScale) -> Observations:
    ages = records["age"].to_numpy()
    if "state0" not in records:
        return Observations.snapshot(ages, _states(records, scale))
    return Observations.snapshot(ages[:, None], np.arange(scale.size), state_shares(records, scale))


def groupings(records: pl.DataFrame) -> list[str]:
    """Return the attributes by which the records can be grouped."""
    return [name for name in GROUPINGS if name in records and records[name].count()]


def groups_of(records: pl.DataFrame, by: str, settings: FitSettings) -> dict[str, pl.DataFrame]:
    """Return the records of each group, the largest first. A bridge goes by its latest record.

    Raises:
        InputError: the records do not have that attribute.
    """
    if by not in (known := groupings(records)):
        mend = suggest(by, known) or message("deterioration.nothing_to_group")
        raise InputError(Problem(message("deterioration.cannot_group", by=by), mend))
    value = pl.col(by)
    if by not in ("element", "family") and not records["id"].is_unique().all():
        value = value.sort_by("year").drop_nulls().last().over("id")
    if by == "traffic":
        bounds = sorted(set(settings.traffic_bounds))
        labels = [f"{low}-{high - 1}" for low, high in pairwise([0, *bounds])] + [f"{bounds[-1]}+"]
        band = pl.sum_horizontal((value >= bound).cast(pl.Int32) for bound in bounds)
        value = pl.when(value.is_not_null()).then(band.replace_strict(dict(enumerate(labels))))
    named = records.with_columns(group=value.cast(pl.String).fill_null(UNKNOWN))
    parts = named.partition_by("group", as_dict=True).items()
    return {str(key[0]): part for key, part in sorted(parts, key=lambda p: (-p[1].height, p[0]))}
