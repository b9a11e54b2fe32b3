"""The future distribution of a whole inventory: Oh and Kim (2004), section 5.3."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl
from scipy.special import ndtri

from expert.base.arrays import FloatArray
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import Note, note
from expert.inventory.deterioration.evidence import (
    groupings,
    groups_of,
    rated_parts,
    state_shares,
    unrenewed,
)
from expert.inventory.deterioration.histories import as_histories
from expert.inventory.table import COMPONENTS, Inventory, Ledger
from expert.markov.cautions import past_data, standstill
from expert.markov.course import RepairPolicy, course
from expert.markov.fit.histories import Histories
from expert.markov.following import follow
from expert.markov.model import MarkovModel, Upkeep, tails
from expert.markov.settings import FitSettings

__all__ = ["BridgeOutlook", "NetworkForecast", "NetworkOptions", "forecast_network"]


@dataclass(frozen=True)
class NetworkOptions:
    """What to forecast. With `each`, every bridge's own result is kept."""

    years: int
    upkeep: Upkeep = "none"
    policy: RepairPolicy | None = None
    component: str | None = None
    each: bool = False


@dataclass(frozen=True)
class BridgeOutlook:
    """One bridge's last record, and the chance of each state so many years after it."""

    id: str
    year: int | None
    rating: str
    distribution: FloatArray


@dataclass(frozen=True)
class NetworkForecast:
    """The expected number in each state by year, [year, state], and of `poor` ones and repairs.

    Year 0 is each bridge's latest inspection. Element data are counted by element. `poor_low` and
    `poor_high` bound the central `interval` of the doubt about the model's rates.
    """

    model: str
    states: tuple[str, ...]
    total: float
    counts: FloatArray
    distribution: FloatArray
    mean: FloatArray
    poor: FloatArray
    repairs: FloatArray
    rows: Ledger
    warnings: tuple[Note, ...]
    upkeep: Upkeep
    interval: float
    poor_low: FloatArray
    poor_high: FloatArray
    each: tuple[BridgeOutlook, ...] | None
    unrated: tuple[str, ...] | None
    """Beside `each`, the ids of the bridges that have no rating to forecast from."""


def _ids(records: pl.DataFrame) -> pl.Series:
    """Return each record's id as its file has it."""
    return records["number"].fill_null(records["id"])


@dataclass(frozen=True)
class _Sums:
    """The numbers by year, and each record's own distribution in the last."""

    counts: FloatArray
    repairs: FloatArray
    last: FloatArray


@dataclass(frozen=True, eq=False)
class _Network:
    """`latest` holds what is forecast; `rated` holds the records before them too."""

    model: MarkovModel
    rated: Inventory
    latest: Inventory
    options: NetworkOptions
    settings: FitSettings

    @cached_property
    def groups(self) -> dict[str, pl.DataFrame]:
        records, by = self.latest.records.with_row_index("place"), self.model.grouped_by
        return groups_of(records, by, self.settings) if by in groupings(records) else {"": records}

    @cached_property
    def histories(self) -> Histories | None:
        """The bridges' records, if the model reads them."""
        if not self.model.by_record or self.options.policy or "state0" in self.latest.records:
            return None
        newest = self.latest.records
        earlier = (
            self.rated.records.join(newest.select("id", newest="year"), on="id")
            .filter(pl.col("year") < pl.col("newest"), ~pl.col("duplicate"))
            .drop_nulls("rating")
            .unique(["id", "year"], keep="last", maintain_order=True)
        )
        found = as_histories(pl.concat([earlier.drop("newest"), newest]), self.model.scale)
        same_part = self.model.component == self.options.component
        return found if same_part else replace(found, components={})

    def sums(self, deviations: float) -> _Sums:
        years, upkeep, size = self.options.years, self.options.upkeep, self.model.scale.size
        counts, repairs = np.zeros((years + 1, size)), np.zeros(years + 1)
        last = np.empty((self.latest.records.height, size))
        if self.histories:
            ends = []
            for ahead in follow(
                self.model, self.histories, years, upkeep, self.model.haste(deviations)
            ):
                counts += ahead.distribution.sum(axis=1)
                repairs += ahead.repairs.sum(axis=1)
                ends.append(ahead.distribution[-1].copy())
            last[self.latest.records["id"].arg_sort().to_numpy()] = np.concatenate(ends)
            return _Sums(counts, repairs, last)
        for name, members in self.groups.items():
            model = self.model.groups.get(name, self.model)
            model = model.hastened(model.haste(deviations))
            for (age,), peers in members.group_by("age", maintain_order=True):
                shares = state_shares(peers, model.scale)
                ahead = course(model, np.eye(size), age, years, self.options.policy, upkeep)
                counts += shares.sum(axis=0) @ ahead.distribution
                repairs += ahead.repairs @ shares.sum(axis=0)
                last[peers["place"].to_numpy()] = shares @ ahead.distribution[-1]
        return _Sums(counts, repairs, last)

    @property
    def rows(self) -> Ledger:
        """The ledger, in which an earlier record that was read as history counts as used."""
        ledger = self.latest.ledger
        read = len(self.histories.year) - self.latest.records.height if self.histories else 0
        aside = (
            replace(entry, count=entry.count - read) if entry.reason == "superseded" else entry
            for entry in ledger.set_aside
        )
        return replace(ledger, set_aside=tuple(entry for entry in aside if entry.count))

    def each(self, last: FloatArray) -> Iterator[BridgeOutlook]:
        records, scale = self.latest.records, self.model.scale
        states = state_shares(records, scale).argmax(axis=1)
        for own, year, state, chances in zip(
            _ids(records), records["year"], states, last, strict=True
        ):
            yield BridgeOutlook(own, year, scale.states[state], chances)

    def warnings(self) -> Iterator[Note]:
        model, ages = self.model, self.latest.records["age"]
        yield from self.latest.notes
        yield from past_data(model, int(ages.fill_null(0).to_numpy().max()) + self.options.years)
        yield from standstill(model, model.bands, 0, self.settings.floors.any_state)
        pooled = sum(part.height for name, part in self.groups.items() if name not in model.groups)
        if model.grouped_by and pooled:
            yield note("deterioration.pooled", count=pooled, by=model.grouped_by)
        if ages.null_count() and len(model.starts) > 1:
            yield note("deterioration.unknown_ages", count=ages.null_count())
        if earlier := self.latest.records.filter(pl.col("built") > pl.col("year")).height:
            yield note("deterioration.earlier_structure", count=earlier)
        if (own := self.histories) and model.by_record:
            stated = {*own.measures, *own.labels, *own.components}
            asked = (f for f in model.by_record.factors if f.part in ("traits", "components"))
            if lacking := sorted({factor.name.partition(": ")[0] for factor in asked} - stated):
                yield note("deterioration.lacks_factors", factors=tuple(lacking))


