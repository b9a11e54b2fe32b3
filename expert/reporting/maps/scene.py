"""Lays unfolded members out as lines and words, which the SVG and the CAD drawing both show.

`y` grows downwards. Sizes are in `em`, the height of a letter.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from expert.base.formatting import clipped, trimmed
from expert.files.wording import Wording
from expert.reporting.maps.settings import Symbol
from expert.reporting.maps.unfolding import MapFace, MapMark, Unfolded
from expert.reporting.units import units_of

__all__ = ["GUTTER", "Frame", "Line", "Scene", "Words", "lay_out", "legend", "metres_wide"]

Line = list[tuple[float, float]]

GUTTER = 8.0
"""The room on the left for the members' names."""
_BETWEEN_FACES = 1.6
_SYMBOL = 0.62
_LEAST_SQUARE = 1.5
_BOX = 3.2


class Words(NamedTuple):
    x: float
    y: float
    text: str
    size: float = 1.0
    anchor: Literal["start", "middle", "end"] = "middle"


class Frame(NamedTuple):
    face: MapFace
    x: float
    y: float
    width: float
    height: float


class DrawnMark(NamedTuple):
    """`guides` are a leader to the number, or a line across where only one figure is known."""

    mark: MapMark
    x: float
    y: float
    lines: list[Line]
    guides: list[Line]
    number: Words


@dataclass
class Scene:
    height: float = 0.0
    frames: list[Frame] = field(default_factory=list)
    grid: list[Line] = field(default_factory=list)
    names: list[Words] = field(default_factory=list)
    figures: list[Words] = field(default_factory=list)
    """The distances along the grid."""
    marks: list[DrawnMark] = field(default_factory=list)


def _symbol(symbol: Symbol, x: float, y: float) -> list[Line]:
    return [
        [(x + _SYMBOL * u, y + _SYMBOL * v) for u, v in zip(line[::2], line[1::2], strict=False)]
        for line in symbol.lines
    ]


def _breadth(text: str) -> float:
    return sum(0.6 if character.isascii() else 1.0 for character in text)


def _step(units: float, drawn: float, least: float) -> float:
    """Return the smallest round step that is at least `least` on the paper."""
    steps = (base * 10.0**power for power in itertools.count() for base in (1, 2, 5))
    return next(step for step in steps if step * drawn / units >= least)


def metres_wide(members: Sequence[Unfolded]) -> tuple[float, float]:
    """Return the longest row of faces in metres, and the em between the faces of any one row."""
    rows = [row for one in members for row in one.rows if row[0].name]
    longest = max((sum(face.length_m for face in row) for row in rows), default=10.0)
    return longest, _BETWEEN_FACES * (max(map(len, rows), default=1) - 1)


def _across(frame: Frame, metres: float) -> float:
    share = metres / frame.face.width_m
    return frame.y + frame.height * (1 - share if frame.face.y == "up" else share)


def _add_grid(scene: Scene, frame: Frame, metre: float, *, figures_below: bool) -> None:
    """`metre` is how many of the report's units make one."""
    face, x, y, width, height = frame
    length, breadth = face.length_m * metre, face.width_m * metre
    step, labelled = (_step(length, width, least) for least in (_LEAST_SQUARE, 4.0))
    for count in range(1, math.ceil(length / step)):
        at = x + width * count * step / length
        scene.grid.append([(at, y), (at, y + height)])
    for count in range(int(length / labelled) + 1 if figures_below else 0):
        at = x + width * count * labelled / length
        scene.figures.append(Words(at, y + height + 0.7, trimmed(count * labelled), 0.75))
    step = _step(breadth, height, 0.9)
    for count in range(1, math.ceil(breadth / step)):
        at = _across(frame, count * step / metre)
        scene.grid.append([(x, at), (x + width, at)])
        if x == GUTTER and height > 3:
            scene.figures.append(Words(x - 0.2, at, trimmed(count * step), 0.7, "end"))


def _spots(
    frames: dict[MapFace, Frame], marks: Sequence[MapMark]
) -> Iterator[tuple[MapMark, float, float]]:
    for mark in marks:
        if mark.face is None:
            continue
        frame, at = frames[mark.face], mark.position
        if not mark.face.name:  # in a box they stand side by side
            there = [other for other in marks if other.face == mark.face]
            share = (there.index(mark) + 0.5) / len(there)
            yield mark, frame.x + share * frame.width, frame.y + 0.7 * frame.height
        else:
            x = frame.x + frame.width * (at.along_m or 0) / mark.face.length_m
            yield mark, x, frame.y + _SYMBOL if at.across_m is None else _across(frame, at.across_m)


