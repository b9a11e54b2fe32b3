"""Adds bridges, describes them, and starts their inspections."""

import datetime
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import sqlalchemy as sa

from expert.base.errors import InputError, Problem
from expert.base.messages import Message, message
from expert.bridge.description import Bridge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.diagnosis.bridgefolder import BRIDGE_FILE, read_case
from expert.diagnosis.run import diagnose_case
from expert.files.decoding import decode
from expert.files.yamlfile import parse_yaml
from expert.inspection.finding import NO_DEFECT
from expert.inspection.history import next_number
from expert.workbench.services import answers, sheets
from expert.workbench.services.context import Workbench
from expert.workbench.services.description import described
from expert.workbench.services.folders import Folder, checked_path, on_disk, without_roots
from expert.workbench.services.grading import outline, regrade
from expert.workbench.services.likeness import is_same
from expert.workbench.services.snapshot import Snapshot, bare_case, contents, load, read_bare
from expert.workbench.store import audit, bridges, files, findings, inspections, overrides
from expert.workbench.store.bridges import Selection, StoredBridge
from expert.workbench.store.errors import ConflictError
from expert.workbench.store.files import FileKind
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.summary import Summary

__all__ = [
    "BridgePage",
    "add_folder",
    "archive",
    "create",
    "describe",
    "description_of",
    "enter",
    "history",
    "page",
    "start_inspection",
    "state_area",
    "warnings_of",
]

_DAYS_AHEAD = 31  # an inspection may be set up in the office before the visit


@dataclass(frozen=True)
class BridgePage:
    """Some of the `total` bridges that a selection holds."""

    total: int
    bridges: list[StoredBridge]
    regrading: bool
    """Whether some grades are still being worked out again, as after new rules."""


def page(bench: Workbench, selection: Selection, offset: int, limit: int) -> BridgePage:
    """Return a page of the list of bridges."""
    with bench.database.reading() as tx:
        found = bridges.select(tx, selection, offset=offset, limit=limit)
        return BridgePage(bridges.count(tx, selection), found, bool(inspections.stale(tx, 1)))


def history(bench: Workbench, bridge_id: int) -> tuple[StoredBridge, list[StoredInspection]]:
    """Return a bridge, and every revision of its inspections, oldest first."""
    with bench.database.reading() as tx:
        return bridges.get(tx, bridge_id), inspections.of_bridge(tx, bridge_id)


def _check_date(inspected: datetime.date | None) -> None:
    """A mistyped year would hide that the bridge is overdue, and block its next inspection."""
    if inspected and (inspected - datetime.date.today()).days > _DAYS_AHEAD:
        cause = message("workbench.far_ahead", inspected=inspected, days_ahead=_DAYS_AHEAD)
        raise InputError(Problem(cause, message("workbench.give_the_day"), key="inspected"))


def enter(tx: sa.Connection, summary: Summary, *, again: bool, listed: int | None = None) -> int:
    """Return the id for a bridge that is being added, to which its first inspection then goes.

    It takes the place of the bridge `listed`, or of any that an inventory's row shows to be the
    same. If it was added before, it is marked as the `same_as` that one.

    Raises:
        ConflictError: it was added before and `again` is not set, or `listed` has an inspection.
    """
    same = [one for one in bridges.namesakes(tx, summary) if is_same(one, summary)]
    listed = listed or next((one.id for one in same if one.inspection_id is None), None)
    if listed is not None:
        if bridges.hold(tx, listed).inspection_id is not None:
            raise ConflictError(message("workbench.described_already", bridge_id=listed))
        return listed
    if same and not again:
        cause = message("workbench.same_bridge", name=summary.name, number=same[0].id)
        raise ConflictError(cause, same[0])
    return bridges.add(tx, summary, same[0].id if same else None)


def warnings_of(added: StoredBridge) -> list[Message]:
    """Return what whoever has just added a bridge must be told."""
    values = {"name": added.name, "first": added.same_as, "copy": added.id}
    return [message("web.added_copy", **values)] if added.same_as else []


