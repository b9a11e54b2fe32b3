"""The list of bridges, and how each stands."""

import datetime
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import sqlalchemy as sa

from expert.base.letters import Letter
from expert.base.messages import message
from expert.base.text import fold
from expert.workbench.store import inspections, tallies
from expert.workbench.store.errors import NotFoundError
from expert.workbench.store.inspections import MAX_ID, State, StoredInspection
from expert.workbench.store.summary import PRESSING, InventoryRow, Summary, worse
from expert.workbench.store.tables import bridges

__all__ = [
    "NO_GRADE",
    "SOON",
    "Order",
    "Selection",
    "Show",
    "StoredBridge",
    "add",
    "add_listed",
    "count",
    "get",
    "hold",
    "ids",
    "in_force",
    "inventory_row",
    "inventory_rows",
    "names",
    "namesakes",
    "positions",
    "refresh",
    "select",
]

NO_GRADE = "?"
SOON = datetime.timedelta(days=90)

Order = Literal["grade", "due", "name"]
Show = Literal[
    "all",
    "action",
    "close",
    "restrict",
    "urgent",
    "repair",
    "alerts",
    "overdue",
    "soon",
    "dated",
    "submitted",
    "returned",
    "inventory",
    "archived",
]

# With no grade a bridge is listed among the poor ones: missing data is not a sound bridge.
_RANKS = (Letter.E, Letter.D, NO_GRADE, Letter.C, Letter.B, Letter.A)
_TIER = 10**6
_ARCHIVED = bridges.c.archived == sa.true()
_LISTED = bridges.c.archived == sa.false()


class StoredBridge(Summary):
    """A bridge with its latest grades. `state` is that of the inspection `inspection_id`.

    Work in progress can make a bridge look worse, but never better: until an inspection is
    approved, the worse of its grades and the last approved ones stands, with the more alerts.
    """

    id: int
    inspection_id: int | None
    """None for a bridge that is known only by an inventory's row."""
    state: State | Literal["inventory"]
    archived: bool = False
    """Taken off the list, as one that is gone or was added by mistake. Its records all stay."""
    differs: bool = False
    """Today's program gives its approved findings another verdict. The worse one is listed."""
    same_as: int | None = None
    """A bridge that was there first and seems to be the same one."""


@dataclass(frozen=True)
class Selection:
    """Which bridges to list. `text` is sought in the name, reference, route, owner and address."""

    text: str = ""
    letter: str = ""
    show: Show = "all"
    order: Order = "grade"


def in_force(history: Sequence[StoredInspection]) -> list[StoredInspection]:
    """Return the latest approved inspection of a bridge's history, and all that come after it."""
    approved = [n for n, inspection in enumerate(history) if inspection.approved]
    return list(history[max(approved, default=0) :])


def _standing(history: Sequence[StoredInspection], row: InventoryRow | None) -> dict[str, Any]:
    current = in_force(history)
    summaries = row.holding(inspections.approved_standings(history).values()) if row else []
    summaries += [inspection.standing for inspection in current]
    if not history:
        return {**dict(worse(summaries)), "inspection_id": None, "state": "inventory"}
    latest = ([one for one in history if not one.approved] or history)[-1]
    return {
        **dict(worse(summaries)),
        **(row.lacking_in(summaries[-1]) if row else {}),
        "inspection_id": latest.id,
        "state": latest.state,
        "differs": current[0].differs,
    }


def _columns(bridge: StoredBridge) -> dict[str, Any]:
    letter = bridge.letter or NO_GRADE
    beta = min(max(bridge.beta or 0.0, -9.0), 9.0)
    words = (bridge.name, bridge.reference, bridge.route, bridge.owner, bridge.address)
    tier = PRESSING.index(bridge.action) if bridge.action in PRESSING else len(PRESSING)
    return {
        "archived": bridge.archived,
        "name": bridge.name,
        "folded_name": fold(bridge.name),
        "reference": fold(bridge.reference or ""),
        "search": " ".join(fold(word) for word in words if word),
        "state": bridge.state,
        "letter": str(letter),
        "action": bridge.action or "",
        "risk": tier * _TIER + _RANKS.index(letter) * 10**5 + round((beta + 9) * 1000),
        "alerts": bridge.alerts,
        "due": bridge.due or datetime.date.min,
        "latitude": bridge.latitude,
        "longitude": bridge.longitude,
        "standing": bridge.model_dump(mode="json", exclude={"id"}),
    }


