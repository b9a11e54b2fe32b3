"""The inspector's day on a phone, in Chromium."""

import datetime
import io
import random
import re

import pytest
from PIL import Image
from playwright.sync_api import expect

from expert.bridge.layout import Layout
from expert.inspection.ambiguity import questions_of
from expert.inspection.finding import Finding
from expert.inspection.judgment import faults
from expert.workbench.services import fieldwork, grading, register, uploading
from expert.workbench.services.fieldview import as_asked
from expert.workbench.services.snapshot import bare_case, load
from expert.workbench.store import audit
from tests.workbench import kit
from tests.workbench.browsing import (
    DESK,
    GIRDERS,
    PHONE,
    Thumb,
    all_saved,
    attach,
    findings,
    follow,
    member,
    press,
    ready,
    sign_in,
)

DECK, PIER, ABUTMENT = member("deck", "S1"), member("pier", "P1"), member("abutment", "A1")
CRACK = '[data-defect="crack"]'
OPTION = "#body .option"
DOUBLE_TAP_MS = 400  # the page takes a quicker second tap for a slip


@pytest.fixture
def on_site(visit):
    def open_inspection(inspection, name="kim", device=PHONE, **options):
        page = visit(name, f"/inspections/{inspection}", device, **options)
        ready(page)
        return page

    return open_inspection


def start(page, place, defect="crack"):
    page.locator(place).click()
    page.locator(f'[data-defect="{defect}"]').click()


def answer(page, which="first"):
    """Give the mildest or the worst answer to each of the rules' questions."""
    while page.locator(OPTION).count():
        getattr(page.locator(OPTION), which).click()


def no_defect(page, place):
    page.locator(place).click()
    press(page, "No defect")


def test_a_sound_bridge_of_40_spans_takes_a_tap_a_span(on_site, office):
    inspection = kit.new_bridge(office, **GIRDERS | {"spans_m": [30] * 40})
    page = on_site(inspection)
    thumb = Thumb(page)
    for span in range(40):
        expect(page.locator("#picker")).to_have_value(str(span))
        expect(
            page.locator(f'#drawing g.member[data-location="S{span + 1}"]').first
        ).to_be_visible()
        page.wait_for_timeout(DOUBLE_TAP_MS)
        thumb.tap("#sound")
    expect(page.locator("#finish button")).to_be_visible()
    all_saved(page)
    thumb.tap("#finish button")
    expect(page.locator("main li")).to_have_text(["Foundation A1, A2, P1–P39"])  # under ground
    thumb.tap("button[name=unseen]")
    expect(page.locator("#standing")).to_contain_text("For review")
    diagnosis = grading.diagnose(office, load(office, inspection))
    assert (thumb.taps, diagnosis.grade, diagnosis.final.provisional) == (42, "A1", False)


@pytest.mark.parametrize("locale", ["en-GB", "ko-KR"])
def test_each_members_likeliest_defect_takes_five_taps_and_no_scrolling(on_site, office, locale):
    inspection = kit.new_bridge(office, **GIRDERS)
    page = on_site(inspection, locale=locale)
    places = page.locator("button.member").evaluate_all(
        "(all) => all.map(({dataset}) => [dataset.member, dataset.location])"
    )
    assert {"deck", "girder", "pavement", "abutment", "bearing"} <= {name for name, _ in places}
    for place in places:
        thumb = Thumb(page)
        thumb.tap(member(*place))
        thumb.tap("[data-defect]")
        while page.locator(OPTION).count():
            expect(page.locator(f"{OPTION} small").first).not_to_be_empty()
            thumb.tap(OPTION)
        thumb.tap("#body button[data-unit]")
        expect(page.locator(f"{member(*place)} small")).to_have_text(re.compile("[A-E][1-3]"))
        assert thumb.taps <= 5, place
        if page.locator("#asked .question").count():
            page.locator("#asked .actions button").last.click()
    stored = {(one["member"], one["location"]): one for one in findings(office, inspection)}
    girder = stored["girder", "S1"]
    assert len(stored) == len(places) and girder["unit"] == "G1"
    assert girder["position"]["along_m"] == pytest.approx(15, abs=0.3)


