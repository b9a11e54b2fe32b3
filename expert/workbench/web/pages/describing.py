"""Adding a bridge, describing it, and starting its next inspection."""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from fastapi import APIRouter, Form, Request, Response

from expert.base.dates import Date
from expert.base.errors import InputError, Problem
from expert.base.text import LANGUAGES
from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.diagnosis.bridgefolder import BRIDGE_FILE
from expert.schemes.registry import SCHEMES
from expert.workbench.services import register
from expert.workbench.services.context import Workbench
from expert.workbench.services.phrases import field_label
from expert.workbench.services.snapshot import load
from expert.workbench.store import bridges
from expert.workbench.web.pages.forms import Fields, Stamp, bridge_fields, bridge_values, row_fields
from expert.workbench.web.templating import page, see, visitor_of
from expert.workbench.web.visitor import Bench, Id, Inspector, InspectorOrReviewer

__all__ = ["router"]

router = APIRouter()

_BLANK_SEGMENTS = 2


def _values(
    bench: Workbench, form: Mapping[str, Any], before: Bridge | None = None
) -> dict[str, Any]:
    """Members may be named as the pages name them, in either language."""
    members = read_knowledge(bench.active_data()).members
    names = {
        kind.label[lang].casefold(): name for name, kind in members.items() for lang in LANGUAGES
    }
    labels = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    named = re.compile(rf"(?<![^\s,])({labels})(?![^\s,])", re.IGNORECASE)
    read = {
        key: named.sub(lambda m: names[m[1].casefold()], str(form.get(key, "")))
        for key in ("units", "materials", "absent")
    }
    return bridge_values({**form, **read}, before)


def _on_the_form(problem: Problem, request: Request) -> str:
    """Name a fault by its field's label. Whoever fills the form has never seen bridge.yaml."""
    say = request.app.state.bench.say(visitor_of(request).lang)
    if problem.file not in ("", None, BRIDGE_FILE):
        return str(say.text(problem))
    names = re.findall(r"[a-z_]+", problem.key or "")
    labels = (field_label(name, say) for name in names)
    label = next((one for one, name in zip(labels, names, strict=True) if one != name), "")
    text = say.text(Problem(problem.cause, problem.mend))
    return f"{label}: {text}" if label else text


def _form_page(
    request: Request,
    bench: Workbench,
    fields: Mapping[str, Any],
    error: InputError | None = None,
    **context: Any,
) -> Response:
    known = read_knowledge(bench.active_data())
    given = {
        "inspection": None,
        "listed": None,
        "problems": error.problems if error else (),
        "said": [_on_the_form(one, request) for one in error.problems] if error else (),
        **context,
    }
    status = 422 if error else 200
    filled = [n for n in range(len(fields)) if fields.get(f"segment_{n}_spans")]
    given["segment_rows"] = max(filled, default=-1) + 1 + _BLANK_SEGMENTS
    return page(
        request, "describe.html", status, fields=fields, types=known.types, schemes=SCHEMES, **given
    )


@router.get("/bridges/new")
def new_page(request: Request, bench: Bench, visitor: InspectorOrReviewer) -> Response:
    return _form_page(request, bench, {}) if visitor.may("inspector") else see("/bridges/import")


@router.post("/bridges")
def create(request: Request, bench: Bench, visitor: Inspector, form: Fields) -> Response:
    try:
        bridge = register.create(bench, _values(bench, form), visitor.name)
    except InputError as error:
        return _form_page(request, bench, form, error)
    return see(
        f"/bridges/{bridge.id}" if bridge.same_as else f"/inspections/{bridge.inspection_id}"
    )


@router.get("/bridges/{bridge_id}/description")
def completion_page(request: Request, bridge_id: Id, bench: Bench, _: Inspector) -> Response:
    with bench.database.reading() as tx:
        bridge, row = bridges.get(tx, bridge_id), bridges.inventory_row(tx, bridge_id)
    if bridge.inspection_id is not None or row is None:
        return see(f"/inspections/{bridge.inspection_id}/bridge")
    return _form_page(request, bench, row_fields(row), listed=row)


@router.post("/bridges/{bridge_id}/description")
def complete(
    request: Request, bridge_id: Id, bench: Bench, visitor: Inspector, form: Fields
) -> Response:
    try:
        bridge = register.create(bench, _values(bench, form), visitor.name, listed=bridge_id)
    except InputError as error:
        with bench.database.reading() as tx:
            row = bridges.inventory_row(tx, bridge_id)
        return _form_page(request, bench, form, error, listed=row)
    return see(f"/inspections/{bridge.inspection_id}")


@router.get("/inspections/{inspection_id}/bridge")
def description_page(request: Request, inspection_id: Id, bench: Bench, _: Inspector) -> Response:
    snapshot = load(bench, inspection_id, bare=True)
    fields, inspection = (
        bridge_fields(register.description_of(bench, snapshot)),
        snapshot.inspection,
    )
    return _form_page(request, bench, {**fields, "stamp": inspection.stamp}, inspection=inspection)


@router.post("/inspections/{inspection_id}/bridge")
def describe(
    request: Request,
    inspection_id: Id,
    bench: Bench,
    visitor: Inspector,
    stamp: Stamp,
    form: Fields,
) -> Response:
    snapshot = load(bench, inspection_id, bare=True)
    try:
        values = _values(bench, form, register.description_of(bench, snapshot))
        register.describe(bench, inspection_id, values, stamp, visitor.name)
    except InputError as error:
        return _form_page(request, bench, form, error, inspection=snapshot.inspection)
    return see(f"/inspections/{inspection_id}")


@router.post("/bridges/{bridge_id}/inspections")
def start_inspection(
    bridge_id: Id, bench: Bench, visitor: Inspector, inspected: Annotated[Date, Form()]
) -> Response:
    started = register.start_inspection(bench, bridge_id, inspected, visitor.name)
    return see(f"/inspections/{started.id}")