def _read(bridge_id: int, standing: Mapping[str, Any]) -> StoredBridge:
    return StoredBridge.model_validate({**standing, "id": bridge_id})


def _tallied(columns: Mapping[str, Any]) -> Counter[tuple[str, str]]:
    facets = () if columns["archived"] else tallies.FACETS
    return Counter((facet, str(columns[facet])) for facet in facets)


def _count_in(tx: sa.Connection, rows: Sequence[dict[str, Any]]) -> None:
    counts: Counter[tuple[str, str]] = Counter()
    for row in rows:
        counts.update(_tallied(row))
    tallies.change(tx, counts)


def add(tx: sa.Connection, summary: Summary, same_as: int | None = None) -> int:
    """Add a bridge, and return its id. Add its first inspection, then `refresh` it."""
    new = StoredBridge(**dict(summary), id=0, inspection_id=0, state="open", same_as=same_as)
    row = _columns(new)
    bridge_id = int(tx.execute(bridges.insert().returning(bridges.c.id), row).scalar_one())
    _count_in(tx, [row])
    return bridge_id


def _of_row(row: InventoryRow) -> dict[str, Any]:
    return {"inventory_key": row.key, "inventory": row.model_dump(mode="json")}


def add_listed(tx: sa.Connection, listed: Sequence[InventoryRow]) -> None:
    """Add bridges that are known only by their rows in an inventory."""
    rows = [_columns(StoredBridge(**_standing((), row), id=0)) | _of_row(row) for row in listed]
    if rows:
        tx.execute(bridges.insert(), rows)
        _count_in(tx, rows)


def _one(tx: sa.Connection, query: sa.Select[Any], bridge_id: int) -> sa.RowMapping:
    query = query.where(bridges.c.id == bridge_id)
    found = tx.execute(query).mappings().first() if 0 < bridge_id <= MAX_ID else None
    if found is None:
        raise NotFoundError(message("workbench.no_bridge", bridge_id=bridge_id))
    return found


def _held(tx: sa.Connection, bridge_id: int) -> sa.RowMapping:
    return _one(tx, bridges.select().with_for_update(key_share=True), bridge_id)


def get(tx: sa.Connection, bridge_id: int) -> StoredBridge:
    """Return a bridge. Raises `NotFoundError` if there is none."""
    return _read(bridge_id, _one(tx, sa.select(bridges.c.standing), bridge_id)["standing"])


def hold(tx: sa.Connection, bridge_id: int) -> StoredBridge:
    """Return a bridge, and keep other writers from it until the transaction ends."""
    return _read(bridge_id, _held(tx, bridge_id)["standing"])


def inventory_row(tx: sa.Connection, bridge_id: int) -> InventoryRow | None:
    """Return what an inventory says of a bridge, if one has been imported."""
    found = _one(tx, sa.select(bridges.c.inventory), bridge_id)["inventory"]
    return found and InventoryRow.model_validate(found)


def inventory_rows(tx: sa.Connection) -> dict[int, InventoryRow]:
    """Return the inventory's row of each bridge that has one, archived or not."""
    query = sa.select(bridges.c.id, bridges.c.inventory).where(bridges.c.inventory_key != "")
    return {row.id: InventoryRow.model_validate(row.inventory) for row in tx.execute(query)}


def refresh(
    tx: sa.Connection,
    bridge_id: int,
    *,
    archived: bool | None = None,
    row: InventoryRow | None = None,
) -> StoredBridge:
    """Work out again how a bridge stands, after a change to an inspection or a new `row`."""
    old = _held(tx, bridge_id)
    listed = row or (old["inventory"] and InventoryRow.model_validate(old["inventory"]))
    bridge = StoredBridge(
        **_standing(inspections.of_bridge(tx, bridge_id), listed),
        id=bridge_id,
        archived=old["archived"] if archived is None else archived,
        same_as=old["standing"].get("same_as"),
    )
    new = _columns(bridge) | (_of_row(row) if row else {})
    tx.execute(bridges.update().where(bridges.c.id == bridge_id), new)
    if any(
        new[name] != old[name] for name in (*tallies.FACETS, "archived", "latitude", "longitude")
    ):
        counts = _tallied(new)
        counts.subtract(_tallied(dict(old)))
        tallies.change(tx, counts)
    return bridge


