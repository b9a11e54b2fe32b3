"""What a reader of a report must find in it, and must not."""

import datetime
import re
from dataclasses import replace
from html import unescape

import pytest
from python_calamine import CalamineWorkbook

from expert.api.diagnose import diagnose
from expert.base.text import Text
from expert.diagnosis.review import UNNAMED, Override, Review
from expert.files.wording import Wording
from expert.reporting.report import report_html
from tests.reporting.kit import small_bridge

EN = Wording.load("en")


def words(diagnosis, form="standard", lang="en"):
    html = report_html(diagnosis, Wording.load(lang), form).partition("<body>")[2]
    return " ".join(unescape(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", html, flags=re.S)).split())


def graded(folder, *rows, spans=6, type="rc_girder", header="member,location,grade"):
    bridge = f"name: B\ntype: {type}\nspans_m: {[20] * spans}\nwidth_m: 11.5\nsheet: s.csv\n"
    (folder / "bridge.yaml").write_text(bridge + "built: 2000\ninspected: 2025-05-01\n")
    (folder / "s.csv").write_text("\n".join([header, *rows]))
    return diagnose(folder).diagnosis


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    return diagnose(small_bridge(tmp_path_factory.mktemp("small"))).diagnosis


def test_an_action_names_every_member_that_it_is_about(tmp_path):
    rows = ["deck,all,B", "girder,S1-S4,D", "girder,S6,D", "pier,all,D", "pavement,all,D"]
    said = " ".join(map(EN, graded(tmp_path, *rows).final.actions))
    assert "urgently: girder at S1–S4, S6, pier at P1–P5." in said
    assert "Repair next: pavement at S1–S6." in said
    assert "abutment at A1, A2" in said and "more" not in said


def test_no_member_is_told_to_wait_where_the_verdict_says_to_repair(examples):
    rules = diagnose(examples / "cheonghak").diagnosis.costs.rules
    assert {"pavement", "drainage"} <= {rule.member for rule in rules}
    assert {rule.actions[letter] for rule in rules for letter in "DE"} <= {"repair", "replace"}


def test_an_investigation_comes_first_and_does_not_repeat_the_works(tmp_path):
    header = "member,location,defect,severity,extent,grade"
    rows = ["girder,S1,shear crack,very severe,general,", "pier,P1,,,,D"]
    repairs = graded(tmp_path, *rows, spans=2, header=header).standing.repairs
    girder, pier = ([method.en for method in repair.methods.values()] for repair in repairs)
    assert girder == ["Investigate in detail first", "Strengthen the member"]
    assert pier == ["Investigate in detail, then repair as needed"]


def test_a_crack_in_steel_is_explained_by_its_length_and_no_bearing_is_a_fraction(tmp_path):
    rows = [
        "girder G1,S1,weld crack,0.2,",
        "girder G2,S1,weld crack,0.2,",
        "bearing,A1,bearing corrosion,,2",
    ]
    header = "member,location,defect,length,count"
    said = words(graded(tmp_path, *rows, spans=1, type="steel_plate_girder", header=header))
    assert "G1: steel crack: 0.2 m long." in said and "% of the member." not in said
    assert "one piece for each 2.22 m of width" in said and "pieces" not in said


def test_last_times_photos_are_among_the_inputs(small):
    assert {"photos/1.jpg", "old/1.jpg"} <= {file.name for file in small.provenance.inputs}
    assert "old/1.jpg" in words(small)


@pytest.mark.parametrize("form", ["standard", "statutory"])
def test_a_review_names_the_girder_and_words_the_unnamed_user(small, form):
    today = datetime.date(2025, 6, 1)
    fields = {"member": "girder", "location": "S1", "unit": "G2", "computed": "B1", "grade": "C1"}
    override = Override(
        **fields, label=Text(en="girder", ko="거더"), reason="seen", by=UNNAMED, on=today
    )
    review = Review(
        revision=1, rule_version=1, approved_by=UNNAMED, approved_on=today, overrides=(override,)
    )
    said = words(replace(small, review=review), form, "ko")
    assert "거더 S1 G2 B1 C1 seen 로컬 사용자" in said and UNNAMED not in said


@pytest.mark.parametrize("form", ["standard", "statutory"])
def test_each_location_has_one_map_and_no_caption_is_repeated(examples, form):
    html = report_html(diagnose(examples / "large").diagnosis, EN, form)
    captions = re.findall(r"<figcaption><b>[^<]*</b> ([^<]*)", html)
    assert len(captions) == len(set(captions))
    assert sum(caption.startswith("Damage map") for caption in captions) == 13
    assert html.count("보수완료") == 1


def test_a_row_for_many_members_is_listed_once_and_a_grade_reached_has_no_years(examples):
    said = words(diagnose(examples / "cheonghak").diagnosis)
    assert "4–6 Deck underside S1–S3 Graded directly" in said
    assert "The bridge's grade has reached E1 already." in said and "now now now" not in said


def test_a_defect_that_no_element_lists_is_marked_as_assumed(examples):
    said = words(diagnose(examples / "us").diagnosis)
    assert "Pavement crack*" in said and "Weathering*" in said
    assert "Corrosion*" not in said and "Spalling*" not in said


def test_the_summary_and_the_policy_agree_with_the_actions_on_what_comes_first(examples):
    said = words(diagnose(examples / "myeonggok").diagnosis)
    assert "Repair first: expansion joint at A1." in said
    assert "First: the expansion joint at A1." in said and "Act on the alerts" not in said
    survey = diagnose(examples / "survey").diagnosis
    scour = survey.costs.repairs[0]
    assert (scour.member, scour.grade.letter, scour.action) == ("foundation", "C", "repair")
    said = words(survey)
    assert "Foundation P1 · Exposed foundation" in said and "0 unchanged" not in said


def test_a_score_that_overrides_the_average_is_in_its_table(examples):
    said = words(diagnose(examples / "walk").diagnosis)
    assert "0.174 Score, since scour or settlement overrides the average 0.700" in said
    assert "the average of 0.174: foundation P1 (d)." in said


def test_a_load_limit_is_not_explained_by_rules_and_one_span_has_no_inner_support(examples):
    html = report_html(diagnose(examples / "monitored").diagnosis, EN)
    assert "End support" in html and "Inner support" not in html
    assert EN("report.alert_rules") not in html and "The safety factor alone gives A" in html


def test_a_member_that_is_priced_as_replaced_is_not_listed_as_repaired(examples):
    said = words(diagnose(examples / "nakpo").diagnosis)
    assert "Deck underside S1 E2 → A2 Emergency (alert) Beyond repair: replacement" in said


def test_the_workbook_gives_the_governing_grade_and_the_actions(cli, examples, tmp_path):
    cli("export", str(examples / "demo"), "-o", str(tmp_path / "r.xlsx"))
    book = CalamineWorkbook.from_path(tmp_path / "r.xlsx")
    header, *rows = book.get_sheet_by_name("members").to_python()
    pavement = dict(zip(header, next(r for r in rows if r[:2] == ["pavement", "S2"]), strict=True))
    assert (pavement["fuzzy grade"], pavement["governing grade"]) == ("B1", "D1")
    step = ["what to do", "Examine and repair or strengthen urgently: bearing at A1."]
    assert step in book.get_sheet_by_name("summary").to_python()


def test_a_severity_that_nobody_judged_is_marked_and_the_worst_alert_is_first(tmp_path):
    rows = ["pier,P1,tilting,,", "girder,S1-S2,crack,1.5,3"]
    said = words(graded(tmp_path, *rows, header="member,location,defect,crack width,length"))
    assert "Tilting severe* " in said and "Girder S1, S2 Crack crack 1.5 mm" in said
    assert "First: the girder at S1." in said
