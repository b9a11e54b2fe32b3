"""The members that one bridge has."""

from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import fold
from expert.bridge.bridgetype import BridgeType
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.places import Place, Where, along
from expert.bridge.segments import Segment, segments_of

__all__ = ["Layout"]

_LISTED = 14  # locations in an error


@dataclass(frozen=True, eq=False)
class Layout:
    """Where a finding may stand, and where an inspection has to look."""

    possible: dict[str, tuple[str, ...]]
    """The locations of each kind of member, faces included, in the knowledge base's order."""
    expected: tuple[Place, ...]
    """The members that count as not inspected until they have a finding."""
    faces: dict[str, tuple[str, ...]]
    segments: tuple[Segment, ...]
    knowledge: Knowledge = field(repr=False)
    _homes: Mapping[Place, Segment] = field(repr=False)

    @staticmethod
    def of(bridge: Bridge, knowledge: Knowledge) -> "Layout":
        """Expand each segment's type over its spans and supports. The last few are remembered.

        Raises:
            InputError: a type is unknown, or the description names what the bridge lacks.
        """
        for described, layout in tuple(_RECENT):
            if described is bridge and layout.knowledge is knowledge:
                return layout
        layout = _expand(bridge, knowledge)
        _RECENT.appendleft((bridge, layout))
        return layout

    @cached_property
    def places(self) -> tuple[Place, ...]:
        """Every possible member, by kind and then along the bridge."""
        return tuple(Place(name, at) for name, spots in self.possible.items() for at in spots)

    @cached_property
    def words(self) -> dict[str, tuple[str, ...]]:
        """What sheets call this bridge's members, beyond the general vocabulary."""
        words = {name: self.knowledge.members[name].words for name in self.possible}
        for segment in self.segments:
            words |= {m: (*words[m], *own) for m, own in segment.type.words.items() if m in words}
        return {name: own for name, own in words.items() if own}

    def segment_of(self, place: Place) -> Segment:
        """Return the segment of a member. A support between two goes with the span after it."""
        return self._homes.get(place, self.segments[0])

    def type_of(self, place: Place) -> BridgeType:
        """Return the type of bridge that a member is part of, with this bridge's materials."""
        return self.segment_of(place).type

    def material(self, place: Place) -> str | None:
        """Return `steel` or `concrete` for a structural member, and None for a fitting."""
        return self.knowledge.material(place.member, self.type_of(place))

    def material_is_assumed(self, place: Place) -> bool:
        """Return whether a member is often of the other material, and bridge.yaml does not say."""
        kind, whole = self.type_of(place), self.knowledge.whole(place.member)
        return whole in kind.material_assumed and whole not in kind.materials

    def meaning(self, defect: str, place: Place) -> str:
        """Return the defect that a general word means there: `crack` on steel is `steel crack`."""
        return self.knowledge.meaning(defect, place.member, self.type_of(place))

    def defects_for(self, place: Place) -> tuple[str, ...]:
        """Return the defects that a form should offer for a member."""
        return self.knowledge.defects_for(place.member, self.type_of(place))

    def is_buried(self, place: Place) -> bool:
        """Return whether a member lies in the ground, where a usual inspection does not see it."""
        return self.knowledge.members[place.member].buried

    def unit_name(self, member: str, number: int) -> str:
        """Return the name of a numbered member, such as G2, or "" if its kind has no numbers."""
        prefix = self.knowledge.members[member].numbered
        return prefix and f"{prefix}{number}"

    def units(self, place: Place) -> tuple[str, ...]:
        """Return the names of the numbered members at a place, if the bridge states their count."""
        count = self.segment_of(place).units.get(place.member, 0)
        return tuple(self.unit_name(place.member, n) for n in range(1, count + 1))

    def fault(self, place: Place, unit: str = "") -> Problem | None:
        """Return why the bridge has no such member, or no such numbered one, if it has none."""
        member, location = place
        kinds = self.knowledge.members
        label = kinds[member].label if member in kinds else member
        if not self.possible.get(member):
            names = [kinds[name].label for name, spots in self.possible.items() if spots]
            mend = message("bridge.check_type", members=names)
            return Problem(message("bridge.no_member", member=label), mend, column="member")
        if place not in self._homes:
            cause = message("bridge.not_there", member=label, location=location)
            spots = list(self.possible[member])
            listed = spots if len(spots) <= _LISTED else [*spots[:3], "…", spots[-1]]
            return Problem(cause, message("base.use_one_of", choices=listed), column="location")
        if unit and (stated := self.units(place)) and unit not in stated:
            cause = message("bridge.no_unit", member=label, unit=unit, location=location)
            mend = message("bridge.unit_range", first=stated[0], last=stated[-1])
            return Problem(cause, mend, column="member")
        return None

    @cached_property
    def _stood_for(self) -> dict[Place, list[Place]]:
        found, expected = defaultdict(list), set(self.expected)
        for place in self.expected:
            general = Place(self.knowledge.general(place.member), place.location)
            if general in self._homes and general not in expected:
                found[general].append(place)
        return dict(found)

    def stands_for(self, place: Place) -> tuple[Place, ...]:
        """Return the members that a row on a more general one covers: a truss's for `girder`."""
        return tuple(self._stood_for.get(place, ()))

    def implied(self, named: Collection[str]) -> tuple[Place, ...]:
        """Return the main members that are not expected, but are there if their kind is `named`.

        A truss with a vertical in one span has them in all, so one row is not the whole kind.
        """
        kinds = self.knowledge.members
        return tuple(
            place
            for place in self.places
            if place.member in named
            and (
                self.stands_for(place)
                or (
                    place.member in self.type_of(place).optional
                    and (kinds[place.member].like or kinds[place.member].by_pylon)
                )
            )
        )

    @cached_property
    def location_names(self) -> dict[str, str]:
        """Locations by the other names that sheets give them: a pylon's PY1, a culvert's cell 1."""
        pylons = dict.fromkeys(at for segment in self.segments for at in segment.pylons)
        names = {f"PY{number}": at for number, at in enumerate(pylons, 1)}
        for at in self.possible.get("floor slab", ()):
            names |= {f"cell{at[1:]}": at, f"{at[1:]}련": at}
        return names

    def not_inspected(self, inspected: Iterable[Place]) -> tuple[Place, ...]:
        """Return the expected members with no finding. One face does not stand for the other."""
        seen = {one for place in inspected for one in (place, *self.stands_for(place))}
        missing = []
        for place in self.expected:
            if place not in seen:
                faces = [Place(face, place.location) for face in self.faces[place.member]]
                unseen = [face for face in faces if face not in seen]
                missing += [place] if unseen == faces else unseen
        return tuple(missing)


