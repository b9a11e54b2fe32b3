"""The agency's pages: the network at a glance, the list, imports, and the budget plan."""

from typing import Annotated, Any, get_args

from fastapi import APIRouter, Form, Query, Request, Response, UploadFile

from expert.base.errors import InputError
from expert.base.letters import Letter
from expert.markov.modelfile import read_scales
from expert.workbench.services import exchange, folders, inventories, network, planning, register
from expert.workbench.services.context import Workbench
from expert.workbench.store.bridges import NO_GRADE, Order, Selection, Show, StoredBridge
from expert.workbench.store.errors import ConflictError
from expert.workbench.store.inspections import MAX_ID
from expert.workbench.store.summary import ACTIONS
from expert.workbench.web import charts
from expert.workbench.web.templating import page, see
from expert.workbench.web.v1.bridges import LetterFilter, SearchText
from expert.workbench.web.v1.network import Years
from expert.workbench.web.visitor import Bench, Importer, InspectorOrReviewer, Reader

__all__ = ["router"]

router = APIRouter()

PAGE_SIZE = 50
_WORKS_SHOWN = 50
_STATES = ("submitted", "returned", "inventory")


@router.get("/")
def home_page(request: Request, bench: Bench, _: Reader) -> Response:
    if request.query_params.keys() & {"text", "letter", "show", "order", "start"}:
        return see(f"/bridges?{request.url.query}")
    return page(
        request, "home.html", network=network.overview(bench), tiles=request.app.state.tiles
    )


def _show_label(show: str) -> str:
    if show in ACTIONS:
        return f"verdict.action_{show}"
    return f"web.state_{show}" if show in _STATES else f"web.show_{show}"


@router.get("/bridges")
def list_page(
    request: Request,
    bench: Bench,
    visitor: Reader,
    text: SearchText = "",
    letter: LetterFilter = "",
    show: Show = "all",
    order: Order = "grade",
    start: Annotated[int, Query(ge=0, le=MAX_ID)] = 0,
) -> Response:
    selection, say = Selection(text, letter, show, order), bench.say(visitor.lang)
    letters = [
        ("", say("web.show_all")),
        *((one, one) for one in Letter),
        (NO_GRADE, say("web.no_grade")),
    ]
    filters = {
        "letter": letters,
        "show": [(one, say(_show_label(one))) for one in get_args(Show)],
        "order": [(one, say(f"web.order_{one}")) for one in get_args(Order)],
    }
    found = register.page(bench, selection, start, PAGE_SIZE)
    return page(
        request,
        "list.html",
        found=found,
        selection=selection,
        filters=filters,
        start=start,
        size=PAGE_SIZE,
    )


def _import_page(request: Request, bench: Workbench, status: int = 200, **context: Any) -> Response:
    scales = {name: f"{s.states[0]}–{s.states[-1]}" for name, s in read_scales(bench.base).items()}
    scales["index"] = "100–0"  # its states are bands
    given = {"problems": (), "same": None, "done": None, **context}
    return page(request, "import.html", status, scales=scales, **given)


@router.get("/bridges/import")
def import_page(request: Request, bench: Bench, _: Importer) -> Response:
    return _import_page(request, bench)


@router.post("/bridges/import")
def import_folder(
    request: Request,
    bench: Bench,
    visitor: InspectorOrReviewer,
    files: list[UploadFile],
    again: Annotated[bool, Form()] = False,
) -> Response:
    try:
        folder = folders.uploaded(
            [(file.filename, file.file.read()) for file in files if file.filename]
        )
        reviews = visitor.may("reviewer")
        bridge = exchange.import_folder(bench, folder, visitor.name, reviews=reviews, again=again)
    except InputError as error:
        return _import_page(request, bench, 422, problems=error.problems)
    except ConflictError as error:
        if not isinstance(error.current, StoredBridge):
            raise
        return _import_page(request, bench, 409, same=error.current)
    return see(f"/bridges/{bridge.id}")


@router.post("/inventory")
def import_inventory(
    request: Request,
    bench: Bench,
    visitor: Importer,
    inventory: list[UploadFile],
    scale: Annotated[str, Form(max_length=100)] = "",
    year: Annotated[int | None, Form()] = None,
) -> Response:
    sent = {file.filename or "": file.file.read() for file in inventory}
    try:
        done = inventories.import_uploaded(
            bench, sent, visitor.name, scale=scale or None, year=year
        )
    except InputError as error:
        return _import_page(request, bench, 422, problems=error.problems)
    return _import_page(request, bench, done=done)


@router.get("/plan")
def plan_page(
    request: Request,
    bench: Bench,
    visitor: Reader,
    budget: Annotated[float | None, Query(ge=0, le=planning.MOST_MONEY / 10**6)] = None,
    unit: Annotated[int, Query(ge=1, le=10**6)] = 1,
    years: Years = 10,
) -> Response:
    if not network.overview(bench).total:
        return page(request, "plan.html", plan=None)
    if budget is None:
        budget, unit = planning.first_budget(bench, years)
    plan, ids = planning.plan(bench, budget * unit, years)
    tables = [
        (title, rows.head(_WORKS_SHOWN).to_dicts(), rows.height)
        for title, rows in (("left_out", plan.uncovered), ("programme", plan.programme))
    ]
    drawn = charts.poor_chart(plan, bench.say(visitor.lang))
    return page(
        request,
        "plan.html",
        plan=plan,
        ids=ids,
        unit=unit,
        tables=tables,
        poor_chart=drawn,
        most_years=planning.MOST_YEARS,
        formats=planning.FORMATS,
    )
