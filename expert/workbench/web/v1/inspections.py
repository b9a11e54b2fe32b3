"""An inspection's findings, photos and files."""

from pathlib import PurePosixPath
from typing import Annotated, Any

from fastapi import APIRouter, Path, Query, Request, Response
from pydantic import BaseModel, Field

from expert.bridge.places import Place
from expert.inspection.finding import Finding
from expert.workbench.services import fieldview, fieldwork, grading, photos, register
from expert.workbench.services.fieldview import FieldView, FindingRecord, Grades, InspectionInfo
from expert.workbench.services.snapshot import load
from expert.workbench.store import files
from expert.workbench.store.findings import ID_PATTERN, Change
from expert.workbench.web.refusals import Refusal, explain
from expert.workbench.web.transfer import Body, RawBody, download, takes
from expert.workbench.web.visitor import Bench, Id, Inspector, InspectorOrReviewer, Reader

__all__ = ["router"]

router = APIRouter(prefix="/inspections/{inspection_id}", tags=["inspections"])

_Name = Annotated[str, Path(pattern=ID_PATTERN, description="Chosen by the sender, as a UUID.")]


class FindingChange(Body):
    """One change to a finding. It may be sent any number of times, and is made once."""

    change: str = Field(pattern=ID_PATTERN)
    """A new unique name, such as a UUID. It becomes the finding's `version`."""
    base: str | None = Field(default=None, pattern=ID_PATTERN)
    """The `version` that this change replaces, or null for a new finding."""
    finding: Finding | None
    """Null removes it."""


class NamedChange(FindingChange):
    id: str = Field(pattern=ID_PATTERN)
    """The finding's."""


class Changes(Body):
    changes: list[NamedChange] = Field(max_length=1000)


class ChangeResult(BaseModel):
    record: FindingRecord | None = None
    refusal: Refusal | None = None


class ChangeResults(BaseModel):
    results: list[ChangeResult]
    before: int = Field(description="The inspection's stamp before these changes.")
    stamp: int


class MemberArea(Body):
    member: str
    location: str
    area_m2: float = Field(gt=0, le=1e7)


class LatestGrades(BaseModel):
    stamp: int
    grades: Grades | None = Field(description="Null if `stamp` is the one that was `known`.")


class TriedFinding(Body):
    finding: Finding


class Saved(BaseModel):
    record: FindingRecord
    stamp: int
    grades: Grades


class Photo(BaseModel):
    path: str = Field(description="For a finding's `photos`.")


class Description(Body):
    stamp: int
    values: dict[str, Any]
    """Keys of bridge.yaml. Null removes one."""


@router.get("")
def get_inspection(inspection_id: Id, bench: Bench, visitor: Reader) -> FieldView:
    """Give an inspection with its findings, its grades and last time's findings."""
    return fieldview.view(bench, load(bench, inspection_id), visitor.lang)


@router.patch("/bridge")
def describe_bridge(
    inspection_id: Id, new: Description, bench: Bench, visitor: Inspector
) -> InspectionInfo:
    """Change keys of the inspection's bridge.yaml."""
    changed = register.describe(bench, inspection_id, new.values, new.stamp, visitor.name)
    return InspectionInfo.model_validate(changed)


@router.put("/areas", include_in_schema=False)
def state_area(
    inspection_id: Id, sent: MemberArea, bench: Bench, visitor: InspectorOrReviewer
) -> InspectionInfo:
    """Give a member's true surface, as a question of the verdict may ask."""
    place = Place(sent.member, sent.location)
    return InspectionInfo.model_validate(
        register.state_area(bench, inspection_id, place, sent.area_m2, visitor.name)
    )


@router.get("/grades")
def get_grades(inspection_id: Id, bench: Bench, visitor: Reader, known: int = 0) -> LatestGrades:
    """Give the verdict, its questions and the members' grades, unless the stamp is `known`."""
    if load(bench, inspection_id, bare=True).inspection.stamp == known:
        return LatestGrades(stamp=known, grades=None)
    snapshot = grading.regrade(bench, inspection_id)
    return LatestGrades(
        stamp=snapshot.inspection.stamp, grades=fieldview.grades(bench, snapshot, visitor.lang)
    )


@router.post("/findings")
def save_findings(
    request: Request, inspection_id: Id, sent: Changes, bench: Bench, visitor: InspectorOrReviewer
) -> ChangeResults:
    """Make several changes, each by itself, and answer without waiting for the grades."""
    changes = [(Change(one.change, one.id, one.base, None), one.finding) for one in sent.changes]
    saved = fieldwork.save_all(bench, inspection_id, changes, visitor.name)
    results = [
        ChangeResult(refusal=explain(request, one)[1])
        if isinstance(one, Exception)
        else ChangeResult(record=fieldview.record_of(one, visitor.lang))
        for one in saved.results
    ]
    return ChangeResults(results=results, before=saved.before, stamp=saved.stamp)


@router.put("/findings/{finding_id}")
def save_finding(
    inspection_id: Id, finding_id: _Name, sent: FindingChange, bench: Bench, visitor: Inspector
) -> Saved:
    """Add, change or remove a finding, or settle a row. A stale `base` gets 409 and `current`."""
    change = Change(sent.change, finding_id, sent.base, None)
    stored, snapshot = fieldwork.save(bench, inspection_id, change, sent.finding, visitor.name)
    return Saved(
        record=fieldview.record_of(stored, visitor.lang),
        stamp=snapshot.inspection.stamp,
        grades=fieldview.grades(bench, snapshot, visitor.lang),
    )


@router.post("/findings/{finding_id}/preview")
def preview_finding(
    inspection_id: Id, finding_id: _Name, sent: TriedFinding, bench: Bench, visitor: Inspector
) -> Grades:
    """Give the grades as they would be with this finding. Nothing is stored."""
    tried, diagnosis = fieldwork.preview(bench, inspection_id, finding_id, sent.finding)
    return fieldview.grades_of(bench, tried, diagnosis, visitor.lang)


@router.put("/photos/{photo_id}", openapi_extra=takes(*photos.MEDIA_TYPES))
def add_photo(
    inspection_id: Id, photo_id: _Name, bench: Bench, visitor: Inspector, body: RawBody
) -> Photo:
    """Store a photo, turned upright. A finding that names it takes its time and position."""
    return Photo(path=fieldwork.add_photo(bench, inspection_id, photo_id, body, visitor.name))


@router.post("/submission")
def submit_inspection(inspection_id: Id, bench: Bench, visitor: Inspector) -> InspectionInfo:
    """Hand the inspection in for review."""
    return InspectionInfo.model_validate(fieldwork.hand_in(bench, inspection_id, visitor.name))


@router.get("/files/{path:path}", response_class=Response)
def get_file(
    inspection_id: Id,
    path: str,
    bench: Bench,
    _: Reader,
    size: Annotated[int | None, Query(ge=16, le=photos.FULL_SIZE)] = None,
) -> Response:
    """Give a file of the inspection's folder. With `size`, a photo as an upright JPEG."""
    with bench.database.reading() as tx:
        raw = files.read(tx, inspection_id, path)
    if size is None:
        return download(raw, PurePosixPath(path).name)
    kept = {"Cache-Control": "private, max-age=3600"}
    return Response(photos.upright_jpeg(raw, size), media_type="image/jpeg", headers=kept)
