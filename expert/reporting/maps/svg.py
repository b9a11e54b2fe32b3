"""Damage maps as SVG. They use presentation attributes alone, so any page can hold them."""

from collections.abc import Sequence
from functools import partial

from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.places import Place
from expert.files.wording import Wording
from expert.inspection.finding import Finding
from expert.reporting import palette
from expert.reporting.figures.shapes import FULL_WIDTH, canvas, path, quoted, rect, text
from expert.reporting.maps.scene import (
    GUTTER,
    Frame,
    Line,
    Scene,
    Words,
    lay_out,
    legend,
    metres_wide,
)
from expert.reporting.maps.unfolding import Unfolded, Unfolder

__all__ = ["damage_maps", "draw_maps"]

_EM = 7.0  # points
_TALLEST = 20.0  # em; a page can break between strips, and so is left at most a fifth empty


def _height(metres: float) -> float:
    """Narrow faces are drawn wider than they are, so that a symbol fits."""
    return min(max(metres, 1.8), 10.0)


def _path(lines: Sequence[Line], **style: object) -> str:
    return path(*([(x * _EM, y * _EM) for x, y in line] for line in lines), **style)


def _text(words: Words, **style: object) -> str:
    return text(words.x * _EM, words.y * _EM, words.text, words.size * _EM, words.anchor, **style)


def _frame(frame: Frame) -> str:
    face = frame.face
    names = {"member": face.member, "location": face.location, "unit": face.unit, "face": face.name}
    data = {f"data_{name}": quoted(value) for name, value in names.items()}
    if face.name:
        data |= {"data_length_m": f"{face.length_m:g}", "data_width_m": f"{face.width_m:g}"}
    return rect(
        _EM * frame.x,
        _EM * frame.y,
        _EM * frame.width,
        _EM * frame.height,
        fill="#fff",
        fill_opacity="0",
        stroke=palette.INK if all(face.known) or not face.name else "#8b939c",
        stroke_width=0.6,
        data_y=face.y,
        **{"class": "face", **data},
    )


def _svg(scene: Scene, keyed: Sequence[Scene], say: Wording, width: float, title: str) -> str:
    symbols, height = legend(scene, say, width / _EM, keyed)
    parts = [_path(scene.grid, stroke="#d9dde2", stroke_width=0.3)] if scene.grid else []
    parts += map(_frame, scene.frames)
    parts += [_text(name, font_weight="bold" if name.size > 1 else None) for name in scene.names]
    parts += [_text(figure, fill=palette.GREY) for figure in scene.figures]
    for drawn in scene.marks:
        colour = drawn.mark.symbol.colour
        guides = _path(drawn.guides, stroke=colour, stroke_width=0.4, stroke_dasharray="1 1")
        parts.append(
            f'<g class="mark" data-number="{quoted(drawn.mark.number)}">'
            f"{_path(drawn.lines, stroke=colour, stroke_width=0.8)}{guides if drawn.guides else ''}"
            f"{_text(drawn.number, font_weight='bold')}</g>"
        )
    for symbol, lines, name in symbols:
        parts += [_path(lines, stroke=symbol.colour, stroke_width=0.8), _text(name)]
    return canvas(parts, width, height * _EM + 2, title)


def draw_maps(
    location: str, members: Sequence[Unfolded], say: Wording, width: float = FULL_WIDTH
) -> list[str]:
    """Return one location's map as strips, to stand one below the other. The last has the key."""
    if not (members := [one for one in members if one.rows]):
        return []
    metres, gaps = metres_wide(members)
    room = width / _EM - GUTTER - 1.5
    scene = partial(lay_out, say=say, scale=(room - gaps) / metres, height=_height, room=room)
    heights = [scene([Unfolded(m.label, m.unit, m.rows, ())]).height for m in members]
    groups: list[list[Unfolded]] = [[]]
    used = 0.0
    for one, height in zip(members, heights, strict=True):
        if used and used + height > _TALLEST:
            groups.append([])
            used = 0.0
        groups[-1].append(one)
        used += height
    title, scenes = say("maps.of", location=location), [scene(group) for group in groups]
    return [_svg(one, scenes if one is scenes[-1] else (), say, width, title) for one in scenes]


def damage_maps(
    bridge: Bridge,
    knowledge: Knowledge,
    findings: Sequence[Finding],
    say: Wording,
    *,
    location: str,
    member: str | None = None,
    unit: str | None = None,
    width: float = FULL_WIDTH,
) -> list[str]:
    """Draw the damage map of a span or support, or of one member there.

    Each face is a `<rect class="face">` whose `data-` attributes give its member, unit, name, sizes
    in metres and the way in which positions across it count (`data-y`). Each defect that has a
    position is a `<g class="mark" data-number>`.

    Args:
        bridge: gives the sizes.
        knowledge: gives the members.
        findings: of the whole bridge, or of the location.
        say: words the names.
        location: such as S2.
        member: the only kind to draw.
        unit: the only numbered member to draw, where each is unfolded by itself.
        width: of each drawing, in points.

    Returns:
        One SVG or more, to stand one below the other.
    """
    unfolder = Unfolder(bridge, knowledge, say.data, findings)
    members = unfolder.member(Place(member, location)) if member else unfolder.location(location)
    chosen = [one for one in members if unit and one.unit == unit] or members
    return draw_maps(location, chosen, say, width)
