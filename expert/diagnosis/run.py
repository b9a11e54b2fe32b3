"""Puts the methods together for one bridge. Each is imported only if the bridge needs it."""

from dataclasses import replace

from expert.base.text import note
from expert.bridge.layout import Layout
from expert.condition.assess import assess_condition
from expert.condition.survey import describe_survey
from expert.diagnosis.case import BridgeCase
from expert.diagnosis.result import Diagnosis
from expert.diagnosis.review import Review
from expert.diagnosis.shortfalls import shortfalls_of
from expert.diagnosis.verdict import conclude
from expert.inspection.finding import ComputedIndex

__all__ = ["diagnose_case"]


def diagnose_case(
    case: BridgeCase, *, outlook: bool = True, review: Review | None = None
) -> Diagnosis:
    """Return the diagnosis. Without `outlook` it stops at today's grades: no forecast, no costs.

    Raises:
        InputError: the findings do not fit the bridge or the rules.
    """
    bridge, inspection, knowledge = case.bridge, case.inspection, case.knowledge
    girder = None
    indices: tuple[ComputedIndex, ...] = ()
    if bridge.costs.lcc:
        from expert.maintenance.chapter import girder_indices, girder_reliability

        years = case.forecast.settings.years if outlook else 0
        girder = girder_reliability(case.costs, bridge, years)
        indices = girder_indices(girder)
    capacity = safety = None
    if case.capacity is not None:
        from expert.diagnosis.capacity import assess_capacity

        # The ratings take their condition factors from what was seen, and give indices in return.
        seen = assess_condition(bridge, inspection.findings, knowledge, ranked=False)
        graded = case.scheme.assess(bridge, inspection, seen, knowledge)
        capacity = assess_capacity(case.capacity, bridge, seen, graded, knowledge, case.scheme)
        indices += capacity.indices
        weak = shortfalls_of(capacity, None, Layout.of(bridge, knowledge), knowledge)
        safety = capacity.evidence(short.place for short in weak)
    condition = assess_condition(bridge, inspection.findings, knowledge, indices, ranked=False)
    scheme = case.scheme.assess(bridge, inspection, condition, knowledge, safety=safety)
    if case.migrated:
        merged = note("verdict.migrated", files=case.migrated)
        condition = replace(condition, assumptions=(*condition.assumptions, merged))
    found = conclude(case, condition, scheme, capacity, review or case.review)
    standing = found.standing
    forecast = costs = None
    if outlook:
        from expert.forecast.chapter import forecast_bridge
        from expert.maintenance.chapter import cost_bridge, girder_by_year

        by_year, final = girder_by_year(girder), found.verdict.grade
        forecast = forecast_bridge(
            case.forecast, bridge, standing, knowledge, by_year, verdict=final
        )
        costs = cost_bridge(case.costs, case.forecast, bridge, standing, knowledge, girder)
    diagnosis = Diagnosis(
        bridge=bridge,
        final=found.verdict,
        questions=found.questions,
        standings=found.standings,
        standing=standing,
        condition=replace(condition, alerts=standing.alerts, repairs=standing.repairs),
        inspection=inspection,
        survey=describe_survey(bridge, inspection, knowledge),
        scheme=scheme,
        capacity=capacity,
        forecast=forecast,
        costs=costs,
        provenance=case.provenance,
        knowledge=knowledge,
        folder=case.folder,
        review=found.review,
        cautions=case.cautions,
    )
    if inspection.earlier is None:
        return diagnosis
    from expert.diagnosis.comparison import since_last

    return replace(diagnosis, since_last=since_last(diagnosis, case))
