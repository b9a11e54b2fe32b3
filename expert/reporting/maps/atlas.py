"""The damage maps of a whole bridge, each with the report's entries for its defects."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from markupsafe import Markup

from expert.base.text import Text
from expert.bridge.places import Place
from expert.diagnosis.result import Diagnosis
from expert.files.wording import Wording
from expert.reporting.evidence import Entry, Evidence
from expert.reporting.maps.dxf import maps_as_dxf
from expert.reporting.maps.svg import draw_maps
from expert.reporting.maps.unfolding import MapMark, Unfolded, Unfolder, along_the_bridge
from expert.reporting.units import units_of

__all__ = ["Atlas", "MapPage", "MapRow"]


@dataclass(frozen=True)
class MapRow:
    """A line of a map's table. `where` gives the face and position, or why there is none."""

    entry: Entry
    where: str
    is_drawn: bool


@dataclass(frozen=True)
class MapPage:
    """A location's map with its table. `unseen` are its members that were not inspected."""

    location: str
    strips: tuple[Markup, ...]
    rows: tuple[MapRow, ...]
    unseen: tuple[Text, ...]


def _where(entry: Entry, mark: MapMark, say: Wording) -> str:
    finding, units = entry.result.finding, units_of(say)
    face = mark.face.name if mark.face and mark.face.name else finding.face
    at = (mark.position.along_m, mark.position.across_m)
    words = [say(f"maps.face_{face}")] if face else []
    if at != (None, None):
        words.append(f"({', '.join(units.figure(metres, 'm') for metres in at)})")
    return ", ".join(filter(None, (" ".join(words), mark.omitted and say(f"maps.{mark.omitted}"))))


class Atlas:
    """Draws the defects of a diagnosis under the numbers that the report gives them."""

    def __init__(self, diagnosis: Diagnosis, evidence: Evidence) -> None:
        self.diagnosis, self.entries = diagnosis, evidence.entries

    def _unfolder(self, say: Wording) -> Unfolder:
        findings = [entry.result.finding for entry in self.entries]
        names = [entry.result.finding.number or entry.name for entry in self.entries]
        return Unfolder(self.diagnosis.bridge, self.diagnosis.knowledge, say.data, findings, names)

    def _chosen(
        self, say: Wording, only: Collection[Place] | None
    ) -> Iterator[tuple[str, list[Unfolded]]]:
        unfolder = self._unfolder(say)
        for location in along_the_bridge(self.diagnosis.bridge):
            if only is None:
                yield location, unfolder.location(location)
            else:
                whole = self.diagnosis.knowledge.whole
                there = dict.fromkeys(Place(whole(m), at) for m, at in only if at == location)
                yield location, [one for place in there for one in unfolder.member(place)]

    def pages(
        self, say: Wording, only: Collection[Place] | None = None, *, placed: bool = False
    ) -> list[MapPage]:
        """Return the maps along the bridge.

        Args:
            say: words the names.
            only: the members to draw. The default is all.
            placed: leaves out each member on which no defect has a position.
        """
        missing: dict[Place, list[Text]] = {}
        for member in self.diagnosis.condition.not_inspected:
            whole = Place(self.diagnosis.knowledge.whole(member.member), member.location)
            missing.setdefault(whole, []).append(member.label)
        pages = []
        for location, members in self._chosen(say, only):
            shown = [
                one
                for one in members
                if one.rows and (not placed or any(k.face and k.face.name for k in one.marks))
            ]
            rows = tuple(
                MapRow(
                    entry := self.entries[mark.index],
                    _where(entry, mark, say),
                    bool(mark.face) and any(one is other for other in shown),
                )
                for one in members
                for mark in sorted(one.marks, key=lambda mark: mark.number.zfill(12))
            )
            if shown or (rows and not placed):
                drawn = dict.fromkeys(one.rows[0][0].member for one in shown)
                unseen = (label for m in drawn for label in missing.get(Place(m, location), ()))
                strips = tuple(map(Markup, draw_maps(location, shown, say)))
                pages.append(MapPage(location, strips, rows, tuple(unseen)))
        return pages

    def as_dxf(self, say: Wording) -> bytes:
        """Return every map as one CAD drawing, each above the list of its defects."""
        locations, lines = dict(self._chosen(say, None)), {}
        for mark in (k for members in locations.values() for one in members for k in one.marks):
            entry = self.entries[mark.index]
            cells = (
                mark.number,
                f"{say(entry.member.label)} {entry.result.finding.unit}",
                say.text(entry.result.label or ""),
                _where(entry, mark, say),
                ", ".join(map(say, entry.sizes)),
            )
            lines[mark.index] = " | ".join(filter(None, cells))
        return maps_as_dxf(self.diagnosis.bridge.name, locations, lines, say)
