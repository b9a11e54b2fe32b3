"""Bridges, and the audit trail."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel

from expert.base.dates import Date
from expert.base.letters import Letter
from expert.bridge.description import Bridge
from expert.files.wording import Wording
from expert.workbench.services import exchange, folders, register
from expert.workbench.services.fieldview import InspectionInfo
from expert.workbench.services.register import BridgePage
from expert.workbench.store import audit
from expert.workbench.store.audit import Event
from expert.workbench.store.bridges import Order, Selection, Show, StoredBridge
from expert.workbench.store.inspections import MAX_ID
from expert.workbench.web.transfer import Body, RawBody, download, takes
from expert.workbench.web.visitor import Bench, Id, Inspector, InspectorOrReviewer, Reader, Reviewer

__all__ = ["LetterFilter", "OptionalId", "SearchText", "router"]

router = APIRouter(tags=["bridges"])

SearchText = Annotated[str, Query(max_length=200, description="In the name, id, route or owner.")]
LetterFilter = Annotated[
    str, Query(pattern=f"^[{''.join(Letter)}?]?$", description="The final grade; ? for none.")
]
_Limit = Annotated[int, Query(ge=1, le=1000)]
OptionalId = Annotated[int | None, Query(ge=1, le=MAX_ID)]


class BridgeHistory(BaseModel):
    bridge: StoredBridge
    inspections: list[InspectionInfo]


class NewBridge(Bridge, Body):
    """The keys of a bridge.yaml."""


class AddedBridge(StoredBridge):
    warnings: list[str] = []
    """Only there if the bridge was listed already, and this is a copy."""


class Archiving(Body):
    archived: bool


class NewInspection(Body):
    inspected: Date


class Trail(BaseModel):
    events: list[Event]


@router.get("/bridges")
def list_bridges(
    bench: Bench,
    _: Reader,
    text: SearchText = "",
    letter: LetterFilter = "",
    show: Show = "all",
    order: Order = "grade",
    offset: Annotated[int, Query(ge=0, le=MAX_ID)] = 0,
    limit: _Limit = 100,
) -> BridgePage:
    """List bridges. By grade, those that need action come first, and then the worst."""
    return register.page(bench, Selection(text, letter, show, order), offset, limit)


def _added(bridge: StoredBridge, say: Wording) -> AddedBridge:
    warnings = [say(one) for one in register.warnings_of(bridge)]
    return AddedBridge.model_validate(dict(bridge) | ({"warnings": warnings} if warnings else {}))


@router.post("/bridges", status_code=201, response_model_exclude_unset=True)
def create_bridge(bridge: NewBridge, bench: Bench, visitor: Inspector) -> AddedBridge:
    """Add a bridge from the keys of a bridge.yaml, with an empty first inspection."""
    values = bridge.model_dump(mode="json", exclude_unset=True)
    return _added(register.create(bench, values, visitor.name), bench.say(visitor.lang))


@router.post(
    "/bridges/import",
    status_code=201,
    response_model_exclude_unset=True,
    openapi_extra=takes("application/zip"),
)
def import_bridge(
    bench: Bench, visitor: InspectorOrReviewer, body: RawBody, again: bool = True
) -> AddedBridge:
    """Add a bridge from a zip of its folder. Only a reviewer may import approvals.

    One that is listed already is added as a copy, with `same_as` and a warning. With
    `again=false` it is refused with 409.
    """
    reviews, folder = visitor.may("reviewer"), folders.unzip(body)
    added = exchange.import_folder(bench, folder, visitor.name, reviews=reviews, again=again)
    return _added(added, bench.say(visitor.lang))


@router.get("/bridges/{bridge_id}")
def get_bridge(bridge_id: Id, bench: Bench, _: Reader) -> BridgeHistory:
    """Give a bridge and every revision of its inspections, oldest first."""
    bridge, history = register.history(bench, bridge_id)
    return BridgeHistory.model_validate({"bridge": bridge, "inspections": history})


@router.post("/bridges/{bridge_id}/description", status_code=201)
def complete_bridge(
    bridge_id: Id, values: dict[str, Any], bench: Bench, visitor: Inspector
) -> StoredBridge:
    """Describe a bridge that is known only by an inventory's row, by the keys of a bridge.yaml.

    A key that is left out is taken from the row, and null leaves it empty. It gets an inspection.
    """
    return register.create(bench, values, visitor.name, listed=bridge_id)


@router.put("/bridges/{bridge_id}/archive")
def archive_bridge(bridge_id: Id, sent: Archiving, bench: Bench, visitor: Reviewer) -> StoredBridge:
    """Take a bridge off the list, or put it back. Nothing of it is deleted."""
    return register.archive(bench, bridge_id, sent.archived, visitor.name)


@router.get("/bridges/{bridge_id}/export", response_class=Response)
def export_bridge(bridge_id: Id, bench: Bench, _: Reader) -> Response:
    """Give a zip of the bridge's folder, with its whole history."""
    content = folders.zipped(exchange.export(bench, bridge_id))
    return download(content, f"bridge-{bridge_id}.zip", "application/zip")


@router.post("/bridges/{bridge_id}/inspections", status_code=201)
def start_inspection(
    bridge_id: Id, new: NewInspection, bench: Bench, visitor: Inspector
) -> InspectionInfo:
    """Start the next inspection, once the latest is approved."""
    started = register.start_inspection(bench, bridge_id, new.inspected, visitor.name)
    return InspectionInfo.model_validate(started)


@router.get("/audit")
def audit_trail(
    bench: Bench,
    _: Reader,
    bridge: OptionalId = None,
    before: OptionalId = None,
    limit: _Limit = 100,
) -> Trail:
    """Give the audit trail of one bridge or of everything, newest first."""
    with bench.database.reading() as tx:
        return Trail(events=audit.events(tx, bridge_id=bridge, before=before, limit=limit))
