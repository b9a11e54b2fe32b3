import shutil

import openpyxl
import pytest

from expert.api.bridge import assess
from expert.files.datafolders import DataFolders
from expert.files.tables.xlsx import Sheet, workbook_bytes
from expert.files.wording import Wording
from expert.reporting.report import report_html

HEADER = "member,location,defect,crack width,length,width,repaired,note\n"


@pytest.fixture
def folder(tmp_path):
    text = "name: x\ntype: rc_slab\nspans_m: [10, 10]\nwidth_m: 10\nsheet: a.csv\n"
    (tmp_path / "bridge.yaml").write_text(text)
    return tmp_path


def grades(document):
    members = [(m["member"], m["location"], m["beta"]) for m in document["members"]]
    return members, document["statutory"]["score"], document["rows"]["unrecognised"]


def test_the_samples(cli, shared):
    survey = cli("assess", shared / "samples/korean-survey", "--json").json
    assert survey["rows"] == {"read": 14, "used": 12, "repaired": 2, "unrecognised": 0}
    letters = {(m["member"], m["location"]): m["grade"] for m in survey["statutory"]["members"]}
    assert (letters["girder", "S2"], letters["deck", "S1"], letters["deck", "S3"]) == (
        "d",
        "b",
        "c",
    )
    words = cli("assess", shared / "samples/slab-bridge", "--json").json
    assert (words["rows"]["used"], words["statutory"]["edition"]) == (15, 2022)


@pytest.mark.parametrize("lang", ["en", "ko"])
@pytest.mark.parametrize("example", ["survey", "demo"])
def test_a_filled_form_reads_back_to_the_same_grades(cli, examples, tmp_path, example, lang):
    form = tmp_path / "form.xlsx"
    assert cli("template", examples / example, "-o", form, "--lang", lang).code == 0
    again = cli("assess", examples / example, "--sheet", form, "--json").json
    assert grades(again) == grades(cli("assess", examples / example, "--json").json)
    assert not [a for a in again["assumptions"] if "unread" in a["code"]]


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_a_blank_form_is_no_inspection_and_all_its_choices_are_understood(cli, folder, lang):
    form = folder / "form.xlsx"
    assert cli("template", folder, "-o", form, "--lang", lang).code == 0
    assert cli("assess", folder, "--sheet", form, "--json").json["grade"] is None
    book = openpyxl.load_workbook(form)
    page, offered = book.worksheets[0], {}
    for rule in page.data_validations.dataValidation:
        choices = [c.value for (c,) in book["lists"][rule.formula1.split("!")[1].replace("$", "")]]
        offered[min(rule.sqref.ranges).min_col] = choices  # the spare rows come last
    member, _, defects, severities, extents, *_ = (offered[column] for column in sorted(offered))
    for n, defect in enumerate(defects[1:]):
        page.append([member[0], "S1", defect, severities[n % 5], extents[n % 5]])
    book.save(form)
    diagnosis = assess(folder, sheet=form)
    assert [f.defect for f in diagnosis.inspection.findings] == list(diagnosis.knowledge.defects)


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_a_form_keeps_numbers_positions_and_states(cli, folder, lang):
    (folder / "a.csv").write_text(
        "defect no,member,location,defect,face,along,across\n"
        "7,bearing 2,P1,not working,,,\n8,foundation,P1,piles generally exposed,front,2,0.5\n"
    )
    assert cli("template", folder, "-o", folder / "form.xlsx", "--lang", lang).code == 0
    first, again = (assess(folder, sheet=folder / n).inspection for n in ("a.csv", "form.xlsx"))
    assert [bool(finding.state) for finding in first.recorded] == [True, True]
    assert [f.model_dump(exclude={"source"}) for f in again.recorded] == [
        f.model_dump(exclude={"source"}) for f in first.recorded
    ]


