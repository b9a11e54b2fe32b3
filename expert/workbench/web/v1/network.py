"""The network as a whole: its map, inventories, and the budget plan."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response

from expert.files.jsondoc import to_json
from expert.workbench.services import inventories, network, planning
from expert.workbench.services.network import NetworkMap
from expert.workbench.web.transfer import RawBody, download, takes
from expert.workbench.web.visitor import Bench, Importer, Reader

__all__ = ["Years", "router"]

router = APIRouter(tags=["network"])

Years = Annotated[int, Query(ge=1, le=planning.MOST_YEARS)]
_Budget = Annotated[
    float, Query(ge=0, le=planning.MOST_MONEY, description="The money of each year.")
]
_Edge = Annotated[float | None, Query(ge=-10_000, le=10_000)]


@router.get("/map", include_in_schema=False)
def get_map(
    bench: Bench,
    _: Reader,
    west: _Edge = None,
    south: _Edge = None,
    east: _Edge = None,
    north: _Edge = None,
) -> NetworkMap:
    """Give the bridges within four edges, or within the network's own, as clusters."""
    if west is None or south is None or east is None or north is None:
        return network.map_of(bench)
    return network.map_of(bench, (west, south, east, north))


@router.post("/inventory", status_code=201, openapi_extra=takes("application/octet-stream"))
def import_inventory(
    name: Annotated[str, Query(description="The file's name, such as bridges.csv.")],
    bench: Bench,
    visitor: Importer,
    body: RawBody,
    scale: str | None = None,
    year: int | None = None,
) -> dict[str, Any]:
    """List the bridges of an inventory. One that is there already takes its newer row."""
    done = inventories.import_uploaded(bench, {name: body}, visitor.name, scale=scale, year=year)
    return dict(to_json(done, lang=visitor.lang, data=bench.base.override))


@router.get("/plan")
def get_plan(budget: _Budget, bench: Bench, visitor: Reader, years: Years = 10) -> dict[str, Any]:
    """Give the document of `inventory plan --json` for the listed bridges."""
    plan = planning.plan(bench, budget, years)[0]
    return dict(to_json(plan, lang=visitor.lang, data=bench.base.override))


@router.get("/plan/{form}", response_class=Response, include_in_schema=False)
def get_plan_file(
    form: Literal["pdf", "xlsx", "geojson", "html"],
    budget: _Budget,
    bench: Bench,
    visitor: Reader,
    years: Years = 10,
) -> Response:
    """Give the plan as a file."""
    name, content = planning.plan_file(bench, budget, years, form, visitor.lang)
    return download(content, name)