def forecast_network(
    model: MarkovModel, inventory: Inventory, options: NetworkOptions, settings: FitSettings
) -> NetworkForecast:
    """Forecast each bridge from its own record, or by its own group's model, and add up.

    Raises:
        InputError: the scales differ, no bridge has a rating, or the options do not suit.
    """
    scale, file = model.scale, inventory.files[0]
    if scale.states != inventory.scale.states:
        cause = message("deterioration.other_scale", scale=inventory.scale.name, model=scale.name)
        raise InputError(Problem(cause, message("deterioration.fit_on_scale"), file=file))
    if options.each and inventory.shares is not None:
        cause = message("deterioration.each_needs_bridges")
        raise InputError(Problem(cause, message("deterioration.leave_each_out"), file=file))
    own = "" if options.component or inventory.shares is not None else model.component or ""
    if own in COMPONENTS and inventory.records[own].count():
        remark = note("deterioration.own_component", component=own)
        options = replace(options, component=own)
        inventory = replace(inventory, notes=(*inventory.notes, remark))
    rated, unrated = (
        unrenewed(rated_parts(inventory, options.component)),
        pl.col("rating").is_null(),
    )
    if inventory.shares is None and inventory.kind != "nbi":  # in which a blank means "has none"
        rated = rated.without(unrated, "not_rated")
    latest = rated.latest()
    if inventory.shares is None:
        latest = latest.without(pl.col("duplicate"), "duplicate").without(unrated, "not_rated")
    if inventory.kind == "curve" or not state_shares(latest.records, scale).sum():
        raise InputError(Problem(message("deterioration.no_rated_bridge"), file=file))

    network = _Network(model, rated, latest, options, settings)
    found, edge = network.sums(0), float(ndtri((1 + settings.interval) / 2))
    others = [] if model.doubt is None else [network.sums(z).counts for z in (-edge, edge)]
    poor = tails(np.stack([found.counts, *others]))[..., scale.poor_index]
    total = float(found.counts[0].sum())
    left_out = inventory.records.join(
        latest.records.select("id"), on="id", how="anti", maintain_order="left"
    )
    return NetworkForecast(
        model=model.name,
        states=scale.states,
        total=total,
        counts=found.counts,
        distribution=found.counts / total,
        mean=found.counts @ scale.values / total,
        poor=poor[0],
        repairs=found.repairs,
        rows=network.rows,
        warnings=tuple(network.warnings()),
        upkeep=options.upkeep,
        interval=settings.interval,
        poor_low=poor.min(axis=0),
        poor_high=poor.max(axis=0),
        each=tuple(network.each(found.last)) if options.each else None,
        unrated=tuple(_ids(left_out.unique("id", maintain_order=True))) if options.each else None,
    )
