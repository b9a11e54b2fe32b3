"""The JSON API and the pages, called in this process."""

import datetime
import html
import re
import string
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st

import expert.workbench.web
from expert.base.errors import InputError
from expert.bridge.description import Bridge
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.files.yamlfile import read_yaml
from expert.workbench.services import differences, exchange, folders, register
from expert.workbench.web import assets
from expert.workbench.web.app import create_app
from expert.workbench.web.exposure import Exposure
from expert.workbench.web.pages.forms import bridge_fields, bridge_values
from tests.workbench import kit
from tests.workbench.kit import DECK, DIRE, MILD, PIER, ok

HOSTILE = "</script><script>alert(1)</script>\"'{{7*7}}"


def test_an_inspection_from_start_to_correction_through_the_api(web):
    bridge = ok(web.post("/api/v1/bridges", json=kit.BRIDGE | {"inspected": "2026.3.2."}))
    at = f"/api/v1/inspections/{bridge['inspection_id']}"
    path = ok(web.put(f"{at}/photos/p", content=kit.photo()))["path"]
    first = {"change": "one", "finding": PIER | MILD | {"photos": [path]}}
    assert ok(web.put(f"{at}/findings/f", json=first))["grades"]["grade"] == "B1"
    clash = web.put(f"{at}/findings/f", json={"change": "two", "finding": PIER | DIRE})
    assert (clash.status_code, clash.json()["code"], clash.json()["current"]["version"]) == (
        409,
        "conflict",
        "one",
    )
    assert len(ok(web.post(f"{at}/sheets?name=a.csv", content=kit.SURVEY))["findings"]) > 5

    stamp = ok(
        web.patch(f"{at}/bridge", json={"stamp": ok(web.get(at))["stamp"], "values": {"lanes": 2}})
    )["stamp"]
    stamp = ok(web.put(f"{at}/overrides", json={"stamp": stamp, "grade": "E1", "reason": "Why"}))[
        "stamp"
    ]
    assert ok(web.get("/api/v1/bridges?letter=E"))["total"] == 1
    ok(web.delete(f"{at}/overrides", params={"stamp": stamp}))
    stamp = ok(web.post(f"{at}/submission"))["stamp"]
    assert ok(web.get("/api/v1/bridges?show=submitted"))["total"] == 1
    ok(web.post(f"{at}/approval", json={"stamp": stamp, "accept_provisional": True}))
    assert web.put(f"{at}/findings/g", json=first | {"change": "three"}).json()["code"] == "locked"
    assert [r["state"] for r in ok(web.get(f"{at}/reports"))["reports"]] == ["queued"] * 2
    assert ok(web.get(f"{at}/result?lang=ko"))["tree"][0]["label"] == "교량 전체"

    assert ok(web.post(f"{at}/corrections", json={"reason": "Why"}))["revision"] == 2
    copy = ok(
        web.post("/api/v1/bridges/import", content=web.get("/api/v1/bridges/1/export").content)
    )
    assert len(ok(web.get(f"/api/v1/bridges/{copy['id']}"))["inspections"]) == 2
    assert (
        ok(web.get("/api/v1/audit?bridge=1&limit=1"))["events"][0]["action"] == "correction_started"
    )


def test_rules_through_the_api(web, desk):
    kit.save(desk, kit.new_bridge(desk), PIER | MILD)
    edit = {"file": "knowledge_base/defects.yaml", "weights": {"crack": 0.1}}
    draft = ok(
        web.patch(
            "/api/v1/rules/draft", json=edit | {"tag": ok(web.get("/api/v1/rules/draft"))["tag"]}
        )
    )
    assert ok(web.get("/api/v1/rules/draft/check")) == {"problems": []}
    assert (
        ok(web.get("/api/v1/rules/draft/impact"))["affected"][0]["change"]["condition"]["new"]
        == "A1"
    )
    ok(web.post("/api/v1/rules/draft/publication", json={"tag": draft["tag"], "note": "Why"}))
    ok(web.post("/api/v1/rules/versions/1/activation"))
    assert [v["state"] for v in ok(web.get("/api/v1/rules/versions"))["versions"]] == [
        "retired",
        "active",
    ]


