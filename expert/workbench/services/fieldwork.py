"""What an inspector does: record findings, add photos, and hand the work in."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sqlalchemy as sa

from expert.base.errors import BridgeExpertError, InputError, Problem
from expert.base.messages import message
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.diagnosis.result import Diagnosis
from expert.inspection.finding import Finding
from expert.inspection.judgment import faults
from expert.workbench.services import sheets
from expert.workbench.services.context import KnownFindings, Workbench
from expert.workbench.services.folders import checked_path
from expert.workbench.services.grading import regrade, trial
from expert.workbench.services.photos import taken_at, upright_jpeg
from expert.workbench.services.snapshot import Snapshot, bare_case, load, read
from expert.workbench.store import audit, bridges, comments, files, findings, inspections
from expert.workbench.store.errors import ConflictError, LockedError, NotFoundError
from expert.workbench.store.findings import Change, StoredFinding
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.tables import now

__all__ = [
    "SavedChanges",
    "add_photo",
    "hand_in",
    "is_damage",
    "preview",
    "problems_of",
    "save",
    "save_all",
    "unexplained",
]


@dataclass(frozen=True)
class SavedChanges:
    """Each change's finding as it stands, or why it was refused, and the stamps around them all."""

    results: list[StoredFinding | BridgeExpertError]
    before: int
    stamp: int


def is_damage(finding: Finding) -> bool:
    """Return whether a finding says that something is wrong: by a defect, a grade or an index."""
    rated = finding.grade is not None or finding.beta is not None
    return finding.is_defect or (rated and not finding.repaired)


def problems_of(bench: Workbench, snapshot: Snapshot, finding: Finding) -> list[Problem]:
    """Return all that keeps a finding from fitting the inspection's bridge and rules."""
    case = bare_case(bench, snapshot)
    layout = Layout.of(case.bridge, case.knowledge)
    if finding.unseen and not is_damage(finding):
        return list(filter(None, [layout.fault(finding.place, finding.unit)]))
    return faults(finding, layout, case.knowledge)


def preview(
    bench: Workbench, inspection_id: int, finding_id: str, finding: Finding
) -> tuple[Snapshot, Diagnosis]:
    """Return the inspection and its diagnosis as they would be with this finding, unsaved."""
    snapshot = load(bench, inspection_id)
    if problems := problems_of(bench, snapshot, finding):
        raise InputError(*problems)
    tried = StoredFinding(finding_id, "", "finding", sheets.content_of(finding), "", now())
    others = [stored for stored in snapshot.findings if stored.id != finding_id]
    snapshot = replace(snapshot, findings=[*others, tried])
    return snapshot, trial(bench, snapshot)


def _with_photos(
    tx: sa.Connection, snapshot: Snapshot, finding_id: str, finding: Finding
) -> Finding:
    """Give each new photo the time and position that its file has.

    One that a sheet named but did not bring must not keep its finding from being edited.
    """
    old = findings.get(tx, snapshot.inspection.id, finding_id) if finding.photos else None
    had, stored = old.content.get("photos", ()) if old else (), {f.path: f for f in snapshot.files}
    details = {
        detail.path: detail for detail in finding.photo_details if detail.path in finding.photos
    }
    for path in (path for path in finding.photos if path not in had):
        if path not in stored:
            cause = message("workbench.no_photo", m=path)
            raise InputError(Problem(cause, message("workbench.upload_first")))
        if facts := taken_at(files.content(tx, stored[path].sha256)):
            details[path] = finding.detail(path).model_copy(update=facts)
    return finding.model_copy(update={"photo_details": tuple(details.values())})


def _checked(
    bench: Workbench, snapshot: Snapshot, change: Change, finding: Finding | None
) -> Change | InputError:
    if finding is None or snapshot.inspection.approved:
        return change
    try:
        if problems := problems_of(bench, snapshot, finding):
            raise InputError(*problems)
        if finding.photos or finding.photo_details:
            with bench.database.reading() as tx:
                finding = _with_photos(tx, snapshot, change.finding_id, finding)
    except InputError as error:
        with bench.database.reading() as tx:  # it may have fitted when it was first sent
            return change if audit.was_applied(tx, snapshot.inspection.id, change.id) else error
    return replace(change, content=sheets.content_of(finding))