_RECENT: deque[tuple[Bridge, Layout]] = deque(maxlen=8)


def _expand(bridge: Bridge, knowledge: Knowledge) -> Layout:
    segments = segments_of(bridge, knowledge)
    homes: dict[Place, Segment] = {}
    usual: set[Place] = set()
    for segment in segments:
        for place, is_expected in _members(segment, knowledge):
            if is_expected or place not in usual:
                homes[place] = segment
            if is_expected:
                usual.add(place)
    # A pylon that stands on the pier between two segments is that pier.
    usual -= {
        Place(knowledge.general(member), at)
        for member, at in usual
        if knowledge.members[member].by_pylon and knowledge.members[member].like
    }
    order = {name: n for n, name in enumerate(knowledge.members)}
    places = sorted(homes, key=lambda place: (order[place.member], along(place.location)))
    absent = _absent(bridge.absent, places)
    _check_essential(absent, homes, knowledge)
    possible: dict[str, list[str]] = {place.member: [] for place in places}
    for place in places:
        if Place(knowledge.whole(place.member), place.location) in absent:
            del homes[place]
        else:
            possible[place.member].append(place.location)
    return Layout(
        {name: tuple(spots) for name, spots in possible.items()},
        tuple(place for place in places if place in usual and place in homes),
        {name: knowledge.members[name].faces for name in possible},
        segments,
        knowledge,
        homes,
    )


def _locations(where: Where | None, segment: Segment) -> tuple[str, ...]:
    if where is None:
        return ()
    sorts = {"spans": "S", "supports": "AP", "abutments": "A", "piers": "P"}[where]
    return tuple(name for name in (*segment.spans, *segment.supports) if name[0] in sorts)


def _members(segment: Segment, knowledge: Knowledge) -> Iterator[tuple[Place, bool]]:
    """Yield each member that a segment may have, and whether it is expected."""
    kinds, pylons = segment.type, set(segment.pylons)
    ends = zip(segment.spans, segment.supports, segment.supports[1:], strict=False)
    by_pylon = pylons | {span for span, left, right in ends if {left, right} & pylons}
    for name, kind in knowledge.members.items():
        if knowledge.whole(name) not in kinds.members:
            continue
        is_usual = name in kinds.members and name not in kinds.optional
        usual = _locations(kind.at, segment)
        for at in _locations(kind.also_at, segment):
            yield Place(name, at), False
        for at in usual:
            if not kind.by_pylon or at in by_pylon:
                yield Place(name, at), is_usual
            elif at.startswith("S"):
                yield Place(name, at), False


def _absent(entries: tuple[str, ...], places: list[Place]) -> set[Place]:
    if not entries:
        return set()
    named: dict[str, list[Place]] = defaultdict(list)
    for place in places:
        named[place.member].append(place)
    named |= {str(place): [place] for place in places}
    folded = {fold(name): found for name, found in named.items()}
    problems = [
        Problem(message("bridge.not_a_member", entry=entry), suggest(entry, named), key="absent")
        for entry in entries
        if fold(entry) not in folded
    ]
    if problems:
        raise InputError(*problems)
    return {place for entry in entries for place in folded[fold(entry)]}


def _check_essential(
    absent: set[Place], homes: Mapping[Place, Segment], knowledge: Knowledge
) -> None:
    """Refuse the absence of an essential member, unless a type that may lack it lacks it wholly."""
    lacking = {(p.member, homes[p].name) for p in absent if knowledge.members[p.member].essential}
    needed = {
        place.member
        for place, segment in (homes.items() if lacking else ())
        if (place.member, segment.name) in lacking
        and (place not in absent or place.member not in segment.type.may_lack)
    }
    if needed:
        cause = message(
            "bridge.essential", members=[knowledge.members[m].label for m in sorted(needed)]
        )
        raise InputError(Problem(cause, message("bridge.choose_type"), key="absent"))
