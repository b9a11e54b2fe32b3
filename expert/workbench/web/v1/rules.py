"""Rule versions and the draft."""

import datetime
from dataclasses import replace
from typing import Annotated, Any, Self

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from expert.files.jsondoc import to_json
from expert.workbench.services import editing, rulebook, trials
from expert.workbench.services.editing import Edit
from expert.workbench.store.inspections import MAX_ID
from expert.workbench.store.rules import RuleState, RuleVersion
from expert.workbench.web.transfer import Body
from expert.workbench.web.v1.reviews import MAX_REASON
from expert.workbench.web.visitor import Bench, Expert, Id, Reader

__all__ = ["router"]

router = APIRouter(prefix="/rules", tags=["rules"])


class Version(BaseModel):
    id: int
    state: RuleState
    tag: str = Field(description="Sent back with each change, to show what was seen.")
    note: str
    files: dict[str, str] = Field(description="The text of each file that it overrides.")
    changed_by: str
    changed_at: datetime.datetime

    @classmethod
    def of(cls, version: RuleVersion) -> Self:
        return cls.model_validate(vars(version) | {"tag": rulebook.tag_of(version)})


class Versions(BaseModel):
    versions: list[Version]


class RuleProblem(BaseModel):
    kind: str
    message: str
    file: str
    line: int | None
    blocks: bool = Field(description="Whether it stops publication.")


class Check(BaseModel):
    problems: list[RuleProblem]


class DraftEdit(Edit, Body):
    """A change to one file of the draft: its whole `text`, or some of its values."""


class Seen(Body):
    tag: str


class Publication(Seen):
    note: str = Field(max_length=MAX_REASON)


@router.get("/versions")
def list_versions(bench: Bench, _: Reader) -> Versions:
    """List the rule versions, newest first."""
    return Versions(versions=[Version.of(version) for version in rulebook.versions(bench)])


@router.post("/versions/{version_id}/activation")
def activate_version(version_id: Id, bench: Bench, visitor: Expert) -> Version:
    """Go back to a version. Approved inspections keep their own."""
    return Version.of(rulebook.activate(bench, version_id, visitor.name))


@router.get("/draft")
def get_draft(bench: Bench, _: Expert) -> Version:
    """Give the draft, or with none the active version, from which an edit starts one."""
    return Version.of(rulebook.working(bench))


@router.patch("/draft")
def edit_draft(edit: DraftEdit, bench: Bench, visitor: Expert) -> Version:
    """Change one file of the draft."""
    return Version.of(editing.apply(bench, edit, visitor.name))


@router.delete("/draft", status_code=204)
def discard_draft(tag: str, bench: Bench, visitor: Expert) -> None:
    """Give up the draft."""
    rulebook.discard(bench, tag, visitor.name)


@router.get("/draft/check")
def check_draft(bench: Bench, visitor: Expert) -> Check:
    """Give what `rules check` and `rules test` find in the draft."""
    found = rulebook.remarks(bench, rulebook.working(bench))
    found = [replace(one, message=bench.say(visitor.lang).text(one.message)) for one in found]
    return Check.model_validate({"problems": found}, from_attributes=True)


@router.get("/draft/impact")
def draft_impact(
    bench: Bench, visitor: Expert, after: Annotated[int, Query(ge=0, le=MAX_ID)] = 0
) -> dict[str, Any]:
    """List the bridges whose grades the draft would change. Ask again `after` each `next`."""
    return dict(to_json(trials.impact(bench, after), lang=visitor.lang, data=bench.base.override))


@router.post("/draft/fit")
def fit_draft(seen: Seen, bench: Bench, visitor: Expert) -> dict[str, Any]:
    """Fit the draft to the recorded overrides, and give the agreement before and after."""
    fitted = trials.fit(bench, seen.tag, visitor.name)
    return dict(to_json(fitted, lang=visitor.lang, data=bench.base.override))


@router.post("/draft/publication")
def publish_draft(sent: Publication, bench: Bench, visitor: Expert) -> Version:
    """Put the draft in force for every inspection that is not approved."""
    return Version.of(rulebook.publish(bench, sent.note, sent.tag, visitor.name))
