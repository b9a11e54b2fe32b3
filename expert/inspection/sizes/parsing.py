"""Sizes as surveys write them: in a cell of their own, or inside a wording."""

import math
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from expert.base.messages import message
from expert.base.numerals import DecimalMark, parse_number
from expert.inspection.sizes.measurement import Unit, WidthBound

__all__ = ["Size", "WordedSizes", "find_sizes", "read_size", "unit_named"]

_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "in": 0.0254, "inch": 0.0254, "inches": 0.0254}
_METRES |= {"ft": 0.3048, "feet": 0.3048, "lf": 0.3048, "미터": 1.0}
_COUNTS = ("each", "ea", "pcs", "nos", "no", "nr", "개소", "개", "곳", "본", "기", "조", "식")
_UNITS: dict[str, tuple[Unit, float]] = {
    **{name: ("m", metres) for name, metres in _METRES.items()},
    **{
        spelling: ("m2", _METRES[name] ** 2)
        for name in ("mm", "cm", "m", "in", "ft")
        for spelling in (f"{name}2", f"{name}^2", f"sq{name}")
    },
    "sf": ("m2", _METRES["ft"] ** 2),
    **dict.fromkeys(_COUNTS, ("each", 1.0)),
}
_WIDEST_CRACK_MM = 50  # a bare figure in mm above this is the crack's length

_NUMBER = r"(?:\d+(?:[.,]\d+)*|\.\d+)"
_UNIT = r"(?:[mc]?m\^?2|[mc]?m|inch(?:es)?|ft|ea|each|pcs|개소|개|곳|%)(?![a-z])"
_UNDER = r"<(?!=)|under|below|less than|미만|↓"
_OVER = r">=?|≥|over|above|more than|at least|이상|초과|↑"
_AFTER = "미만|이상|초과|이하|이내|내외|↑|↓"
_BOUND = rf"{_UNDER}|{_OVER}|<=|≤|up to|max\.?|최대|이하|이내|내외|약|about|approx\.?"
_LABELS = {
    "width": r"균열\s?폭|폭|너비|c\.?w|w|width|wide",
    "length": r"길이|연장|l|length|long",
    "depth": r"깊이|세굴심|d|t|h|depth|deep",
    "other": r"간격|피복|직경|높이|@|φ|ø|spacing|cover|dia|apart|from|지점|위치|sta\.?|no\.?|#",
}
_LABEL = "|".join(_LABELS.values())
_IN_WORDING = re.compile(
    rf"(?:(?<![a-z])(?P<label>(?![dth]\d)(?:{_LABEL}))\s*[=:]?\s*)?(?:(?P<before>{_BOUND})\s*)?"
    rf"(?(label)|(?<![a-z\d.]))(?:{_NUMBER}\s*(?:mm)?\s*(?:~|-|–|to)\s*)?"
    rf"(?P<number>{_NUMBER})(?![\d]|\s?(?:방향|차))\s*(?P<unit>{_UNIT})?"
    rf"(?P<factors>(?:\s*[x×*]\s*{_NUMBER}\s*(?:{_UNIT})?){{0,2}})"
    rf"(?:\s*(?P<after>{_AFTER}))?"
    rf"(?:\s*(?P<suffix>wide|long|deep|apart|spacing|from|간격|지점|위치)(?![a-z]))?"
)
# A crack map's 0.3/2.5, and not the stroke between two patches.
_WIDTH_OVER_LENGTH = re.compile(r"(\d\.\d+)\s*(?:mm)?\s*/\s*(\d)(?![\d.]*\s*m?\s*[x×*]\s*\d*\.)")
_TIMES = re.compile(rf"(?<![\w.])(\d+)\s*(?:nos?\.?|@)\s*(?={_NUMBER}\s*[a-z]{{0,2}}\s*[x×*])")
_FEET = re.compile(r"""(\d+(?:\.\d+)?)['’′](?!['′]|\d{3})(?:[\s-]*([\d.]*\d)\s*(?:["”]|′′|''))?""")
# "In" is a unit only where it cannot be the preposition.
_INCH = r"""(?:["”]|′′|''|inch(?:es)?\b|in\b(?=\s*(?:$|[^\w\s]|x\b|wide|long|deep|crack)))"""
_INCHES = re.compile(rf"(?<=\d)\s*{_INCH}")
_FRACTION = r"(?<![\d.,/])(?:(\d\d?)[ -])?(\d\d?)/(2|4|8|16|32|64)(?![\d.,/])"
_FACTOR = re.compile(rf"({_NUMBER})\s*({_UNIT})?")
_IN_CELL = re.compile(
    rf"(?:c?w\s*=?\s*)?(?P<before>{_BOUND})?\s*(?:[\d.,]+\s*(?:[mc]?m)?\s*(?:~|-|–|to|→|->)\s*)?"
    rf"(?P<number>'?[-+−]?[\d.,][\d.,' ]*(?:e[-+]?\d+)?)\s*(?P<unit>[^\d\s.,][^\s]*?)??"
    rf"\s*(?P<after>{_AFTER})?"
)