def test_the_export_of_a_bridge_with_segments_and_an_earlier_survey(cli, examples, tmp_path):
    assert cli("export", examples / "large", "-o", tmp_path / "r.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book["segments"].max_row == 1 + 2
    assert "+0.2 mm, +1.1 m" in [cell.value for cell in book["changes"]["G"]]
    assert "G5" in [cell.value for cell in book["numbered members"]["C"]]


def test_a_form_or_a_sheet_is_not_overwritten(cli, folder):
    form = folder / "form.xlsx"
    cli("template", folder, "-o", form)
    assert "exists already" in cli("template", folder, "-o", form).err
    assert cli("template", folder, "-o", form, "--overwrite").code == 0
    assert "own sheets" in cli("export", folder, "--sheet", form, "-o", form).err


def test_compare(cli, folder):
    (folder / "a.csv").write_text(
        HEADER + "deck,S1,crack,0.2,1,,,\ndeck,S1,spalling,,1,1,,\ndeck,S2,crack,0.3,1,,,\n"
        "pier,P1,spalling,,1,1,,\nabutment,A1,spalling,,1,1,,\nabutment,A2,crack,0.4,1,,,\n"
        "railing,S1,crack,0.4,1,,,\n"
    )
    (folder / "b.csv").write_text(
        HEADER + "deck,S1,crack,0.4,1,,,\ndeck,S1,spalling,,1,1,,\ndeck,S2,crack,0.3,1,,yes,\n"
        "deck,S2,leakage,,1,1,,\npier,P1,none,,,,,\nrailing,S1,crack,0.2,1,,,\n"
        "abutment,A2,crack,0.2,3,,,\n"
    )
    run = cli("compare", folder, folder / "b.csv", "--json", "-o", folder / "c.xlsx")
    changes = {
        f"{c['member']} {c['location']} {c['defect']}": c["status"] for c in run.json["changes"]
    }
    assert changes == {
        "deck S1 crack": "worse",
        "abutment A2 crack": "worse",
        "deck S2 leakage": "new",
        "abutment A1 spalling": "not_inspected",
        "deck S1 spalling": "unchanged",
        "railing S1 crack": "better",
        "deck S2 crack": "repaired",
        "pier P1 spalling": "repaired",
    }
    assert "not marked as repaired: 1" in run.err
    assert openpyxl.load_workbook(folder / "c.xlsx").active.max_row == 9
    assert "악화 2" in cli("compare", folder / "a.csv", folder / "b.csv", "--lang", "ko").out


def test_a_crack_is_not_better_for_having_gone_unmeasured(cli, folder):
    (folder / "a.csv").write_text(HEADER + "deck,S1,crack,0.8,1,,,\n")
    (folder / "b.csv").write_text(HEADER + "deck,S1,crack,,1,,,\n")
    (change,) = cli("compare", folder, folder / "b.csv", "--json").json["changes"]
    assert change["status"] == "unchanged"


def test_a_form_keeps_a_row_that_named_no_defect(cli, folder):
    (folder / "a.csv").write_text(HEADER + "deck,S1,-,,2,,,\n")
    assert cli("template", folder, "-o", folder / "form.xlsx").code == 0
    again = cli("assess", folder, "--sheet", folder / "form.xlsx", "--json").json
    assert again["rows"]["unrecognised"] == 1


def test_the_result_says_that_a_depth_is_not_graded(cli, folder):
    (folder / "a.csv").write_text("member,location,defect,depth (m)\npier,P1,debris,2.5\n")
    assert "the deepest 2,500 mm" in cli("assess", folder).err


def test_inspectors_combine_to_the_worse_and_their_disagreement_is_shown(cli, folder):
    for name, width in (("a", 0.1), ("b", 0.6)):
        rows = f"deck,S1,crack,{width},1,,,\ndeck,S2,spalling,,1.5,1,,\n"
        (folder / f"{name}.csv").write_text(HEADER + rows)
    both = cli(
        "assess", folder, "--sheet", folder / "a.csv", "--sheet", folder / "b.csv", "--json"
    ).json
    assert grades(both) == grades(cli("assess", folder, "--sheet", folder / "b.csv", "--json").json)
    (differs,) = both["survey"]["disagreements"]
    assert (differs["location"], [o["inspector"] for o in differs["opinions"]]) == (
        "S1",
        ["b.csv", "a.csv"],
    )
    assert [q["amount"]["area_m2"] for q in both["survey"]["quantities"]] == [None, 1.5]


def test_exported_text_never_becomes_a_formula(cli, folder):
    texts = ["=1+1", "+SUM(A1)", "@x", "{=1}", "https://example.org", "<r><t>x</t></r>"]
    rows = "".join(f"deck,S1,crack,0.2,1,,,{text}\n=2+2,S1,=3+3,,1,1,,\n" for text in texts)
    (folder / "a.csv").write_text(HEADER + rows)
    for command in ("export", "template"):
        assert cli(command, folder, "-o", folder / f"{command}.xlsx").code == 0
        book = openpyxl.load_workbook(folder / f"{command}.xlsx")
        cells = [cell for page in book for row in page.iter_rows() for cell in row]
        assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
        assert {*texts, "=2+2", "=3+3"} <= {str(cell.value).strip() for cell in cells}


def test_a_workbook_is_the_same_each_time_whatever_its_sheets_are_called():
    sheets = [Sheet(name, ["x"], [[float("nan")]]) for name in ("a/b", "A/B", "", "lists")]
    assert workbook_bytes(sheets) == workbook_bytes(sheets)


@pytest.mark.parametrize(("lang", "provisional"), [("en", "provisional"), ("ko", "잠정")])
def test_an_unrecognised_row_stands_in_the_report(examples, tmp_path, lang, provisional):
    folder = shutil.copytree(examples / "survey", tmp_path / "b")
    (folder / "vocabulary.yaml").write_text("format_version: 1")
    diagnosis = assess(folder, sheet=[folder / "survey.csv", folder / "second-opinion.csv"])
    page = report_html(diagnosis, Wording.load(lang, DataFolders()))
    assert diagnosis.inspection.rows.unrecognised == 1
    for text in ("물때", provisional, "second-opinion.csv", f"{diagnosis.statutory.score:.3f}"):
        assert text in page
    assert diagnosis.statutory.caveat[lang][:12].replace("'", "&#39;") in page
