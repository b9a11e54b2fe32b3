"""Shortcuts through WeasyPrint's cascade and its layout of cells and lines."""

import re
from collections.abc import Callable
from copy import copy
from importlib import import_module
from typing import Any

__all__ = ["BoxShortcuts"]

_SIDES = ("top", "right", "bottom", "left")
_BORDERS = tuple(f"border_{side}_width" for side in _SIDES)
_RESOLVED = (
    *(f"{space}_{side}" for space in ("margin", "padding") for side in _SIDES),
    *(f"{limit}{size}" for limit in ("", "min_", "max_") for size in ("width", "height")),
    *_BORDERS,
)
_CORNERS = ("top_left", "top_right", "bottom_right", "bottom_left")
_UNDECORATED = {"background": None} | {f"border_{corner}_radius": (0, 0) for corner in _CORNERS}
# CSS that can give any element a footnote's or a list's marker.
_MARKS = re.compile(r"(?:float|position|display)\s*:[^;}]{0,40}(?:note|list-item)", re.IGNORECASE)
_PSEUDO = 3  # where a selector of cssselect2's matcher holds its pseudo-element


class BoxShortcuts:
    """Lays out the boxes of `html`."""

    def __init__(self, html: str) -> None:
        self.has_marks = bool(_MARKS.search(html))
        self.inline = import_module("weasyprint.layout.inline")
        boxes = import_module("weasyprint.formatting_structure.boxes")
        self.text_box = boxes.TextBox
        self.anonymous = (boxes.TextBox, boxes.LineBox)
        # Nothing changes the style of these once the layout has begun.
        self.settled = (*self.anonymous, boxes.InlineBox, boxes.TableCellBox, boxes.TableRowBox)

    def cascade(self, general: Callable[..., Any], page: Any, sheets: Any, *rest: Any) -> Any:
        """Leave out the six markers that the browser's own style sheet gives to every element."""
        if self.has_marks:
            return general(page, sheets, *rest)
        (own, *rank), *others = sheets
        lean = copy(own)
        lean.matcher = matcher = copy(own.matcher)
        markers = [one for one in matcher.other_selectors if one[_PSEUDO] == "marker"]
        matcher.other_selectors = [one for one in matcher.other_selectors if not one[_PSEUDO]]
        by_tag = matcher.lower_local_name_selectors
        listed = {tag: by_tag.get(tag, []) + markers for tag in ("li", "summary")}
        matcher.lower_local_name_selectors = by_tag | listed
        return general(page, [(lean, *rank), *others], *rest)

    def resolve(self, general: Callable[..., None], box: Any, containing_block: Any) -> None:
        """Work out margins and sizes once for each style and size of the container."""
        if not isinstance(box, self.settled) or isinstance(containing_block, tuple):
            general(box, containing_block)
            return
        own, known = vars(box), vars(box.style).setdefault("resolved", {})
        key = (containing_block.width, containing_block.height, *map(own.get, _BORDERS))
        if (sizes := known.get(key)) is None:
            general(box, containing_block)
            known[key] = {name: own[name] for name in _RESOLVED}
        else:
            own.update(sizes)

    def next_line(self, general: Callable[..., Any], *given: Any) -> Any:
        """Set a line of one plain text directly: it has nothing to flow round or align with."""
        context, source, y, _, skip, block, _, _, first_letter, first_line = given
        inline, style = self.inline, source.style
        text: Any = next(iter(source.children), None)
        if (
            len(source.children) != 1
            or type(text) is not self.text_box
            or text.style is not style
            or context.excluded_shapes
            or first_letter
            or first_line
            or source.text_indent
            or style["direction"] != "ltr"
        ):
            return general(*given)
        if (skip := inline.skip_first_whitespace(source, skip)) == "continue":
            return None, None
        x, width = block.content_box_x(), block.width
        inline.resolve_percentages(text, block)
        start = next(iter(skip[0] or [0])) if skip else 0
        piece, rest, forced = inline.split_text_box(context, text, width + 1e-6, start)
        if piece is None or forced or piece.text.endswith(" "):
            return general(*given)
        line = source.copy_with_children([piece])
        height, baseline = inline.strut(style)  # the text's own differs in a fallback font
        line.width, line.height = piece.width, height + abs(piece.baseline - baseline)
        line.baseline = max(baseline, piece.baseline)
        line.position_x = piece.position_x = x
        line.position_y, piece.position_y = y, y + line.baseline - piece.baseline
        line.translate(inline.text_align(context, line, width, last=rest is None))
        return line, None if rest is None else {0: {rest: None}}

    def background(
        self, general: Callable[..., None], page: Any, box: Any, *how: Any, **more: Any
    ) -> None:
        """Pass over lines and texts, which have no background or corners of their own."""
        if type(box) in self.anonymous and box.style.specified is box.style:
            vars(box).update(_UNDECORATED)
            for child in box.children:
                self.background(general, page, child, *how)
        else:
            general(page, box, *how, **more)
