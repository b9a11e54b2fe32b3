"""Shortcuts through WeasyPrint's measuring and drawing of text."""

import re
from collections.abc import Callable
from copy import copy
from functools import cache, partial
from importlib import import_module
from math import inf
from typing import Any

__all__ = ["TextShortcuts"]

# The properties that choose a font, and those that also decide how a text is set in it.
_FONT = (
    "direction font_family font_feature_settings font_kerning font_language_override font_size "
    "font_stretch font_style font_variant_alternates font_variant_caps font_variant_east_asian "
    "font_variant_ligatures font_variant_numeric font_variant_position font_variation_settings "
    "font_weight lang text_decoration_line"
)
_SETTING = (
    f"{_FONT} hyphenate_character hyphenate_limit_chars hyphenate_limit_zone hyphens "
    "letter_spacing overflow_wrap tab_size white_space word_break word_spacing"
)
# All that a plain label of a drawing has or inherits.
_LABEL = {"x", "y", "fill", "font-family", "font-size", "font-weight", "text-anchor"}
_UNDRAWN = ("aria-", "class", "data-", "role")
_NUMBERS = re.compile(r"(?:-?\d+(?:\.\d+)? ?){3}")
_WEIGHTS = {None: 400, "normal": 400, "bold": 700}
_ANCHORS = {"start": 0, "middle": 0.5, "end": 1}
_Steps = list[tuple[str, tuple[Any, ...]]]


@cache
def _bindings() -> Any:
    bindings = import_module("weasyprint.text.ffi")
    bindings.ffi.cdef("PangoLayout *pango_layout_copy(PangoLayout *source);")
    return bindings


def _key(style: Any, properties: str) -> str:
    """Return what a style says of some properties, as a key. It is kept on the style."""
    kept: dict[str, str] = vars(style)
    if properties not in kept:
        kept[properties] = repr([style[name] for name in properties.split()])
    return kept[properties]


class _MeasuredLine:
    """Stands in for a Pango layout, which is opened again only if its text was never drawn."""

    def __init__(self, original: Any) -> None:
        vars(self).update(vars(original))
        self.original = original

    def reactivate(self, style: Any) -> None:
        """Do nothing: see `TextShortcuts.draw`."""

    def deactivate(self) -> None:
        """Do nothing: see `TextShortcuts.draw`."""


class _Recorder:
    """Passes a text's glyphs on to a PDF stream, and keeps the steps that wrote them."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        self.steps: _Steps = []

    def __getattr__(self, name: str) -> Any:
        if name in ("set_font_size", "set_text_rise", "show_text"):
            return partial(self._record, name)
        return getattr(self._stream, name)

    def _record(self, name: str, *values: Any) -> None:
        self.steps.append((name, values))
        getattr(self._stream, name)(*values)


class TextShortcuts:
    """Sets the texts of one document."""

    def __init__(self) -> None:
        self.bindings, self.svg = _bindings(), import_module("weasyprint.svg.text")
        self.breaks = import_module("weasyprint.text.line_break")
        self.drawing = import_module("weasyprint.draw.text")
        self.colour = cache(import_module("weasyprint.svg.utils").color)
        self.prepared: dict[str, dict[str, Any]] = {}
        self.measured: dict[tuple[Any, ...], tuple[Any, ...]] = {}
        self.drawn: dict[tuple[str, ...], _Steps] = {}
        self.label_styles: dict[tuple[str, int, float], Any] = {}

    def prepare(self, general: Callable[..., None], layout: Any, style: Any) -> None:
        """Give a layout a copy of the empty one of its font."""
        if (key := _key(style, _FONT)) not in self.prepared:
            empty = object.__new__(type(layout))
            general(empty, style)
            self.prepared[key] = vars(empty)
        vars(layout).update(self.prepared[key], style=style)
        made = self.bindings.pango.pango_layout_copy(layout.layout)
        layout.layout = self.bindings.ffi.gc(made, self.bindings.gobject.g_object_unref)

    def line_height(self, general: Callable[..., Any], style: Any) -> Any:
        """Find the line's height and baseline once for each style."""
        if "strut" not in (kept := vars(style)):
            kept["strut"] = general(style)
        return kept["strut"]

    def measure(
        self,
        general: Callable[..., Any],
        text: str,
        style: Any,
        context: Any,
        *how: Any,
        **more: Any,
    ) -> Any:
        """Break a text once for each font and width."""
        key = (text, _key(style, _SETTING), *how, *more.items())
        if (found := self.measured.get(key)) is None:
            layout, *sizes = general(text, style, context, *how, **more)
            found = self.measured[key] = (_MeasuredLine(layout), *sizes)
        return found

    def draw(self, general: Callable[..., Any], stream: Any, box: Any, *how: Any) -> Any:
        """Shape a line once for each font, and write the same glyphs wherever it stands."""
        line, (overflow, ellipsis, matrix) = box.pango_layout, how
        if not isinstance(line, _MeasuredLine):
            return general(stream, box, *how)
        plain = overflow != "ellipsis" and ellipsis == "none"
        plain = plain and not line.original.justification_spacing
        key = (box.text, line.original.text, _key(box.style, _SETTING))
        if plain and (steps := self.drawn.get(key)):
            stream.set_text_matrix(*matrix.values)
            for name, values in steps:
                getattr(stream, name)(*values)
            return []
        box.pango_layout = copy(line.original)
        box.pango_layout.reactivate(box.style)
        emojis = general(recorder := _Recorder(stream), box, *how)
        box.pango_layout = line
        if plain and not emojis:
            self.drawn[key] = recorder.steps
        return emojis

    def label(
        self, general: Callable[..., None], svg: Any, node: Any, *how: Any, **more: Any
    ) -> None:
        """Write a drawing's plain label as one line, and not letter by letter."""
        has = node.attrib
        place = f"{has.get('x')} {has.get('y')} {has.get('font-size')}"
        if not (
            node.tag == "text"
            and all(name.startswith(_UNDRAWN) for name in has.keys() - _LABEL)
            and _NUMBERS.fullmatch(place)
            and (weight := _WEIGHTS.get(has.get("font-weight")))
            and has.get("text-anchor") in _ANCHORS
            and has.get("fill", "").startswith("#")
            and node.text
            and not list(node)
        ):
            general(svg, node, *how, **more)
            return
        x, y, size = map(float, place.split())
        style = self._label_style(svg, has.get("font-family", "sans-serif"), weight, size)
        line, _, _, width, _, baseline = self.breaks.split_first_line(
            node.text, style, svg.context, inf, 0
        )
        box = self.svg.TextBox(line, style)
        box.baseline, x = baseline, x - width * _ANCHORS[has["text-anchor"]]
        with svg.stream.stacked():
            svg.stream.set_color(self.colour(has["fill"]))
            svg.stream.begin_text()
            at = self.svg.Matrix(d=-1, e=x, f=y)
            emojis = self.drawing.draw_first_line(svg.stream, box, "clip", "none", at)
            svg.stream.end_text()
        self.drawing.draw_emojis(svg.stream, style, x, y, emojis)

    def _label_style(self, svg: Any, families: str, weight: int, size: float) -> Any:
        if (key := (families, weight, size)) not in self.label_styles:
            style = self.svg.Style(import_module("weasyprint.css.properties").INITIAL_VALUES)
            names = [family.strip("\"'") for family in families.split(",")]
            style.update(font_family=names, font_weight=weight, font_size=size, font_kerning="none")
            style.update(font_variant_ligatures="none")
            style.font_config = svg.font_config
            self.label_styles[key] = style
        return self.label_styles[key]