def add_folder(
    bench: Workbench,
    folder: Folder,
    actor: str,
    action: str,
    *,
    again: bool = True,
    listed: int | None = None,
) -> StoredBridge:
    """Add a bridge with every file of its folder. Its sheets become its first inspection.

    Raises:
        ConflictError: as `enter`.
        InputError: with all that `bridge-expert assess` would refuse in the folder, or the
            inspection is dated far ahead.
    """
    data = bench.active_data()
    with on_disk(folder) as root, without_roots(*data.roots):
        case = read_case(root, data)
        _check_date(case.bridge.inspected)
        diagnose_case(case, outlook=False)
        read = sheets.read(bench, case, data, root, case.bridge.sheet)
    rows = sheets.with_history(read.stored(actor), case.inspection)
    earlier = case.inspection.earlier.recorded if case.inspection.earlier else ()
    last_number = next_number((*case.inspection.recorded, *earlier)) - 1
    kinds: dict[str, FileKind] = dict.fromkeys(read.photos, "photo")
    kinds |= dict.fromkeys(map(checked_path, case.bridge.sheet), "sheet")
    kinds |= {file.name: "bridge" for file in read_bare(folder, data).provenance.inputs}
    summary = outline(case.bridge)
    with bench.database.writing() as tx:
        bridge_id = enter(tx, summary, again=again, listed=listed)
        own = {"as_imported": True, "notes": read.notes, "last_number": last_number}
        inspection = inspections.add(tx, bridge_id, summary, **own)
        for path, raw in folder.items():
            files.put(tx, inspection.id, path, raw, kinds.get(path, "bridge"))
        findings.add_all(tx, inspection.id, rows)
        inspections.log(tx, inspection, actor, action, {"files": len(folder)})
        bridges.refresh(tx, bridge_id)
    regrade(bench, inspection.id)
    return history(bench, bridge_id)[0]


def create(
    bench: Workbench, values: Mapping[str, Any], actor: str, listed: int | None = None
) -> StoredBridge:
    """Add a bridge from the keys of a bridge.yaml, or complete the one that is only `listed`.

    It gets an empty first inspection. A key that `values` leaves out is taken from the listed
    bridge's row, and one that is None stays empty.
    """
    if listed is not None:
        with bench.database.reading() as tx:
            bridges.get(tx, listed)
            row = bridges.inventory_row(tx, listed)
        values = {**(row.facts() if row else {}), **values}
    folder = {BRIDGE_FILE: described(b"", values)}
    return add_folder(bench, folder, actor, "bridge_created", listed=listed)


def archive(bench: Workbench, bridge_id: int, archived: bool, actor: str) -> StoredBridge:
    """Take a bridge off the list, or put it back. Nothing of it is deleted."""
    with bench.database.writing() as tx:
        if bridges.hold(tx, bridge_id).archived != archived:
            action = "bridge_archived" if archived else "bridge_listed"
            audit.record(tx, actor, action, bridge_id=bridge_id)
        return bridges.refresh(tx, bridge_id, archived=archived)


def description_of(bench: Workbench, snapshot: Snapshot) -> Bridge:
    """Return an inspection's bridge.yaml, even if today's rules have no such type of bridge."""
    raw = contents(bench, (f for f in snapshot.files if f.path == BRIDGE_FILE))[BRIDGE_FILE]
    return parse_yaml(decode(raw, BRIDGE_FILE), BRIDGE_FILE).to_model(Bridge)