def _add_marks(scene: Scene, marks: Sequence[MapMark], right: float) -> None:
    """Put each number at the nearest place where it covers no symbol and no other number."""
    frames = {frame.face: frame for frame in scene.frames}
    spots = list(_spots(frames, marks))
    taken = [(x, y, 0.8) for _, x, y in spots]
    placed: dict[tuple[str, float, float], tuple[float, float, int]] = {}
    for mark, x, y in spots:
        text = clipped(mark.number, 14)
        half, frame = 0.45 * _breadth(text) + 0.1, frames[mark.face or scene.frames[0].face]
        ways = [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)]
        ways = ways if frame.face.name else ways[2:]
        near = [
            (x + u * (half + 1.0) * ring, y + v * 1.25 * ring, ring)
            for ring in (1, 2, 3)
            for u, v in ways
        ]
        free = (
            (u, v, ring)
            for u, v, ring in near
            if u - half >= GUTTER and u + half <= right and 0.4 < v < scene.height
            if all(abs(u - a) >= half + size or abs(v - b) >= 1.0 for a, b, size in taken)
        )
        # A row that names two defects has two symbols and one number.
        u, v, ring = placed.setdefault((text, x, y), next(free, near[0]))
        taken.append((u, v, half))
        guides = [[(x, y), (u + (x - u) * 0.3, v + (y - v) * 0.3)]] if ring > 1 else []
        if frame.face.name and mark.position.across_m is None:
            guides.append([(x, frame.y), (x, frame.y + frame.height)])
        number = Words(u, v, text, 0.9)
        scene.marks.append(DrawnMark(mark, x, y, _symbol(mark.symbol, x, y), guides, number))


def lay_out(
    members: Sequence[Unfolded],
    say: Wording,
    scale: float,
    height: Callable[[float], float],
    room: float | None = None,
) -> Scene:
    """Return members one below the other.

    Args:
        members: of `Unfolder`.
        say: words the names, and gives the units.
        scale: em to a metre along a face.
        height: gives the em for the metres across a face.
        room: the em that a row may take. The default is the longest row of faces.
    """
    scene, (metres, gaps) = Scene(), metres_wide(members)
    metre, room = units_of(say).of("m").factor, room or scale * metres + gaps
    for one in (one for one in members if one.rows):
        named_above = any(row[1:] or not row[0].name for row in one.rows)
        title = clipped(f"{say(one.label)} {one.rows[0][0].location} {one.unit}", 40)
        if _breadth(title) > GUTTER and scene.height:
            scene.height += 0.5  # clear of the distances below the member before
        scene.names.append(
            Words(0, scene.height + 0.6, title[0].upper() + title[1:], 1.05, "start")
        )
        scene.height += 1.7 if named_above or _breadth(title) > 6 else 0.9
        for row in one.rows:
            x, top = GUTTER, scene.height + (1.0 if named_above and row is not one.rows[0] else 0.0)
            for face in row:
                size = (min(room / len(one.rows[0]) - 0.5, 7.0), _BOX)
                if face.name:
                    size = (scale * face.length_m, height(face.width_m))
                scene.frames.append(frame := Frame(face, x, top, *size))
                if face.name:
                    _add_grid(scene, frame, metre, figures_below=row is one.rows[-1])
                name = say(face.label)
                scene.names.append(
                    Words(x + size[0] / 2, top - 0.6, name, 0.85)
                    if named_above
                    else Words(x - 1.6, top + size[1] / 2, name, 0.85, "end")
                )
                x += size[0] + (_BETWEEN_FACES if face.name else 0.5)
                scene.height = max(scene.height, top + size[1])
            scene.height += 0.3
        scene.height += 0.7
    _add_marks(scene, [mark for one in members for mark in one.marks], GUTTER + room + 1)
    return scene


def legend(
    scene: Scene, say: Wording, width: float, keyed: Sequence[Scene]
) -> tuple[list[tuple[Symbol, list[Line], Words]], float]:
    """Return the symbols of the `keyed` scenes with their names, below `scene`, and the end."""
    entries, x, y = [], GUTTER, scene.height + 1.0
    for symbol in dict.fromkeys(drawn.mark.symbol for one in keyed for drawn in one.marks):
        name = say(symbol.label)
        if x > GUTTER and x + _breadth(name) + 2 > width:
            x, y = GUTTER, y + 1.8
        entries.append((symbol, _symbol(symbol, x + 0.8, y), Words(x + 2, y, name, 0.9, "start")))
        x += 0.9 * _breadth(name) + 3.5
    return entries, y + 1.0 if entries else scene.height