def test_openapi_describes_the_api_and_nothing_else(web):
    schema = ok(web.get("/openapi.json"))
    operations = [one for path in schema["paths"].values() for one in path.values()]
    assert all(path.startswith("/api/v1/") for path in schema["paths"])
    assert all(one["description"] and one["security"] for one in operations)
    assert len({one["operationId"] for one in operations}) == len(operations) == 50
    assert "/api/v1/map" not in schema["paths"]  # what serves only the pages is not promised
    assert set(re.findall(r"schemas/([\w-]+)", str(schema))) <= set(schema["components"]["schemas"])


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"[" * 100_000,
        b"\xff\xfe",
        b'{"change": "a b", "finding": null}',
        b'{"change": "c", "finding": null}',
        b'{"change": "c", "finding": {"member": "pier", "location": "P1", "beta": NaN}}',
        b'{"change": "c", "finding": {"member": "\\ud800", "location": "P1", "defect": "none"}}',
        b'{"change": "c", "finding": {"member": "pier", "location": "P1", "defect": "none", '
        b'"note": "\\ud800"}}',
        b'{"change": "c", "finding": {"member": "pier", "location": "P1", "sevrity": "mild"}}',
    ],
    ids=len,
)
def test_a_malformed_request_gets_a_refusal_in_the_promised_shape(web, desk, body):
    at = f"/api/v1/inspections/{kit.new_bridge(desk)}"
    answer = web.put(f"{at}/findings/f", content=body, headers={"Content-Type": "application/json"})
    assert answer.status_code in (400, 404, 422)
    assert set(answer.json()) == {"code", "message", "problems", "current"}
    assert ok(web.get(at))["findings"] == []


def test_a_stored_file_is_never_shown_as_a_page(web, desk):
    exchange.import_folder(
        desk, kit.folder() | {"a b.html": b"<script>1</script>"}, "kim", reviews=False
    )
    answer = web.get("/api/v1/inspections/1/files/a%20b.html")
    assert answer.headers["content-type"] == "application/octet-stream"
    assert answer.headers["content-disposition"] == "attachment; filename*=UTF-8''a%20b.html"
    assert web.get("/api/v1/inspections/1/files/a%20b.html?size=100").status_code == 422
    assert web.get("/static/..%2Fapp.py").status_code == 404


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_users_text_stays_text_on_every_page(web, desk, lang):
    inspection = kit.new_bridge(desk, name=HOSTILE, route=HOSTILE)
    kit.save(desk, inspection, PIER | MILD | {"note": HOSTILE}, actor=HOSTILE)
    kit.override(desk, inspection, "D1", reason=HOSTILE)
    edit = {"file": "knowledge_base/defects.yaml", "tag": "1.1", "weight:crack": "0.1"}
    ok(web.post("/rules/edit", data=edit))
    for path in (
        "/",
        "/bridges",
        *(f"/bridges/1{tab}" for tab in TABS),
        "/plan",
        "/inspections/1",
        "/inspections/1/bridge",
        "/audit",
        "/rules/impact",
    ):
        page = ok(web.get(path, params={"lang": lang}))
        assert "<script>alert" not in page and HOSTILE in html.unescape(page), path
        assert not re.search(r'(src|href|action)="(https?:)?//', page)


TABS = (
    "",
    "/findings",
    "/members",
    "/map",
    "/photos",
    "/outlook",
    "/repairs",
    "/capacity",
    "/reports",
)


@pytest.mark.parametrize(
    ("name", "lang"), [("demo", "en"), ("large", "ko"), ("us", "en"), ("truss", "ko")]
)
def test_a_bridges_pages_show_the_figures_of_its_result(web, examples, name, lang):
    files = [
        ("files", (f"{name}/{path}", raw))
        for path, raw in folders.read_folder(examples / name).items()
    ]
    ok(web.post(f"/bridges/import?lang={lang}", files=files))
    pages = {tab: html.unescape(ok(web.get(f"/bridges/1{tab}"))) for tab in TABS}
    result = ok(web.get(f"/api/v1/inspections/1/result?lang={lang}"))
    final = result["final"]
    said = {
        "": [final["headline"], final["reason"], *final["actions"]],
        "/outlook": result["forecast"]["assumptions"],
        "/repairs": result["costs"]["assumptions"],
        "/capacity": (result["capacity"] or {}).get("assumptions", []),
    }
    said[""] += [one["reason"] for one in (*result["alerts"], *result["questions"])]
    for tab, sentences in said.items():
        assert [one for one in sentences if one["message"][1:] not in pages[tab]] == []
    graded = {(one["member"], one["location"]) for one in result["standings"]}
    assert pages["/members"].count('class="leaf"') == len(graded)
    assert ("Statutory" in pages[""] or "법정" in pages[""]) == (name != "us")
    assert '<g class="member"' in ok(web.get("/inspections/1"))


