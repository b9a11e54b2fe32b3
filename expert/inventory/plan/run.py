"""A plan of repairs for a whole inventory under a yearly budget."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from expert.base.arrays import IntArray
from expert.base.provenance import Provenance
from expert.base.text import Note, note
from expert.inventory.plan.assets import SCOUR, Assets
from expert.inventory.plan.programme import Holding, holding_budget, programmes
from expert.inventory.plan.prospects import Prospects
from expert.inventory.plan.schedule import totals
from expert.inventory.plan.settings import PlanSettings
from expert.inventory.plan.trajectory import Trajectory, follow
from expert.inventory.table import Ledger
from expert.maintenance.prices import Prices
from expert.markov.ratings import RatingScale

__all__ = ["Alerts", "Plan", "Standing", "Strategy", "Year", "make_plan"]

_ABOUT = ("rank", "id", "name", "condition")
_ALERT = (*_ABOUT, "rating", "status", SCOUR, "risk", "cost_today", "year")
_WORK = (*_ABOUT, "alert", "year", "work", "cost", "benefit")


@dataclass(frozen=True)
class Standing:
    """The inventory at one time: the expected share of bridges in each class, and that are poor.

    `backlog` is the cost of all the repairs that are needed, and `risk` the expected loss a year.
    """

    shares: dict[str, float]
    poor: float
    backlog: float
    risk: float


@dataclass(frozen=True)
class Year(Standing):
    """A year's named works, and the standing at its end.

    `reserve` is the part of what is not `spent` that bridges found to have declined will need.
    """

    year: int
    works: int
    spent: float
    reserve: float
    benefit: float


@dataclass(frozen=True)
class Strategy:
    """One way of using the budget. `benefit` is the present value of the risk that works remove."""

    benefit: float
    spent: float
    works: int
    years: tuple[Year, ...]


@dataclass(frozen=True)
class Alerts:
    """The bridges with an alert. The `deferred` wait for a later year; the `uncovered` get none.

    `cost` is what all of them would take today. `scour_critical` counts those of that kind.
    """

    count: int
    cost: float
    deferred: tuple[dict[str, Any], ...]
    uncovered: tuple[dict[str, Any], ...]
    scour_critical: int


@dataclass(frozen=True, eq=False)
class _HoldingSearch:
    """Takes some twenty plans, so it waits until asked. A plan's copies share its answer."""

    prospects: Prospects
    settings: PlanSettings

    @cached_property
    def found(self) -> Holding:
        return holding_budget(self.prospects, self.settings.search)


@dataclass(frozen=True, eq=False)
class Plan(Strategy):
    """The best programme found, beside worst-first and doing nothing. Money is in `currency`.

    `table` has a row for each bridge, in order of rank; `ranking` holds the first `top` of them.
    `gap` is the share of `bound` by which the benefit may fall short of the best possible.
    """

    files: tuple[str, ...]
    currency: str
    price_year: int
    budget: float
    bound: float
    gap: float
    worst_first: Strategy
    do_nothing: Strategy
    today: Standing
    bridges: int
    condition: dict[str, int]
    unknown: dict[str, int]
    alerts: Alerts
    rows: Ledger
    assumptions: tuple[Note, ...]
    warnings: tuple[Note, ...]
    scale: RatingScale = field(repr=False)
    table: pl.DataFrame = field(repr=False)
    _holding: _HoldingSearch = field(repr=False)
    top: int = field(default=20, repr=False)
    provenance: Provenance | None = None
    written: tuple[Path, ...] = ()

    @property
    def holding(self) -> Holding:
        """The budget that holds today's condition."""
        return self._holding.found

    @property
    def programme(self) -> pl.DataFrame:
        """The rows of `table` that have a work, by year and rank."""
        return self.table.filter(pl.col("year").is_not_null()).sort("year", "rank")

    @property
    def uncovered(self) -> pl.DataFrame:
        """The rows of `table` that have an alert and no work."""
        return self.table.filter("alert", pl.col("year").is_null())

    @property
    def deferred(self) -> pl.DataFrame:
        """The rows of `table` that have an alert, and their work after year 1."""
        return self.table.filter("alert", pl.col("year") > 1)

    @property
    def ranking(self) -> pl.DataFrame:
        return self.table.head(min(self.top, self.bridges))

    def as_json(self) -> dict[str, object]:
        return {k: v for k, v in vars(self).items() if k not in ("table", "top", "_holding")} | {
            "holding": self.holding,
            "scale": self.scale.name,
            "ranking": self.ranking.to_dicts(),
            "programme": self.programme.select(_WORK).to_dicts(),
        }


