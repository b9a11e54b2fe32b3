"""A fault tree as SVG, in parts that each fit the text area of an A4 page.

A narrow part is drawn from the top down and a wide one from left to right. Meaning is carried by
shape, line weight and text, so nothing is lost in greyscale.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from expert.faulttree.graph import FaultTree, Gate
from expert.reporting.figures.treeparts import Item, Part, split_tree

__all__ = ["Box", "draw_parts", "draw_tree"]

# All lengths are in points.
WIDTH = 480.0
_MARGIN = 4.0
_SIZE, _LINE = 7.0, 8.2
_SYMBOL = 18.0
_NARROWEST = 64.0
_INK = "#222"
_FONT = "NanumGothic, 'Noto Sans KR', 'Malgun Gothic', 'DejaVu Sans', sans-serif"

# Outlines in a square of _SYMBOL, with the output at (0, 0) and the inputs below.
_AND = "M-9 18V9A9 9 0 0 1 9 9V18Z"
_OR = "M-9 18V10Q-8 3.5 0 0Q8 3.5 9 10V18Q0 12.5 -9 18Z"
_HEXAGON = "M0 0L9 4.5V13.5L0 18L-9 13.5V4.5Z"
_SHAPES = {
    "and": (_AND, "AND"),
    "or": (_OR, "OR"),
    "xor": (_OR + "M-9 20.5Q0 15 9 20.5", "XOR"),
    "dombi_and": (_AND, "D"),
    "dombi_or": (_OR, "D"),
    "not": (_HEXAGON, "NOT"),
    "weighted": (_HEXAGON, "Σw"),
    "worst": (_HEXAGON, "MIN"),
}


@dataclass(frozen=True)
class Box:
    """What a node shows. `fill` is `#rgb` or `#rrggbb`; on a dark one the text is white."""

    label: str
    sub_label: str = ""
    fill: str = "#fff"
    strong: bool = False
    """A heavy outline, and a heavy line to the gate above: for the governing path."""
    dashed: bool = False
    """For a node of which nothing is known."""
    inline: bool = False
    """Whether `sub_label` follows `label` on its line, where there is room."""
    heading: str = ""
    """A fuller `label`, for where the node heads a part."""


def _advance(character: str) -> float:
    if unicodedata.east_asian_width(character) in "WF":
        return _SIZE
    return _SIZE * (0.34 if character in " .,:;'()ijlfrt" else 0.6 + 0.13 * character.isupper())


def _wrap(text: str, width: float, most: int) -> list[str]:
    """Return at most `most` lines. The last ends in an ellipsis if the text does not fit."""
    rest, lines = " ".join(_printable(text).split()), list[str]()
    while rest and len(lines) < most:
        used, fits = 0.0, 0
        while fits < len(rest) and (used := used + _advance(rest[fits])) <= width:
            fits += 1
        if fits < len(rest) and len(lines) == most - 1:
            return [*lines, rest[: fits - 1] + "…"]
        if fits < len(rest) and " " in rest[: fits + 1]:
            fits = rest.rindex(" ", 0, fits + 1)
        lines.append(rest[:fits])
        rest = rest[fits:].lstrip()
    return lines


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def _colours(fill: str) -> tuple[str, str]:
    """Return the fill, and the ink that can be read on it."""
    if not re.fullmatch(r"#([0-9a-fA-F]{3}){1,2}", fill):
        raise ValueError(f"a fill must be #rgb or #rrggbb, not {fill!r}")
    digits = fill[1:] if len(fill) == 7 else "".join(c * 2 for c in fill[1:])
    red, green, blue = bytes.fromhex(digits)
    return fill, _INK if 0.299 * red + 0.587 * green + 0.114 * blue > 135 else "#fff"


def _text(x: float, y: float, words: str, size: float = _SIZE, style: str = "") -> str:
    """Return `words` centred on (x, y)."""
    place = f'x="{x:.1f}" y="{y + 0.35 * size:.1f}" font-size="{size}" text-anchor="middle"'
    return f"<text {place} {style}>{escape(words)}</text>"


def _path(steps: str, *, heavy: bool = False, fill: str = "none", more: str = "") -> str:
    stroke = f'stroke="{_INK}" stroke-width="{1.6 if heavy else 0.6}"'
    return f'<path d="{steps}" fill="{fill}" {stroke} {more}/>'


class _Drawing:
    """One part. A position is (along, across): away from the root, and from input to input."""

    def __init__(
        self, tree: FaultTree, part: Part, boxes: Mapping[str, Box], uses: Counter[str]
    ) -> None:
        self.tree, self.part, self.boxes, self.uses = tree, part, boxes, uses
        items = list(part.root.walk())
        self.slots = {id(item): n for n, item in enumerate(i for i in items if not i.inputs)}
        rows, links = len(self.slots), max(item.depth for item in items)
        room = WIDTH - 2 * _MARGIN
        self.downwards = room / rows >= _NARROWEST
        self.link = 38.0
        if any(item.share for item in items):
            self.link += 6 if self.downwards else 16
        if self.downwards:
            self.box_width = min(room / rows - 6, 120)
        else:
            self.box_width = min((room - _SYMBOL - 2 - self.link * links) / (links + 1), 170)
        # Sideways the leaves alone set the pitch, since a gate has the room of all its inputs.
        setting = (item for item in items if self.downwards or len(item.inputs) < 2)
        self.box_height = max(map(self._height, setting))
        self.length, breadth = self._xy(self.box_width, self.box_height)
        symbol = _SYMBOL if any(item.transfer for item in items) or not self.downwards else 10
        self.pitch = max(breadth + (6 if self.downwards else 2.5), _SYMBOL)
        extent = (links + 1) * self.length + links * self.link + symbol + 2
        width, height = self._xy(extent, rows * self.pitch)
        self.left, self.height = (WIDTH - width) / 2, height + 2 * _MARGIN
        self.title = self._box(part.root).label

    def _xy(self, along: float, across: float) -> tuple[float, float]:
        return (across, along) if self.downwards else (along, across)

    def _point(self, along: float, across: float) -> str:
        return "{:.1f} {:.1f}".format(*self._xy(along, across))

    def _box(self, item: Item) -> Box:
        return Box(f"+ {item.rest}") if item.rest else self.boxes.get(item.name, Box(item.name))

    def _width(self, item: Item) -> float:
        is_roomy = self.downwards and len(item.inputs) > 1
        return min(1.4 * self.box_width, 120) if is_roomy else self.box_width

    def _height(self, item: Item) -> float:
        return 5 + _LINE * sum(map(len, self._lines(item)))

    def _lines(self, item: Item) -> tuple[list[str], list[str]]:
        box, extra = self._box(item), int(self.downwards)
        room = (self._width(item) - 6) / (1.1 if box.strong else 1)
        label = box.heading if box.heading and item is self.part.root else box.label
        if box.inline and len(line := _wrap(f"{label} · {box.sub_label}", room, 2)) == 1:
            return line, []
        return _wrap(label, room, 2 + 2 * extra), _wrap(box.sub_label, room, 1 + extra)

    def _place(self, item: Item) -> tuple[float, float]:
        """Return where the item's box begins, and its middle."""
        along = item.depth * (self.length + self.link)
        if not item.inputs:
            return along, (self.slots[id(item)] + 0.5) * self.pitch
        return along, (self._place(item.inputs[0])[1] + self._place(item.inputs[-1])[1]) / 2

    def _draw_box(self, item: Item) -> list[str]:
        along, across = self._place(item)
        x, y = self._xy(along + self.length / 2, across)
        box, (label, sub_label) = self._box(item), self._lines(item)
        fill, ink = _colours(box.fill)
        width, height = self._width(item), max(self.box_height, self._height(item))
        top = y - _LINE * (len(label) + len(sub_label) - 1) / 2
        dashes = ' stroke-dasharray="2.5 1.5"' if box.dashed else ""
        weight = ' font-weight="bold"' if box.strong else ""
        return [
            f"<g><title>{escape(_printable(box.label))}</title>",
            f'<rect x="{x - width / 2:.1f}" y="{y - height / 2:.1f}" '
            f'width="{width:.1f}" height="{height:.1f}" fill="{fill}" '
            f'stroke="{_INK}" stroke-width="{1.6 if box.strong else 0.6}"{dashes}/>',
            *(
                _text(x, top + n * _LINE, line, style=f'fill="{ink}"{weight}')
                for n, line in enumerate(label + sub_label)
            ),
            "</g>",
        ]

    def _draw_links(self, item: Item) -> list[str]:
        along, across = self._place(item)
        start = along + self.length
        fork, end = start + _SYMBOL + 11, start + self.link
        drawn = []
        for below in item.inputs:
            there = self._place(below)[1]
            corners = ((start, across), (fork, across), (fork, there), (end, there))
            steps = "M" + "L".join(self._point(*corner) for corner in corners)
            drawn.append(_path(steps, heavy=self._box(item).strong and self._box(below).strong))
            if below.share:
                beside = there + (12 if self.downwards else -4.5)
                drawn.append(_text(*self._xy((fork + end) / 2, beside), f"{below.share:.0%}", 6))
        return drawn

    def _draw_symbol(self, item: Item) -> list[str]:
        """Return a gate, a numbered transfer triangle, or an event's circle (double if shared)."""
        along, across = self._place(item)
        start = along + self.length
        if item.inputs:
            shape, word = _gate_symbol(self.tree.gates[item.name])
            start, middle = start + 4, 9.5
        elif item.transfer:
            shape, word, middle = "M0 0L8.5 17H-8.5Z", str(item.transfer), 11.5
        else:
            shape, word, middle = "M0 0a5 5 0 0 0 0 10a5 5 0 0 0 0 -10Z", "", 5
            if self.uses[item.name] > 1:
                shape += "M0 2.2a2.8 2.8 0 0 0 0 5.6a2.8 2.8 0 0 0 0 -5.6Z"
        turn = "" if self.downwards else " rotate(-90)"
        transform = f'transform="translate({self._point(start, across)}){turn}"'
        drawn = [_path(shape, fill="#fff", more=transform)]
        return [*drawn, _text(*self._xy(start + middle, across), word, 6)] if word else drawn

    def body(self, numbered: bool) -> str:
        """Return the part's elements, headed by its number if it is one of several."""
        items = list(self.part.root.walk())
        steps = (self._draw_links, self._draw_symbol, self._draw_box)
        drawn = "\n".join(element for step in steps for item in items for element in step(item))
        head = _path("M12 2L20.5 17H3.5Z", fill="#ddd") + _text(12, 12.5, str(self.part.number), 6)
        moved = f'<g transform="translate({self.left:.1f} {_MARGIN})">\n{drawn}\n</g>'
        return head + moved if numbered else moved


