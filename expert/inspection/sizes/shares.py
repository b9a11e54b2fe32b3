"""The size of a member, and the share of it that a measured defect affects."""

import copy
import math
import re
from collections.abc import Iterable, Mapping
from typing import Self

from expert.base.errors import InputError, Problem, suggest
from expert.base.formatting import named
from expert.base.messages import message
from expert.base.text import Note, fold, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.knowledge.members import MemberSize, SizeEstimate
from expert.bridge.layout import Layout
from expert.bridge.places import Place, dimension_at
from expert.bridge.segments import member_names
from expert.inspection.sizes.measurement import Measurement
from expert.inspection.sizes.settings import SurveySettings

__all__ = ["MemberSizes"]

_Stated = dict[tuple[Place, str], float]
"""Sizes by place and unit. The unit is "" for all members of a kind at the place."""


class MemberSizes:
    """The members' sizes: those that bridge.yaml states, and estimates for the others.

    Raises:
        InputError: `areas_m2` or `lengths_m` names a member that the bridge does not have.
    """

    def __init__(self, bridge: Bridge, knowledge: Knowledge, settings: SurveySettings) -> None:
        self.bridge, self.knowledge, self.settings = bridge, knowledge, settings
        self.layout = Layout.of(bridge, knowledge)
        self._areas = _stated(bridge.areas_m2, "areas_m2", self.layout)
        self._lengths = _stated(bridge.lengths_m, "lengths_m", self.layout)
        self._factor, self._on_one = 1.0, False

    def otherwise(self, *, factor: float = 1.0, on_one: bool = False) -> Self:
        """Return the sizes under another reading of what is not known.

        Args:
            factor: how many times larger the estimated areas are.
            on_one: whether a defect with no unit lies on one of the numbered members.
        """
        other = copy.copy(self)
        other._factor, other._on_one = factor, on_one
        return other

    def _size(self, member: str) -> MemberSize:
        for name in self.knowledge.kinds_of(member):
            if size := self.settings.sizes.get(name) or self.knowledge.members[name].size:
                return size
        cause = message("bridge.size_unknown", member=self.knowledge.whole(member))
        raise InputError(Problem(cause, message("bridge.add_size")))

    def _estimate(self, estimate: SizeEstimate, location: str) -> float:
        spans, width = self.bridge.spans_m, self.bridge.width_at(location)
        return estimate.times * dimension_at(estimate.of, location, spans, width)

    def _whole(self, place: Place) -> Place:
        return Place(self.knowledge.whole(place.member), place.location)

    def stated_area(self, place: Place) -> float | None:
        """Return the area that bridge.yaml gives. A deck's stands for each of its faces."""
        return self._areas.get((place, "")) or self._areas.get((self._whole(place), ""))

    def area(self, place: Place) -> float:
        """Return the area in m² of all members of a kind at one place."""
        usual = self._size(place.member).area
        return self.stated_area(place) or self._estimate(usual, place.location)

    def count(self, place: Place, unit: str = "") -> int:
        """Return how many numbered members share a place: as stated, or else as is usual."""
        segment = self.layout.segment_of(place)
        if stated := segment.units.get(place.member):
            return stated
        usual = self.knowledge.members[place.member].usual_count
        guess = round(self._estimate(usual, place.location)) if usual else 1
        number = re.fullmatch(r"\D*(\d{1,2})", unit)
        return max(1, segment.type.units.get(place.member, guess), int(number[1]) if number else 1)

    def _is_of_one(self, place: Place, unit: str) -> bool:
        return bool(unit) or self._on_one or self.knowledge.members[place.member].one_at_a_time

    def is_estimated(self, place: Place, unit: str = "") -> bool:
        """Return whether the area of a member, or of one numbered member, rests on an estimate."""
        if unit and (place, unit) in self._areas:
            return False
        if self._is_of_one(place, unit) and not self.layout.units(place):
            return True
        exact = self.knowledge.members[self.knowledge.whole(place.member)].exact_area
        return not (exact or self.stated_area(place))

    def unit_area(self, place: Place, unit: str = "") -> float:
        """Return the m² that a defect's area is a share of."""
        if unit and (place, unit) in self._areas:
            return self._areas[place, unit]
        area = self.area(place) / (self.count(place, unit) if self._is_of_one(place, unit) else 1)
        return area * (self._factor if self.is_estimated(place, unit) else 1)

    def _length(self, place: Place, unit: str) -> float | None:
        if unit and (place, unit) in self._lengths:
            return self._lengths[place, unit]
        stated, usual = self._lengths.get((place, "")), self._size(place.member).length
        length = stated or (self._estimate(usual, place.location) if usual else None)
        if length is None or not self._is_of_one(place, unit):
            return length
        return length / self.count(place, unit) * (1 if stated else self._factor)

    def affected_area(self, defect: str, sizes: Measurement) -> float | None:
        """Return the m² that a defect counts for, by the notes to the guideline's table 1.11."""
        strip, area, length = self.settings.strip_m, sizes.total_area_m2, sizes.total_length_m
        count = sizes.occurrences
        if area and defect in self.settings.bordered:
            sides = 2 * math.sqrt(area / count)
            sides = max(sides, (sizes.length_m or 0) + (sizes.width_m or 0))
            return area + count * strip * (sides + strip)
        if length and (not area or defect in self.settings.by_strip):
            return max(area or 0, length * strip)
        return area

    def share(self, place: Place, defect: str, sizes: Measurement, unit: str = "") -> float:
        """Return the percentage that one row's defect affects, which may pass 100.

        It is a share of the numbered member `unit`, or else of all of the kind at the place.
        """
        size, area = self._size(place.member), self.affected_area(defect, sizes)
        length, shares = self._length(place, unit), [sizes.share_percent or 0.0]
        # A cable is too thin for the strip that a length alone counts as.
        is_thin = length and self.knowledge.members[place.member].one_at_a_time
        if area and (sizes.total_area_m2 or not is_thin):
            shares.append(100 * area / self.unit_area(place, unit))
        # A crack runs across a parapet or a joint, and other defects along it.
        if length and sizes.total_length_m and (is_thin or defect not in self.settings.by_width):
            shares.append(100 * sizes.total_length_m / length)
        if not any(shares) or (size.pieces and sizes.unit == "each"):
            pieces = size.pieces and max(1.0, self._estimate(size.pieces, place.location))
            pieces = pieces and (len(self.layout.units(place)) or pieces)
            usual = self.settings.piece_percent.get(defect, self.settings.unsized_percent)
            shares.append(sizes.occurrences * (100 / pieces if pieces else usual))
        return max(shares)

    def notes(self, places: Iterable[Place]) -> list[Note]:
        """State the estimate for each kind of member among `places` whose area is not given."""
        estimated: dict[str, list[Place]] = {}
        for place in places:
            if not self.stated_area(place):
                estimated.setdefault(self.knowledge.whole(place.member), []).append(place)
        notes = []
        for member in (name for name in self.knowledge.members if name in estimated):
            size, first = self._size(member), min(estimated[member])
            areas = sorted({round(self.area(place), 1) for place in estimated[member]})
            ends = "–".join(named(area, "figures") for area in sorted({areas[0], areas[-1]}))
            others = {
                "length": None if (first, "") in self._lengths else size.length,
                "pieces": None if self.layout.units(first) else size.pieces,
            }
            stated = [_estimated("area", size.area, ends)] + [
                _estimated(name, one, named(self._estimate(one, first.location), "figures3"))
                for name, one in others.items()
                if one
            ]
            label = self.knowledge.members[member].label
            notes.append(note("survey.estimated", member=label, sizes=tuple(stated)))
        return notes