def test_a_new_bridge_is_described_inspected_and_handed_in(visit, office):
    page = visit("kim", "/bridges/new", PHONE)
    page.get_by_label("Name", exact=True).fill("Mill <b>Creek</b>")
    page.locator("[name=type]").select_option("rc_slab")
    page.get_by_label("Spans (m)").fill("2 x 12.5")
    page.get_by_label("Width (m)").fill("9")
    press(page, "Create and inspect")
    expect(page.locator("h1")).to_have_text("Mill <b>Creek</b>")
    ready(page)
    inspection = int(re.search(r"inspections/(\d+)", page.url)[1])

    start(page, DECK)
    press(page, "Sizes")
    page.get_by_label("Crack width (mm)").fill("0.4")
    page.get_by_label("Length (m)").fill("1.5")
    page.locator("[name=note]").fill("<img src=x onerror=alert(1)>")
    expect(page.locator("#preview .grade")).to_have_text(re.compile("[BC]"))
    press(page, "Save")
    expect(page.locator("#current")).to_contain_text("<img src=x onerror=alert(1)>")
    page.locator(member("foundation", "A1")).click()
    press(page, "Could not reach it")
    press(page, "Under water")
    expect(page.locator(member("foundation", "A1"))).to_contain_text("Not reached")
    no_defect(page, ABUTMENT)
    press(page, "Undo")
    expect(page.locator(f"{ABUTMENT} small")).to_be_empty()
    all_saved(page)

    press(page, "Main menu")
    press(page, "Hand in for review")
    expect(page.locator("h1")).to_have_text("Hand it in as it is?")
    expect(page.locator("main")).to_contain_text("Abutment A1")
    assert load(office, inspection).inspection.state == "open"
    press(page, "Hand it in as it is")
    expect(page.locator("#standing")).to_contain_text("For review")
    deck, foundation = findings(office, inspection)
    assert deck["measurement"] == {"crack_width_mm": 0.4, "length_m": 1.5}
    assert "severity" not in deck and foundation["unseen"] == "Under water"


def test_the_place_and_a_half_entered_finding_outlive_cancel_and_a_reload(on_site, office):
    inspection = kit.new_bridge(office, **GIRDERS)
    page = on_site(inspection)
    page.locator("#picker").select_option("2")
    start(page, member("deck", "S3"))
    press(page, "Sizes")
    page.get_by_label("Crack width (mm)").fill("0.3")
    press(page, "Cancel")
    expect(page.locator("#drafts")).to_contain_text("Half entered: Deck S3")

    page.goto(f"/bridges/{load(office, inspection).inspection.bridge_id}")
    follow(page, "Inspect")
    expect(page.locator("#picker")).to_have_value("2")
    press(page, "Go on")
    page.get_by_label("Length (m)").fill("2")
    expect(page.locator("#preview .grade")).to_have_text(re.compile("[A-E]"))
    page.reload()
    expect(page.get_by_label("Length (m)")).to_have_value("2")
    assert findings(office, inspection) == []
    press(page, "Save")
    expect(page.locator(f"{member('deck', 'S3')} small")).to_have_text(re.compile("[A-E]"))
    expect(page.locator("#drafts")).to_be_empty()
    assert findings(office, inspection)[0]["measurement"] == {"crack_width_mm": 0.3, "length_m": 2}


def test_the_verdicts_question_is_asked_on_the_spot_with_no_signal(on_site, office):
    inspection = kit.new_bridge(office)
    page = on_site(inspection)
    page.context.set_offline(True)
    page.reload()
    page.locator("#after").tap()
    start(page, member("foundation", "P1"), "scour")
    press(page, "Sizes")
    page.locator("[name=depth_mm]").fill("5000")
    press(page, "Save")
    page.locator("#asked .option").last.click()
    expect(page.locator("#current")).to_contain_text("piles generally exposed", ignore_case=True)
    expect(page.locator("#asked .question")).to_have_count(0)
    assert findings(office, inspection) == []
    page.context.set_offline(False)
    all_saved(page)
    expect(page.locator("#attention")).to_have_text("Alerts: 1")
    (scour,) = findings(office, inspection)
    assert scour["state"] and scour["measurement"] == {"depth_mm": 5000}


