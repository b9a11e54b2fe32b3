"""What a reviewer does: override a grade, approve an inspection, and start its correction."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import LANGUAGES
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.diagnosis.result import Diagnosis
from expert.diagnosis.review import Override
from expert.workbench.services.answers import unsettled
from expert.workbench.services.context import Workbench
from expert.workbench.services.grading import (
    diagnose,
    document,
    regrade,
    summarise,
    trial,
)
from expert.workbench.services.snapshot import Snapshot, load, read
from expert.workbench.store import (
    bridges,
    comments,
    files,
    findings,
    inspections,
    overrides,
    reports,
)
from expert.workbench.store.comments import Comment
from expert.workbench.store.errors import ConflictError, NotFoundError
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.overrides import StoredOverride
from expert.workbench.store.reports import Report
from expert.workbench.store.tables import now

__all__ = ["Subject", "approve", "correct", "override", "send_back", "withdraw"]


class Subject(NamedTuple):
    """What an override is about: a member, one of its numbered members, or with none the bridge."""

    member: str = ""
    location: str = ""
    unit: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, self))


def _is_uncounted(diagnosis: Diagnosis, subject: Subject) -> bool:
    """Return whether it names one of a kind of numbered members whose count is not stated."""
    layout = Layout.of(diagnosis.bridge, diagnosis.knowledge)
    place, number = Place(subject.member, subject.location), re.search(r"[1-9]\d?$", subject.unit)
    if not number or layout.fault(place) or layout.units(place):
        return False
    return subject.unit == layout.unit_name(subject.member, int(number[0]))


def _computed(diagnosis: Diagnosis, subject: Subject) -> str | None:
    """Return the grade that the methods give, which the reviewer's is to stand beside."""
    if not subject.member:
        return diagnosis.grade
    whole = diagnosis.knowledge.whole
    there = [
        one
        for one in diagnosis.standings
        if subject.member in (one.member, whole(one.member)) and one.location == subject.location
    ]
    own = [one for one in there if subject.unit in ("", one.unit)]
    if not own and _is_uncounted(diagnosis, subject):
        own = [one for one in there if not one.unit]
    grades = (one.computed for one in own)
    worst = min(filter(None, grades), key=lambda grade: grade.beta, default=None)
    return worst.name if worst else None


def _reason(text: str) -> str:
    if not text.strip():
        raise InputError(
            Problem(
                message("workbench.reason_needed"),
                message("workbench.reason_printed"),
                key="reason",
            )
        )
    return text.strip()


def _as_seen(bench: Workbench, inspection_id: int, stamp: int) -> Snapshot:
    """Return the inspection, if it is open and is what the reviewer has seen."""
    snapshot = load(bench, inspection_id)
    inspections.check_unchanged(snapshot.inspection, stamp)
    return snapshot


def override(
    bench: Workbench,
    inspection_id: int,
    subject: Subject,
    grade: str,
    reason: str,
    stamp: int,
    actor: str,
) -> StoredInspection:
    """Put a reviewer's grade to a member or the bridge. It goes through the verdict.

    Raises:
        InputError: the grade is unknown, the reason is blank, or nothing is graded there.
        ConflictError: the inspection has changed since `stamp`.
        LockedError: it is approved.
    """
    snapshot = _as_seen(bench, inspection_id, stamp)
    diagnosis = diagnose(bench, snapshot)
    if (computed := _computed(diagnosis, subject)) is None:
        kind = diagnosis.knowledge.members.get(subject.member)
        at = f"{subject.location} {subject.unit}".strip()
        place = message("workbench.member_at", label=kind.label, at=at) if kind else str(subject)
        cause = message("workbench.no_grade_there", place=place or snapshot.inspection.summary.name)
        raise InputError(Problem(cause, message("workbench.record_one")))
    name, (member, location, unit) = diagnosis.knowledge.scale.named(grade).name, subject
    evidence, reason = snapshot.evidence(*subject), _reason(reason)
    stored = StoredOverride(member, location, evidence, computed, name, reason, actor, now(), unit)
    with bench.database.writing() as tx:
        inspection = inspections.begin_change(tx, inspection_id, stamp=stamp)
        overrides.put(tx, inspection_id, stored)
        detail = {"place": str(subject), "computed": computed, "grade": name, "reason": reason}
        inspections.log(tx, inspection, actor, "overridden", detail)
    return regrade(bench, inspection_id).inspection


def withdraw(
    bench: Workbench, inspection_id: int, subject: Subject, stamp: int, actor: str
) -> StoredInspection:
    """Take an override back."""
    with bench.database.writing() as tx:
        inspection = inspections.begin_change(tx, inspection_id, stamp=stamp)
        if not overrides.remove(tx, inspection_id, *subject):
            raise NotFoundError(message("workbench.no_override"))
        inspections.log(tx, inspection, actor, "override_withdrawn", {"place": str(subject)})
    return regrade(bench, inspection_id).inspection