def describe(
    bench: Workbench, inspection_id: int, values: Mapping[str, Any], stamp: int, actor: str
) -> StoredInspection:
    """Change keys of an inspection's bridge.yaml. A value of None removes its key.

    Raises:
        InputError: a value is wrong, or a finding, an override or last time's alert would be
            left with no member.
        ConflictError: the inspection has changed since `stamp`.
        LockedError: it is approved.
    """
    if "sheet" in values:
        raise InputError(
            Problem(
                message("workbench.cannot_change"), message("workbench.upload_instead"), key="sheet"
            )
        )
    snapshot = load(bench, inspection_id)
    data, folder = bench.data(snapshot.rules.files), contents(bench, snapshot.bridge_files)
    before = description_of(bench, snapshot).model_dump(mode="json")
    folder[BRIDGE_FILE] = described(folder[BRIDGE_FILE], values)
    case = read_bare(folder, data)
    _check_date(case.bridge.inspected)
    problems: list[Problem] = []
    with suppress(InputError):  # today's rules may have no such type of bridge
        old = bare_case(bench, snapshot)
        layouts = (Layout.of(one.bridge, one.knowledge) for one in (old, case))
        problems += answers.stranded(bench, snapshot, *layouts)
    if problems:
        raise InputError(*problems)
    found = sheets.assemble(snapshot.findings, [], case, data)
    diagnose_case(replace(case, inspection=found), outlook=False)
    after = case.bridge.model_dump(mode="json")
    changed = [key for key in after if after[key] != before[key]]
    with bench.database.writing() as tx:
        inspection = inspections.begin_change(tx, inspection_id, stamp=stamp)
        files.put(tx, inspection_id, BRIDGE_FILE, folder[BRIDGE_FILE], "bridge")
        detail = {
            "before": {k: before[k] for k in changed},
            "after": {k: after[k] for k in changed},
        }
        inspections.log(tx, inspection, actor, "bridge_described", detail)
    return regrade(bench, inspection_id).inspection


def state_area(
    bench: Workbench, inspection_id: int, place: Place, area_m2: float, actor: str
) -> StoredInspection:
    """Give a member's true surface in bridge.yaml. Raises as `describe`."""
    snapshot = load(bench, inspection_id, bare=True)
    case = bare_case(bench, snapshot)
    areas, spots = dict(case.bridge.areas_m2), Layout.of(case.bridge, case.knowledge).possible
    own = areas.get(place.member, {})
    each = own if isinstance(own, dict) else dict.fromkeys(spots.get(place.member, ()), own)
    areas[place.member] = {**each, place.location: area_m2}
    return describe(bench, inspection_id, {"areas_m2": areas}, snapshot.inspection.stamp, actor)


def _highest_number(snapshot: Snapshot) -> int:
    """Defects that were stored with no number are given theirs when they are next read."""
    stored = [sheets.finding_of(one) for one in snapshot.findings if one.kind == "finding"]
    unnumbered = sum(
        finding.defect not in (None, NO_DEFECT) and not finding.number for finding in stored
    )
    return max(snapshot.inspection.last_number, next_number(stored) - 1) + unnumbered


def start_inspection(
    bench: Workbench, bridge_id: int, inspected: datetime.date, actor: str
) -> StoredInspection:
    """Start a bridge's next inspection, with no findings: nothing carries over unseen.

    A reviewer's worse grade does, since it holds until it is withdrawn.

    Raises:
        ConflictError: the latest inspection is not approved yet.
        InputError: the date is before that inspection's, or far ahead.
    """
    _check_date(inspected)
    if not (earlier := history(bench, bridge_id)[1]):
        raise ConflictError(message("workbench.no_inspection_yet", bridge_id=bridge_id))
    last = earlier[-1]
    if last.summary.inspected and inspected < last.summary.inspected:
        cause = message(
            "workbench.before_last", inspected=inspected, inspected2=last.summary.inspected
        )
        raise InputError(Problem(cause, key="inspected"))
    before = load(bench, last.id)
    carried, used = before.bridge_files, _highest_number(before)
    folder = contents(bench, carried)
    values = {"inspected": inspected, **dict.fromkeys(("sheet", "inspector", "previous", "photos"))}
    folder[BRIDGE_FILE] = described(folder[BRIDGE_FILE], values)
    summary = outline(read_bare(folder, bench.active_data()).bridge)
    with bench.database.writing() as tx:
        bridges.hold(tx, bridge_id)
        if not last.approved or inspections.of_bridge(tx, bridge_id)[-1].id != last.id:
            raise ConflictError(message("workbench.latest_not_approved"))
        inspection = inspections.add(
            tx, bridge_id, summary, number=last.number + 1, last_number=used
        )
        for file in carried:
            files.link(tx, inspection.id, file)
        files.put(tx, inspection.id, BRIDGE_FILE, folder[BRIDGE_FILE], "bridge")
        for stored in (one for one in before.overrides if one.grade > one.computed):
            overrides.put(tx, inspection.id, stored)
        inspections.log(tx, inspection, actor, "inspection_started")
        bridges.refresh(tx, bridge_id)
    return regrade(bench, inspection.id).inspection