def test_a_bridges_page_leads_with_the_action_then_the_letter_and_shows_an_override(web, desk):
    inspection = kit.new_bridge(desk)
    for member in (PIER, DECK):
        kit.save(desk, inspection, member | {"defect": "none"})
    kit.override(desk, inspection, "E2", **PIER)
    page = ok(web.get("/bridges/1"))
    order = (
        'grade huge" data-letter="E"',
        "Close the bridge",
        "Statutory grade",
        'id="elevation"',
        'id="alerts"',
    )
    assert sorted(order, key=page.index) == list(order)
    assert 'data-member="pier" data-location="P1" data-grade="E2"' in page
    assert "Seen up close" in page[page.index('id="alerts"') : page.index('id="overrides"')]


def test_a_bridge_under_no_scheme_has_no_statute_on_its_pages(web, desk):
    kit.save(desk, kit.new_bridge(desk, scheme="none"), PIER | MILD)
    assert not any(re.search("[Ss]tatutory", ok(web.get(f"/bridges/1{tab}"))) for tab in TABS)


def test_handing_in_with_members_unseen_asks_first(web, desk):
    inspection = kit.new_bridge(desk, spans_m=[8])
    kit.save(desk, inspection, DECK | MILD)
    kit.save(desk, inspection, {"member": "foundation", "location": "A1", "unseen": "Under water"})
    asked = ok(web.post("/inspections/1/submission"))
    assert re.search(r"Foundation</b> <a [^>]+>A2<", asked) and "Abutment" in asked
    assert kit.standing(desk, inspection).state == "open"
    ok(web.post("/inspections/1/submission", data={"unseen": "true"}))
    assert kit.standing(desk, inspection).state == "submitted"


def test_many_changes_go_in_one_request_and_each_is_refused_by_itself(web, desk):
    kit.save(desk, kit.new_bridge(desk), PIER | MILD, id="taken")
    sent = {"new": DECK | MILD, "unfit": DECK | {"defect": "crack"}, "taken": PIER | DIRE}
    body = {"changes": [{"id": k, "change": f"c-{k}", "finding": v} for k, v in sent.items()]}
    for stamps in ((2, 3), (3, 3)):  # sending it again changes nothing
        answer = ok(web.post("/api/v1/inspections/1/findings", json=body))
        assert [(r["refusal"] or {}).get("code") for r in answer["results"]] == [
            None,
            "invalid",
            "conflict",
        ]
        assert (answer["before"], answer["stamp"]) == stamps
    assert len(ok(web.get("/api/v1/inspections/1/grades?known=2"))["grades"]["members"]) == 2
    assert ok(web.get("/api/v1/inspections/1/grades?known=3"))["grades"] is None


def test_the_table_of_findings_is_searched_and_sorted(web, desk):
    inspection = kit.new_bridge(desk, spans_m=[10] * 12)
    for span, width in (("S12", 0.1), ("S1", 0.6), ("S2", 0.3)):
        sizes = {"crack_width_mm": width, "length_m": 1}
        kit.save(
            desk,
            inspection,
            {"member": "deck", "location": span, "defect": "crack", "measurement": sizes},
        )

    def listed(**query):
        return re.findall(
            r'class="whole">Deck (\w+)', ok(web.get("/bridges/1/findings", params=query))
        )

    assert listed() == ["S1", "S2", "S12"] and listed(sort="number") == ["S12", "S1", "S2"]
    assert listed(sort="size") == ["S12", "S2", "S1"]
    assert listed(sort="grade", falling=True)[0] == "S1"
    assert listed(text="deck s1") == ["S1"] and listed(text="spalling") == []


def test_errors_are_in_korean_on_korean_pages_and_in_the_api(web, desk):
    kit.new_bridge(desk)
    wrong = {"change": "c", "finding": PIER | MILD | {"location": "P7"}}
    answers = [
        web.put("/api/v1/inspections/1/findings/f?lang=ko", json=wrong).json()["problems"][0],
        web.put("/api/v1/inspections/1/findings/f?lang=ko", json={}).json()["problems"][0],
    ]
    for answer in (
        web.get("/bridges/9?lang=ko"),
        web.post("/bridges?lang=ko", data={"spans_m": "x"}),
    ):
        answers += re.findall(r"<li>(.*?)</li>", answer.text.partition('id="problems"')[2])[:1]
    assert len(answers) == 4
    assert all(
        re.search("[가-힣]", one) and not re.search("[a-z]+ [a-z]+ [a-z]+", one) for one in answers
    )


