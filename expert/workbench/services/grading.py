"""Grades a stored inspection by the same function as the command line, and keeps lists current."""

import datetime
import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from expert.base.errors import AnalysisError, InputError
from expert.base.letters import Letter
from expert.base.memo import Memo, remembering
from expert.base.text import Language, Note, Text, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import Knowledge
from expert.diagnosis.result import Diagnosis
from expert.diagnosis.review import Override, Review
from expert.diagnosis.run import diagnose_case
from expert.files.jsondoc import to_json
from expert.workbench.services.context import Workbench
from expert.workbench.services.snapshot import Snapshot, case_of, load
from expert.workbench.store import audit, bridges, files, inspections, reports
from expert.workbench.store.accounts import LOCAL
from expert.workbench.store.summary import InventoryRow, Summary

__all__ = [
    "catch_up",
    "diagnose",
    "document",
    "note_data_in_force",
    "outline",
    "regrade",
    "result",
    "summarise",
    "trial",
]


def _local_day(moment: datetime.datetime) -> datetime.date:
    return moment.replace(tzinfo=datetime.UTC).astimezone().date()


def _review(bench: Workbench, snapshot: Snapshot, knowledge: Knowledge) -> Review:
    inspection = snapshot.inspection
    labels = {name: kind.label for name, kind in knowledge.members.items()}
    labels[""] = Text(en=bench.say("en")("review.bridge"), ko=bench.say("ko")("review.bridge"))
    overrides = tuple(
        Override(
            member=o.member,
            location=o.location,
            unit=o.unit,
            label=labels.get(o.member, Text(en=o.member, ko=o.member)),
            computed=o.computed,
            grade=o.grade,
            reason=o.reason,
            by=o.changed_by,
            on=_local_day(o.changed_at),
            lapsed=snapshot.evidence(o.member, o.location, o.unit) != o.evidence,
        )
        for o in snapshot.overrides
    )
    return Review(
        revision=inspection.revision,
        correction=inspection.correction,
        rule_version=snapshot.rules.id,
        approved_by=inspection.approved_by,
        approved_on=inspection.approved_at and _local_day(inspection.approved_at),
        overrides=overrides,
    )


def _still_listed(row: InventoryRow, own: Summary, others: Sequence[Summary]) -> Iterator[Note]:
    """Yield what holds of an inventory's row beyond the inspection `own`, and until when."""
    yield from (note(f"web_agency.holds_{order}") for order in row.orders)
    for held in row.holding((own, *others)):
        if held.letter and held.letter > (own.letter or Letter.A):
            code = "holds_rating_foundations" if row.needs_foundations else "holds_rating"
            yield note(f"web_agency.{code}", file=row.file, grade=held.letter)


def trial(bench: Workbench, snapshot: Snapshot, *, outlook: bool = False) -> Diagnosis:
    """Return the diagnosis of a snapshot that need not be as it is stored, with its review.

    Raises:
        InputError: its findings do not fit the bridge or the rules.
        AnalysisError: a method has no safe answer.
    """
    with remembering(bench.memos.get(snapshot.inspection.id, Memo)):
        case = case_of(bench, snapshot, in_full=outlook)
        review = _review(bench, snapshot, case.knowledge)
        diagnosis = diagnose_case(case, outlook=outlook, review=review)
    if snapshot.listed is None:
        return diagnosis
    held = _still_listed(snapshot.listed, summarise(diagnosis), snapshot.others)
    return replace(diagnosis, cautions=(*held, *diagnosis.cautions))


def diagnose(bench: Workbench, snapshot: Snapshot, *, outlook: bool = False) -> Diagnosis:
    """Return the diagnosis of a stored inspection. `outlook` adds forecast and costs.

    Raises:
        InputError, AnalysisError: as `trial`.
    """
    inspection, rules, earlier = snapshot.inspection, snapshot.rules, snapshot.earlier
    key = (inspection.id, inspection.stamp, rules.id, rules.stamp, earlier and earlier.id, outlook)
    row = snapshot.listed and (snapshot.listed.model_dump_json(), snapshot.others)
    return bench.diagnoses.get((*key, row), lambda: trial(bench, snapshot, outlook=outlook))


