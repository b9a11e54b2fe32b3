"""An inspection's result, overrides, comments, repairs, approval, corrections and documents."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from expert.base.dates import Date
from expert.base.text import Language
from expert.workbench.services import approval, grading, rendering, revising
from expert.workbench.services.approval import Subject
from expert.workbench.services.fieldview import InspectionInfo
from expert.workbench.services.snapshot import load
from expert.workbench.store.reports import SIGNED, Report
from expert.workbench.web.transfer import Body, download
from expert.workbench.web.visitor import Bench, Id, InspectorOrReviewer, Reader, Reviewer

__all__ = ["MAX_REASON", "router"]

router = APIRouter(prefix="/inspections/{inspection_id}", tags=["reviews"])

MAX_REASON = 2000

_Kind = Annotated[str, Query(max_length=32, description=f"One of {', '.join(rendering.KINDS)}.")]


class NewOverride(Body):
    """With no `member` and `location` it is the whole bridge's."""

    stamp: int
    member: str = ""
    location: str = ""
    unit: str = ""
    """One numbered member, such as G2."""
    grade: str
    reason: str = Field(max_length=MAX_REASON)


class Approval(Body):
    stamp: int
    accept_provisional: bool = False
    """Approve although members are not inspected or rows are not settled."""


class Correction(Body):
    reason: str = Field(max_length=MAX_REASON)


class Remarks(Body):
    text: str = Field(default="", max_length=MAX_REASON)


class RepairDone(Body):
    stamp: int
    ids: list[str] = Field(max_length=5000)
    """The findings that the repair has mended."""
    done: Date
    work: str = Field(default="", max_length=MAX_REASON)


class Reports(BaseModel):
    reports: list[Report]


@router.get("/result", response_model=dict[str, Any])
def get_result(inspection_id: Id, bench: Bench, visitor: Reader) -> Response:
    """Give the document of `diagnose --json`, with `review`. Once approved, it never changes."""
    return JSONResponse(grading.result(bench, load(bench, inspection_id), visitor.lang))


@router.put("/overrides")
def override_grade(
    inspection_id: Id, new: NewOverride, bench: Bench, visitor: Reviewer
) -> InspectionInfo:
    """Give a member or the bridge another grade, with its reason. It goes through the verdict."""
    place = Subject(new.member, new.location, new.unit)
    return InspectionInfo.model_validate(
        approval.override(
            bench, inspection_id, place, new.grade, new.reason, new.stamp, visitor.name
        )
    )


@router.delete("/overrides")
def withdraw_override(
    inspection_id: Id,
    stamp: int,
    bench: Bench,
    visitor: Reviewer,
    member: str = "",
    location: str = "",
    unit: str = "",
) -> InspectionInfo:
    """Take an override back."""
    changed = approval.withdraw(
        bench, inspection_id, Subject(member, location, unit), stamp, visitor.name
    )
    return InspectionInfo.model_validate(changed)


@router.post("/return")
def send_back(inspection_id: Id, sent: Remarks, bench: Bench, visitor: Reviewer) -> InspectionInfo:
    """Send the inspection back to its inspector, with this text and any comments."""
    return InspectionInfo.model_validate(
        approval.send_back(bench, inspection_id, sent.text, visitor.name)
    )


@router.post("/repairs", status_code=201)
def record_repair(
    inspection_id: Id, sent: RepairDone, bench: Bench, visitor: Reviewer
) -> InspectionInfo:
    """Mark defects as repaired. Of an approved inspection, this starts a correction."""
    repair = (sent.ids, sent.done, sent.work, sent.stamp)
    return InspectionInfo.model_validate(
        revising.record_repair(bench, inspection_id, *repair, visitor.name, visitor.lang)
    )


@router.post("/approval")
def approve_inspection(
    inspection_id: Id, sent: Approval, bench: Bench, visitor: Reviewer
) -> InspectionInfo:
    """Lock the inspection with its rule version and result, and queue its PDFs."""
    approved = approval.approve(
        bench, inspection_id, sent.stamp, visitor.name, accept_provisional=sent.accept_provisional
    )
    return InspectionInfo.model_validate(approved)


@router.post("/corrections", status_code=201)
def start_correction(
    inspection_id: Id, sent: Correction, bench: Bench, visitor: InspectorOrReviewer
) -> InspectionInfo:
    """Start the next revision of an approved inspection, or give the one that is under way."""
    started = approval.correct(bench, inspection_id, sent.reason, visitor.name)
    return InspectionInfo.model_validate(started)


@router.get("/reports")
def list_reports(inspection_id: Id, bench: Bench, _: Reader, kind: _Kind = SIGNED) -> Reports:
    """Say which current documents of a kind are queued, ready or failed."""
    return Reports(
        reports=[
            one for one in rendering.current(bench, inspection_id).values() if one.kind == kind
        ]
    )


@router.post("/reports/{language}", status_code=202)
def request_report(
    inspection_id: Id, language: Language, bench: Bench, _: Reader, kind: _Kind = SIGNED
) -> Report:
    """Queue a document. Before approval it is marked as a draft."""
    return rendering.request(bench, inspection_id, language, kind)


@router.get("/reports/{language}", response_class=Response)
def get_report(
    inspection_id: Id, language: Language, bench: Bench, _: Reader, kind: _Kind = SIGNED
) -> Response:
    """Give a document that is ready."""
    content, (form, _dot, suffix) = (
        rendering.content(bench, inspection_id, language, kind),
        kind.partition("."),
    )
    name = (
        f"inspection-{inspection_id}-{language}{'' if form == 'standard' else f'-{form}'}.{suffix}"
    )
    return (
        download(content, name, "application/pdf") if suffix == "pdf" else download(content, name)
    )