def _applied(
    tx: sa.Connection, inspection_id: int, change: Change, actor: str
) -> StoredFinding | BridgeExpertError:
    try:
        findings.apply(tx, inspection_id, change, actor)
    except (ConflictError, LockedError, NotFoundError) as refusal:
        return refusal
    another = ConflictError(message("workbench.change_of_another", id=change.id))
    return findings.get(tx, inspection_id, change.finding_id) or another


def save_all(
    bench: Workbench,
    inspection_id: int,
    changes: Sequence[tuple[Change, Finding | None]],
    actor: str,
) -> SavedChanges:
    """Add, change or with None remove findings, each by itself. Sending one again does nothing.

    They are on the disk when this returns. Grading is left to whoever next asks for the grades,
    so the time that it takes does not grow with the inspection.
    """
    with bench.database.reading() as tx:
        snapshot = read(tx, inspection_id, bare=True)
    checked = [_checked(bench, snapshot, *one) for one in changes]
    with bench.database.writing() as tx:
        before = inspections.hold(tx, inspection_id).stamp
        results = [
            _applied(tx, inspection_id, one, actor) if isinstance(one, Change) else one
            for one in checked
        ]
        stamp = inspections.get(tx, inspection_id).stamp
    stored = (one for one in results if isinstance(one, StoredFinding))
    bench.findings.get(inspection_id, KnownFindings).advance(before, stamp, stored)
    return SavedChanges(results, before, stamp)


def save(
    bench: Workbench, inspection_id: int, change: Change, finding: Finding | None, actor: str
) -> tuple[StoredFinding, Snapshot]:
    """Make one change, and return the finding and its graded inspection as they then stand.

    Raises:
        InputError: the finding does not fit the bridge or the rules, or a photo is missing.
        ConflictError: someone else changed the finding first.
        LockedError: the inspection is approved.
    """
    (result,) = save_all(bench, inspection_id, [(change, finding)], actor).results
    if isinstance(result, BridgeExpertError):
        raise result
    return result, regrade(bench, inspection_id)


def add_photo(bench: Workbench, inspection_id: int, photo_id: str, raw: bytes, actor: str) -> str:
    """Store a photo upright, and return its path for a finding. Sending it again does nothing.

    Raises:
        InputError: it is not a photo.
        ConflictError: another photo has that id.
        LockedError: the inspection is approved.
    """
    path, photo = checked_path(f"photos/{photo_id}.jpg"), upright_jpeg(raw)
    with bench.database.writing() as tx:
        inspections.hold(tx, inspection_id)
        stored = {file.path: file.sha256 for file in files.listing(tx, inspection_id)}
        if path not in stored:
            inspection = inspections.begin_change(tx, inspection_id)
            files.put(tx, inspection_id, path, photo, "photo")
            inspections.log(tx, inspection, actor, "photo_added", {"file": path})
        elif stored[path] != files.digest(photo):
            raise ConflictError(message("workbench.photo_taken", path=path))
    return path


def hand_in(bench: Workbench, inspection_id: int, actor: str) -> StoredInspection:
    """Mark an inspection as ready for review. It can still be changed until it is approved."""
    with bench.database.writing() as tx:
        bridges.hold(tx, inspections.get(tx, inspection_id).bridge_id)
        inspection = inspections.begin_change(tx, inspection_id, state="submitted")
        comments.answer_all(tx, inspection_id)
        inspections.log(tx, inspection, actor, "submitted")
        bridges.refresh(tx, inspection.bridge_id)
    return regrade(bench, inspection_id).inspection


def unexplained(snapshot: Snapshot, diagnosis: Diagnosis) -> list[tuple[Place, str]]:
    """Return the members and numbered members with no finding, and no reason why not."""
    condition, whole = diagnosis.condition, diagnosis.knowledge.whole
    found = (sheets.finding_of(one) for one in snapshot.findings if one.kind == "finding")
    told = {(finding.place, finding.unit) for finding in found if finding.unseen}
    missing = [(member.place, "") for member in condition.not_inspected]
    missing += [
        (m.place, unit.name) for m in condition.members for unit in m.units if not unit.rating
    ]
    return [
        (place, unit)
        for place, unit in missing
        if told.isdisjoint({(place, unit), (place, ""), (Place(whole(place[0]), place[1]), "")})
    ]