def _gate_symbol(gate: Gate) -> tuple[str, str]:
    return _SHAPES.get(gate.kind, (_HEXAGON, f"{gate.k}/{len(gate.inputs)}"))


def _svg(body: str, height: float, title: str, font: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{WIDTH:.0f}pt" '
        f'height="{height:.0f}pt" viewBox="0 0 {WIDTH:.0f} {height:.0f}" fill="{_INK}" '
        f'font-family="{escape(font)}"><title>{escape(_printable(title))}</title>\n'
        f'<rect width="{WIDTH:.0f}" height="{height:.0f}" fill="#fff"/>\n{body}\n</svg>\n'
    )


def _bodies(tree: FaultTree, boxes: Mapping[str, Box]) -> list[tuple[str, float, str]]:
    """Return each part's elements, height and title."""
    parts = split_tree(tree)
    uses = Counter(name for gate in tree.gates.values() for name in gate.inputs)
    drawings = [_Drawing(tree, part, boxes, uses) for part in parts]
    return [(d.body(len(parts) > 1), d.height, d.title) for d in drawings]


def draw_parts(tree: FaultTree, boxes: Mapping[str, Box], *, font: str = _FONT) -> list[str]:
    """Return one SVG for each part, 169 mm wide and at most 230 mm high.

    A node that `boxes` leaves out shows its name. A triangle names the part in which a gate is
    opened, and a double circle marks an event that feeds several gates.
    """
    return [_svg(*part, font) for part in _bodies(tree, boxes)]


def draw_tree(
    tree: FaultTree,
    boxes: Mapping[str, Box],
    *others: tuple[FaultTree, Mapping[str, Box]],
    font: str = _FONT,
) -> str:
    """Return one SVG that holds all the parts, and those of any `others`, each below the last."""
    parts = [part for drawn in ((tree, boxes), *others) for part in _bodies(*drawn)]
    groups, top = [], 0.0
    for body, height, _ in parts:
        rule = _path(f"M0 -6H{WIDTH:.0f}", more='stroke-dasharray="1 3"') if top else ""
        groups.append(f'<g transform="translate(0 {top:.1f})">{rule}{body}</g>')
        top += height + 12
    return _svg("\n".join(groups), top - 12, parts[0][2], font)
