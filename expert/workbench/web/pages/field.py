"""The inspector's page. Its findings go through the API, so that they can wait for a signal."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Annotated

from fastapi import APIRouter, Form, Request, Response

from expert.bridge.places import Place
from expert.workbench.services import answers, catalogue, fieldview, fieldwork, grading
from expert.workbench.services.phrases import Phrases
from expert.workbench.services.snapshot import bare_case, load
from expert.workbench.web.templating import page, see
from expert.workbench.web.visitor import Bench, Id, Inspector, Reader

__all__ = ["router"]

router = APIRouter(prefix="/inspections/{inspection_id}")


@router.get("")
def field_page(request: Request, inspection_id: Id, bench: Bench, visitor: Reader) -> Response:
    snapshot = grading.regrade(bench, inspection_id)
    case, say = bare_case(bench, snapshot), bench.say(visitor.lang)
    known, drawings = bench.catalogues.get(
        (bench.data(snapshot.rules.files), snapshot.bridge_files, say.lang),
        lambda: (catalogue.catalogue_of(case, say), catalogue.span_drawings(case, say)),
    )
    return page(
        request,
        "field.html",
        inspection=snapshot.inspection,
        bridge=case.bridge,
        catalogue=known,
        drawings=drawings,
        view=fieldview.view(bench, snapshot, say.lang).model_dump(mode="json"),
    )


def _by_kind(places: Iterable[Place], words: Phrases) -> dict[str, list[str]]:
    found = defaultdict(list)
    for member, location in dict.fromkeys(places):
        found[words.member(member)].append(location)
    return found


@router.post("/submission")
def hand_in(
    request: Request,
    inspection_id: Id,
    bench: Bench,
    visitor: Inspector,
    unseen: Annotated[bool, Form()] = False,
) -> Response:
    snapshot = load(bench, inspection_id)
    if not unseen and not snapshot.inspection.approved:
        diagnosis = grading.diagnose(bench, snapshot)
        words = Phrases(diagnosis.knowledge, bench.say(visitor.lang))
        lists = {
            "unseen": [place for place, _ in fieldwork.unexplained(snapshot, diagnosis)],
            "unanswered": [finding.place for finding in answers.unanswered(bench, snapshot)],
        }
        if any(lists.values()):
            shown = [
                (name, f"{name}_help", _by_kind(places, words)) for name, places in lists.items()
            ]
            return page(request, "hand_in.html", inspection=snapshot.inspection, lists=shown)
    inspection = fieldwork.hand_in(bench, inspection_id, visitor.name)
    return see(f"/bridges/{inspection.bridge_id}?inspection={inspection_id}")