def _standing(trajectory: Trajectory, year: int, scale: RatingScale) -> Standing:
    shares = dict.fromkeys(scale.state_classes, 0.0)
    for name, share in zip(scale.state_classes, trajectory.states[year].tolist(), strict=True):
        shares[name] += share
    figures = (trajectory.poor, trajectory.backlog, trajectory.risk)
    return Standing(shares, *(float(figure[year]) for figure in figures))


def _strategy(prospects: Prospects, year: IntArray, trajectory: Trajectory) -> Strategy:
    benefit, works = totals(prospects.benefit, year), np.bincount(year, minlength=prospects.years)
    years = tuple(
        Year(
            **vars(_standing(trajectory, t + 1, prospects.assets.scale)),
            year=t + 1,
            works=int(works[t]),
            spent=float(trajectory.spent[t]),
            reserve=float(trajectory.reserve[t]),
            benefit=float(benefit[t]),
        )
        for t in range(prospects.years)
    )
    count = sum(each.works for each in years)
    return Strategy(float(benefit.sum()), float(trajectory.spent.sum()), count, years)


def _table(prospects: Prospects, year: IntArray) -> pl.DataFrame:
    assets, scale = prospects.assets, prospects.assets.scale
    own = np.minimum(year, prospects.years - 1), np.arange(len(year))
    planned = pl.lit(pl.Series(year < prospects.years))
    placed = (pl.col("latitude") != 0) | (pl.col("longitude") != 0)
    placed &= pl.all_horizontal(pl.col("latitude", "longitude").is_not_null())
    sound = assets.records[SCOUR].to_numpy() & (assets.state <= assets.rates.repair_to)
    names = pl.Series(["repair", "protect", "replace"])
    poor = prospects.course[-1, :, scale.poor_index :].sum(axis=1)
    work: dict[str, pl.Series | pl.Expr] = {
        "year": pl.Series(year + 1),
        "work": names.gather(np.where(prospects.replaced[prospects.kind], 2, sound)),
        "cost": pl.Series(prospects.cost[own]),
        "benefit": pl.Series(prospects.benefit[own]),
    }
    return assets.records.select(
        pl.int_range(1, pl.len() + 1).alias("rank"),
        *("id", "name", "condition"),
        pl.col("rating").replace_strict(scale.values, scale.states, default=None),
        *("alert", "status", SCOUR),
        pl.Series("risk", assets.risk),
        pl.Series("poor_chance", np.minimum(poor, 1)[prospects.kind]),
        pl.Series("cost_today", np.nan_to_num(prospects.cost[0], posinf=0)),
        *(pl.when(planned).then(value).alias(name) for name, value in work.items()),
        pl.col("year").alias("inspected"),
        *("age", "deck_area_m2", "traffic", "truck_share", "detour_km", "assumed", "owner"),
        pl.when(placed).then(pl.col("latitude", "longitude")).name.keep(),
    )


def _alerts(table: pl.DataFrame) -> Alerts:
    alerts, year = table.filter("alert").select(_ALERT), pl.col("year")
    return Alerts(
        alerts.height,
        float(alerts["cost_today"].sum()),
        tuple(alerts.filter(year > 1).to_dicts()),
        tuple(alerts.filter(year.is_null()).to_dicts()),
        int(alerts[SCOUR].sum()),
    )


