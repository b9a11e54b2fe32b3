"""Damage maps as one DXF drawing at full size in millimetres, to be finished in CAD."""

import io
import re
import threading
from collections.abc import Mapping, Sequence
from typing import Any

from expert.base.formatting import clean
from expert.files.wording import Wording
from expert.reporting.maps.scene import GUTTER, Line, Words, lay_out, legend, metres_wide
from expert.reporting.maps.unfolding import Unfolded

__all__ = ["maps_as_dxf"]

_EM = 400.0  # millimetres
_SCALE = 1000 / _EM
_GREY, _BY_LAYER = 8, 256
_LAYERS = {"FACES": 7, "GRID": 252, "TEXT": 7, "LEGEND": 7, "TABLE": 7}
_NOT_IN_A_NAME = re.compile(r'[<>/\\":;?*|=`,\s]+')
_WRITING = threading.Lock()


class _Sheet:
    """Draws in em, `left` of the drawing's origin."""

    def __init__(self, document: Any) -> None:
        self.document, self.space, self.left = document, document.modelspace(), 0.0

    def point(self, x: float, y: float) -> tuple[float, float]:
        return round((self.left + x) * _EM, 1), round(-y * _EM, 1)

    def lines(self, lines: Sequence[Line], layer: str, **style: object) -> None:
        for line in lines:
            points = [self.point(*point) for point in line]
            self.space.add_lwpolyline(points, dxfattribs={"layer": layer, **style})

    def words(self, words: Words, layer: str) -> None:
        from ezdxf.enums import TextEntityAlignment as Align

        align = {
            "start": Align.MIDDLE_LEFT,
            "middle": Align.MIDDLE_CENTER,
            "end": Align.MIDDLE_RIGHT,
        }
        # CAD takes %%, ^ and \ for codes, and %< for a field.
        plain = " ".join(clean(words.text).split()).replace("\\", "＼").replace("^", "＾")
        plain = re.sub(r"%(?=[%<])", "％", plain)
        style = {"layer": layer, "style": "KOREAN", "height": round(0.72 * words.size * _EM, 1)}
        text = self.space.add_text(plain, dxfattribs=style)
        text.set_placement(self.point(words.x, words.y), align=align[words.anchor])

    def location(
        self, title: str, members: Sequence[Unfolded], rows: Mapping[int, str], say: Wording
    ) -> None:
        metres, gaps = metres_wide(members)
        width = GUTTER + _SCALE * metres + gaps
        scene = lay_out(members, say, _SCALE, lambda across: _SCALE * across)
        self.words(Words(0, -2.5, title, 2.0, "start"), "TEXT")
        for face, x, y, along, across in scene.frames:
            corners = [(x, y), (x + along, y), (x + along, y + across), (x, y + across), (x, y)]
            known = all(face.known) or not face.name
            self.lines([corners], "FACES", color=_BY_LAYER if known else _GREY)
        self.lines(scene.grid, "GRID")
        for words in (*scene.names, *scene.figures):
            self.words(words, "TEXT")
        for drawn in scene.marks:
            layer = f"DEFECT-{_NOT_IN_A_NAME.sub('_', drawn.mark.defect).upper()}"
            if layer not in self.document.layers:
                self.document.layers.add(layer, color=drawn.mark.symbol.cad)
            self.lines([*drawn.lines, *drawn.guides], layer)
            self.words(drawn.number, layer)
        symbols, y = legend(scene, say, width, [scene])
        for symbol, lines, name in symbols:
            self.lines(lines, "LEGEND", color=symbol.cad)
            self.words(name, "LEGEND")
        listed = [rows[mark.index] for one in members for mark in one.marks]
        for count, row in enumerate([say("maps.note"), *listed], start=1):
            self.words(Words(0, y + 1.6 * count, row, 1.0, "start"), "TABLE")
        self.left += max(width, 90.0) + 15


def maps_as_dxf(
    name: str, locations: Mapping[str, Sequence[Unfolded]], rows: Mapping[int, str], say: Wording
) -> bytes:
    """Return the drawing, with a layer for each kind of defect. It holds no time stamp.

    Args:
        name: the bridge's.
        locations: the members of each span and support, which stand side by side.
        rows: the line of the table for each mark, by its index.
        say: words the names.
    """
    import ezdxf

    with _WRITING:
        options = ezdxf.options  # type: ignore[attr-defined]
        stamped, options.write_fixed_meta_data_for_testing = (
            options.write_fixed_meta_data_for_testing,
            True,
        )
        try:
            document = ezdxf.new("R2010", units=4)  # type: ignore[attr-defined]
            document.styles.add("KOREAN", font="malgun.ttf")
            for layer, colour in _LAYERS.items():
                document.layers.add(layer, color=colour)
            sheet = _Sheet(document)
            for location, members in locations.items():
                sheet.location(f"{name} {say('maps.of', location=location)}", members, rows, say)
            document.set_modelspace_vport(120 * _EM, center=(80 * _EM, -40 * _EM))
            document.write(written := io.StringIO())
        finally:
            options.write_fixed_meta_data_for_testing = stamped
    return written.getvalue().encode()
