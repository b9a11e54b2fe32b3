"""The cost chapter: today's repairs priced, and maintenance policies compared."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.letters import Letter
from expert.base.text import Note, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.sections.costs import CostSettings
from expert.condition.results import Assessment
from expert.forecast.chapter import ForecastCase
from expert.forecast.indices import letter_state
from expert.inspection.finding import ComputedIndex
from expert.inspection.sizes.settings import SurveySettings
from expert.inspection.sizes.shares import MemberSizes
from expert.maintenance.members import ManagedMember, MemberGroup, units_of
from expert.maintenance.policies import PARTS, POLICIES, Action, PolicyOutcome
from expert.maintenance.prices import Prices
from expert.maintenance.pricetable import PriceTable
from expert.maintenance.pricing import TRAFFIC, Pricer
from expert.maintenance.results import (
    ChosenAction,
    CostChapter,
    GirderReliability,
    KindRule,
    PolicyResult,
    PricedRepair,
)

if TYPE_CHECKING:
    from expert.design.study import Study

__all__ = [
    "GIRDER",
    "CostCase",
    "cost_bridge",
    "girder_by_year",
    "girder_indices",
    "girder_reliability",
]

GIRDER = "girder"


@dataclass(frozen=True)
class CostCase:
    """The prices in force for one bridge, and the study of its steel girder if it names one."""

    settings: CostSettings
    prices: Prices
    survey: SurveySettings
    study: Study | None = None
    own: PriceTable | None = None
    exchange: tuple[str, float] | None = None
    """The currency that the prices were converted from, and the rate."""


def girder_reliability(case: CostCase, bridge: Bridge, years: int = 0) -> GirderReliability | None:
    """Return the steel girder's index at the inspection and for `years` after it.

    Without a date of inspection the girder is taken to be at the end of its design life.
    """
    if case.study is None:
        return None
    from expert.design.evaluation import strength_beta

    file = case.study.file
    opened = min(file.opened, bridge.built or file.opened)
    age = max(bridge.inspected.year - opened, 1) if bridge.inspected else file.life_years
    usual = case.study.standards.design.target_beta
    target = min(file.target_beta.get(state) or usual[state] for state in ("flexure", "shear"))
    beta = strength_beta(case.study, age, years)
    return GirderReliability(case.settings.lcc or "", age, beta, target)


def girder_indices(girder: GirderReliability | None) -> tuple[ComputedIndex, ...]:
    """Return today's index as a leaf for the trees, on every span."""
    if girder is None:
        return ()
    origin = note("costs.girder_origin", file=girder.file, age=girder.age)
    return (ComputedIndex(GIRDER, None, float(girder.beta[0]), origin),)


def girder_by_year(girder: GirderReliability | None) -> dict[str, FloatArray]:
    """Return the later indices as the forecast takes them."""
    return {GIRDER: girder.beta} if girder else {}


def cost_bridge(
    case: CostCase,
    forecast: ForecastCase,
    bridge: Bridge,
    assessment: Assessment,
    knowledge: Knowledge,
    girder: GirderReliability | None = None,
) -> CostChapter:
    """Return the cost chapter. Members decline, and are later repaired, as in the forecast."""
    settings, prices = case.settings, case.prices
    years = settings.years or forecast.settings.years
    rate = prices.discount_rate if settings.discount_rate is None else settings.discount_rate
    sizes = MemberSizes(bridge, knowledge, case.survey)
    pricer = Pricer(prices, sizes, settings.price_factor, case.own.methods if case.own else {})
    repairs = pricer.repairs(assessment)
    units = units_of(assessment, repairs, pricer)
    groups = MemberGroup.split(units, pricer, forecast, years)
    outcomes = _compare(groups, rate, closure=pricer.day_costs[0] * prices.bridge.days)
    chosen = {
        unit.place: (unit, Action(action))
        for group, outcome in zip(groups, outcomes, strict=True)
        for unit, action in zip(group.units, outcome["optimal"].first.tolist(), strict=True)
    }
    action_of = {r.rank: act.name.lower() for unit, act in chosen.values() for r in unit.repairs}
    urgent = any(repair.urgent for repair in repairs)
    return CostChapter(
        currency=prices.currency,
        price_year=prices.price_year,
        discount_rate=rate,
        years=years,
        repairs=tuple(replace(repair, action=action_of[repair.rank]) for repair in repairs),
        repairs_total=sum(unit.repair for unit in units),
        urgent_total=sum(unit.repair for unit in units if unit.urgent),
        not_inspected=sum(unit.assumed for unit in units),
        policies=tuple(_policy(name, outcomes, years, urgent) for name in POLICIES),
        today=_today(list(chosen.values()), knowledge),
        rules=tuple(_rules(groups, outcomes, knowledge)),
        girder=girder,
        warnings=tuple(_warnings(case, units, repairs, girder)),
        assumptions=tuple(_assumptions(case, forecast, pricer)),
    )


def _compare(
    groups: Sequence[MemberGroup], rate: float, closure: float
) -> list[dict[str, PolicyOutcome]]:
    """Let each policy do today's works one by one, or under one `closure` if that costs less."""
    apart = [group.compare(rate) for group in groups]
    together = [group.compare(rate, closed_today=True) for group in groups]
    for name in POLICIES:
        saving = sum(
            a[name].costs.sum() - t[name].costs.sum() for a, t in zip(apart, together, strict=True)
        )
        if saving > closure:
            together[0][name].costs[0, PARTS.index("road_users")] = closure
            for chosen, shared in zip(apart, together, strict=True):
                chosen[name] = shared[name]
    return apart


