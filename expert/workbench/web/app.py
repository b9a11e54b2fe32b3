"""The workbench as an ASGI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import APIRouter, Depends, FastAPI
from fastapi.security import HTTPBearer
from starlette.middleware.gzip import GZipMiddleware

from expert.base.version import VERSION
from expert.workbench.services.context import Workbench
from expert.workbench.services.grading import note_data_in_force
from expert.workbench.services.worker import Worker
from expert.workbench.web import assets
from expert.workbench.web.exposure import Exposure
from expert.workbench.web.guard import Guard
from expert.workbench.web.pages import (
    accounts,
    bridge,
    describing,
    field,
    network,
    review,
    rules,
    session,
    trail,
    uploads,
)
from expert.workbench.web.refusals import HANDLED, Refusal, refuse
from expert.workbench.web.templating import environments
from expert.workbench.web.throttle import Throttle
from expert.workbench.web.tiles import TileServer
from expert.workbench.web.transfer import check_text
from expert.workbench.web.v1 import bridges as bridges_api
from expert.workbench.web.v1 import inspections as inspections_api
from expert.workbench.web.v1 import network as network_api
from expert.workbench.web.v1 import reviews as reviews_api
from expert.workbench.web.v1 import rules as rules_api
from expert.workbench.web.v1 import session as session_api
from expert.workbench.web.v1 import uploads as uploads_api

__all__ = ["API_ROUTERS", "PAGE_ROUTERS", "create_app"]

# /bridges/new and /bridges/import come before /bridges/{bridge_id}.
_PAGES = (session, network, describing, bridge, review, field, uploads, rules, trail, accounts)
_API = (
    session_api,
    network_api,
    bridges_api,
    inspections_api,
    uploads_api,
    reviews_api,
    rules_api,
)
PAGE_ROUTERS: tuple[APIRouter, ...] = tuple(module.router for module in _PAGES)
API_ROUTERS: tuple[APIRouter, ...] = tuple(module.router for module in _API)

_BEARER = HTTPBearer(auto_error=False)  # only states it in the schema; the guard checks it
_ABOUT = """Send `Authorization: Bearer TOKEN`, with the token that `POST /api/v1/session` gives.
While there are no accounts, any token will do. `?lang=ko` words any answer in Korean.

The routes that are listed here are public, and later releases keep them. Any other address serves
the workbench's own pages, and may change."""


def create_app(bench: Workbench, exposure: Exposure, tiles: TileServer | None = None) -> FastAPI:
    """Return the application. Its background worker runs for as long as it is served."""

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        note_data_in_force(bench, VERSION)
        worker = Worker(bench)
        worker.start()
        try:
            yield
        finally:
            worker.stop()

    app = FastAPI(
        title="bridge-expert workbench",
        version=VERSION,
        description=_ABOUT,
        lifespan=lifespan,
        docs_url=None,  # these two load their scripts from another host
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.bench = bench
    app.state.tiles = tiles
    app.state.throttle = Throttle()
    app.state.templates = environments(bench)
    for router in (assets.router, *PAGE_ROUTERS):
        app.include_router(router, include_in_schema=False)
    for router in API_ROUTERS:
        app.include_router(
            router,
            prefix="/api/v1",
            dependencies=[Depends(check_text), Depends(_BEARER)],
            responses={"4XX": {"model": Refusal}},
        )
    for kind in HANDLED:
        app.add_exception_handler(kind, refuse)
    app.add_middleware(Guard, bench=bench, exposure=exposure, tiles=tiles)
    app.add_middleware(GZipMiddleware, minimum_size=2000, compresslevel=4)
    return app