@pytest.mark.parametrize("kind", ["psc_girder", "steel_box_girder", "cable_stayed"])
def test_the_phone_asks_what_the_verdict_asks(on_site, office, kind):
    inspection, draw = kit.new_bridge(office, type=kind, spans_m=[40, 80, 40]), random.Random(kind)
    case = bare_case(office, load(office, inspection))
    known, layout = case.knowledge, Layout.of(case.bridge, case.knowledge)
    catalogue, drawn = known.families.catalogue, []
    while len(drawn) < 600:
        entry, place = draw.choice(catalogue.questions), draw.choice(layout.places)
        sizes = {
            "depth_mm": draw.choice([None, None, 0, 9, 10, 1000]),
            "length_m": draw.choice([None, None, 0.05, 0.1]),
            "share_percent": draw.choice([None, None, None, 20]),
            **draw.choice([{}, {}, {"quantity": 0.3, "unit": "m", "count": draw.choice([2, 4])}]),
        }
        finding = Finding(
            **place._asdict(),
            defect=draw.choice([*entry.defects, *entry.defects, "crack", "breakage"]),
            state=draw.choice([None, None, *entry.states, *entry.states, entry.answers[0]]),
            part=draw.choice([None, None, None, *catalogue.parts]),
            severity=draw.choice([None, None, "mild", "severe", "mild..very severe", 1.0, 3.5]),
            extent="local",
            grade=draw.choice([None, None, None, "C1"]),
            measurement=draw.choice([None, sizes]),
        )
        drawn += [] if faults(finding, layout, known) else [finding]
    script = """async (findings) => {
        const { questionsAbout } = await import("/static/doubts.js");
        const asked = findings.map((finding) => questionsAbout({ finding }));
        return asked.map((own) => own.map(({ reason, answers }) => [reason, answers]));
    }"""
    on_phone = on_site(inspection).evaluate(script, [one.model_dump(mode="json") for one in drawn])
    say = office.say("en")
    expected = [
        [
            [say(as_asked(q.reason)), list(q.answers)]
            for q in questions_of([one], case.bridge, known)
        ]
        for one in drawn
    ]
    assert on_phone == expected and 30 < sum(map(bool, expected)) < 540


def test_a_photo_keeps_its_time_place_caption_and_arrow(on_site, office):
    inspection = kit.new_bridge(office)
    here = {"latitude": 36.5, "longitude": 127.25}
    page = on_site(inspection, device=PHONE | {"geolocation": here, "permissions": ["geolocation"]})
    start(page, DECK)
    answer(page)
    attach(page, "[name=photos]", "IMG_1.jpg", kit.photo(orientation=6), "image/jpeg")
    expect(page.locator("#foot")).to_contain_text("Photo 1")
    press(page, "Sizes")
    page.locator("#body button.photo").click()
    page.locator("#viewer .photo").tap()
    page.get_by_label("Caption").fill("From below")
    press(page, "Done")
    expect(page.locator("#body button.photo line")).to_be_attached()
    press(page, "Save")
    expect(page.locator(f"{DECK} small")).to_have_text(re.compile("[A-E]"))
    all_saved(page)

    (detail,) = findings(office, inspection)[0]["photo_details"]
    assert detail.items() >= (here | {"caption": "From below"}).items()
    assert detail["arrow"][2:] == pytest.approx([0.5, 0.5], abs=0.05) and detail["taken"]
    stored = page.request.get(f"/api/v1/inspections/{inspection}/files/{detail['path']}")
    assert Image.open(io.BytesIO(stored.body())).size == (40, 80)


def test_a_finding_can_be_recorded_by_keyboard_alone(on_site, office):
    inspection = kit.new_bridge(office)
    page = on_site(inspection, device=DESK)

    def choose(selector):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate("(wanted) => document.activeElement.matches(wanted)", selector):
                return page.keyboard.press("Enter")
        pytest.fail(f"the keyboard never reaches {selector}")

    choose(DECK)
    choose(CRACK)
    while page.locator(OPTION).count():
        choose(OPTION)
    choose("#body button.face")
    expect(page.locator(f"{DECK} small")).to_have_text(re.compile("[A-E]"))
    assert findings(office, inspection)[0]["position"]["along_m"] == 6


