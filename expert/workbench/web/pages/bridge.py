"""A bridge's pages: its verdict, findings, members, damage map, photos, outlook and documents.

They show today's diagnosis of the inspection. Where an earlier program approved another verdict,
they lead with the worse of the two and say so.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Query, Request, Response

from expert.base.errors import AnalysisError, InputError
from expert.base.messages import message
from expert.bridge.knowledge.base import JUDGMENTS
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place, along
from expert.diagnosis.result import Diagnosis
from expert.reporting.figures.elevation import Mark, draw_elevation, overview
from expert.reporting.maps import damage_maps
from expert.workbench.services import (
    answers,
    attachments,
    fieldview,
    findingtable,
    grading,
    register,
    rendering,
    trail,
    uploading,
)
from expert.workbench.services.context import Workbench
from expert.workbench.services.findingtable import FindingRow, Kind, Sort
from expert.workbench.services.phrases import Phrases
from expert.workbench.store import audit, bridges, comments
from expert.workbench.store.errors import NotFoundError
from expert.workbench.store.inspections import MAX_ID
from expert.workbench.store.summary import PRESSING
from expert.workbench.web import charts
from expert.workbench.web.templating import page
from expert.workbench.web.v1.bridges import OptionalId, SearchText
from expert.workbench.web.visitor import Bench, Id, Reader, Visitor

__all__ = ["router"]

router = APIRouter(prefix="/bridges/{bridge_id}")

_ROWS, _PHOTOS, _MAPPED = 500, 60, 12  # to a page
_DRAWING_WIDTH = 780.0  # points
_SPANS_DRAWN = 9
_Start = Annotated[int, Query(ge=0, le=MAX_ID)]


@dataclass
class Opened:
    """The inspection that a request asks for, and what all of a bridge's pages show of it."""

    request: Request
    bench: Workbench
    visitor: Visitor
    bridge_id: int
    wanted: int | None

    def __post_init__(self) -> None:
        bench, self.say = self.bench, self.bench.say(self.visitor.lang)
        self.bridge = register.history(bench, self.bridge_id)[0]
        self.error = ""
        if (wanted := self.wanted or self.bridge.inspection_id) is not None:
            self.snapshot = grading.regrade(bench, wanted)
            if self.snapshot.inspection.bridge_id != self.bridge_id:
                raise NotFoundError(
                    message("workbench.not_of_bridge", bridge_id=self.bridge_id, inspection=wanted)
                )
        self.bridge, self.history = register.history(bench, self.bridge_id)

    def diagnosed(self, *, outlook: bool = False) -> Diagnosis | None:
        try:
            return grading.diagnose(self.bench, self.snapshot, outlook=outlook)
        except (InputError, AnalysisError) as error:
            self.error = self.say.text(error)
            return None

    @cached_property
    def diagnosis(self) -> Diagnosis | None:
        return self.diagnosed()

    @cached_property
    def words(self) -> Phrases:
        known = self.diagnosis.knowledge if self.diagnosis else read_knowledge(self.bench.base)
        return Phrases(known, self.say)

    @cached_property
    def comments(self) -> list[comments.Comment]:
        with self.bench.database.reading() as tx:
            return comments.listing(tx, self.snapshot.inspection.id)

    @cached_property
    def rows(self) -> list[FindingRow]:
        return findingtable.rows_of(
            self.snapshot.findings, self.diagnosis, self.words, self.comments
        )

    @cached_property
    def damage(self) -> dict[tuple[str, str], list[FindingRow]]:
        """The rows that say something is wrong, by member. A deck has its faces' too."""
        found, whole = defaultdict(list), self.words.knowledge.whole
        for row in sorted(self.rows, key=lambda row: row.grade or "", reverse=True):
            member, location = row.finding.place
            for name in {member, whole(member)} if row.is_damage else ():
                found[name, location].append(row)
        return dict(found)

    def address(self, tab: str = "") -> str:
        return (
            f"/bridges/{self.bridge_id}{tab and '/'}{tab}?inspection={self.snapshot.inspection.id}"
        )

    def show(self, tab: str, **context: Any) -> Response:
        inspection, diagnosis = self.snapshot.inspection, self.diagnosis
        stored = {file.path for file in self.snapshot.files}
        is_open = not inspection.approved
        return page(
            self.request,
            f"bridge/{tab}.html",
            **{"diagnosis": diagnosis, **context},
            tab=tab,
            pressing=PRESSING,
            bridge=self.bridge,
            history=self.history,
            inspection=inspection,
            summary=inspection.standing,
            error=self.error,
            words=self.words,
            comments=self.comments,
            address=self.address,
            at=f"/inspections/{inspection.id}",
            photos_of=lambda row: [
                row.finding.detail(p) for p in row.finding.photos if p in stored
            ],
            may_review=is_open and self.visitor.may("reviewer"),
            may_edit=is_open and self.visitor.may("inspector", "reviewer"),
            may_repair=self.visitor.may("reviewer")
            and (is_open or inspection.id == self.history[-1].id),
        )


