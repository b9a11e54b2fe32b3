"""What a reviewer does on a bridge's pages."""

import re
from typing import Annotated

from fastapi import APIRouter, Form, Response

from expert.base.dates import Date
from expert.base.errors import InputError
from expert.base.messages import message
from expert.base.text import Language
from expert.bridge.places import Place
from expert.workbench.services import approval, register, rendering, revising
from expert.workbench.services.approval import Subject
from expert.workbench.services.snapshot import load
from expert.workbench.store.inspections import StoredInspection
from expert.workbench.store.reports import SIGNED
from expert.workbench.web.pages.forms import Stamp, back
from expert.workbench.web.pages.session import own_address
from expert.workbench.web.templating import see
from expert.workbench.web.v1.reviews import MAX_REASON
from expert.workbench.web.visitor import Bench, Id, InspectorOrReviewer, Reader, Reviewer

__all__ = ["router"]

router = APIRouter()

_Text = Annotated[str, Form(max_length=MAX_REASON)]
_Ids = Annotated[list[str] | None, Form()]


@router.post("/bridges/{bridge_id}/archive")
def archive(
    bridge_id: Id, bench: Bench, visitor: Reviewer, archived: Annotated[bool, Form()]
) -> Response:
    register.archive(bench, bridge_id, archived, visitor.name)
    return see(f"/bridges/{bridge_id}")


def _subject(text: str) -> Subject:
    found = re.fullmatch(r"(.+?) ([SPA][0-9]+)(?: (.+))?", text)
    return Subject(*found.groups("")) if found else Subject(text)


def _each(ids: list[str] | None) -> list[str]:
    """One box may stand for all of a member's findings."""
    return " ".join(ids or ()).split()


def _return(address: str, inspection: StoredInspection) -> Response:
    return see(own_address(address)) if address else back(inspection)


@router.post("/inspections/{inspection_id}/overrides")
def override(
    inspection_id: Id,
    bench: Bench,
    visitor: Reviewer,
    stamp: Stamp,
    place: _Text = "",
    unit: _Text = "",
    grade: _Text = "",
    reason: _Text = "",
) -> Response:
    subject = _subject(place)
    if subject.member and not subject.unit:
        subject = subject._replace(unit=unit.strip().upper())
    return back(
        approval.override(bench, inspection_id, subject, grade, reason, stamp, visitor.name)
    )


@router.post("/inspections/{inspection_id}/overrides/withdrawal")
def withdraw(
    inspection_id: Id, bench: Bench, visitor: Reviewer, stamp: Stamp, place: _Text = ""
) -> Response:
    return back(approval.withdraw(bench, inspection_id, _subject(place), stamp, visitor.name))


@router.post("/inspections/{inspection_id}/findings")
def edit(
    inspection_id: Id,
    bench: Bench,
    visitor: InspectorOrReviewer,
    stamp: Stamp,
    ids: _Ids = None,
    change: _Text = "",
    text: _Text = "",
    next: _Text = "",
) -> Response:
    """`change` is `remove`, `FIELD:VALUE`, or a field that takes `text`."""
    if not change:
        raise InputError(message("workbench.choose_change"))
    field, colon, value = change.partition(":")
    typed = text.strip() if field == "note" else text.strip().upper()
    values = None if change == "remove" else {field: value if colon else typed}
    return _return(
        next, revising.edit(bench, inspection_id, _each(ids), values, stamp, visitor.name)
    )


@router.post("/inspections/{inspection_id}/areas")
def state_area(
    inspection_id: Id,
    bench: Bench,
    visitor: InspectorOrReviewer,
    area: Annotated[float, Form(gt=0, le=1e7)],
    place: _Text = "",
) -> Response:
    return back(
        register.state_area(bench, inspection_id, Place(*_subject(place)[:2]), area, visitor.name)
    )


@router.post("/inspections/{inspection_id}/comments")
def comment(
    inspection_id: Id,
    bench: Bench,
    visitor: Reviewer,
    ids: _Ids = None,
    text: _Text = "",
    next: _Text = "",
) -> Response:
    return _return(next, revising.comment(bench, inspection_id, _each(ids), text, visitor.name))


@router.post("/inspections/{inspection_id}/repairs")
def record_repair(
    inspection_id: Id,
    bench: Bench,
    visitor: Reviewer,
    stamp: Stamp,
    done: Annotated[Date, Form()],
    ids: _Ids = None,
    work: _Text = "",
) -> Response:
    changed = revising.record_repair(
        bench, inspection_id, _each(ids), done, work, stamp, visitor.name, visitor.lang
    )
    return back(changed, "repairs")


@router.post("/inspections/{inspection_id}/return")
def send_back(inspection_id: Id, bench: Bench, visitor: Reviewer, text: _Text = "") -> Response:
    return back(approval.send_back(bench, inspection_id, text, visitor.name))


@router.post("/inspections/{inspection_id}/approval")
def approve(
    inspection_id: Id,
    bench: Bench,
    visitor: Reviewer,
    stamp: Stamp,
    provisional: Annotated[bool, Form()] = False,
) -> Response:
    return back(
        approval.approve(bench, inspection_id, stamp, visitor.name, accept_provisional=provisional)
    )


@router.post("/inspections/{inspection_id}/corrections")
def correct(
    inspection_id: Id, bench: Bench, visitor: InspectorOrReviewer, reason: _Text = ""
) -> Response:
    started = approval.correct(bench, inspection_id, reason, visitor.name)
    return back(started) if visitor.may("reviewer") else see(f"/inspections/{started.id}")


@router.post("/inspections/{inspection_id}/reports/{language}")
def request_report(
    inspection_id: Id, language: Language, bench: Bench, _: Reader, kind: _Text = SIGNED
) -> Response:
    rendering.request(bench, inspection_id, language, kind)
    return back(load(bench, inspection_id, bare=True).inspection, "reports")
