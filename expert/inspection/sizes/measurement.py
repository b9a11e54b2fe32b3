"""The sizes of a defect, as a survey records them."""

from typing import Annotated, Literal

from pydantic import Field

from expert.base.schema import Schema

__all__ = ["Measurement", "Unit", "WidthBound"]

Unit = Literal["m", "m2", "each"]
WidthBound = Literal["under", "at least"]

_Size = Annotated[float, Field(ge=0, le=1e7)]


class Measurement(Schema):
    """What was measured. Any field may be left out; an empty one marks a row with no sizes.

    Where the sizes and a stated total differ, the larger counts.
    """

    crack_width_mm: Annotated[float, Field(ge=0, le=1000)] | None = None
    crack_width_is: WidthBound | None = None
    """Set where the survey gives a class of width, such as "under 0.3 mm", and no width."""
    length_m: _Size | None = None
    """Of one occurrence."""
    width_m: _Size | None = None
    """Of one occurrence."""
    depth_mm: _Size | None = None
    count: _Size | None = None
    """How many times it occurs."""
    area_m2: _Size | None = None
    """Of all occurrences."""
    quantity: _Size | None = None
    """The survey's own total, in `unit`."""
    unit: Unit | None = None
    share_percent: Annotated[float, Field(ge=0, le=100)] | None = None
    """The share of the member that is affected, where the inspector gives it."""

    @property
    def occurrences(self) -> float:
        """How many there are: at least one."""
        return max(self.count or 1.0, self.quantity or 1.0 if self.unit == "each" else 1.0, 1.0)

    @property
    def long_side_m(self) -> float | None:
        """The length of one occurrence. Surveys put it under length or under width."""
        return max(self.length_m or 0, self.width_m or 0) or None

    @property
    def total_length_m(self) -> float | None:
        """The length of all occurrences, if it is known."""
        stated = self.unit == "m" and self.quantity
        return max(stated or 0, (self.long_side_m or 0) * self.occurrences) or None

    @property
    def total_area_m2(self) -> float | None:
        """The area of all occurrences, if it is known."""
        one = self.length_m and self.width_m and self.length_m * self.width_m
        stated = self.unit == "m2" and self.quantity
        return max(stated or 0, self.area_m2 or 0, one * self.occurrences if one else 0) or None
