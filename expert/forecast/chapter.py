"""The forecast chapter: each member follows a Markov chain, and the trees are run year by year."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray
from expert.base.letters import Letter
from expert.base.text import Note, Text, note
from expert.bridge.description import Bridge
from expert.bridge.grades import Grade
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.results import Assessment, MemberResult
from expert.forecast.case import PAINT, ChapterSettings, ForecastCase
from expert.forecast.futures import Future
from expert.forecast.indices import five_point, letter_state
from expert.forecast.repaircycles import exact_repairs
from expert.forecast.results import (
    BridgeTracks,
    Crossing,
    Cycle,
    Forecast,
    KindOutlook,
    ModelUsed,
    Track,
    model_title,
)
from expert.markov.course import course, first_years

__all__ = ["ChapterSettings", "ForecastCase", "forecast_bridge"]

Standing = tuple[MemberResult, float]
"""A member, and the index from which it or its paint starts."""


def _track(samples: FloatArray, today: float, thresholds: Sequence[Grade], future: Future) -> Track:
    grades, percentiles = future.knowledge.scale, sorted(future.case.settings.percentiles)
    # A tree that is run on a batch may differ from today's figure in the last digit.
    samples = np.where(samples > today - 1e-12, today, samples)
    places = np.ceil(np.multiply(percentiles, samples.shape[1]) / 100).astype(int).clip(1)
    low, middle, high = np.sort(samples, axis=1).T[places - 1]
    ranks, crossings = grades.ranks(samples), []
    for grade in thresholds:
        chance = (ranks >= grades.grades.index(grade)).mean(axis=1)
        early, likely, late = first_years(chance, percentiles)
        crossings.append(Crossing(grade, early, likely, late, chance))
    named = tuple(grades.grades[rank] for rank in grades.ranks(middle))
    return Track(middle, low, high, named, tuple(crossings))


def _overall(samples: FloatArray, verdict: Letter | None, future: Future) -> FloatArray:
    """Return the bridge's index with today at the verdict's letter, and no year better."""
    if verdict is None:
        return samples
    scale, today = future.knowledge.scale, samples[0].min()
    if scale.of(today).letter > verdict:
        lowest = min(grade.beta for grade in scale.grades if grade.letter <= verdict)
        return np.where(samples > today - 1e-9, lowest, samples)
    return np.minimum(samples, future.at_best(verdict))


def _bridge_tracks(future: Future, verdict: Letter | None) -> BridgeTracks:
    assessment, scale = future.assessment, future.knowledge.scale
    if not assessment.members:
        return BridgeTracks(None, None, None)
    thresholds = [scale.named(name) for name in future.case.settings.thresholds]
    found, rating, system = future.through_trees(), assessment.rating, assessment.system
    overall = _overall(found.overall, verdict, future) if rating else None
    return BridgeTracks(
        None if overall is None else _track(overall, overall[0].min(), thresholds, future),
        _track(found.condition, rating.beta, thresholds, future) if rating else None,
        _track(found.system, system.rating.beta, thresholds, future) if system else None,
    )


def _kind_outlook(
    kind: str, standings: Sequence[Standing], none: Future, usual: Future | None
) -> KindOutlook:
    case, knowledge, years = none.case, none.knowledge, np.arange(none.case.settings.years + 1)
    worst, today = min(standings, key=lambda standing: standing[1])
    starts = {(beta, kind != PAINT and none.is_left(member)) for member, beta in standings}

    def track(future: Future) -> Track:
        paths = [future.path(kind, beta, years, left=left) for beta, left in starts]
        return _track(np.min(paths, axis=0), today, [knowledge.danger], future)

    model = case.model_for(kind)
    by_location: dict[str, int] = {}
    for member, beta in standings:
        state = letter_state(knowledge.scale.of(beta).letter, model.scale)
        by_location[member.location] = max(state, by_location.get(member.location, 0))
    states = np.eye(model.scale.size)[list(by_location.values())]
    repairs = course(model, states, none.bridge.age, case.settings.years, case.policy_for(kind))
    return KindOutlook(
        member=kind,
        label=case.settings.paint.label if kind == PAINT else knowledge.members[kind].label,
        load_bearing=worst.load_bearing and kind != PAINT,
        count=len(by_location),
        worst_location=worst.location,
        track=track(none),
        expected_repairs=float(repairs.repairs.sum()),
        repairs_by_year=repairs.repairs.sum(axis=1),
        usual=track(usual) if usual else None,
        left=any(left for _, left in starts),
    )


def _paint(future: Future) -> list[Standing]:
    """Return each inspected steel member, at its worst defect of paint or at a stated grade."""
    if PAINT not in future.case.members:
        return []
    layout, defects = Layout.of(future.bridge, future.knowledge), future.case.settings.paint.defects
    found = []
    for member in future.assessment.members:
        if member.inspected and layout.material(member.place) == "steel":
            own = (f for f in member.findings if f.defect in (*defects, None))
            found.append(
                (member, min((f.rating.beta for f in own), default=future.at_best(Letter.A)))
            )
    return found


def _cycle(outlook: KindOutlook, future: Future) -> Cycle | None:
    """A member joins its rating curve where the curve has its rating, whatever its age.

    One that is in need of repair today has no cycle.
    """
    case, knowledge = future.case, future.knowledge
    curves = [curve for curve in case.cycles.curves.values() if curve.member == outlook.member]
    place = Place(outlook.member, outlook.worst_location)
    lineage = Layout.of(future.bridge, knowledge).type_of(place).lineage
    curve = next((curve for name in lineage for curve in curves if name in curve.types), None)
    if curve is None or outlook.left:
        return None
    rating = five_point(outlook.track.beta[0], knowledge.scale)
    age, years = curve.age_of(rating), case.settings.years
    repairs = exact_repairs(curve.ratings(years, age), case.cycles.rule)
    return Cycle(outlook.member, curve.label, rating, age, age + years > curve.end, repairs)


def _models_used(case: ForecastCase, labels: Mapping[str, Text]) -> tuple[ModelUsed, ...]:
    own = [(case.model, None), *((m, labels[k]) for k, m in case.members.items() if k in labels)]
    return tuple(
        ModelUsed(
            m.name,
            m.source,
            m.scale.states,
            m.starts,
            m.leave,
            m.last_age,
            member,
            m.repairs.chances if m.repairs else None,
        )
        for m, member in own
    )


def _warnings(
    case: ForecastCase, bridge: Bridge, assessment: Assessment, models: Sequence[ModelUsed]
) -> tuple[Note, ...]:
    notes = [note("forecast.raised", model=model_title(name)) for name in case.raised]
    lacking = dict.fromkeys(model.name for model in models if model.repair is None)
    notes += [note("forecast.no_upkeep", model=model_title(name)) for name in lacking]
    short = {m.name for m in (case.model, *case.members.values()) if m.scale.five_point.min() > 1}
    notes += [
        note("deterioration.no_last_grade", model=model_title(name))
        for name in dict.fromkeys(m.name for m in models)
        if name in short
    ]
    if bridge.age is None:
        notes.append(note("forecast.unknown_age"))
    else:
        end = bridge.age + case.settings.years
        ends = {m.name: m.last_age for m in models if m.last_age is not None and m.last_age < end}
        notes += [
            note("forecast.past_data", model=model_title(m), last=last, age=end)
            for m, last in ends.items()
        ]
    if missing := [member for member in assessment.not_inspected if member.load_bearing]:
        labels = tuple(dict.fromkeys(member.label for member in missing))
        notes.append(note("forecast.not_inspected", count=len(missing), members=labels))
    return tuple(notes)


def forecast_bridge(
    case: ForecastCase,
    bridge: Bridge,
    assessment: Assessment,
    knowledge: Knowledge,
    computed: Mapping[str, ArrayLike] | None = None,
    *,
    verdict: Letter | None = None,
) -> Forecast:
    """Return the bridge's grades over the years in both futures, and the repairs to expect.

    Year 0 is `assessment`, with the members at their standing. One that it lacks is left out of
    the trees, as it is today. One with an alert is repaired in neither future.

    Args:
        computed: for some kinds of member, an index by year from an analysis, year 0 first.
            Each such member takes the worse of that and the chain's.
        verdict: today's final letter, on which the bridge's own grade never improves.
    """
    settings, none = (
        case.settings,
        Future(case, bridge, assessment, knowledge, computed or {}, "none"),
    )
    usual = replace(none, upkeep="usual") if case.model.repairs else None
    by_kind: dict[str, list[Standing]] = {}
    for member in assessment.members:
        by_kind.setdefault(knowledge.whole(member.member), []).append((member, member.rating.beta))
    kinds = tuple(_kind_outlook(kind, alike, none, usual) for kind, alike in by_kind.items())
    paint = _kind_outlook(PAINT, steel, none, usual) if (steel := _paint(none)) else None
    models = _models_used(case, {kind.member: kind.label for kind in (*kinds, paint) if kind})
    limited = tuple(kind.label for kind in kinds if kind.member in none.computed)
    assumptions = (
        *([note("forecast.usual_upkeep", grade=knowledge.danger.name)] if usual else []),
        note("forecast.no_repair"),
        note("forecast.same_pace", correlation=settings.correlation, samples=none.samples),
        note("forecast.own_paces" if len(models) > 1 else "forecast.one_model"),
        *([note("forecast.computed", members=limited)] if limited else []),
    )
    restored = min(settings.repair_to, settings.repair_at.better())
    (low, middle, high), unrepaired = sorted(settings.percentiles), _bridge_tracks(none, verdict)
    return Forecast(
        years=settings.years,
        first_year=bridge.inspected.year if bridge.inspected else None,
        age=bridge.age,
        percentiles=(low, middle, high),
        usual=_bridge_tracks(usual, verdict) if usual else None,
        overall=unrepaired.overall,
        condition=unrepaired.condition,
        system=unrepaired.system,
        members=kinds,
        paint=paint,
        policy=note("forecast.policy", at=settings.repair_at, to=restored),
        cycles=tuple(filter(None, (_cycle(kind, none) for kind in kinds))),
        models=models,
        warnings=_warnings(case, bridge, assessment, models),
        assumptions=assumptions,
    )
