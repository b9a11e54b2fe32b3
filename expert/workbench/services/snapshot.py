"""One inspection as it stood at one moment, and the case that the methods take from it."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import sqlalchemy as sa

from expert.base.provenance import Fingerprint
from expert.bridge.layout import Layout
from expert.diagnosis.bridgefolder import read_case
from expert.diagnosis.case import BridgeCase
from expert.files.datafolders import DataFolders
from expert.inspection.judgment import faults
from expert.inspection.result import Inspection
from expert.workbench.services import sheets
from expert.workbench.services.context import KnownFindings, Workbench
from expert.workbench.services.folders import Folder, on_disk, without_roots
from expert.workbench.store import bridges, files, findings, inspections, overrides, rules
from expert.workbench.store.files import StoredFile
from expert.workbench.store.findings import StoredFinding
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.overrides import StoredOverride
from expert.workbench.store.rules import RuleVersion
from expert.workbench.store.summary import InventoryRow, Summary

__all__ = [
    "LastTime",
    "Snapshot",
    "bare_case",
    "case_of",
    "contents",
    "last_time",
    "load",
    "read",
    "read_bare",
]

_ASIDE = (
    *("note", "photos", "source", "wording"),
    *("number", "face", "position", "date", "photo_refs", "photo_details"),
)


@dataclass(frozen=True)
class Snapshot:
    """`rules` is the version that it was approved with, or else the active one.

    `earlier` is the last approved inspection before it, as of its own approval if it has one.
    """

    inspection: StoredInspection
    files: tuple[StoredFile, ...]
    findings: Sequence[StoredFinding]
    overrides: Sequence[StoredOverride]
    rules: RuleVersion
    earlier: StoredInspection | None
    listed: InventoryRow | None = None
    others: tuple[Summary, ...] = ()
    """The bridge's other approved inspections, which may have settled the row `listed`."""

    @property
    def bridge_files(self) -> tuple[StoredFile, ...]:
        """The files that describe the bridge, without this inspection's sheets and photos."""
        return tuple(file for file in self.files if file.kind == "bridge")

    def evidence(self, member: str, location: str, unit: str = "") -> str:
        """Return a hash of what the findings say of one member, or with none of the bridge."""

        def is_about(content: Mapping[str, object]) -> bool:
            there = (content["member"], content["location"]) == (member, location)
            return not member or (there and (not unit or content.get("unit", unit) == unit))

        said = [
            json.dumps({k: v for k, v in one.content.items() if k not in _ASIDE}, sort_keys=True)
            for one in self.findings
            if one.kind == "finding" and is_about(one.content)
        ]
        return files.digest("\n".join(sorted(said)).encode())


@dataclass(frozen=True)
class LastTime:
    """The inspection before, with its findings numbered. `inspection_id` holds its photos."""

    inspection_id: int
    survey: Inspection
    findings: Sequence[StoredFinding]


def _earlier(
    history: Sequence[StoredInspection], inspection: StoredInspection
) -> StoredInspection | None:
    until = inspection.approved_at
    before = (one for one in reversed(history) if one.number < inspection.number)
    return next(
        (
            one
            for one in before
            if one.approved_at and one.approved_at <= (until or one.approved_at)
        ),
        None,
    )


def read(tx: sa.Connection, inspection_id: int, *, bare: bool = False) -> Snapshot:
    """Return an inspection with all that belongs to it, or `bare` of findings, in a transaction."""
    inspection = inspections.get(tx, inspection_id)
    pinned, row = inspection.rule_version_id, bridges.inventory_row(tx, inspection.bridge_id)
    history = (
        inspections.of_bridge(tx, inspection.bridge_id) if row or inspection.number > 1 else ()
    )
    approved = inspections.approved_standings(history)
    return Snapshot(
        inspection,
        files.listing(tx, inspection_id),
        [] if bare else findings.listing(tx, inspection_id),
        overrides.listing(tx, inspection_id),
        rules.active(tx) if pinned is None else rules.get(tx, pinned),
        _earlier(history, inspection),
        row,
        tuple(seen for number, seen in approved.items() if number != inspection.number),
    )


