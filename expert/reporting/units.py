"""Feet, inches and miles in a report. Inside the product every size is in SI units."""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from expert.base.formatting import trimmed
from expert.base.messages import fill
from expert.files.wording import Wording

__all__ = ["UNIT_SYSTEMS", "UnitSystem", "Units", "in_units", "units_of"]

UnitSystem = Literal["si", "us"]
UNIT_SYSTEMS: tuple[UnitSystem, ...] = ("si", "us")

_SIZE = re.compile(r"\{(\w+)(?::[^}]*)?\} (m²|mm|km|m)(?![A-Za-z\d/²³])")
# Converting one figure of "{a} × {b} m", or an area beside its price, would make a sentence false.
_TIED = re.compile(
    r"\} ?(?:×|–|~|to|and|by) ?\{\w+[^}]*\} (?:m²|mm|km|m)(?![A-Za-z])|\{\w*(?:price|cost|times)"
)


class Unit(NamedTuple):
    symbol: str
    factor: float
    digits: int


_US = {
    "m": Unit("ft", 1 / 0.3048, 1),
    "m²": Unit("ft²", 1 / 0.3048**2, 1),
    "mm": Unit("in", 1 / 25.4, 3),
    "km": Unit("mi", 1 / 1.609344, 1),
}


class Units(NamedTuple):
    """What templates have as `units`. An SI symbol names the quantity.

    >>> Units("us").size(30.48, "m"), Units("si").size(0.3, "mm"), Units("us").of("m²").symbol
    ('100 ft', '0.3 mm', 'ft²')
    """

    system: UnitSystem

    def of(self, si: str) -> Unit:
        return _US[si] if self.system == "us" else Unit(si, 1.0, 2)

    def figure(self, value: float | None, si: str) -> str:
        """Return a size with no symbol."""
        unit = self.of(si)
        return trimmed(None if value is None else value * unit.factor, unit.digits)

    def size(self, value: float, si: str) -> str:
        """Return a size with its symbol."""
        return f"{self.figure(value, si)} {self.of(si).symbol}"


class _CustomaryWording(Wording):
    """Converts each field that a sentence follows with a unit, as in `{length} m`."""

    def _sentence(self, code: str, values: Mapping[str, object]) -> str:
        topic, _, key = code.partition(".")
        _, pattern = next(self._patterns(topic, key), (None, ""))
        if not _SIZE.search(pattern) or _TIED.search(pattern):
            return super()._sentence(code, values)

        def converted(found: re.Match[str]) -> str:
            try:
                return Units("us").size(float(str(values[found[1]]).replace(",", "")), found[2])
            except (KeyError, ValueError):
                return found[0]

        super()._sentence(code, values)  # reports a fault in a user's own sentence
        return fill(_SIZE.sub(converted, pattern), values, self._field, lambda: self.bounds)


def in_units(say: Wording, system: UnitSystem) -> Wording:
    """Return a wording that gives sizes in the units of `system`."""
    return (_CustomaryWording if system == "us" else Wording).load(say.lang, say.data)


def units_of(say: Wording) -> Units:
    """Return the units in which `say` gives sizes."""
    return Units("us" if isinstance(say, _CustomaryWording) else "si")
