"""The diagnosis report: its words through the HTML, and its pages through the PDF."""

import csv
import html
import io
import json
import re
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from expert.api.bridge import assess
from expert.api.diagnose import diagnose
from expert.base.text import LANGUAGES
from expert.diagnosis.review import Review
from expert.files.wording import Wording
from expert.reporting import palette
from expert.reporting.figures.condition import condition_tree, system_tree
from expert.reporting.figures.elevation import elevation
from expert.reporting.report import render_report, report_html

EN = Wording.load("en")
COLUMNS = ("member", "location", "defect", "severity", "extent", "grade", "beta", "note", "photo")
MARKUP = '<script>x</script><img src="a.png"> {{ 7*7 }} </style> &amp; $a$'
KINDS = ("deck", "girder", "cross beam", "pavement", "drainage", "railing")
SUPPORTS = ("expansion joint", "bearing", "abutment", "pier", "foundation")
SVG = "{http://www.w3.org/2000/svg}"


def write_bridge(folder, rows, **fields):
    bridge = {"name": "Test", "type": "rc_girder", "spans_m": [20, 20], "width_m": 9} | fields
    (folder / "bridge.yaml").write_text(json.dumps(bridge | {"sheet": "s.csv"}))
    with (folder / "s.csv").open("w", newline="", encoding="utf-8") as stream:
        sheet = csv.DictWriter(stream, COLUMNS)
        sheet.writeheader()
        sheet.writerows(rows)
    return folder


def graded(member, location, grade, **more):
    return {"member": member, "location": location, "grade": grade, **more}


def crack(member, location, **more):
    judged = {"defect": "crack", "severity": "severe", "extent": "wide"}
    return {"member": member, "location": location, **judged, **more}


def words(page):
    body = page.partition("<body>")[2] or page
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", body)).split())


def summary(page):
    return words(page.partition('id="one-page"')[2].partition("</section>")[0])


def page_texts(pdf):
    done = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True)
    return [" ".join(page.split()) for page in done.stdout.decode().split("\f")[:-1]]


def assert_inside_the_margins(pdf):
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True).stdout
    found = re.findall(r'xMin="(\S+)" \S+ xMax="(\S+)" yMax="(\S+)">(.*?)<', boxes.decode())
    assert found
    outside = [w for x0, x1, y, w in found if float(x0) < 55 or float(x1) > 541 or float(y) > 815]
    assert outside == []


@pytest.fixture(scope="module")
def demo(examples):
    return diagnose(examples / "demo").diagnosis


@pytest.fixture(scope="module")
def demo_pdf(demo):
    return render_report(demo, EN)


def test_the_demo_has_every_chapter_on_the_page_that_the_contents_give(demo_pdf):
    reader, texts = PdfReader(io.BytesIO(demo_pdf)), page_texts(demo_pdf)
    marks = [mark for mark in reader.outline if not isinstance(mark, list)]
    titles = " | ".join(mark.title for mark in marks)
    order = "Summary.*Contents.*Findings.*Condition.*Statutory.*apacity.*Forecast.*Repairs.*Costs"
    assert re.search(f"{order}.*Conclusion.*Method.*Provenance", titles)
    assert [reader.get_destination_page_number(mark) for mark in marks[:2]] == [1, 2]
    for mark in marks[2:]:
        page = reader.get_destination_page_number(mark)
        assert mark.title in texts[page]
        assert re.search(rf"{re.escape(mark.title)} [. ]+{page + 1}\b", texts[2])