@dataclass(frozen=True)
class Size:
    """A number, the unit that stood beside it if any, and whether it is only a bound."""

    number: float
    unit: str = ""
    bound: WidthBound | None = None

    def to(self, target: str, default: str) -> float:
        """Return it in the `target` unit, taking it to be in `default` if it names none.

        Raises:
            ValueError: its unit is of another dimension.
        """
        kind, factor = _UNITS.get(self.unit or default, ("%", 1.0))
        wanted, per = _UNITS[target]
        if kind != wanted:
            raise ValueError(message("sheets.other_unit", unit=self.unit or default, wanted=target))
        return self.number if factor == per else float(f"{self.number * factor / per:.12g}")


@dataclass
class WordedSizes:
    """The sizes in a wording, and the wording without them."""

    rest: str = ""
    opening: Size | None = None
    """A figure in mm: a crack's width, or the depth of any other defect."""
    fields: dict[str, float] = field(default_factory=dict)
    """By the names of `Measurement`."""
    of_crack: "WordedSizes | None" = None

    def for_crack(self) -> "WordedSizes":
        """Return them as a crack's: 0.3×2.0 is then mm by m, and "60 mm wide" is its opening."""
        if self.of_crack is None or self.opening:
            return self
        fields = {k: size for k, size in self.fields.items() if k not in ("width_m", "area_m2")}
        return WordedSizes(self.rest, self.of_crack.opening, fields | self.of_crack.fields)

    def with_those_of(self, cell: "WordedSizes") -> "WordedSizes":
        """Return them with those of a size cell, which win; but of two openings the wider does."""
        both = WordedSizes(self.rest, self.opening, self.fields | cell.fields)
        if cell.opening and self.opening and self.opening.bound == "under":
            both.opening = None
        if cell.opening:
            _widen(both, cell.opening)
        return both


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().replace("∼", "~").replace("〜", "~")


def _decimal(fraction: re.Match[str]) -> str:
    return str(int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]))


def _in_inches(plain: str) -> str:
    """Return text in which `1/16"` is `0.0625inch`, and `6'-6"` is `6.5ft`."""
    plain = _FEET.sub(lambda feet: f"{float(feet[1]) + _number(feet[2] or '0') / 12:.6g}ft", plain)
    return re.sub(rf"{_FRACTION}(?=inch)", _decimal, _INCHES.sub("inch", plain))


@lru_cache(maxsize=4096)
def unit_named(text: str) -> tuple[str, Unit] | None:
    """Return the unit that `text` names and what it measures, or None.

    >>> unit_named("㎡"), unit_named("EA"), unit_named("L")
    (('m2', 'm2'), ('ea', 'each'), None)
    """
    name = re.sub(r"[\s.]", "", _plain(text))
    return (name, _UNITS[name][0]) if name in _UNITS else None


def _bound(found: re.Match[str]) -> WidthBound | None:
    word = found["after"] or found["before"] or ""
    if re.fullmatch(_UNDER, word):
        return "under"
    return "at least" if re.fullmatch(_OVER, word) else None


@lru_cache(maxsize=4096)
def read_size(text: str, decimal: DecimalMark = ".", headed: str = "") -> Size:
    """Return the size in a cell, with the `headed` unit if it has none. A range is its upper end.

    >>> read_size("0.3㎜ 미만")
    Size(number=0.3, unit='mm', bound='under')

    Raises:
        ValueError: it is no size, or it is negative.
    """
    plain = _plain(text[:60])
    if headed.startswith("in") and re.fullmatch(_FRACTION, plain):
        plain += "inch"
    found = _IN_CELL.fullmatch(_in_inches(plain)) if len(text) < 60 else None
    unit = found["unit"] or "" if found else ""
    named = unit_named(unit)
    if not found or (unit not in ("", "%") and not named):
        raise ValueError(message("base.not_a_number", text=text[:60]))
    number = parse_number(found["number"], decimal)
    if number < 0:
        raise ValueError(message("sheets.negative", text=text))
    return Size(number, named[0] if named else unit or headed, _bound(found))


def _number(text: str) -> float:
    return parse_number(text, "," if text.startswith("0,") else ".")


def _widen(sizes: WordedSizes, size: Size) -> None:
    opening = Size(size.to("mm", "mm"), "mm", size.bound)
    if sizes.opening is None or opening.number > sizes.opening.number:
        sizes.opening = opening


