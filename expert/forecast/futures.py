"""Samples of every member's index in one future, and of the bridge's through its trees."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from expert.base import normal
from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats
from expert.base.letters import Letter
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.places import Place
from expert.condition.results import Assessment, MemberResult
from expert.forecast.case import FEWEST_SAMPLES, ForecastCase
from expert.forecast.indices import IndexScale
from expert.markov.course import doubted, quantile_states
from expert.markov.model import MarkovModel, Upkeep

__all__ = ["BridgeSamples", "Future"]

# A long bridge is sampled less often, and in pieces, to bound time and memory.
MEMBER_SAMPLES = 20_000
VALUES_AT_ONCE = 8_000_000


def _paces(kind: str, samples: int, correlation: float) -> FloatArray:
    """Return each sample's percentile of decline: evenly spread, and fixed by the kind's name."""
    levels = (np.arange(samples) + 0.5) / samples
    own = np.random.default_rng(zlib.crc32(kind.encode())).permutation(levels)
    shared, apart = normal.quantile(levels), normal.quantile(own)
    mixed = np.sqrt(correlation) * shared + np.sqrt(1 - correlation) * apart
    return as_floats(levels[mixed.argsort().argsort()])


@dataclass(frozen=True)
class BridgeSamples:
    """The bridge's indices, each [year, sample]. `overall` is the condition, held down by the
    load-bearing members as the verdict is.
    """

    condition: FloatArray
    system: FloatArray
    overall: FloatArray


@dataclass(frozen=True)
class Future:
    """Members of one kind share their pace of decline. No member ever gains on today."""

    case: ForecastCase
    bridge: Bridge
    assessment: Assessment
    knowledge: Knowledge
    computed: Mapping[str, ArrayLike]
    upkeep: Upkeep
    _states: dict[tuple[str, Upkeep], IntArray] = field(default_factory=dict)
    _chances: dict[tuple[int, Upkeep], FloatArray] = field(default_factory=dict)
    _indices: dict[str, IndexScale] = field(default_factory=dict)

    @property
    def samples(self) -> int:
        affordable = MEMBER_SAMPLES // max(1, len(self.assessment.members))
        return min(self.case.settings.samples, max(FEWEST_SAMPLES, affordable))

    @cached_property
    def _alerted(self) -> set[Place]:
        return {Place(alert.member, alert.location) for alert in self.assessment.alerts}

    def is_left(self, member: MemberResult) -> bool:
        """Return whether the member is too bad for anyone to assume that it will be repaired."""
        dangerous = member.load_bearing and member.rating.grade.reaches(self.knowledge.danger)
        return dangerous or member.place in self._alerted

    def _ahead(self, model: MarkovModel, upkeep: Upkeep) -> FloatArray:
        """Return the chance of each state from each, [year, state, state]. Kinds share models."""
        if (key := (id(model), upkeep)) not in self._chances:
            course = np.eye(model.scale.size), self.bridge.age, self.case.settings.years, upkeep
            self._chances[key] = doubted(model, lambda h: model.hastened(h).distributions(*course))
        return self._chances[key]

    def _states_of(self, kind: str, upkeep: Upkeep) -> IntArray:
        """Return where a member of each state will be, [state, year, sample]."""
        model, settings = self.case.model_for(kind), self.case.settings
        upkeep = upkeep if model.repairs else "none"
        if (kind, upkeep) not in self._states:
            ahead = self._ahead(model, upkeep)
            paces = _paces(kind, self.samples, settings.correlation)
            # A worse member is repaired sooner, but must not come out the better for it.
            states = np.maximum.accumulate(quantile_states(ahead.swapaxes(0, 1), paces))
            self._states[kind, upkeep] = states
        return self._states[kind, upkeep]

    def path(self, kind: str, today: float, years: IntArray, *, left: bool) -> FloatArray:
        """Return an index, [year, sample]. What is `left` has no repair in either future."""
        if kind not in self._indices:
            scale = self.case.model_for(kind).scale
            self._indices[kind] = IndexScale.of(scale, self.knowledge.scale)
        states = self._states_of(kind, "none" if left else self.upkeep)
        betas = self._indices[kind].follow(today, states[:, years[0] : years[-1] + 1])
        if kind in self.computed:
            limit = np.minimum.accumulate(as_floats(self.computed[kind]))
            limit = limit[np.minimum(years, len(limit) - 1)] + max(0.0, today - limit[0])
            betas = np.minimum(betas, limit[:, None])
        return betas

    def key(self, member: MemberResult) -> tuple[str, float, bool]:
        """Return all that settles a member's path: its kind, its index, and whether it is left."""
        return self.knowledge.whole(member.member), member.rating.beta, self.is_left(member)

    def at_best(self, letter: Letter) -> float:
        """Return the index of the best grade that has this letter or a worse one."""
        grades = self.knowledge.scale.grades
        return next((grade for grade in grades if grade.letter >= letter), grades[-1]).beta

    def _ceiling(self, alike: FloatArray) -> FloatArray:
        """Return the best index that a load-bearing kind, [member, ...], leaves the bridge.

        That is one letter above its worst member, if dangerous; and no letter above where
        that has failed, or where more than half of the kind stand.
        """
        own, by_worst = self._ceilings
        ranks = np.sort(self.knowledge.scale.ranks(alike), axis=0)
        return as_floats(np.minimum(by_worst[ranks[-1]], own[ranks[(len(ranks) - 1) // 2]]))

    @cached_property
    def _ceilings(self) -> tuple[FloatArray, FloatArray]:
        """The ceiling for each grade of a kind's middle member, and for each of its worst."""
        scale, danger = self.knowledge.scale, self.knowledge.danger
        own = [self.at_best(g.letter) if g.reaches(danger) else np.inf for g in scale.grades]
        above = [
            self.at_best(g.letter.better()) if g.reaches(danger) else np.inf for g in scale.grades
        ]
        failed = [grade.beta < self.at_best(Letter.E) for grade in scale.grades]
        return as_floats(own), np.where(failed, own, above)

    def through_trees(self) -> BridgeSamples:
        """Return the bridge's indices. It must have members."""
        members, trees = self.assessment.members, self.assessment.trees
        years, keys = np.arange(self.case.settings.years + 1), list(map(self.key, members))
        bearing: dict[str, list[int]] = {}
        for number, member in enumerate(members):
            if member.load_bearing:
                bearing.setdefault(member.member, []).append(number)
        values, found = len(years) * self.samples * len(members), []
        for piece in np.array_split(years, min(len(years), 1 + values // VALUES_AT_ONCE)):
            paths = {k: self.path(k[0], k[1], piece, left=k[2]) for k in set(keys)}
            betas = np.stack([paths[key] for key in keys])
            condition = trees.condition_beta(np.moveaxis(betas, 0, -1))
            ceilings = [self._ceiling(betas[numbers]) for numbers in bearing.values()]
            system = trees.system_beta(np.moveaxis(betas, 0, -1))
            found.append((condition, system, np.fmin.reduce([condition, *ceilings])))
        return BridgeSamples(*(np.concatenate(parts) for parts in zip(*found, strict=True)))