def load(bench: Workbench, inspection_id: int, *, bare: bool = False) -> Snapshot:
    """Return an inspection with all that belongs to it, or `bare` of its findings."""
    with bench.database.reading() as tx:
        snapshot = read(tx, inspection_id, bare=True)
        if bare:
            return snapshot
        known = bench.findings.get(inspection_id, KnownFindings)
        stamp, found = known.at
        if stamp != snapshot.inspection.stamp:
            found = tuple(findings.listing(tx, inspection_id, found))
            known.at = snapshot.inspection.stamp, found
    return replace(snapshot, findings=list(found))


def contents(bench: Workbench, stored: Iterable[StoredFile]) -> Folder:
    """Return the bytes of some files, by path."""
    with bench.database.reading() as tx:
        return {file.path: files.content(tx, file.sha256) for file in stored}


def read_bare(folder: Mapping[str, bytes], data: DataFolders) -> BridgeCase:
    """Read a folder as the command line does, but for its sheets."""
    with on_disk(folder) as root, without_roots(*data.roots):
        return read_case(root, data, sheets=[])


def bare_case(bench: Workbench, snapshot: Snapshot) -> BridgeCase:
    """Return the inspection's case with no findings in it."""
    data, described = bench.data(snapshot.rules.files), snapshot.bridge_files
    return bench.cases.get((data, described), lambda: read_bare(contents(bench, described), data))


def last_time(bench: Workbench, snapshot: Snapshot) -> LastTime | None:
    """Return the last approved inspection before this one, or the survey that bridge.yaml names.

    A finding that no longer fits the bridge is listed, and is left out of the comparison.
    """
    case, data, earlier = (
        bare_case(bench, snapshot),
        bench.data(snapshot.rules.files),
        snapshot.earlier,
    )

    def read_it() -> LastTime | None:
        if earlier is None:
            named = case.inspection.earlier
            return (
                LastTime(snapshot.inspection.id, named, sheets.as_stored(named)) if named else None
            )
        with bench.database.reading() as tx:
            stored = [one for one in findings.listing(tx, earlier.id) if one.kind == "finding"]
        layout = Layout.of(case.bridge, case.knowledge)
        fitting = [
            one for one in stored if not faults(sheets.finding_of(one), layout, case.knowledge)
        ]
        survey = replace(sheets.assemble(fitting, [], case, data), date=earlier.summary.inspected)
        numbered = {one.id: one for one in sheets.with_history(fitting, survey)}
        return LastTime(earlier.id, survey, [numbered.get(one.id, one) for one in stored])

    key = (snapshot.inspection.id, earlier and earlier.id, data, snapshot.bridge_files)
    found: LastTime | None = bench.surveys.get(key, read_it)
    return found


def case_of(bench: Workbench, snapshot: Snapshot, *, in_full: bool = False) -> BridgeCase:
    """Return the inspection's case.

    A document needs it `in_full`: with last time's survey to compare, and the hash of each sheet
    and photo among its inputs. No grade depends on those.
    """
    case, data = bare_case(bench, snapshot), bench.data(snapshot.rules.files)
    with without_roots(*data.roots):
        last, notes = last_time(bench, snapshot), snapshot.inspection.notes
        found = sheets.assemble(snapshot.findings, notes, case, data, last.survey if last else None)
    if not in_full:
        return replace(case, inspection=replace(found, earlier=None))
    inputs = [Fingerprint(f.path, f.sha256) for f in snapshot.files if f.kind != "bridge"]
    if not snapshot.inspection.as_imported:
        inputs.append(Fingerprint(sheets.SHEET, files.digest(sheets.write(snapshot.findings))))
    provenance = replace(case.provenance, inputs=(*case.provenance.inputs, *inputs))
    return replace(case, inspection=found, provenance=provenance)