def test_last_times_defects_are_on_the_map_with_no_signal_and_take_a_tap(on_site, office, server):
    first = kit.new_bridge(office)
    picture = fieldwork.add_photo(office, first, "a" * 32, kit.photo(), "kim")
    for along in (2, 6, 10):
        seen = {"measurement": {"crack_width_mm": 0.2, "length_m": along}, "photos": [picture]}
        where = {"face": "underside", "position": {"along_m": along, "across_m": along / 2}}
        kit.save(office, first, kit.DECK | {"defect": "crack"} | seen | where)
    kit.save(office, first, {"member": "abutment", "location": "A1"} | kit.MILD)
    bridge = kit.approve(office, first).bridge_id
    second = register.start_inspection(office, bridge, datetime.date(2026, 9, 1), "kim").id
    page = on_site(second)
    expect(page.locator("body")).to_have_attribute("data-photos-kept", re.compile(r"\d"))

    server.stop(kill=True)
    try:
        page.reload()
        pins = page.locator("#earlier .face .pin.earlier")
        expect(pins).to_have_count(3)
        expect(pins.first).to_contain_text("0.2")
        expect(pins.first.locator("b")).to_have_text(re.compile(r"\d"))
        expect(pins.first.locator("img")).to_have_js_property("naturalWidth", 80)
        cards = page.locator("#earlier .finding")
        press(cards.filter(has_text="Abutment"), "Repaired")
        expect(cards).to_have_count(3)
        press(cards.first, "Grown")
        expect(cards).to_have_count(2)
        press(page.locator("#earlier .many"), "Unchanged")
        expect(cards).to_have_count(0)
    finally:
        server.start()
    page.evaluate("dispatchEvent(new Event('online'))")
    all_saved(page)
    now = grading.diagnose(office, load(office, second)).inspection.findings
    assert [(f.repaired, f.has_grown) for f in now] == [(1, 0), (0, 1), (0, 0), (0, 0)]
    before = grading.diagnose(office, load(office, first)).inspection.findings
    assert {(f.member, f.number) for f in now} == {(f.member, f.number) for f in before}


def test_two_cracks_that_have_joined_become_one_and_keep_their_alert(on_site, office):
    first = kit.new_bridge(office)
    for judged, width, count in ((kit.MILD, 0.4, 2), (kit.DIRE, 0.2, 1)):
        sizes = {"crack_width_mm": width, "length_m": 1.5, "count": count}
        kit.save(office, first, kit.DECK | judged | {"measurement": sizes})
    kit.save(office, first, kit.DECK | kit.MILD | {"defect": "spalling"})
    bridge = kit.approve(office, first).bridge_id
    second = register.start_inspection(office, bridge, datetime.date(2026, 9, 1), "kim").id
    page = on_site(second)
    cards, many = page.locator("#earlier .finding"), page.locator("#earlier .many")
    expect(cards).to_have_count(3)
    expect(many.get_by_role("button", name="Joined")).to_have_count(0)
    for box in cards.filter(has_text=re.compile("crack", re.I)).get_by_role("checkbox").all():
        box.check()
    press(many, "Joined")
    expect(cards).to_have_count(1)
    press(cards, "Unchanged")
    expect(cards).to_have_count(0)
    all_saved(page)
    one = findings(office, second)[0]
    assert (sorted(one["number"].split("+")), one["severity"]) == (["1", "2"], "very severe")
    assert one["measurement"] == {"crack_width_mm": 0.4, "length_m": 4.5}
    assert kit.approve(office, second).summary.letter == "E"


def test_a_sheets_unrecognised_rows_are_settled_on_the_page(on_site, office):
    inspection = kit.new_bridge(office)
    uploading.add_sheet(office, inspection, "조사표.csv", kit.SURVEY, "kim")
    page = on_site(inspection, locale="ko-KR")
    page.locator("#attention").click()
    expect(page.locator("#all-rows h2")).to_have_text("인식하지 못한 행 2개")
    press(page, "확정")
    page.locator("[data-step=defect]").click()
    page.locator('[data-defect="spalling"]').click()
    page.get_by_label("같은 표현의 다른 행 1개에도 적용").check()
    press(page, "저장")
    expect(page.locator(f"{ABUTMENT} small")).to_have_text(re.compile("[A-E]"))
    settled = [f for f in findings(office, inspection) if f.get("wording") == "꾸물꾸물"]
    assert [
        (f["location"], f["defect"], f["measurement"]["length_m"], f["note"]) for f in settled
    ] == [("A1", "spalling", 1, "첫째"), ("A2", "spalling", 2, "둘째")]