def _estimated(name: str, estimate: SizeEstimate, value: str) -> Note:
    basis = note(f"survey.basis_{estimate.of}")
    rates = {"times": estimate.times, "spacing": round(1 / estimate.times, 2)}
    return note(f"survey.estimated_{name}", value=value, basis=basis, **rates)


def _stated(given: Mapping[str, float | dict[str, float]], key: str, layout: Layout) -> _Stated:
    """Return the sizes of one key of bridge.yaml. A location may name a unit, as in "S1 G2"."""
    names = member_names(layout.knowledge) if given else {}
    sizes: _Stated = {}
    problems: list[tuple[str, str]] = []
    for word, stated in given.items():
        member = names.get(fold(word), word)
        if member not in layout.possible:
            problems.append(
                (message("bridge.no_member", member=word), suggest(word, layout.possible))
            )
            continue
        each = (
            stated if isinstance(stated, dict) else dict.fromkeys(layout.possible[member], stated)
        )
        for where, size in each.items():
            location, _, unit = " ".join(where.upper().split()).partition(" ")
            sizes[Place(member, location), unit] = size
            if fault := layout.fault(Place(member, location), unit):
                problems.append((fault.cause, fault.mend))
    if problems:
        raise InputError(*(Problem(*p, file="bridge.yaml", key=key) for p in problems))
    return sizes