def _asked(
    request: Request, bridge_id: Id, bench: Bench, visitor: Reader, inspection: OptionalId = None
) -> Opened:
    return Opened(request, bench, visitor, bridge_id, inspection)


def _inspected(opened: Annotated[Opened, Depends(_asked)]) -> Opened:
    if not opened.history:
        raise NotFoundError(message("workbench.no_inspection_yet", bridge_id=opened.bridge_id))
    return opened


Inspected = Annotated[Opened, Depends(_inspected)]


def _drawings(opened: Opened, diagnosis: Diagnosis, span: int | None) -> dict[str, Any]:
    """A long bridge is one thin line, and below it the spans around its worst member."""
    bridge, count = diagnosis.bridge, len(diagnosis.bridge.spans_m)
    alerted, members = (
        {Place(a.member, a.location) for a in diagnosis.alerts},
        diagnosis.standing.members,
    )
    marks = {m.place: Mark(m.rating.grade.name, m.place in alerted, m.inspected) for m in members}
    drawn = (bridge, diagnosis.knowledge, marks, opened.say)

    def span_of(place: Place) -> int:
        return round(min(max(along(place.location) + 0.5, 1), count))

    worst = min(members, key=lambda m: (m.place not in alerted, m.rating.beta), default=None)
    middle = span or (span_of(worst.place) if worst else 1)
    first = max(1, min(middle - _SPANS_DRAWN // 2, count - _SPANS_DRAWN + 1))
    last, tree = min(count, first + _SPANS_DRAWN - 1), opened.address("members")
    return {
        "strips": draw_elevation(
            *drawn,
            link=lambda p: f"{tree}#{str(p).replace(' ', '-')}",
            spans=(first, last),
            width=_DRAWING_WIDTH,
        ),
        "line": count > _SPANS_DRAWN
        and overview(
            *drawn, link=lambda p: f"{opened.address()}&span={span_of(p)}", width=_DRAWING_WIDTH
        ),
        "spans": (first, last, count),
    }


@router.get("")
def verdict_page(opened: Annotated[Opened, Depends(_asked)], span: OptionalId = None) -> Response:
    if not opened.history:
        with opened.bench.database.reading() as tx:
            row = bridges.inventory_row(tx, opened.bridge_id)
        return page(opened.request, "listed.html", bridge=opened.bridge, row=row)
    if (diagnosis := opened.diagnosis) is None:
        return opened.show("verdict")
    ids = fieldview.finding_ids(opened.snapshot, diagnosis.questions)
    return opened.show(
        "verdict",
        **_drawings(opened, diagnosis, span),
        held=[one for one in diagnosis.warnings if one.code.startswith("web_agency.holds_")],
        damage=opened.damage,
        questions=list(zip(diagnosis.questions, ids, strict=True)),
        as_asked=fieldview.as_asked,
        vanished=answers.vanished(opened.bench, opened.snapshot),
        unreached=[row for row in opened.rows if row.finding.unseen],
    )


def _edits(opened: Opened) -> dict[str, list[tuple[str, str]]]:
    """Return what the table offers to give the chosen findings, by field."""
    words, known = opened.words, opened.words.knowledge
    present = {row.finding.defect for row in opened.rows}
    states = [
        name
        for name, state in known.families.states.items()
        if state.offered and present & set(state.of)
    ]
    members = (
        Layout.of(opened.diagnosis.bridge, known).possible if opened.diagnosis else known.members
    )
    return {
        **{
            name: [(t, words.term(name, t)) for t in known.damage_rules.inputs[name].terms]
            for name in JUDGMENTS
        },
        "state": [(name, words.term("state", name)) for name in states],
        "member": [(name, words.member(name)) for name in members],
        "defect": sorted(
            ((name, opened.say(one.label)) for name, one in known.defects.items()),
            key=lambda p: p[1],
        ),
    }


@router.get("/findings")
def findings_page(
    opened: Inspected,
    text: SearchText = "",
    kind: Kind = "damage",
    sort: Sort = "place",
    falling: bool = False,
    start: _Start = 0,
) -> Response:
    rows = findingtable.chosen(opened.rows, text, kind, sort, falling=falling)
    added = [
        one
        for one in uploading.listing(opened.bench, opened.snapshot.inspection.id)
        if one.state == "added"
    ]
    query = {"text": text, "kind": kind, "sort": sort, "falling": falling, "start": start}
    return opened.show(
        "findings",
        rows=rows[start : start + _ROWS],
        total=len(rows),
        size=_ROWS,
        kinds=get_args(Kind),
        edits=_edits(opened),
        uploads=added,
        **query,
    )


def _alerts_under(diagnosis: Diagnosis) -> dict[str, int]:
    """Count the alerts in each branch of the tree, so that a folded average hides none."""
    inputs = {node.name: node.inputs for node in diagnosis.condition.nodes}
    own = Counter(str(Place(alert.member, alert.location)) for alert in diagnosis.alerts)

    def count(name: str) -> int:
        return own[name] + sum(map(count, inputs.get(name, ())))

    return {name: count(name) for name in inputs}


@router.get("/members")
def members_page(opened: Inspected) -> Response:
    standings = defaultdict(list)
    for standing in opened.diagnosis.standings if opened.diagnosis else ():
        standings[str(standing.place)].append(standing)
    alerted = _alerts_under(opened.diagnosis) if opened.diagnosis else {}
    return opened.show("members", standings=standings, damage=opened.damage, alerted=alerted)


@router.get("/map")
def map_page(opened: Inspected, start: _Start = 0) -> Response:
    by_location = defaultdict(list)
    for row in findingtable.chosen(opened.rows, "", "all", "number", falling=False):
        if row.is_damage and row.finding.is_defect:
            by_location[row.finding.location].append(row)
    damaged, maps = sorted(by_location, key=along) if opened.diagnosis else [], []
    for at in damaged[start : start + _MAPPED]:
        assert opened.diagnosis is not None
        found = [row.finding for row in by_location[at]]
        drawn = damage_maps(
            opened.diagnosis.bridge, opened.words.knowledge, found, opened.say, location=at
        )
        maps.append((at, drawn, by_location[at]))
    return opened.show("map", maps=maps, damaged=damaged, start=start, size=_MAPPED)


@router.get("/photos")
def photos_page(opened: Inspected, start: _Start = 0) -> Response:
    stored = {file.path for file in opened.snapshot.files}
    rows = findingtable.chosen(opened.rows, "", "all", "grade", falling=True)
    found = [
        (row, row.finding.detail(path))
        for row in rows
        for path in row.finding.photos
        if path in stored
    ]
    return opened.show(
        "photos", photos=found[start : start + _PHOTOS], total=len(found), start=start, size=_PHOTOS
    )


@router.get("/outlook")
def outlook_page(opened: Inspected) -> Response:
    diagnosis = opened.diagnosed(outlook=True)
    forecast = diagnosis.forecast if diagnosis else None
    return opened.show(
        "outlook",
        forecast=forecast,
        history_chart=charts.history_chart(opened.history, opened.say),
        forecast_chart=forecast
        and charts.forecast_chart(forecast, opened.words.knowledge.scale, opened.say),
    )


@router.get("/repairs")
def repairs_page(opened: Inspected) -> Response:
    diagnosis = opened.diagnosed(outlook=True)
    with opened.bench.database.reading() as tx:
        events = audit.events(tx, bridge_id=opened.bridge_id, actions=["repair_recorded"])
    done = [(event, trail.sentence(event, opened.words)) for event in events]
    return opened.show(
        "repairs", costs=diagnosis and diagnosis.costs, damage=opened.damage, done=done
    )


@router.get("/capacity")
def capacity_page(opened: Inspected) -> Response:
    described = register.description_of(opened.bench, opened.snapshot)
    texts = attachments.texts(opened.bench, opened.snapshot, described)
    return opened.show("capacity", described=described, texts=texts, files=opened.snapshot.files)


@router.get("/reports")
def reports_page(opened: Inspected) -> Response:
    made = rendering.current(opened.bench, opened.snapshot.inspection.id)
    kinds = rendering.kinds_of(opened.diagnosis) if opened.diagnosis else []
    forms = defaultdict(list)
    for kind in dict.fromkeys((*kinds, *(kind for _, kind in made))):
        forms[kind.partition(".")[0]].append(kind)
    return opened.show("reports", forms=forms, made=made)