def document(bench: Workbench, snapshot: Snapshot, diagnosis: Diagnosis, lang: Language) -> Any:
    """Return a diagnosis as the JSON document that `diagnose --json` prints."""
    return to_json(diagnosis, lang=lang, data=bench.data(snapshot.rules.files).override)


def result(bench: Workbench, snapshot: Snapshot, lang: Language) -> Any:
    """Return an inspection's JSON document: the one that was approved, or else today's."""
    if snapshot.inspection.approved:
        with bench.database.reading() as tx:
            return reports.result(tx, snapshot.inspection.id, lang)
    return document(bench, snapshot, diagnose(bench, snapshot, outlook=True), lang)


def outline(bridge: Bridge) -> Summary:
    """Return the summary of a bridge that is not graded yet."""
    copied = ("name", "type", "owner", "route", "address", "built", "length_m", "width_m")
    more = ("inspected", "daily_traffic", "truck_share", "detour_km")
    return Summary(
        **{name: getattr(bridge, name) for name in (*copied, *more)},
        **dict(bridge.coordinates or {}),
        reference=bridge.id,
    )


def _foundations_seen(diagnosis: Diagnosis) -> bool:
    surveyed = {survey.location.strip().upper() for survey in diagnosis.bridge.statutory.scour}
    unseen = (one for one in diagnosis.condition.not_inspected if one.location not in surveyed)
    return not any(diagnosis.knowledge.members[one.member].buried for one in unseen)


def summarise(diagnosis: Diagnosis) -> Summary:
    """Return what lists show of a diagnosis."""
    final, system = diagnosis.final, diagnosis.condition.system
    overrides = diagnosis.review.overrides if diagnosis.review else ()
    given = (o.grade for o in overrides if not o.member and Letter.of(o.grade) == final.condition)
    verdict = {
        "grade": next(given, diagnosis.grade),
        "computed_grade": diagnosis.grade,
        "letter": final.grade,
        "action": final.action and str(final.action),
        "beta": diagnosis.beta,
        "system_beta": system and system.rating.beta,
        "alerts": len(diagnosis.alerts),
        "questions": len(diagnosis.questions),
        "provisional": final.provisional,
        "partial": diagnosis.condition.provisional,
        "foundations_seen": _foundations_seen(diagnosis),
        "due": final.due,
    }
    return outline(diagnosis.bridge).model_copy(update=verdict)


def regrade(bench: Workbench, inspection_id: int) -> Snapshot:
    """Bring an inspection's summary and its bridge's standing up to date, and return it.

    One that cannot be graded keeps its last grades and alerts, marked with the reason. One that is
    approved keeps its summary, and gets today's beside it.
    """
    snapshot = load(bench, inspection_id)
    inspection = snapshot.inspection
    if not inspection.stale:
        return snapshot
    try:
        summary = summarise(diagnose(bench, snapshot))
    except (InputError, AnalysisError) as error:
        marked = {"error": f"{error}", "provisional": True}
        summary = inspection.standing.model_copy(update=marked)
    with bench.database.writing() as tx:
        bridges.hold(tx, inspection.bridge_id)
        if inspections.hold(tx, inspection_id).stamp == inspection.stamp:
            if inspection.approved:
                inspections.put_recheck(tx, inspection_id, summary)
            else:
                stored = summary.model_dump(mode="json")
                inspections.update(tx, inspection_id, summary=stored, stale=False)
            bridges.refresh(tx, inspection.bridge_id)
    if inspection.approved:
        return replace(snapshot, inspection=replace(inspection, rechecked=summary, stale=False))
    return replace(snapshot, inspection=replace(inspection, summary=summary, stale=False))


def catch_up(bench: Workbench) -> None:
    """Grade every inspection whose summary is out of date, as a running server would."""
    with bench.database.reading() as tx:
        waiting = inspections.stale(tx, None)
    for inspection_id in waiting:
        regrade(bench, inspection_id)


def note_data_in_force(bench: Workbench, version: str) -> None:
    """After an upgrade or a change of data folder, have every inspection graded again."""
    hashes = [(file.name, file.sha256) for file in bench.base.fingerprints()]
    detail = {"version": version, "data": files.digest(json.dumps(hashes).encode())}
    with bench.database.writing() as tx:
        if audit.latest(tx, "program_changed") != detail:
            inspections.touch_unapproved(tx)
            inspections.recheck_approved(tx)
            audit.record(tx, LOCAL.name, "program_changed", detail)
