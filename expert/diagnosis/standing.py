"""Each member's standing: the worst that any method says of it, unless a reviewer decides."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from expert.base.letters import Letter
from expert.base.text import Note, note
from expert.bridge.grades import Grade
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.results import Assessment, Member
from expert.diagnosis.review import Override
from expert.diagnosis.shortfalls import Shortfall
from expert.inspection.questions import Question
from expert.schemes.protocol import SchemeResult

__all__ = ["Key", "Opinion", "Opinions", "Standing", "best_of"]

Method = Literal["rules", "scheme", "doubt", "capacity", "reviewer"]
Key = tuple[Place, str]
"""A member, and the name of one of its numbered members or ""."""


@dataclass(frozen=True)
class Opinion:
    """What one method says of a member. A letter stands as its best grade: D as D1."""

    method: Method
    grade: Grade
    reason: Note = field(repr=False)


@dataclass(frozen=True)
class Standing(Member):
    """The grade that a member's alert, repair and forecast follow, and the `method` behind it."""

    unit: str
    grade: Grade
    method: Method
    reason: Note
    opinions: tuple[Opinion, ...]

    @property
    def computed(self) -> Grade | None:
        """The standing without the reviewer."""
        return _worst_grade(o for o in self.opinions if o.method != "reviewer")

    @property
    def lacks_capacity(self) -> bool:
        """Whether a rating finds the member too weak, so that it needs strengthening."""
        return any(opinion.method == "capacity" for opinion in self.opinions)


def best_of(letter: Letter, knowledge: Knowledge) -> Grade:
    """Return the best grade of `letter`. A letter alone never says that a member has failed."""
    grades = knowledge.scale.grades
    return next((grade for grade in grades if grade.letter >= letter), grades[-1])


def _worst_grade(opinions: Iterable[Opinion]) -> Grade | None:
    return min((o.grade for o in opinions), key=lambda grade: grade.beta, default=None)


class Opinions:
    """Gathers what the methods say, for each member or each of its numbered members."""

    def __init__(self, condition: Assessment, layout: Layout, knowledge: Knowledge) -> None:
        self.layout, self.knowledge = layout, knowledge
        self.said: dict[Place, dict[str, list[Opinion]]] = defaultdict(dict)
        self.faces: dict[Place, list[Place]] = defaultdict(list)
        self.decided: dict[Key, Opinion] = {}
        for member in sorted(condition.members, key=lambda member: member.rating.beta):
            self.faces[self._whole(member.place)].append(member.place)
            rated = [(u.name, u.rating, u.reason) for u in member.units if u.rating]
            if not rated or min(r.beta for _, r, _ in rated) > member.rating.beta:
                rated.append(("", member.rating, member.reason))
            for unit, rating, reason in rated:
                self.said[member.place][unit] = [Opinion("rules", rating.grade, reason)]

    def _whole(self, place: Place) -> Place:
        return Place(self.knowledge.whole(place.member), place.location)

    def _keys(self, place: Place, unit: str, *, every_face: bool = False) -> list[Key]:
        """What is said of a deck falls on its worst face, and of a member on all its units."""
        places = [place]
        if faces := self.faces.get(place):
            places = faces if every_face else faces[:1]
        if unit:
            return [(at, unit) for at in places]
        return [(at, name) for at in places for name in self.said.get(at) or ("",)]

    def _add(self, place: Place, unit: str, opinion: Opinion) -> None:
        for at, name in self._keys(place, unit):
            self.said[at].setdefault(name, []).append(opinion)

    def hear_scheme(self, result: SchemeResult) -> None:
        """A good letter from an analysis alone cannot call a member sound that nobody has seen."""
        for member in result.members:
            if member.letter < Letter.C and self._whole(member.place) not in self.faces:
                continue
            letters = dict(member.units)
            if member.letter not in letters.values():
                letters[""] = member.letter
            for unit, letter in letters.items():
                reason = member.reason
                if letter != member.letter:
                    reason = note("verdict.by_scheme", letter=letter.lower())
                grade = best_of(letter, self.knowledge)
                self._add(member.place, unit, Opinion("scheme", grade, reason))

    def hear_doubts(self, questions: Iterable[Question]) -> None:
        """Take the likelier reading where it is the dangerous one, but never as far as closure."""
        for question in questions:
            place = Place(question.member, question.location)
            if question.likely and question.feared and not self.layout.fault(place):
                grade = best_of(min(question.feared, Letter.D), self.knowledge)
                self._add(place, question.unit, Opinion("doubt", grade, question.reason))

    def hear_capacity(self, shortfalls: Iterable[Shortfall]) -> None:
        for short in shortfalls:
            grade = best_of(short.letter, self.knowledge)
            self._add(short.place, "", Opinion("capacity", grade, short.reason))

    def _said_of(self, place: Place, unit: str) -> Sequence[Opinion]:
        """Where the members are not counted, what is said of them all holds for any one."""
        said = self.said.get(place, {})
        return said.get(unit) or (() if self.layout.units(place) else said.get("", ()))

    def computed(self, place: Place, unit: str = "") -> Grade | None:
        """Return the standing of a member before any review, or None if nothing is known of it."""
        keys = self._keys(place, unit, every_face=True)
        return _worst_grade(o for at, name in keys for o in self._said_of(at, name))

    def hear_reviewer(self, overrides: Sequence[Override]) -> None:
        """A lapsed override still counts where it is the worse: new evidence betters nothing."""
        for override in sorted((o for o in overrides if o.member), key=lambda o: bool(o.unit)):
            place = Place(override.member, override.location)
            if self.layout.fault(place):
                continue
            opinion = Opinion("reviewer", self.knowledge.scale.named(override.grade), override.why)
            # A danger is meant of all the numbered members, seen or not. A good grade is not.
            is_danger = opinion.grade.reaches(self.knowledge.danger)
            all_units = self.layout.units(place) if is_danger and self.said.get(place) else ()
            for unit in (override.unit,) if override.unit else all_units:
                for at, name in self._keys(place, unit):
                    self.said[at].setdefault(name, list(self._said_of(at, name)))
            self._add(place, override.unit, opinion)
            if not override.lapsed:
                keys = self._keys(place, override.unit, every_face=True)
                self.decided |= dict.fromkeys(keys, opinion)

    def is_decided(self, place: Place, unit: str = "") -> bool:
        """Return whether a reviewer's grade stands for the member."""
        return all(key in self.decided for key in self._keys(place, unit))

    def standings(self) -> Iterator[Standing]:
        """Yield the standings in the layout's order. No reviewer lifts a shortfall of capacity."""
        for place in filter(self.said.__contains__, self.layout.places):
            kind = self.knowledge.members[place.member]
            for unit, opinions in self.said[place].items():
                counting = opinions
                if decision := self.decided.get((place, unit)):
                    counting = [decision, *(o for o in opinions if o.method == "capacity")]
                one = min(counting, key=lambda o: (o.grade.beta, o.method != "capacity"))
                yield Standing(
                    *place,
                    kind.label,
                    kind.load_bearing,
                    unit,
                    one.grade,
                    one.method,
                    one.reason,
                    tuple(opinions),
                )