@pytest.mark.parametrize(
    ("lang", "sentences"),
    [
        (
            "en",
            [
                "kim changed a finding on the pier P1 from “Crack (Severity mild, Extent local, "
                "Exposure moderate)” to “Crack (0.4 mm wide)”.",
                "lee changed the grade of the pier P1 from",
                "kim changed the bridge's details: Lanes from – to 2.",
            ],
        ),
        ("ko", ["kim 님이 교각 P1의 조사 내용을", "“균열 (폭 0.4 mm)”", "차로 수 – → 2"]),
    ],
)
def test_the_audit_trail_reads_as_sentences(web, desk, lang, sentences):
    inspection = kit.new_bridge(desk)
    first = kit.save(desk, inspection, PIER | MILD)
    measured = PIER | {"defect": "crack", "measurement": {"crack_width_mm": 0.4}}
    kit.save(desk, inspection, measured, id=first.id, base=first.version)
    kit.override(desk, inspection, "D1", **PIER)
    register.describe(desk, inspection, {"lanes": 2}, kit.stamp(desk, inspection), "kim")
    page = html.unescape(ok(web.get("/audit", params={"lang": lang})))
    assert [one for one in sentences if one not in page] == []
    assert not re.search("finding_|bridge_c", page)


def test_every_action_of_the_audit_trail_has_its_sentence():
    source = "".join(
        p.read_text("utf-8") for p in Path(expert.workbench.__file__).parent.rglob("*.py")
    )
    actions = set(re.findall(r'actor,\s+"([a-z]+(?:_[a-z]+)?)"(?!:)', source))
    known = read_yaml(DataFolders().path("reports/text/web_trail.yaml")).data
    assert (
        len(actions) > 20
        and {one for one in actions if not {one, f"{one}_text"} & set(known)} == set()
    )


def test_rule_pages_have_titles_and_versions_show_their_differences(web, desk):
    assert not re.search(r">[^<]*\.yaml", ok(web.get("/rules")))
    page = ok(web.get("/rules/edit?file=rules/damage.yaml"))
    index = re.search(r'name="then:(\d+)" aria-label="mild, local"', page)[1]
    ok(
        web.post(
            "/rules/edit", data={"file": "rules/damage.yaml", "tag": "1.1", f"then:{index}": "E3"}
        )
    )
    (file,) = to_json({"files": differences.between(desk, 2, None)[2]})["files"]
    (change,) = file["values"]
    assert "severity: mild, extent: local" in change["what"] and change["after"] == "E3"
    assert [line[0] for line in file["lines"] if line[0] in "+-"] == ["-", "+"]
    assert "<ins" in ok(web.get("/rules/versions/2?lang=ko"))


@pytest.mark.parametrize("file", ["rules/damage.yaml", "rules/scour.yaml"])
def test_a_tables_plot_has_its_rows_columns_and_colours(web, file):
    table = (
        ok(web.get("/rules/edit", params={"file": file}))
        .partition('class="grid"')[2]
        .partition("</table>")[0]
    )
    cells = [re.findall(r'data-letter="(\w)"', row) for row in table.split('scope="row"')[1:]]
    drawn = ok(web.get("/rules/plot.svg", params={"file": file, "surface": 0}))
    labels = [
        (float(y), float(x), letter)
        for x, y, letter in re.findall(r'x="([\d.]+)" y="([\d.]+)"[^>]*bold">(\w)\d<', drawn)
    ]
    assert [letter for *_, letter in sorted(labels)] == [letter for row in cells for letter in row]
    colours = ok(web.get("/static/grades.css"))
    fills = re.findall(r'<rect[^>]* fill="(#\w+)"', drawn)
    assert labels and fills and all(fill in colours for fill in fills)


def test_a_bridge_with_no_findings_and_no_dates_has_its_pages(web):
    ok(
        web.post(
            "/bridges", data={"name": "Bare", "type": "rahmen_slab", "spans_m": "8", "width_m": "5"}
        )
    )
    assert all("Bare" in ok(web.get(f"/bridges/1{tab}")) for tab in TABS)
    assert "nothing is known of its condition" in ok(web.get("/bridges/1"))
    assert web.get("/bridges/1?inspection=2").status_code == 404


def test_a_refused_form_keeps_what_was_typed(web):
    answer = web.post(
        "/bridges", data={"name": "Kept", "type": "rc_slab", "spans_m": "12,5", "width_m": "x"}
    )
    assert answer.status_code == 422 and 'value="Kept"' in answer.text
    assert answer.text.count('aria-invalid="true"') == 2


