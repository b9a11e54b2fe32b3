"""An inspection's findings, each changed only by someone who has seen its latest version.

The sender names each change, and that name becomes the finding's version. So a phone can chain
changes while it is offline, and a change that is sent again is known, and not made twice.
"""

import datetime
import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal

import sqlalchemy as sa

from expert.base.messages import message
from expert.inspection.finding import NO_DEFECT
from expert.workbench.store import audit, inspections
from expert.workbench.store.errors import ConflictError, NotFoundError
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.tables import findings, now

__all__ = [
    "ID_PATTERN",
    "Change",
    "FindingKind",
    "StoredFinding",
    "add_all",
    "apply",
    "erase",
    "get",
    "highest_number",
    "listing",
]

ID_PATTERN = r"^[A-Za-z0-9_-]{1,64}$"
_MOST_NAMED = 500  # in one query

FindingKind = Literal["finding", "unrecognised", "ungraded", "removed"]
"""An `unrecognised` row of a sheet waits to be settled. An `ungraded` one was understood, and
gives no grade. What is `removed` keeps its last content."""


@dataclass(frozen=True)
class StoredFinding:
    """A finding keeps its `id` through revisions, and from one inspection to the next."""

    id: str
    version: str
    kind: FindingKind
    content: dict[str, Any]
    changed_by: str
    changed_at: datetime.datetime


@dataclass(frozen=True)
class Change:
    """Replaces version `base` (None for a new finding) by `content` (None to remove it)."""

    id: str
    finding_id: str
    base: str | None
    content: dict[str, Any] | None


def _query(inspection_id: int) -> sa.Select[Any]:
    columns = (findings.c[name] for name in StoredFinding.__dataclass_fields__)
    return sa.select(*columns).where(findings.c.inspection_id == inspection_id)


def listing(
    tx: sa.Connection, inspection_id: int, known: Sequence[StoredFinding] = ()
) -> list[StoredFinding]:
    """Return an inspection's findings of every kind, in the order in which they were added.

    Those that are `known` from an earlier listing of it, and have not changed, are not read again.
    """
    query = _query(inspection_id).order_by(findings.c.position)
    if not known:
        return [StoredFinding(**row) for row in tx.execute(query).mappings()]
    versions = query.with_only_columns(findings.c.id, findings.c.version)
    names, found = tx.execute(versions).all(), {one.id: one for one in known}
    new = [name for name, version in names if name not in found or found[name].version != version]
    if len(new) > _MOST_NAMED:
        return listing(tx, inspection_id)
    rows = tx.execute(query.where(findings.c.id.in_(new))).mappings() if new else ()
    found |= {row["id"]: StoredFinding(**row) for row in rows}
    return [found[name] for name, _ in names]


def get(tx: sa.Connection, inspection_id: int, finding_id: str) -> StoredFinding | None:
    """Return one finding, if there is one."""
    row = tx.execute(_query(inspection_id).where(findings.c.id == finding_id)).first()
    return None if row is None else StoredFinding(**row._mapping)


def add_all(tx: sa.Connection, inspection_id: int, added: Iterable[StoredFinding]) -> None:
    """Add findings at the end of an inspection that this transaction holds."""
    last = sa.select(sa.func.max(findings.c.position))
    start = (tx.scalar(last.where(findings.c.inspection_id == inspection_id)) or 0) + 1
    rows = [
        {**asdict(finding), "inspection_id": inspection_id, "position": position}
        for position, finding in enumerate(added, start)
    ]
    if rows:
        tx.execute(findings.insert(), rows)


def erase(tx: sa.Connection, inspection_id: int, ids: Iterable[str]) -> None:
    """Take findings out as if they had never been added. This transaction holds the inspection."""
    this = (findings.c.inspection_id == inspection_id, findings.c.id == sa.bindparam("gone"))
    if rows := [{"gone": finding_id} for finding_id in ids]:
        tx.execute(findings.delete().where(*this), rows)


def _numbered(
    tx: sa.Connection, inspection: StoredInspection, content: dict[str, Any], old: str
) -> dict[str, Any]:
    """A defect keeps its number, and a new one takes the next that the bridge has not used."""
    number = content.get("number") or old
    if not number and content.get("defect") not in (None, NO_DEFECT):
        number = str(inspection.last_number + 1)
    if (highest := highest_number([number])) > inspection.last_number:
        inspections.update(tx, inspection.id, last_number=highest)
    return {**content, "number": number} if number else content


def highest_number(numbers: Iterable[str]) -> int:
    """Return the highest of the defects' numbers that are plain whole numbers, or 0."""
    return max((int(n) for n in numbers if re.fullmatch("[0-9]{1,8}", n)), default=0)


def apply(tx: sa.Connection, inspection_id: int, change: Change, actor: str) -> None:
    """Make a change, unless it has been made before. One that is refused has written nothing.

    Raises:
        ConflictError: the finding is no longer at the version that the sender saw.
        LockedError: the inspection is approved.
        NotFoundError: there is no such inspection, or nothing to remove.
    """
    inspection = inspections.hold(tx, inspection_id)
    if audit.was_applied(tx, inspection_id, change.id):
        return
    inspections.check_unchanged(inspection, None)
    old = get(tx, inspection_id, change.finding_id)
    if old is not None and old.version != change.base:
        raise ConflictError(message("workbench.changed_first", changed_by=old.changed_by), old)
    if change.content is not None:
        kept = old.content.get("number", "") if old else ""
        content = _numbered(tx, inspection, change.content, kept)
        new = StoredFinding(change.finding_id, change.id, "finding", content, actor, now())
    elif old is not None:
        new = StoredFinding(old.id, change.id, "removed", old.content, actor, now())
    else:
        raise NotFoundError(message("workbench.no_finding", finding_id=change.finding_id))
    inspections.begin_change(tx, inspection_id, as_imported=False)
    if old is None:
        add_all(tx, inspection_id, [new])
    else:
        this = (findings.c.inspection_id == inspection_id, findings.c.id == old.id)
        tx.execute(findings.update().where(*this), asdict(new))
    after = None if new.kind == "removed" else new.content
    detail = {"finding": new.id, "before": old and old.content, "after": after}
    inspections.log(tx, inspection, actor, _action(old, new), detail, change.id)


def _action(old: StoredFinding | None, new: StoredFinding) -> str:
    if old is not None and old.kind == "unrecognised":
        return "row_settled" if new.kind == "finding" else "row_set_aside"
    if new.kind == "removed":
        return "finding_removed"
    return "finding_added" if old is None or old.kind == "removed" else "finding_changed"