def test_the_demo_is_a4_with_its_fonts_and_photos_and_nothing_in_the_margins(demo, demo_pdf):
    pages = PdfReader(io.BytesIO(demo_pdf)).pages
    assert {(round(p.mediabox.width), round(p.mediabox.height)) for p in pages} == {(595, 842)}
    fonts = subprocess.run(["pdffonts", "-"], input=demo_pdf, capture_output=True).stdout.decode()
    assert "NanumGothic" in fonts
    for line in fonts.splitlines()[2:]:
        assert re.search(r"\+(NanumGothic|Noto-Sans-KR|DejaVu-Sans)\S* .* yes yes yes", line)
    photos = {name for finding in demo.inspection.findings for name in finding.photos}
    assert demo_pdf.count(b"/DCTDecode") >= len(photos) > 0
    assert_inside_the_margins(demo_pdf)


def test_summary_and_conclusion_give_the_same_verdict_and_actions(demo):
    for lang in LANGUAGES:
        say = Wording.load(lang)
        page = report_html(demo, say)
        conclusion = words(page).rpartition(say("report.conclusion"))[2]
        for sentence in map(say, (demo.final.reason, *demo.final.actions)):
            assert sentence in summary(page) and sentence in conclusion


def test_a_crowded_report_keeps_its_summary_and_margins_and_is_the_same_twice(tmp_path):
    long = f"{MARKUP} 靑鶴橋 鑫 {'W' * 90} {'긴 이름 ' * 40}"[:300]
    rows = [graded(kind, "S1", "E1") for kind in KINDS] + [graded("girder", "S2", "D1")]
    rows += [graded("bearing", "A1", "C2"), crack("pier", "P1", note=long * 9, photo="gone.jpg")]
    people = dict.fromkeys(("name", "owner", "route", "engineer", "organisation", "note"), long)
    diagnosis = assess(write_bridge(tmp_path, rows, spans_m=[2, 300, *[25] * 7], **people))
    pdf = render_report(diagnosis, Wording.load("ko"))
    texts = page_texts(pdf)
    assert "진단 결과 요약문" in texts[1] and "유의 사항" in texts[1] and "목차" in texts[2]
    assert "靑鶴橋 鑫" in texts[0] and "gone.jpg" in " ".join(texts)
    assert_inside_the_margins(pdf)
    assert render_report(diagnosis, Wording.load("ko")) == pdf


def test_a_dangerous_member_comes_before_a_good_average(tmp_path):
    rows = [graded(kind, "all", "A1") for kind in KINDS + SUPPORTS] + [graded("girder", "S2", "E1")]
    diagnosis = assess(write_bridge(tmp_path, rows))
    assert diagnosis.grade[0] in "AB"
    page = report_html(diagnosis, EN)
    said, action = summary(page), EN(diagnosis.final.headline)
    order = [said.index(part) for part in ("Final grade", action, "Statutory grade", "Girder S2")]
    assert order == sorted(order) and "β" not in said
    assert "Excellent" not in words(page) and EN("repairplan.none") not in words(page)
    assert f"{action} Alerts: 1" in words(page.partition('id="one-page"')[0])


def test_many_spans_of_one_kind_do_not_crowd_out_another(tmp_path):
    rows = [graded("deck", "all", "E1"), graded("pier", "P7", "D1")]
    said = summary(report_html(assess(write_bridge(tmp_path, rows, spans_m=[20] * 60)), EN))
    assert "Alerts (61)" in said and "Deck S1–S60" in said and "Pier P7" in said


@pytest.mark.parametrize("lang", LANGUAGES)
def test_an_uninspected_bridge_gets_no_grade_and_no_praise(tmp_path, lang):
    say = Wording.load(lang)
    page = report_html(assess(write_bridge(tmp_path, [], spans_m=[12])), say)
    assert say("verdict.no_grade") in summary(page)
    assert say("repairplan.unknown") in words(page) and say("repairplan.none") not in words(page)


def test_one_sound_fitting_does_not_make_a_bridge_excellent(tmp_path):
    page = report_html(assess(write_bridge(tmp_path, [graded("railing", "S1", "A1")])), EN)
    assert "(provisional)" in summary(page) and "Excellent" not in words(page)
    assert "Girder S1, S2 Load-bearing" in words(page)


