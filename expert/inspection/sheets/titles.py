"""What the titles of a page say of it: its units, and whether it is of this inspection."""

import re
from collections.abc import Mapping, Sequence

from expert.files.tables.cells import Table
from expert.files.tables.header import unit_of
from expert.inspection.words.glossary import Glossary

__all__ = ["is_past", "names_a_unit", "with_units"]

_SAYS = r"(?:단\s*위|units?|(?:dimensions|sizes|measurements)(?: are)? in)\s*[:：\t]?\s*"
_ALONE = r"\s*(?:[)\].\t]|$)"
_OF_CRACKS = r"(?:균열\s*폭|crack widths?)[^,;]{0,12}?"
_SIDES = ("length", "width", "size")
_IN_CM, _IN_MM = (f"(?<!폭 )(?<!폭){_SAYS}(?:{unit}){_ALONE}" for unit in ("cm|㎝", "mm|㎜"))
# What a title says of the columns whose headings name no unit. The nearest title holds.
_UNITS = tuple(
    (re.compile(pattern, re.IGNORECASE), unit, names)
    for pattern, unit, names in (
        (f"{_OF_CRACKS}(?:cm|㎝)", "cm", ("crack width",)),
        (f"{_OF_CRACKS}(?:mm|㎜)", "mm", ("crack width",)),
        (r"(?:\bin|units?\s*[:\t])\s*inches\b", "in", ("crack width", "depth")),
        (r"(?:\bin|units?\s*[:\t])\s*feet\b", "ft", ("length",)),
        (_IN_CM, "cm", _SIDES),
        (_IN_MM, "mm", _SIDES),
    )
)
_IN_METRES = re.compile(f"{_SAYS}m{_ALONE}", re.IGNORECASE)
_LONG_MM = re.compile(r"(?<![\d.])[1-9][\d,]{2}")


def names_a_unit(title: str) -> bool:
    """Return whether a title gives a unit to the columns under it."""
    return any(form.search(title) for form in (_IN_METRES, *(form for form, _, _ in _UNITS)))


def with_units(
    headers: Mapping[str, str], titles: Sequence[str], table: Table
) -> tuple[dict[str, str], bool]:
    """Return the headings with the units that titles and footnotes give, and whether that is cm."""
    found, in_cm = dict(headers), False
    for text in (text[:300] for text in (*reversed(titles), *(row.text for row in table.skipped))):
        if _IN_METRES.search(text):
            break
        for unit, names in ((unit, names) for form, unit, names in _UNITS if form.search(text)):
            bare = [name for name in names if name in found and not unit_of(found[name])]
            # "In mm" may speak of the cracks' widths alone. Then no length runs to hundreds.
            cells = (cell for name in bare for cell in table.column(name) if cell)
            if (unit, names) != ("mm", _SIDES) or any(map(_LONG_MM.search, cells)):
                found |= {name: f"{found[name]} ({unit})" for name in bare}
                in_cm = in_cm or (unit, names) == ("cm", _SIDES)
    return found, in_cm


def is_past(title: str, glossary: Glossary) -> bool:
    """Return whether a title puts its table in an earlier year, or calls it an example."""
    history = glossary.mentions(title, "history") and not glossary.mentions(title, "ongoing")
    earlier = (history or glossary.is_earlier(title)) and not glossary.mentions(title, "compared")
    return earlier or glossary.says(title, "sample")
