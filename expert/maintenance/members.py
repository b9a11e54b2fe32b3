"""A bridge's members as the policy comparison takes them: states, prices and what is allowed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from expert.base.arrays import as_floats
from expert.base.letters import Letter, worst
from expert.bridge.places import Place
from expert.condition.results import Assessment
from expert.forecast.chapter import ForecastCase
from expert.forecast.indices import letter_state
from expert.maintenance.policies import Action, Chain, Classes, Members, PolicyOutcome, compare
from expert.maintenance.pricing import Pricer
from expert.maintenance.results import PricedRepair
from expert.markov.model import MarkovModel

__all__ = ["ManagedMember", "MemberGroup", "units_of"]

MOST_CLASSES = 200
"""In one group, which bounds the memory that a long bridge of unequal spans needs."""


@dataclass(frozen=True)
class ManagedMember:
    """A member as it is replaced: a deck with both its faces, at the worse of their letters."""

    place: Place
    replacement: float
    letter: Letter
    letter_after: Letter
    """After its ranked repairs."""
    assumed: bool
    """Whether some of it was not inspected."""
    repairs: tuple[PricedRepair, ...]
    later_repairs: tuple[float, ...]
    """The price of its usual repair at each letter."""
    load_bearing: bool

    @property
    def key(self) -> tuple[str, float, float]:
        """What members of one class have in common."""
        return self.place.member, self.replacement, sum(self.later_repairs)

    @property
    def repair(self) -> float:
        return min(sum(repair.cost for repair in self.repairs), self.replacement)

    @property
    def urgent(self) -> bool:
        return any(repair.urgent for repair in self.repairs)

    @property
    def can_wait(self) -> bool:
        """Whether a policy may put off its ranked repairs.

        An assumed letter hides what a repair gains. And a later repair is priced as a usual one,
        so waiting would seem to save the cost of a known defect, such as scour, on a main member.
        """
        is_due = self.load_bearing and self.letter_after < self.letter >= Letter.C
        return not (self.urgent or ((self.assumed or is_due) and self.repairs))

    @property
    def can_be_repaired(self) -> bool:
        return bool(self.repairs) and not any(repair.beyond_repair for repair in self.repairs)


def units_of(
    assessment: Assessment, repairs: Sequence[PricedRepair], pricer: Pricer
) -> list[ManagedMember]:
    """Return every member. What was not inspected takes the assumed letter, or its own if worse."""
    whole, unknown = pricer.sizes.knowledge.whole, pricer.prices.uninspected
    after = {Place(r.member, r.location): r.grade_after.letter for r in assessment.repairs}
    parts: dict[Place, list[tuple[Letter, Letter, bool]]] = {}
    for member in assessment.members:
        letter = member.rating.grade.letter
        own = parts.setdefault(Place(whole(member.member), member.location), [])
        own.append((letter, after.get(member.place, letter), False))
    unseen = [*assessment.not_inspected, *(m for m in assessment.members if not m.inspected)]
    for missing in unseen:
        own = parts.setdefault(Place(whole(missing.member), missing.location), [])
        own.append((unknown, unknown, True))
    ranked: dict[Place, list[PricedRepair]] = {}
    for repair in repairs:
        ranked.setdefault(Place(whole(repair.member), repair.location), []).append(repair)
    return [
        ManagedMember(
            place,
            pricer.replacement(place),
            letter=worst((now for now, _, _ in own), Letter.A),
            letter_after=worst((later for _, later, _ in own), Letter.A),
            assumed=any(assumed for _, _, assumed in own),
            repairs=tuple(ranked.get(place, ())),
            later_repairs=tuple(pricer.usual_repair(place, letter) for letter in Letter),
            load_bearing=pricer.sizes.knowledge.members[place.member].load_bearing,
        )
        for place, own in parts.items()
    ]


@dataclass(frozen=True)
class MemberGroup:
    """Units that follow one deterioration model."""

    units: Sequence[ManagedMember]
    pricer: Pricer
    forecast: ForecastCase
    years: int

    @classmethod
    def split(
        cls, units: Sequence[ManagedMember], pricer: Pricer, forecast: ForecastCase, years: int
    ) -> list[Self]:
        """Return the units in groups."""
        numbers: dict[tuple[str, float, float], int] = {}
        groups: dict[tuple[int, int], list[ManagedMember]] = {}
        for unit in units:
            number = numbers.setdefault(unit.key, len(numbers))
            key = id(forecast.model_for(unit.place.member)), number // MOST_CLASSES
            groups.setdefault(key, []).append(unit)
        return [cls(alike, pricer, forecast, years) for alike in groups.values()]

    @property
    def model(self) -> MarkovModel:
        return self.forecast.model_for(self.units[0].place.member)

    @cached_property
    def _numbers(self) -> dict[tuple[str, float, float], int]:
        keys = dict.fromkeys(unit.key for unit in self.units)
        return {key: number for number, key in enumerate(keys)}

    @property
    def class_of(self) -> list[int]:
        """The class of each unit: those of one kind and price share one."""
        return [self._numbers[unit.key] for unit in self.units]

    def compare(self, rate: float, *, closed_today: bool = False) -> dict[str, PolicyOutcome]:
        """Return each policy's outcome. With `closed_today`, today's works delay nobody further."""
        prices, model = self.pricer.prices, self.model
        policy = self.forecast.policy_for(self.units[0].place.member)
        chain = Chain(
            as_built=model.matrices(self.pricer.sizes.bridge.age, self.years),
            renewed=model.matrices(0, self.years),
            emergency=prices.by_rating("emergency", model.scale.five_point),
            threshold=policy.at,
            repair_to=policy.to or 0,
            upkeep_until=letter_state(prices.upkeep.until, model.scale),
            slowing=prices.upkeep.slowing,
        )
        classes = self._classes()
        members = self._members(classes)
        if closed_today:
            members = replace(members, road_users=0 * members.road_users)
        return compare(chain, classes, members, rate)

    @cached_property
    def _day_costs(self) -> dict[str, tuple[float, float]]:
        """For each kind, what road users lose in its `days` with a lane closed, and if replaced."""
        knowledge = self.pricer.sizes.knowledge
        closed, lane = self.pricer.day_costs
        costs = {}
        for kind, member in knowledge.members.items():
            price = self.pricer.member_price(kind)
            partly = lane * price.on_roadway * price.days
            costs[kind] = partly, max(closed * price.days * member.load_bearing, partly)
        return costs

    def _urgent_from(self, kind: str) -> Letter | None:
        """Return the best letter at which the verdict would not let a kind's repair wait."""
        knowledge, urgent = self.pricer.sizes.knowledge, self.pricer.prices.urgent
        grades = [grade for grade in knowledge.scale.grades if grade.urgency in urgent]
        return min((g.letter for g in (*grades, knowledge.alert_from(kind)) if g), default=None)

    def _classes(self) -> Classes:
        prices, scale = self.pricer.prices, self.model.scale
        samples = list({unit.key: unit for unit in self.units}.values())
        new = as_floats([unit.replacement for unit in samples])
        shares = np.zeros((len(samples), scale.size, len(Action)))
        shares[..., Action.UPKEEP], shares[..., Action.REPLACE] = prices.upkeep.share, 1
        ranks = len(Letter) - as_floats(scale.five_point)
        for own, unit in zip(shares, samples, strict=True):
            later = np.interp(ranks, range(len(Letter)), unit.later_repairs)
            own[:, Action.REPAIR] = later / unit.replacement
        partly, wholly = as_floats([self._day_costs[unit.place.member] for unit in samples]).T
        users = np.column_stack([0 * new, 0 * new, partly, wholly])
        letters = (self._urgent_from(unit.place.member) for unit in samples)
        due = np.array([max(letter_state(x, scale), 1) if x else scale.size for x in letters])
        return Classes(
            works=new[:, None, None] * shares,
            road_users=users[:, None] * shares,
            emergency=prices.emergency_share * (new + wholly),
            must_act=np.arange(scale.size) >= due[:, None],
        )

    def _members(self, classes: Classes) -> Members:
        """Today's repair is the priced one. Without one, a member can only wait or be replaced."""
        state = {letter: letter_state(letter, self.model.scale) for letter in Letter}
        rows = np.array(self.class_of)
        after = np.array(
            [(state[u.letter], state[u.letter], state[u.letter_after], 0) for u in self.units]
        )
        works, users = classes.works[rows, after[:, 0]], classes.road_users[rows, after[:, 0]]
        works[:, Action.REPAIR] = [unit.repair for unit in self.units]
        users[:, Action.REPAIR] = [
            self._day_costs[unit.place.member][0] * unit.repair / unit.replacement
            for unit in self.units
        ]
        allowed = [(u.can_wait, u.can_wait, u.can_be_repaired, True) for u in self.units]
        return Members(rows, after, works, users, np.array(allowed))