def test_each_of_a_thousand_findings_is_listed_once(tmp_path):
    rows = [crack(KINDS[n % 2], f"S{n % 20 + 1}", note=f"mark-{n}") for n in range(1000)]
    page = report_html(assess(write_bridge(tmp_path, rows, spans_m=[20] * 20)), EN)
    assert sorted(map(int, re.findall(r"mark-(\d+)", page))) == list(range(1000))


def test_users_text_stays_text(tmp_path):
    fields = ("name", "id", "owner", "route", "address", "inspector", "engineer", "organisation")
    rows = [crack("deck", "S1", note=MARKUP, photo="<b>.jpg")]
    write_bridge(tmp_path, rows, note=MARKUP + "\0\u202e", **dict.fromkeys(fields, MARKUP))
    page = report_html(assess(tmp_path), EN)
    assert words(page).count(MARKUP) > len(fields) and "<b>.jpg was not found" in words(page)
    assert not re.search(r"<script|<img src=.a\.png|\x00|\u202e", page)
    assert page.count("</style>") == 1


def test_an_update_shows_its_prior_evidence_and_result(tmp_path):
    diagnosis = assess(write_bridge(tmp_path, [crack("girder", "S1", beta=3.4)]))
    (member,) = diagnosis.condition.members
    update = member.update
    row = words(report_html(diagnosis, EN)).partition("Prior, evidence and result")[2]
    assert re.search(r"Girder S1 3\.40 Given in s\.csv:2 Crack \(no\. 1\)", row)
    assert f"{update.given_failure:.3f} {update.given_survival:.3f} {update.posterior:.2f}" in row


def test_a_grade_is_traced_to_its_row_and_its_rule(tmp_path):
    diagnosis = assess(write_bridge(tmp_path, [graded("deck", "S1", "B1"), crack("pier", "P1")]))
    (rule,) = diagnosis.condition.members[1].findings[0].rules
    said = words(report_html(diagnosis, EN))
    assert re.search(r"1 Pier P1 Crack severe wide moderate\* fairly sure\* \w\d 3 ", said)
    assert (
        f"R1 Severity: severe; extent: wide; exposure: moderate {rule.conclusion} {rule.line} 1"
        in said
    )
    assert [file.sha256 in said for file in diagnosis.provenance.inputs] == [True, True]


def test_a_draft_says_so_until_it_is_approved(tmp_path):
    diagnosis = assess(write_bridge(tmp_path, [graded("deck", "S1", "B1")]))
    draft = Review(revision=1, rule_version=1)
    approved = Review(revision=1, rule_version=1, approved_by="someone", approved_on="2025-03-04")
    assert EN("report.draft") in report_html(replace(diagnosis, review=draft), EN)
    page = report_html(replace(diagnosis, review=approved), EN)
    assert EN("report.draft") not in page and "Approved by someone 4 March 2025" in words(page)


@pytest.mark.parametrize(("spans", "width"), [([9], 480), ([1, 500, 30], 340), ([30] * 60, 480)])
def test_the_elevation_shows_every_member_in_sight_and_in_its_grade(tmp_path, spans, width):
    rows = [graded("deck top", "S1", "E1"), graded("girder", "all", "C1")]
    rows += [graded("abutment", "A2", "b"), graded("cross beam", "A1", "A3")]
    diagnosis = assess(write_bridge(tmp_path, rows, spans_m=spans))
    drawn = {}
    for svg in elevation(diagnosis, EN, link=lambda place: f"/m?at={place}&x", width=width):
        for link in ElementTree.fromstring(svg).iter(f"{SVG}a"):
            (group,) = link
            box, place = (
                group.find(f"{SVG}rect"),
                (group.get("data-member"), group.get("data-location")),
            )
            left, breadth = float(box.get("x")), float(box.get("width"))
            assert left >= 0 and breadth > 20 and left + breadth <= width
            assert link.get("href") == f"/m?at={' '.join(place)}&x"
            drawn[place] = (group.find(f"{SVG}text").text, box.get("fill"))
    condition = diagnosis.condition
    assert set(drawn) == {m.place for m in (*condition.members, *condition.not_inspected)}
    assert drawn["deck top", "S1"] == ("E1 !", palette.FILLS["E"])
    assert drawn["girder", f"S{len(spans)}"] == ("C1", palette.FILLS["C"])
    assert drawn["deck underside", "S1"] == ("?", "#ffffff")


