"""Chooses by cross-validation how rating histories are fitted."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from expert.base.arrays import FloatArray
from expert.markov.fit.histories import Histories, Outcomes
from expert.markov.fit.scores import ranked_probability
from expert.markov.ratings import RatingScale
from expert.markov.records.ahead import follow_records
from expert.markov.records.chain import Part, RecordChain
from expert.markov.records.learning import Learner
from expert.markov.records.panel import Panel, levels_for
from expert.markov.settings import Choice, FitSettings

__all__ = ["CandidateSkill", "PartGain", "Selection", "folds", "learner_for", "select"]

_FIRST_ROUNDS, _FURTHER_ROUNDS = 12, 3
_MOST_CELLS = 1_200_000  # of bridges, years and levels
_FINEST = 40  # levels of an index
_EARLIEST, _LATEST = 0.4, 0.8  # shares of the intervals that lie before the origins


@dataclass(frozen=True)
class CandidateSkill:
    """A candidate, and its mean skill against "no change" on records that it was not fitted to."""

    choice: Choice
    skill: float


@dataclass(frozen=True)
class PartGain:
    """The skill that a part of the model added. It is `kept` if that is enough."""

    part: Part
    gain: float
    kept: bool


@dataclass(frozen=True)
class Selection:
    """The choice, then the other candidates by skill. `by` is "years", "bridges" or "none"."""

    choice: Choice
    by: str
    trials: tuple[CandidateSkill, ...]
    parts: tuple[PartGain, ...] = ()


def folds(records: Histories, count: int) -> Iterator[tuple[Histories, Histories]]:
    """Yield the other bridges and the bridges of each of `count` seeded folds."""
    bridges = int(records.bridge.max(initial=0)) + 1
    fold = (np.random.default_rng(0).permutation(bridges) % count)[records.bridge]
    for held in range(count):
        yield records.where(fold != held), records.where(fold == held)


def learner_for(
    records: Histories, scale: RatingScale, settings: FitSettings, *, index: bool
) -> Learner:
    """Return the learner of `records`, on the narrow bands of their `index` or on their states."""
    levels = levels_for(records, scale, index=index)
    fell = records.follows & (np.diff(records.state) > 0)
    falls = np.bincount(records.state[:-1][fell], minlength=scale.size)[:-1]
    floors = np.r_[settings.floors.on(scale, falls), 0][list(levels.states)]
    return Learner(Panel(records, levels), floors, settings)


@dataclass(frozen=True)
class _Split:
    """A fit to `fitted` forecasts the `cases` from the records that are `known`."""

    fitted: Histories
    known: Histories
    cases: Outcomes
    scale: RatingScale
    settings: FitSettings
    _learners: dict[bool, Learner] = field(default_factory=dict)
    _starts: dict[tuple[bool, bool], RecordChain] = field(default_factory=dict)

    @property
    def is_usable(self) -> bool:
        return bool(self.cases.steps) and self.fitted.shows_decline

    def learner(self, *, index: bool) -> Learner:
        if index not in self._learners:
            self._learners[index] = learner_for(self.fitted, self.scale, self.settings, index=index)
        return self._learners[index]

    def skill(self, choice: Choice) -> float:
        """Return the mean skill of both futures. Candidates of one build start from one fit."""
        build = "index" in choice.parts, "scatter" in choice.parts
        learner = self.learner(index=build[0])
        if build not in self._starts:
            self._starts[build] = learner.fit(choice, _FIRST_ROUNDS).chain
        passes = learner.fit(choice, _FURTHER_ROUNDS, self._starts[build])
        panel, today = learner.panel, None
        if self.known is not self.fitted:
            panel = Panel(self.known, panel.levels)
        elif build[1] and not choice.error_years:
            today = passes.today
        skills = []
        for repaired, cases in (
            (True, self.cases),
            (False, self.cases.where(self.cases.unrepaired)),
        ):
            if cases.steps:
                years = int(cases.years.max())
                ahead = follow_records(passes.chain, panel, years, repaired=repaired, today=today)[
                    0
                ]
                loss = ranked_probability(ahead[cases.years, cases.bridge], cases).sum()
                skills.append(1 - loss / cases.steps)
        return float(np.mean(skills))


def _by_years(records: Histories, scale: RatingScale, settings: FitSettings) -> Iterator[_Split]:
    ends = records.year[1:][records.same_bridge]
    shares: FloatArray = np.linspace(_EARLIEST, _LATEST, settings.origins)
    for origin in np.unique(np.quantile(ends, shares, method="lower")).tolist():
        known, cases = (
            records.until(origin),
            records.outcomes(records.year <= origin, origin + settings.horizon),
        )
        yield _Split(
            known, known, cases.where(cases.years <= 2 * settings.horizon), scale, settings
        )


def _by_bridges(records: Histories, scale: RatingScale, settings: FitSettings) -> Iterator[_Split]:
    for rest, held in folds(records, settings.folds):
        if len(held.year):
            known = np.r_[held.same_bridge, False]
            cases = held.outcomes(known, int(held.year.max()))
            near = cases.where(cases.years <= 2 * settings.horizon)
            yield _Split(rest, held.where(known), near, scale, settings)


def _parts_on_offer(records: Histories, split: _Split) -> list[Part]:
    offered = {factor.part for factor in split.learner(index=records.index is not None).factors}
    offered |= {"index"} if records.index is not None else set()
    offered |= {"scatter"} if split.fitted.shows_scatter else set()
    return [part for part in split.settings.candidates.parts if part in offered]


def select(records: Histories, scale: RatingScale, settings: FitSettings) -> Selection:
    """Return the way of fitting that best forecasts records that it has not seen.

    Each candidate is fitted up to several earlier years and scored on the years after: with usual
    upkeep on all bridges, and with none on those that never rose. Histories too short for that
    are split by bridge. Each split counts alike, by its skill, lest one spell of wholesale
    regrading make the choice. The search starts with every part, and changes one thing at a time.
    """
    candidates = settings.candidates
    records = records.sample(_MOST_CELLS // (scale.size if records.index is None else _FINEST))
    by, splits = "years", [s for s in _by_years(records, scale, settings) if s.is_usable]
    if len(splits) < 2:
        by, splits = "bridges", [s for s in _by_bridges(records, scale, settings) if s.is_usable]
    if not splits or len(records.latest) < settings.least_group:
        return Selection(candidates.plainest(), "none", ())
    skills: dict[Choice, float] = {}

    def skill(choice: Choice) -> float:
        if choice not in skills:
            skills[choice] = round(float(np.mean([split.skill(choice) for split in splits])), 5)
        return skills[choice]

    offered, gains = _parts_on_offer(records, splits[-1]), []
    best = candidates.plainest().model_copy(update={"parts": tuple(offered)})

    def try_without(part: Part) -> Choice:
        without = best.model_copy(update={"parts": tuple(p for p in best.parts if p != part)})
        gain = round(skill(best) - skill(without), 5)
        gains.append(PartGain(part, gain, gain > candidates.parts[part]))
        return best if gains[-1].kept else without

    builds: list[Part] = [part for part in offered if part in ("scatter", "index")]
    for part in builds:
        best = try_without(part)
    # The bridges that never rose reward any slower pace, so levelling needs evidence of its own.
    errors = [
        y for y in candidates.error_years if "index" not in best.parts and records.shows_errors(y)
    ]
    ways = {
        "half_life": candidates.half_life,
        "smoothing": candidates.smoothing,
        "error_years": (best.error_years, *errors),
    }
    for name, values in ways.items():
        rival = max((best.model_copy(update={name: value}) for value in values), key=skill)
        best = rival if skill(rival) > skill(best) + settings.margin else best
    for part in offered:
        best = best if part in builds else try_without(part)
    ranked = sorted(skills, key=lambda choice: (choice != best, -skills[choice]))
    return Selection(best, by, tuple(CandidateSkill(c, skills[c]) for c in ranked), tuple(gains))
