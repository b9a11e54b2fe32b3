"""The tables that grade one member. knowledge_base/statutory/criteria.yaml explains the fields."""

from typing import ClassVar

from expert.base.schema import Schema, Versioned
from expert.base.text import Text
from expert.bridge.sections.statutory import SmallLetter

__all__ = ["Applies", "Bands", "Criteria", "Criterion", "Item", "PublicTable", "Tagging"]

Bands = dict[SmallLetter, float]
"""The value from which each letter holds."""


class Item(Schema):
    """One column of a member's table."""

    label: Text
    defects: tuple[str, ...]
    members: tuple[str, ...] = ()
    width_mm: Bands = {}
    share_percent: Bands = {}
    from_width_mm: float = 0.0
    stated_percent: Bands = {}
    length_m: Bands = {}
    depth_mm: Bands = {}
    per_metre: Bands = {}
    severity: tuple[SmallLetter, ...] = ()


class Criterion(Schema):
    """The table that grades one sort of member."""

    table: str
    worst: SmallLetter = "e"
    items: tuple[Item, ...]
    parts: dict[str, tuple[Item, ...]] = {}


class Applies(Schema):
    """The members that one table is for."""

    criteria: str
    members: tuple[str, ...]
    material: str | None = None
    types: tuple[str, ...] = ()


class Tagging(Schema):
    """Gives `tag` to the letters of some tables, defects and states. What is left out fits all."""

    tag: str
    tables: tuple[str, ...] = ()
    defects: tuple[str, ...] = ()
    states: tuple[str, ...] = ()


class PublicTable(Schema):
    """How a part that the public uses takes its letter from a member's."""

    members: tuple[str, ...] = ()
    defects: tuple[str, ...] = ()
    harmless: tuple[str, ...] = ()
    wear: tuple[str, ...] = ()
    harmless_worst: SmallLetter = "c"
    depth_mm: dict[str, Bands] = {}
    states: dict[str, SmallLetter] = {}


class Criteria(Versioned):
    """knowledge_base/statutory/criteria.yaml."""

    latest_version: ClassVar[int] = 2

    repaired: SmallLetter
    judged_percent: dict[str, float]
    otherwise: Item
    applies: tuple[Applies, ...]
    criteria: dict[str, Criterion]
    common: tuple[Item, ...] = ()
    states: dict[str, SmallLetter] = {}
    states_until: dict[int, dict[str, SmallLetter]] = {}
    tags: tuple[Tagging, ...] = ()
    public: dict[str, PublicTable] = {}