def test_the_command_gives_the_diagnosis_and_where_the_report_went(cli, tmp_path):
    (folder := tmp_path / "river").mkdir()
    write_bridge(folder, [graded("deck", "S1", "B1")])
    other = tmp_path / "other.csv"
    other.write_text("member,location,grade,photo\ndeck,S1,D1,gone.jpg\n")
    options = ("--sheet", other, "--format", "html", "--lang", "ko", "--json")
    done = cli("diagnose", folder, "-o", tmp_path / "out", *options)
    assert done.json["grade"] == "D1" and "gone.jpg" in done.err
    assert done.json["report"]["path"] == (tmp_path / "out/river.html").as_posix()
    assert set(cli("assess", folder, "--json").json) < set(done.json)
    assert '<html lang="ko">' in (tmp_path / "out/river.html").read_text("utf-8")


@pytest.mark.parametrize("options", [("-o", "a.rtf"), ("-o", "a.pdf", "--format", "html")])
def test_a_name_of_another_format_is_refused(cli, examples, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    done = cli("diagnose", examples / "samil", *options)
    assert done.code == 2 and options[1] in done.err and not list(tmp_path.iterdir())


def test_no_page_of_a_bridge_that_must_close_allows_traffic(examples, tmp_path):
    sheet = tmp_path / "s.csv"
    sheet.write_text("member,location,grade\nall,all,A1\npier,P1,E3\n")
    diagnosis = diagnose(examples / "demo", sheet=sheet).diagnosis
    assert diagnosis.final.action == "close" and diagnosis.capacity.load_limit is None
    for form in ("standard", "statutory"):
        said = words(report_html(diagnosis, EN, form))
        assert not re.findall("No load limit|can stay in use|No repair is needed", said)


def test_the_korean_report_words_the_rules_of_measured_defects_in_korean(examples):
    said = words(report_html(assess(examples / "survey"), Wording.load("ko")))
    assert "균열폭: 0.2 mm; 상태: 바닥판 1방향 균열" in said and "then condition" not in said


def test_no_grade_is_cut_from_the_trees_of_a_bridge_with_two_types(examples):
    diagnosis = assess(examples / "large")
    for say in map(Wording.load, LANGUAGES):
        drawn = "".join(condition_tree(diagnosis, say) + system_tree(diagnosis, say))
        unknown = drawn.count(say("grades.not_inspected"))
        assert drawn.count("β") + unknown == drawn.count("<g><title>") > 40 and "…" not in drawn
        assert unknown >= 4  # the foundations, in each type and tree


def test_an_estimate_from_elements_is_not_called_the_inspectors_grade(examples):
    diagnosis = diagnose(examples / "us").diagnosis
    said = words(report_html(diagnosis, EN))
    assert "grade is estimated from its quantities" in said and "inspector's grade" not in said
    assert "우회거리 6.2 mi일 때" in words(report_html(diagnosis, Wording.load("ko")))


def test_a_span_with_a_damaged_girder_is_not_listed_as_sound(tmp_path):
    rows = [crack("girder G2", "S2"), {"member": "girder", "location": "all", "defect": "none"}]
    said = words(report_html(assess(write_bridge(tmp_path, rows, girders=3)), EN))
    assert "Girder S1; S2* 3 * Only the parts" in said.partition("recorded as sound")[2]
    assert EN("method.no_maps") in said