def _policy(
    name: str, outcomes: Sequence[Mapping[str, PolicyOutcome]], years: int, urgent: bool
) -> PolicyResult:
    own = [outcome[name] for outcome in outcomes]
    costs = sum((outcome.costs for outcome in own), np.zeros((years + 1, len(PARTS))))
    counts = {
        count: float(sum(getattr(outcome, count) for outcome in own))
        for count in ("repairs", "replacements", "emergencies", "years_at_alert")
    }
    return PolicyResult(
        name,
        allowed=name != "do_nothing" or not (urgent or counts["years_at_alert"]),
        total=float(costs.sum()),
        costs=dict(zip(PARTS, costs.sum(axis=0).tolist(), strict=True)),
        cumulative=costs.sum(axis=1).cumsum(),
        **counts,
    )


def _today(
    chosen: Sequence[tuple[ManagedMember, Action]], knowledge: Knowledge
) -> tuple[ChosenAction, ...]:
    """In the order of the ranking, with any member that it lacks after those."""
    acted = [(unit, action) for unit, action in chosen if action >= Action.REPAIR]
    acted.sort(key=lambda pair: pair[0].repairs[0].rank if pair[0].repairs else np.inf)
    return tuple(
        ChosenAction(
            *unit.place,
            knowledge.members[unit.place.member].label,
            action.name.lower(),
            unit.repair if action == Action.REPAIR else unit.replacement,
        )
        for unit, action in acted
    )


def _rules(
    groups: Sequence[MemberGroup],
    outcomes: Sequence[Mapping[str, PolicyOutcome]],
    knowledge: Knowledge,
) -> Iterator[KindRule]:
    by_kind: dict[str, list[tuple[float, int, int]]] = {}
    for number, group in enumerate(groups):
        for unit, row in zip(group.units, group.class_of, strict=True):
            by_kind.setdefault(unit.place.member, []).append((unit.replacement, number, row))
    for kind in filter(by_kind.__contains__, knowledge.members):
        replacement, number, row = max(by_kind[kind])
        best, scale = outcomes[number]["optimal"].next[row], groups[number].model.scale
        actions: dict[str, str] = {
            x: Action(best[letter_state(x, scale)]).name.lower() for x in Letter
        }
        yield KindRule(
            kind, knowledge.members[kind].label, len(by_kind[kind]), replacement, actions
        )


def _warnings(
    case: CostCase,
    units: Sequence[ManagedMember],
    repairs: Sequence[PricedRepair],
    girder: GirderReliability | None,
) -> Iterator[Note]:
    yield from case.own.warnings if case.own else ()
    if unseen := sum(unit.assumed for unit in units):
        yield note("costs.uninspected", count=unseen, letter=case.prices.uninspected)
    if beyond := sum(repair.beyond_repair for repair in repairs):
        yield note("costs.beyond_repair", count=beyond, grade=case.prices.beyond_repair_from)
    if girder is not None and girder.beta[0] >= girder.target_beta > girder.beta[-1]:
        year = int(np.argmax(girder.beta < girder.target_beta))
        yield note("costs.girder_falls", year=year, target=girder.target_beta)


def _assumptions(case: CostCase, forecast: ForecastCase, pricer: Pricer) -> Iterator[Note]:
    prices, bridge, policy = case.prices, pricer.sizes.bridge, forecast.settings
    yield note(
        "costs.assume_prices",
        source=prices.source,
        year=prices.price_year,
        currency=prices.currency,
    )
    if case.exchange:
        source, rate = case.exchange
        yield note("costs.assume_exchange", source=source, rate=rate, currency=prices.currency)
    if case.own:
        known = pricer.sizes.knowledge.repairs.methods
        labels = tuple(note("costs.quoted", name=known[name]) for name in case.own.methods)
        yield note("costs.assume_own_prices", file=case.settings.prices, methods=labels)
    if case.settings.price_factor != 1:
        yield note("costs.assume_factor", factor=case.settings.price_factor)
    by_letter = {
        name: tuple(
            f"{x} {100 * getattr(rates, name):g}%" for x, rates in sorted(prices.letters.items())
        )
        for name in ("extent", "least", "repair", "emergency")
    }
    least = prices.least_repair * case.settings.price_factor
    yield note(
        "costs.assume_quantities",
        allowance=prices.allowance,
        extents=by_letter["extent"],
        least=least,
        currency=prices.currency,
        shares=by_letter["least"],
    )
    yield note("costs.assume_usual", to=policy.repair_to, shares=by_letter["repair"])
    yield note("costs.assume_threshold", at=policy.repair_at)
    upkeep = prices.upkeep
    yield note(
        "costs.assume_upkeep", share=upkeep.share, slowing=upkeep.slowing, until=upkeep.until
    )
    yield note("costs.assume_risk", chances=by_letter["emergency"], share=prices.emergency_share)
    closed, lane = pricer.day_costs
    yield note(
        "costs.assume_traffic", **pricer.traffic, closed=closed, lane=lane, currency=prices.currency
    )
    if missing := tuple(note(f"costs.{n}") for n in TRAFFIC if getattr(bridge, n) is None):
        yield note("costs.assume_no_traffic", missing=missing)
    if bridge.age is None:
        yield note("costs.assume_no_age")
    yield note("costs.assume_independent", days=prices.bridge.days)
    if case.study is not None:
        yield note("costs.assume_girder")
        if bridge.inspected is None:
            yield note("costs.assume_girder_age")