def _take_product(sizes: WordedSizes, factors: list[Size]) -> None:
    """Read 0.5×0.3, 300x200mm, 0.3mm×2m and 0.5×0.3×2ea."""
    lengths = [f for f in factors if not f.unit or _UNITS.get(f.unit, ("",))[0] == "m"]
    for factor in factors:
        if factor.unit in _COUNTS:
            sizes.fields["count"] = factor.number
    default = next((f.unit for f in reversed(lengths) if f.unit), "m")
    if lengths and lengths[0].unit == "mm" and lengths[0].number <= _WIDEST_CRACK_MM:
        _widen(sizes, lengths.pop(0))
        default = next((f.unit for f in lengths if f.unit), "m")
    elif len(lengths) > 1 and lengths[0].unit not in ("m", "ft") and default != "mm":
        sizes.of_crack = WordedSizes(fields={"length_m": lengths[1].to("m", default)})
        _widen(sizes.of_crack, lengths[0])
    if len(lengths) == 3 and not lengths[2].unit and lengths[2].number.is_integer():
        sizes.fields["count"] = lengths[2].number
    for name, factor in zip(("length_m", "width_m"), lengths, strict=False):
        sizes.fields[name] = factor.to("m", default)


def _add(sizes: WordedSizes, other: WordedSizes) -> None:
    """Add a further occurrence: the areas of patches add up, and so do the lengths of cracks."""

    def total(one: WordedSizes, *names: str) -> float:
        return math.prod(one.fields.get(name, 0) for name in names) * one.fields.get("count", 1)

    if other.opening:
        _widen(sizes, other.opening)
    if sizes.of_crack and other.of_crack:
        _add(sizes.of_crack, other.of_crack)
    if "width_m" in other.fields:
        area = sizes.fields.get("area_m2") or total(sizes, "length_m", "width_m")
        sizes.fields["area_m2"] = round(area + total(other, "length_m", "width_m"), 9)
    else:
        sizes.fields["length_m"] = total(sizes, "length_m") + total(other, "length_m")
        sizes.fields.pop("count", None)


def _take(sizes: WordedSizes, found: re.Match[str]) -> None:
    size = Size(_number(found["number"]), found["unit"] or "", _bound(found))
    word = found["label"] or found["suffix"] or ""
    label = next((name for name, words in _LABELS.items() if re.fullmatch(words, word)), "")
    kind = _UNITS[size.unit][0] if size.unit in _UNITS else size.unit
    if label == "other":
        return
    if found["factors"]:
        others = [Size(_number(n), unit) for n, unit in _FACTOR.findall(found["factors"])]
        target = WordedSizes() if "length_m" in sizes.fields else sizes
        _take_product(target, [size, *others])
        if target is not sizes:
            _add(sizes, target)
    elif kind in ("%", "each", "m2"):
        name = {"%": "share_percent", "each": "count", "m2": "area_m2"}[kind]
        sizes.fields[name] = size.to("m2", "m2") if kind == "m2" else size.number
    elif label == "depth":
        sizes.fields["depth_mm"] = size.to("mm", "mm")
    elif label == "length":
        sizes.fields["length_m"] = size.to("m", "m")
    elif not size.unit and not label and not size.bound and found["number"].isdigit():
        return  # a serial number or a year
    elif size.unit not in ("m", "ft") and size.to("mm", "mm") <= _WIDEST_CRACK_MM:
        _widen(sizes, size)
    elif size.unit:
        sizes.fields["width_m" if label else "length_m"] = size.to("m", "m")
        if label and size.unit not in ("m", "ft"):
            sizes.of_crack = WordedSizes()
            _widen(sizes.of_crack, size)


def find_sizes(wording: str) -> WordedSizes:
    """Return the sizes inside a wording.

    >>> sizes = find_sizes("균열(cw 0.3㎜ 이상, L=2m)")
    >>> sizes.opening, sizes.fields
    (Size(number=0.3, unit='mm', bound='at least'), {'length_m': 2.0})
    """
    sizes = WordedSizes()
    if not wording:
        return sizes

    def take(found: re.Match[str]) -> str:
        with suppress(ValueError):  # a section's number, or the like
            _take(sizes, found)
        return " crack " if (found["label"] or "").startswith(("균열", "cw", "c.w")) else " "

    dateless = re.sub(
        r"(?:19|20|['’])\d\d\s*(?:년|[./-]\s*\d\d?)[\d\s./월일-]*", " ", _plain(wording)
    )
    plain = _WIDTH_OVER_LENGTH.sub(r"\1mm×\2", _TIMES.sub(r"\1ea ", _in_inches(dateless)))
    sizes.rest = _IN_WORDING.sub(take, plain)
    return sizes
