"""Inspections and their revisions, and the lock that approval puts on one."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import sqlalchemy as sa

from expert.base.messages import message
from expert.workbench.store import audit
from expert.workbench.store.errors import ConflictError, LockedError, NotFoundError
from expert.workbench.store.summary import Summary, worse
from expert.workbench.store.tables import inspections

__all__ = [
    "MAX_ID",
    "State",
    "StoredInspection",
    "add",
    "approved_standings",
    "begin_change",
    "check_unchanged",
    "get",
    "hold",
    "log",
    "of_bridge",
    "put_recheck",
    "recheck_approved",
    "stale",
    "touch_unapproved",
    "update",
]

MAX_ID = 2**31 - 1

State = Literal["open", "submitted", "returned", "approved"]


@dataclass(frozen=True)
class StoredInspection:
    """One revision of a bridge's inspection `number`. `stamp` rises with every change."""

    id: int
    bridge_id: int
    number: int
    revision: int
    correction: str
    state: State
    stamp: int
    stale: bool
    as_imported: bool
    notes: list[dict[str, str]]
    summary: Summary
    rule_version_id: int | None
    approved_by: str | None
    approved_at: datetime.datetime | None
    rechecked: Summary | None
    """What today's program makes of an inspection that an earlier one approved."""
    last_number: int

    @property
    def standing(self) -> Summary:
        """Its summary, or where it has been rechecked the worse of the two."""
        return worse([self.summary, self.rechecked]) if self.rechecked else self.summary

    @property
    def differs(self) -> bool:
        """Whether today's program gives another verdict than the one that was approved."""
        return self.rechecked is not None and not self.rechecked.agrees_with(self.summary)

    @property
    def approved(self) -> bool:
        return self.state == "approved"


def _stored(row: sa.RowMapping) -> StoredInspection:
    summaries = {n: row[n] and Summary.model_validate(row[n]) for n in ("summary", "rechecked")}
    return StoredInspection(**{**row, **summaries})


def _one(tx: sa.Connection, query: sa.Select[Any], inspection_id: int) -> StoredInspection:
    query = query.where(inspections.c.id == inspection_id)
    row = tx.execute(query).mappings().first() if 0 < inspection_id <= MAX_ID else None
    if row is None:
        raise NotFoundError(message("workbench.no_inspection", inspection_id=inspection_id))
    return _stored(row)


def get(tx: sa.Connection, inspection_id: int) -> StoredInspection:
    """Return an inspection. Raises `NotFoundError` if there is none."""
    return _one(tx, inspections.select(), inspection_id)


def hold(tx: sa.Connection, inspection_id: int) -> StoredInspection:
    """Return an inspection, and keep other writers from it until the transaction ends."""
    return _one(tx, inspections.select().with_for_update(key_share=True), inspection_id)


def of_bridge(tx: sa.Connection, bridge_id: int) -> list[StoredInspection]:
    """Return every revision of a bridge's inspections, oldest first."""
    query = inspections.select().where(inspections.c.bridge_id == bridge_id)
    query = query.order_by(inspections.c.number, inspections.c.revision)
    return [_stored(row) for row in tx.execute(query).mappings()]


def approved_standings(history: Sequence[StoredInspection]) -> dict[int, Summary]:
    """Return the last approved revision of each inspection in a bridge's history, by number."""
    return {one.number: one.standing for one in history if one.approved}


def add(tx: sa.Connection, bridge_id: int, summary: Summary, **values: Any) -> StoredInspection:
    """Add an inspection: the first, open and not yet graded, unless `values` say otherwise."""
    first = {"number": 1, "revision": 1, "correction": "", "state": "open", "stamp": 1}
    row = {**first, "stale": True, "as_imported": False, "notes": [], **values}
    row |= {"bridge_id": bridge_id, "summary": summary.model_dump(mode="json")}
    return get(tx, tx.execute(inspections.insert().returning(inspections.c.id), row).scalar_one())


def update(tx: sa.Connection, inspection_id: int, **values: Any) -> None:
    """Set columns of an inspection, unless it is approved."""
    unlocked = (inspections.c.id == inspection_id, inspections.c.state != "approved")
    tx.execute(inspections.update().where(*unlocked), values)


def check_unchanged(inspection: StoredInspection, stamp: int | None) -> None:
    """Raise `LockedError` if it is approved, and `ConflictError` if it is past `stamp`."""
    if inspection.approved:
        raise LockedError(message("workbench.locked"))
    if stamp is not None and stamp != inspection.stamp:
        raise ConflictError(message("workbench.changed_since"))


def begin_change(
    tx: sa.Connection, inspection_id: int, *, stamp: int | None = None, **values: Any
) -> StoredInspection:
    """Open every change to an inspection. Returns it as it was.

    Raises:
        LockedError: it is approved.
        ConflictError: it has changed since `stamp`, where one is given.
    """
    inspection = hold(tx, inspection_id)
    check_unchanged(inspection, stamp)
    update(tx, inspection_id, stamp=inspection.stamp + 1, stale=True, **values)
    return inspection


def touch_unapproved(tx: sa.Connection) -> None:
    """Mark every inspection that is not approved as changed, for new rules."""
    query = inspections.update().where(inspections.c.state != "approved")
    tx.execute(query.values(stamp=inspections.c.stamp + 1, stale=True))


def recheck_approved(tx: sa.Connection) -> None:
    """Mark every approved inspection to be graded again beside its approved grades."""
    tx.execute(inspections.update().where(inspections.c.state == "approved").values(stale=True))


def put_recheck(tx: sa.Connection, inspection_id: int, summary: Summary | None) -> None:
    """Note what today's program makes of an approved inspection. What was approved stays."""
    values = {"stale": False, "rechecked": summary and summary.model_dump(mode="json")}
    tx.execute(inspections.update().where(inspections.c.id == inspection_id), values)


def stale(tx: sa.Connection, limit: int | None) -> list[int]:
    """Return inspections whose summary is older than their last change, the newest first."""
    query = sa.select(inspections.c.id).where(inspections.c.stale == sa.true())
    return list(tx.scalars(query.order_by(inspections.c.id.desc()).limit(limit)))


def log(
    tx: sa.Connection,
    inspection: StoredInspection,
    actor: str,
    action: str,
    detail: dict[str, Any] | None = None,
    change_id: str | None = None,
) -> None:
    """Put a change to an inspection in the audit trail."""
    where = {"bridge_id": inspection.bridge_id, "inspection_id": inspection.id}
    audit.record(tx, actor, action, detail, change_id=change_id, at=None, **where)