def send_back(bench: Workbench, inspection_id: int, text: str, actor: str) -> StoredInspection:
    """Return an inspection to its inspector, with `text` and the comments on its findings.

    Raises:
        InputError: there is no comment to say what is wanted.
        LockedError: it is approved.
    """
    with bench.database.writing() as tx:
        bridges.hold(tx, inspections.get(tx, inspection_id).bridge_id)
        inspection = inspections.begin_change(tx, inspection_id, state="returned")
        if text := text.strip():
            comments.add(tx, inspection_id, Comment("", text, actor, now()))
        elif all(comment.answered for comment in comments.listing(tx, inspection_id)):
            raise InputError(Problem(message("workbench.comment_needed"), key="text"))
        inspections.log(tx, inspection, actor, "sent_back", {"text": text})
        bridges.refresh(tx, inspection.bridge_id)
    return regrade(bench, inspection_id).inspection


def _needs_review(override: Override, diagnosis: Diagnosis) -> bool:
    """A worse grade of a member that was not seen this time can only stay as it is."""
    subject = Subject(override.member, override.location, override.unit)
    stays = override.grade > override.computed and _computed(diagnosis, subject) is None
    return override.lapsed and not stays


def _check_ready(diagnosis: Diagnosis, left: Iterable[Problem], accept_provisional: bool) -> None:
    problems = [
        Problem(
            message(
                "workbench.override_lapsed", label=o.label, at=f" {o.location} {o.unit}".rstrip()
            ),
            message("workbench.override_again"),
        )
        for o in (diagnosis.review.overrides if diagnosis.review else ())
        if _needs_review(o, diagnosis)
    ]
    problems += left
    if diagnosis.grade is None:
        problems.append(
            Problem(message("workbench.nothing_inspected"), message("workbench.record_first"))
        )
    elif diagnosis.final.provisional and not accept_provisional:
        mend = message("workbench.settle_or_accept")
        problems.append(Problem(message("workbench.provisional"), mend))
    if problems:
        raise InputError(*problems)


def approve(
    bench: Workbench, inspection_id: int, stamp: int, actor: str, *, accept_provisional: bool
) -> StoredInspection:
    """Lock an inspection with the active rule version, fix its result, and queue its PDFs.

    Raises:
        InputError: it has no grade, an override has lapsed, it is provisional unawares, or a
            member that had a defect last time has no finding.
        ConflictError: it has changed since `stamp`, so the reviewer has not seen it as it is.
        LockedError: it is approved already.
    """
    snapshot = _as_seen(bench, inspection_id, stamp)
    at = now()
    signed = replace(snapshot.inspection, approved_by=actor, approved_at=at)
    diagnosis = trial(bench, replace(snapshot, inspection=signed), outlook=True)
    _check_ready(diagnosis, unsettled(bench, snapshot, diagnosis), accept_provisional)
    results = {lang: document(bench, snapshot, diagnosis, lang) for lang in LANGUAGES}
    summary = summarise(diagnosis)
    with bench.database.writing() as tx:
        bridges.hold(tx, signed.bridge_id)
        inspections.check_unchanged(inspections.hold(tx, inspection_id), stamp)
        inspections.update(
            tx,
            inspection_id,
            state="approved",
            stamp=stamp + 1,  # so that no draft PDF that is still on its way passes for this one
            stale=False,
            summary=summary.model_dump(mode="json"),
            rule_version_id=snapshot.rules.id,
            approved_by=actor,
            approved_at=at,
        )
        for lang, result in results.items():
            reports.put(tx, Report(inspection_id, lang, stamp + 1, "queued"), result)
        detail = {
            "grade": summary.grade,
            "letter": summary.letter,
            "rule_version": snapshot.rules.id,
        }
        inspections.log(tx, signed, actor, "approved", detail)
        bridges.refresh(tx, signed.bridge_id)
        approved = inspections.get(tx, inspection_id)
    bench.work.set()
    return approved


def correct(bench: Workbench, inspection_id: int, reason: str, actor: str) -> StoredInspection:
    """Start the next revision of an approved inspection, as a copy. Returns one that is under way.

    Raises:
        InputError: the reason is blank.
        ConflictError: the inspection is not approved, so it can simply be changed.
    """
    reason = _reason(reason)
    with bench.database.writing() as tx:
        asked = inspections.get(tx, inspection_id)
        if not asked.approved:
            raise ConflictError(message("workbench.not_approved"))
        bridges.hold(tx, asked.bridge_id)
        last = [i for i in inspections.of_bridge(tx, asked.bridge_id) if i.number == asked.number][
            -1
        ]
        if not last.approved:
            return last
        old = read(tx, last.id)
        kept = {
            name: getattr(last, name) for name in ("number", "as_imported", "notes", "last_number")
        }
        new = inspections.add(
            tx, last.bridge_id, last.summary, revision=last.revision + 1, correction=reason, **kept
        )
        for file in old.files:
            files.link(tx, new.id, file)
        findings.add_all(tx, new.id, old.findings)
        for stored in old.overrides:
            overrides.put(tx, new.id, stored)
        inspections.log(tx, new, actor, "correction_started", {"reason": reason})
        bridges.refresh(tx, last.bridge_id)
    return regrade(bench, new.id).inspection