def test_work_goes_on_with_no_server_across_a_reload_and_arrives_once(on_site, office, server):
    inspection = kit.new_bridge(office, name="Far Bridge")
    page = on_site(inspection)
    no_defect(page, ABUTMENT)
    expect(page.locator(f"{ABUTMENT} small")).to_have_text("A1")

    server.stop(kill=True)
    try:
        start(page, DECK)
        answer(page)
        attach(page, "[name=photos]", "IMG_2.png", kit.photo("PNG"), "image/png")
        press(page, "Save")
        expect(page.locator("#sync")).to_have_text("No signal. Kept on this device: 1")

        page.reload()
        expect(page.locator("#current")).to_contain_text("Not sent yet")
        expect(page.locator("#current img")).to_have_js_property("naturalWidth", 80)
        expect(page.locator(f"{ABUTMENT} small")).to_have_text("A1")
        expect(page.locator("#bridge-grade")).to_have_text("…")  # never the old grade as new
        press(page, "Change")
        page.locator("[name=note]").fill("Seen again")
        press(page, "Save")
        expect(page.locator("#sync")).to_have_text("No signal. Kept on this device: 2")

        page.goto("/")
        follow(page, "Far Bridge · 2026-03-02")
        expect(page.locator("#current")).to_contain_text("Seen again")
    finally:
        server.start()
    page.evaluate("dispatchEvent(new Event('online'))")
    all_saved(page)
    _, deck = findings(office, inspection)
    assert deck["note"] == "Seen again" and len(deck["photos"]) == 1


def test_a_change_whose_answer_was_lost_is_not_doubled(visit, office):
    inspection = kit.new_bridge(office)
    page = visit("kim", f"/inspections/{inspection}", PHONE | {"service_workers": "block"})
    sent = []

    def lose_the_answer(route):
        sent.append(route.fetch().status)
        route.abort()

    page.route(re.compile(r"/findings\?"), lose_the_answer)
    all_saved(page)
    no_defect(page, ABUTMENT)
    expect(page.locator("#sync")).to_have_text("No signal. Kept on this device: 1")
    page.unroute_all(behavior="wait")
    page.reload()
    expect(page.locator(f"{ABUTMENT} small")).to_have_text("A1")
    all_saved(page)
    with office.database.reading() as tx:
        actions = [e.action for e in audit.events(tx) if e.inspection_id == inspection]
    assert set(sent) == {200} and actions == ["finding_added", "bridge_created"]


def test_two_people_editing_one_finding_get_a_conflict(on_site, office):
    inspection = kit.new_bridge(office)
    first = kit.save(office, inspection, kit.DECK | kit.MILD)
    page = on_site(inspection)
    press(page, "Change")
    kit.save(office, inspection, kit.DECK | kit.DIRE, id=first.id, base=first.version, actor="park")
    page.locator("[name=note]").fill("Mine")
    press(page, "Save")
    expect(page.locator("#stuck")).to_contain_text("park changed this finding first")
    expect(page.locator("#stuck")).to_contain_text("very severe")
    assert findings(office, inspection)[0]["severity"] == "very severe"
    press(page, "Keep mine")
    expect(page.locator("#stuck")).to_be_empty()
    all_saved(page)
    assert findings(office, inspection)[0]["note"] == "Mine"


def test_offline_work_outlives_the_session_and_an_approval(on_site, office):
    inspection = kit.new_bridge(office)
    kit.save(office, inspection, kit.DECK | kit.MILD)
    page = on_site(inspection, "park")
    page.context.set_offline(True)
    no_defect(page, ABUTMENT)
    expect(page.locator("#sync")).to_contain_text("Kept on this device: 1")
    kit.approve(office, inspection)
    page.context.clear_cookies()
    page.context.set_offline(False)
    page.locator("#sign-in").click()
    sign_in(page, "park")
    press(page, "Send them to a correction")
    expect(page.locator("h1")).to_contain_text("Revision 2")
    all_saved(page)
    assert len(findings(office, inspection)) == 1
    assert len(findings(office, int(re.search(r"inspections/(\d+)", page.url)[1]))) == 2
