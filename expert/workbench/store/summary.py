"""What lists show of a bridge, and how two accounts of one bridge combine into the worse."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Any, Literal, Self, get_args

from pydantic import Field, model_validator

from expert.base.letters import SUBGRADE_PATTERN, Letter
from expert.base.schema import Schema

__all__ = ["ACTIONS", "PRESSING", "Action", "InventoryRow", "Summary", "worse"]

Action = Literal["close", "restrict", "urgent", "repair", "routine"]
ACTIONS: tuple[Action, ...] = get_args(Action)
"""The most pressing first."""
PRESSING = ACTIONS[:3]

_LEAST: dict[Letter, Action] = {Letter.E: "close", Letter.D: "urgent", Letter.C: "repair"}
_ORDERS: dict[str, Action] = {"closed": "close", "posted": "restrict", "scour": "urgent"}
_FACTS = (
    *("reference", "owner", "route", "address", "built", "latitude", "longitude"),
    *("daily_traffic", "truck_share", "detour_km"),
)
_GRADES = (
    *("grade", "computed_grade", "letter", "rating", "beta", "system_beta"),
    *("provisional", "questions"),
)


class Summary(Schema):
    """What lists show of an inspection: the bridge as it describes it, and its verdict."""

    name: str
    type: str
    reference: str | None = None
    """The `id` of bridge.yaml."""
    owner: str | None = None
    route: str | None = None
    address: str | None = None
    built: int | None = None
    length_m: float | None
    width_m: float | None
    daily_traffic: float | None = None
    truck_share: float | None = None
    detour_km: float | None = None
    latitude: float | None = None
    longitude: float | None = None

    inspected: datetime.date | None = None
    due: datetime.date | None = None
    """The earlier of the legal and the advised date of the next inspection."""
    grade: str | None = Field(default=None, pattern=SUBGRADE_PATTERN)
    """The condition grade, A1 to E3: the reviewer's if there is one, else the computed."""
    computed_grade: str | None = None
    letter: Letter | None = None
    """The final grade."""
    action: Action | None = None
    rating: str | None = None
    """What the national scheme or the inventory calls it, such as B or poor."""
    beta: float | None = None
    system_beta: float | None = None
    alerts: int = Field(default=0, ge=0, lt=2**31)
    questions: int = Field(default=0, ge=0, lt=2**31)
    provisional: bool = True
    partial: bool = False
    """Load-bearing members were not inspected."""
    foundations_seen: bool = False
    """Every buried load-bearing member was inspected, or surveyed for scour."""
    error: str = ""
    """Why it could not be graded, if it could not."""

    @model_validator(mode="before")
    @classmethod
    def _least_action(cls, values: Any) -> Any:
        """One that was stored with no action has the least that its letter and alerts ask."""
        if isinstance(values, dict) and values.get("letter") and not values.get("action"):
            least = _LEAST.get(values["letter"], "routine")
            urgent = values.get("alerts") and least != "close"
            return {**values, "action": "urgent" if urgent else least}
        return values

    def agrees_with(self, other: Self) -> bool:
        """Return whether two summaries give the same letter, and alerts in both or in neither."""
        return (self.letter, bool(self.alerts)) == (other.letter, bool(other.alerts))


class InventoryRow(Schema):
    """A bridge's row in an inventory. `key` finds it again in the inventory's next edition."""

    key: str
    file: str
    scale: str
    imported: datetime.date
    summary: Summary
    """With its rating alone. `holding` adds its `orders`."""
    needs_foundations: bool
    """It rates the bridge poor, and does not rule out the foundations as the cause."""
    record: dict[str, Any]
    """The row's known values, under the names of the inventory readers."""

    @property
    def orders(self) -> tuple[str, ...]:
        """Which of closed, posted and scour it states. No inspection of members lifts them."""
        stated = (self.record.get("status"), self.record.get("scour_critical") and "scour")
        return tuple(order for order in _ORDERS if order in stated)

    def is_settled_by(self, seen: Summary) -> bool:
        """Return whether an inspection is surely the later, and saw all that may be behind it."""
        year = self.record.get("year")
        latest = datetime.date(year + 1, 1, 1) if year else self.imported
        is_later = seen.inspected and seen.inspected >= (self.summary.inspected or latest)
        is_poor = self.summary.action in PRESSING
        is_whole = not (seen.partial or (is_poor and seen.provisional))
        return bool(is_later and is_whole and (seen.foundations_seen or not self.needs_foundations))

    def holding(self, seen: Iterable[Summary]) -> list[Summary]:
        """Return what still holds of the row after the inspections `seen`."""
        held = [] if any(map(self.is_settled_by, seen)) else [self.summary]
        if orders := self.orders:
            alone = {"action": _ORDERS[orders[0]], "alerts": len(orders)}
            ungraded = dict.fromkeys(("letter", "rating", "due"))
            held.insert(0, self.summary.model_copy(update=ungraded | alone))
        return held

    def facts(self) -> dict[str, Any]:
        """Return the keys of bridge.yaml that the row gives. It has no length for each span."""
        summary, record = self.summary, self.record
        position = {"latitude": summary.latitude, "longitude": summary.longitude}
        found = {
            **summary.model_dump(include={"name", "width_m", *_FACTS} - {"reference", *position}),
            **{key: record.get(key) for key in ("lanes", "design_load")},
            "id": summary.reference,
            "coordinates": None if None in position.values() else position,
            "spans_m": [summary.length_m]
            if record.get("spans") == 1 and summary.length_m
            else None,
            "scheme": "us" if self.scale in ("nbi", "element") else None,
        }
        return {key: value for key, value in found.items() if value is not None}

    def lacking_in(self, summary: Summary) -> dict[str, Any]:
        """Return the facts about the bridge that the row knows and `summary` does not."""
        return {n: getattr(self.summary, n) for n in _FACTS if getattr(summary, n) is None}


def worse(summaries: Sequence[Summary]) -> Summary:
    """Return the last summary with the worst grades, action, alerts and due date of all."""
    last = summaries[-1]
    worst = max(
        reversed(summaries), key=lambda s: (s.letter.rank if s.letter else -1, s.grade or "")
    )
    dated = [s.inspected for s in summaries if s.letter and s.inspected]
    changed = {
        **{name: getattr(worst, name) for name in _GRADES},
        "action": min(filter(None, (s.action for s in summaries)), key=ACTIONS.index, default=None),
        "alerts": max(summary.alerts for summary in summaries),
        "inspected": max(dated, default=last.inspected),
        "due": min((s.due for s in summaries if s.due), default=None),
    }
    return last.model_copy(update=changed)