@pytest.mark.parametrize(
    ("typed", "spans"),
    [
        ("30+42.5+30", [30, 42.5, 30]),
        ("30, 40", [30, 40]),
        ("2@25 + 1 × 30", [25, 25, 30]),
        ("8 9", [8, 9]),
    ],
)
def test_spans_are_read_as_engineers_write_them(typed, spans):
    assert bridge_values({"spans_m": typed})["spans_m"] == spans


@given(
    st.dictionaries(
        st.sampled_from(["spans_m", "built", "inspected", "truck_share", "latitude"]), st.text()
    )
)
def test_any_text_in_the_form_is_read_or_refused(form):
    try:
        assert set(form) - {"latitude"} <= set(bridge_values(form))
    except InputError as error:
        assert {problem.key for problem in error.problems} <= set(form)


def test_the_form_gives_back_the_bridge_that_it_was_filled_from():
    more = {
        "spans_m": [12.125, 8],
        "truck_share": 0.07,
        "daily_traffic": 12400,
        "absent": ["bearing P1"],
        "girders": 4,
        "units": {"cross beam": 3},
        "river": True,
        "segments": [{"spans": "S2", "type": "truss", "width_m": 7}],
    }
    bridge = Bridge(**kit.BRIDGE | more, coordinates={"latitude": 37.566, "longitude": -126.978})
    assert (
        Bridge(**{k: v for k, v in bridge_values(bridge_fields(bridge), bridge).items() if v})
        == bridge
    )
    assert bridge.inspected == datetime.date(2026, 3, 2)


def test_the_language_follows_the_browser_until_one_is_chosen(desk):
    web = TestClient(
        create_app(desk, Exposure()),
        base_url="http://localhost",
        headers={"Accept-Language": "ko-KR,en"},
    )
    assert '<html lang="ko">' in web.get("/").text
    web.get("/?lang=en")
    assert '<html lang="en">' in web.get("/rules").text


@pytest.mark.parametrize("query", ["variable=severity", "surface=2"])
def test_a_plot_brings_its_own_korean_typeface(web, query):
    drawn = ok(web.get(f"/rules/plot.svg?file=rules/damage.yaml&lang=ko&{query}"))
    assert drawn.startswith("<svg") and "경미" in drawn and "@font-face" in drawn


def test_every_sentence_has_the_same_fields_in_both_languages_and_scripts_find_theirs():
    data = DataFolders()
    texts = {
        name: read_yaml(data.path(name)).data for name in data.names("reports/text", "web*.yaml")
    }
    for text in (text for topic in texts.values() for text in topic.values()):
        english, korean = (
            {f for _, f, _, _ in string.Formatter().parse(text[k]) if f} for k in ("en", "ko")
        )
        assert english == korean, text
    scripts = "".join(
        p.read_text("utf-8") for p in Path(assets.__file__).with_name("static").glob("*.js")
    )
    said = set(re.findall(r'\bsay\("(\w+)"', scripts))
    assert said and said <= set(texts["reports/text/web_field.yaml"])


@pytest.mark.parametrize(
    ("address", "field", "name", "content"),
    [
        ("/inventory", "inventory", "x.csv", b"a,b\n1,2"),
        ("/bridges/import", "files", "bridge.yaml", kit.YAML),
        ("/bridges/import", "files", "bridge.yaml", b"name: x"),
    ],
)
def test_a_refused_file_is_explained_in_korean(web, address, field, name, content):
    page = web.post(f"{address}?lang=ko", files={field: (name, content)}).text
    said = page.partition('id="problems"')[2].partition("</div>")[0]
    assert "<li>" in said and not re.search("[a-z]+ [a-z]+ [a-z]+|bridge-expert-", said), said


def test_a_refusal_in_korean_has_no_english_sentence(web):
    form = {"name": "가상교", "type": "rc_slab", "spans_m": "12", "width_m": "-1", "latitude": "99"}
    page = web.post("/bridges?lang=ko", data=form | {"longitude": "127"}).text
    (said,) = re.findall(r'(?s)id="problems".*?</div>', page)
    assert "교폭 (m): " in said and "위도 (°): " in said and "yaml" not in said
    answers = [
        web.get("/api/v1/bridges?lang=ko&limit=x&offset=-1&letter=Z&text=" + "x" * 300),
        web.post("/api/v1/bridges/1/inspections?lang=ko", json=[]),
        web.put("/api/v1/bridges/1/archive?lang=ko", json={"archived": "x"}),
    ]
    causes = [line.split(": ")[-1] for one in answers for line in one.json()["problems"]]
    assert len(causes) == 6 and not any(re.search("[a-z]{6}|_", cause) for cause in causes)