def _conditions(selection: Selection) -> Iterator[sa.ColumnElement[bool]]:
    show, today = selection.show, datetime.date.today()
    yield _ARCHIVED if show == "archived" else _LISTED
    for word in selection.text.split()[:10]:
        yield bridges.c.search.contains(fold(word), autoescape=True)
    if selection.letter:
        yield bridges.c.letter == selection.letter
    if show == "action":
        yield bridges.c.risk < len(PRESSING) * _TIER
    elif show in (*PRESSING, "repair"):
        yield bridges.c.action == show
    elif show == "alerts":
        yield bridges.c.alerts > 0
    elif show == "overdue":
        yield bridges.c.due < today
    elif show == "soon":
        yield bridges.c.due.between(today, today + SOON)
    elif show == "dated":
        yield bridges.c.due > datetime.date.min
    elif show in ("submitted", "returned", "inventory"):
        yield bridges.c.state == show


def select(
    tx: sa.Connection, selection: Selection, *, offset: int = 0, limit: int | None = None
) -> list[StoredBridge]:
    """Return bridges. By grade, those that need action come first, and then the worst."""
    key = {"grade": bridges.c.risk, "due": bridges.c.due, "name": bridges.c.name}[selection.order]
    # The page is chosen in the indexes, and only its own rows are then read.
    chosen = sa.select(bridges.c.id).where(*_conditions(selection)).order_by(key, bridges.c.id)
    query = sa.select(bridges.c.id, bridges.c.standing).order_by(key, bridges.c.id)
    query = query.where(bridges.c.id.in_(chosen.offset(offset).limit(limit)))
    return [_read(*row) for row in tx.execute(query)]


def count(tx: sa.Connection, selection: Selection) -> int:
    """Return how many bridges `select` would give."""
    if selection.show == "all" and not selection.text:
        letters = tallies.of(tx, "letter")
        return letters[selection.letter] if selection.letter else letters.total()
    query = sa.select(sa.func.count()).select_from(bridges).where(*_conditions(selection))
    return tx.execute(query).scalar_one()


def namesakes(tx: sa.Connection, summary: Summary) -> list[StoredBridge]:
    """Return the listed bridges with the name or the reference of `summary`, oldest first."""
    alike = bridges.c.folded_name == fold(summary.name)
    if summary.reference:
        alike |= bridges.c.reference == fold(summary.reference)
    query = sa.select(bridges.c.id, bridges.c.standing).where(alike).order_by(bridges.c.id)
    return [bridge for row in tx.execute(query) if not (bridge := _read(*row)).archived]


def names(tx: sa.Connection, wanted: Collection[int]) -> dict[int, str]:
    """Return the names of some bridges."""
    query = sa.select(bridges.c.id, bridges.c.name).where(bridges.c.id.in_(wanted))
    return {row.id: row.name for row in tx.execute(query)}


def positions(tx: sa.Connection) -> Sequence[sa.Row[Any]]:
    """Return the id, latitude, longitude, letter and action of each bridge with a position."""
    query = sa.select(*bridges.c["id", "latitude", "longitude", "letter", "action"])
    placed = (bridges.c.latitude.is_not(None), bridges.c.longitude.is_not(None))
    return tx.execute(query.where(_LISTED, *placed)).all()


def ids(tx: sa.Connection, *, after: int, limit: int) -> list[int]:
    """Return the next ids of bridges that have an inspection, for a walk through them all."""
    wanted = (bridges.c.id > after, _LISTED, bridges.c.state != "inventory")
    query = sa.select(bridges.c.id).where(*wanted)
    return list(tx.scalars(query.order_by(bridges.c.id).limit(limit)))