def _warnings(table: pl.DataFrame, alerts: Alerts, budget: float, currency: str) -> list[Note]:
    counts = {
        "uncovered": len(alerts.uncovered),
        "too_dear": sum(bridge["cost_today"] > budget for bridge in alerts.uncovered),
        "deferred": len(alerts.deferred),
        "scour_critical": alerts.scour_critical,
    }
    notes = [note(f"plan.{code}", count=count) for code, count in counts.items() if count]
    costs = table["cost_today"].to_numpy()
    if costs.any() and budget < (least := float(costs[costs > 0].min())):
        notes.append(note("plan.buys_nothing", least=least, currency=currency))
    return notes


def _assumptions(assets: Assets, prices: Prices, settings: PlanSettings) -> list[Note]:
    scale, rates, users = assets.scale, assets.rates, prices.road_users
    needy = range(rates.repair_to + 1, scale.size)
    money = {"currency": prices.currency, "year": prices.price_year}
    replaced = scale.states[rates.replace_from :]
    return [
        note("plan.assumed_prices", price=prices.bridge.price, source=prices.source, **money),
        note(
            "plan.assumed_repair",
            state=scale.states[rates.repair_to],
            shares=tuple(f"{scale.states[s]}: {rates.repair[s]:.0%}" for s in needy),
            chance=settings.due_chance,
        ),
        *([note("plan.assumed_replacement", states=replaced)] if replaced else []),
        note(
            "plan.assumed_risk",
            chances=tuple(
                f"{state}: {100 * chance:.3g}%"
                for state, chance in zip(scale.states, rates.emergency, strict=True)
            ),
            share=prices.emergency_share,
            days=prices.bridge.days,
        ),
        note(
            "plan.assumed_users",
            car_hour=users.car.per_hour,
            car_km=users.car.per_km,
            truck_hour=users.truck.per_hour,
            truck_km=users.truck.per_km,
            speed=users.speed_kmh,
            region=users.socio_economic,
            **money,
        ),
        note("plan.assumed_benefit", rate=prices.discount_rate),
        note("plan.assumed_alerts", poor=scale.poor),
        *([note("plan.assumed_scour", share=rates.scour)] if assets.records[SCOUR].any() else []),
        note("plan.assumed_nothing"),
        note("plan.assumed_reserve"),
        note("plan.assumed_start"),
    ]


def make_plan(
    prospects: Prospects,
    budget: float,
    prices: Prices,
    settings: PlanSettings,
    files: tuple[str, ...],
) -> Plan:
    """Plan each year's works within `budget`, and compare with worst-first and doing nothing."""
    assets, found = prospects.assets, programmes(prospects, budget, settings.search)
    never = np.full_like(found.best, prospects.years)
    untouched = follow(prospects, never, 0)
    best, worst_first = (
        _strategy(prospects, year, follow(prospects, year, budget))
        for year in (found.best, found.worst_first)
    )
    year = found.best
    if best.benefit < worst_first.benefit:  # by rounding alone
        best, year = worst_first, found.worst_first
    table, bound = _table(prospects, year), max(found.bound, best.benefit)
    alerts, counts = _alerts(table), dict(table["condition"].value_counts().iter_rows())
    return Plan(
        **vars(best),
        files=files,
        currency=prices.currency,
        price_year=prices.price_year,
        budget=budget,
        bound=bound,
        gap=1 - best.benefit / bound if bound else 0.0,
        worst_first=worst_first,
        do_nothing=_strategy(prospects, never, untouched),
        _holding=_HoldingSearch(prospects, settings),
        today=_standing(untouched, 0, assets.scale),
        bridges=table.height,
        condition={name: counts.get(name, 0) for name in assets.scale.state_classes},
        unknown=assets.unknown,
        alerts=alerts,
        rows=assets.rows,
        assumptions=tuple(_assumptions(assets, prices, settings)),
        warnings=(*_warnings(table, alerts, budget, prices.currency), *assets.notes),
        scale=assets.scale,
        table=table,
    )
