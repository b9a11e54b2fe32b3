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


def _by_ancestry(match: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Match a table's parts once for each line of ancestors. It suits only the browser's sheet."""
    lines: dict[Any, int] = {}
    known: dict[int, Any] = {}

    def matched(element: Any) -> Any:
        node = element.etree_element
        key = (element.parent and element.parent.ancestry, node.tag, *node.attrib.items())
        element.ancestry = line = lines.setdefault(key, len(lines))
        if line not in known or node.tag not in ("tr", "td", "b"):
            known[line] = match(element)
        return known[line]

    return matched


class BoxShortcuts:
    """Lays out the boxes of `html`."""

    def __init__(self, html: str) -> None:
        self.has_marks = bool(_MARKS.search(html))
        self.inline = import_module("weasyprint.layout.inline")
        boxes = import_module("weasyprint.formatting_structure.boxes")
        self.text_box, self.cell_box = boxes.TextBox, boxes.TableCellBox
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
        matcher.match = _by_ancestry(matcher.match)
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

    def cell(
        self, general: Callable[..., Any], context: Any, box: Any, *given: Any, **more: Any
    ) -> Any:
        """Stack the lines of a table's cell directly, if it is plain text that fits the page."""
        if type(box) is not self.cell_box or given[1] or context.excluded_shapes:
            return general(context, box, *given, **more)  # given[1] resumes a split cell
        lines, top, bottom_space = [], box.content_box_y(), given[0]
        if (source := self._plain_line(box)) is not None:
            source.position_x, source.position_y = box.content_box_x(), top
            where: Any = (context, source, top, bottom_space, None, box, [], [], None, None)
            for line, rest in self.inline.iter_line_boxes(*where):
                line.resume_at = rest
                lines.append(line)
        bottom = lines[-1].position_y + lines[-1].height if lines else top
        edge = bottom + box.padding_bottom + box.border_bottom_width
        if not lines or context.overflows_page(bottom_space, edge):
            return general(context, box, *given, **more)
        done = box.copy_with_children(lines)
        done.height = max(min(bottom - top, box.max_height), box.min_height)
        return done, None, None, [], False, None

    def _plain_line(self, cell: Any) -> Any:
        """Return a cell's one line box if it holds one text, with no styles for its first lines."""
        if len(cell.children) != 1 or cell.first_line_style or cell.first_letter_style:
            return None
        style, (line,) = cell.style, cell.children
        if (style["position"], style["max_lines"], style["continue"]) != ("static", "none", "auto"):
            return None
        is_text = [type(line), *map(type, line.children)] == [self.anonymous[1], self.text_box]
        return line if is_text else None

    def next_line(self, general: Callable[..., Any], *given: Any) -> Any:
        """Set a line of one plain text directly: it has nothing to flow round or align with."""
        context, source, y, _, skip, block, _, _, first_letter, first_line = given
        inline, style = self.inline, source.style
        text: Any = next(iter(source.children), None)
        if (
            len(source.children) != 1
            or context.excluded_shapes
            or first_letter
            or first_line
            or source.text_indent
            or style["direction"] != "ltr"
        ):
            return general(*given)
        if type(text) is not self.text_box or text.style is not style:
            return self._chip(general, *given)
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

    def _chip(self, general: Callable[..., Any], *given: Any) -> Any:
        """Set a line that is one grade on its colour once for each style, and copy it."""
        _, source, y, _, skip, block, *_ = given
        (chip,) = source.children
        if skip or chip.element_tag != "b" or list(map(type, chip.children)) != [self.text_box]:
            return general(*given)
        if chip.element.keys() != ["class"] or chip.string_set or chip.bookmark_label:
            return general(*given)
        x, known = block.content_box_x(), vars(chip.style).setdefault("lines", {})
        if (key := (chip.children[0].text, block.width, id(source.style))) not in known:
            line, rest = general(*given)
            if line and rest is None and chip.style["position"] == "static":
                known[key] = (line.deepcopy(), x, y)
            return line, rest
        first, first_x, first_y = known[key]
        line = first.deepcopy()
        line.translate(x - first_x, y - first_y)
        return line, None

    def background(
        self, general: Callable[..., None], page: Any, box: Any, *how: Any, **more: Any
    ) -> None:
        """Pass over the boxes of a style that has given no background, corners or border image."""
        own, kept = vars(box), vars(box.style)
        if more or not isinstance(box, self.settled):
            general(page, box, *how, **more)
        elif kept.get("undecorated"):
            own.update(_UNDECORATED)
            for child in box.children:
                self.background(general, page, child, *how)
        else:
            general(page, box, *how)
            kept["undecorated"] = (
                all(own[name] == value for name, value in _UNDECORATED.items())
                and not own.keys() & {"border_image", "mask_border_image"}
                and not box.remove_decoration_sides
            )
