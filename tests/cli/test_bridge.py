import shutil

import pytest


@pytest.fixture
def starter(cli, tmp_path):
    assert cli("init", tmp_path / "bridge").code == 0
    return tmp_path / "bridge"


def rewrite(file, old, new):
    file.write_text(file.read_text().replace(old, new, 1))


@pytest.mark.parametrize(
    ("name", "letter"), [("hwajuk", "B"), ("cheonghak", "C"), ("nakpo", "D"), ("samil", "C")]
)
def test_the_papers_bridges_get_the_ministrys_letters(cli, examples, name, letter):
    assert cli("assess", examples / name, "--json").json["grade"][0] == letter


def test_cheonghaks_deck_raises_the_first_alert(cli, examples):
    first = cli("assess", examples / "cheonghak", "--json").json["alerts"][0]
    assert (first["member"], first["grade"]) == ("deck underside", "E1")
    _, action, alert, *_ = cli("assess", examples / "cheonghak").out.splitlines()
    assert (action[:16], alert[:5]) == ("Close the bridge", "ALERT")


def test_the_slab_sample_runs_as_it_stands(cli, shared):
    run = cli("assess", shared / "samples/slab-bridge", "--json")
    result = run.json
    assert result["rows"]["read"] == sum(len(m["findings"]) for m in result["members"]) == 15
    assert {m["location"]: m["grade"] for m in result["members"] if m["member"] == "bearing"}[
        "A2"
    ] == "B1"
    assert [(a["member"], a["location"]) for a in result["alerts"]] == [("deck", "S2")]
    assert ("bearing", "P1") in [(m["member"], m["location"]) for m in result["not_inspected"]]
    assert result["system"]["beta"] < 2 < result["beta"]
    assert "not inspected" in run.err


def test_both_starters_describe_the_same_bridge(cli, starter, tmp_path):
    cli("init", tmp_path / "ko", "--lang", "ko")
    english, korean = (cli("assess", f, "--json").json for f in (starter, tmp_path / "ko"))
    assert english["beta"] == korean["beta"]
    assert {m["member"] for m in korean["not_inspected"]} == {"foundation"}


def test_init_overwrites_nothing(cli, starter):
    (starter / "bridge.yaml").unlink()
    (starter / "inspection.csv").write_text("mine")
    run = cli("init", starter)
    assert run.code == 2 and "already exists" in run.err
    assert [(f.name, f.read_text()) for f in starter.iterdir()] == [("inspection.csv", "mine")]


def test_a_copy_elsewhere_gives_the_same_document(cli, examples, tmp_path):
    copy = shutil.copytree(examples / "demo", tmp_path / "copy")
    assert cli("assess", copy, "--json").out == cli("assess", examples / "demo", "--json").out


def test_another_sheet_replaces_the_bridges_own(cli, starter, tmp_path):
    (starter / "inspection.csv").unlink()
    (tmp_path / "other.csv").write_text("member,location,grade\npier,P1,D2\n")
    result = cli("assess", starter, "--sheet", tmp_path / "other.csv", "--json").json
    assert result["grade"] == "D2"
    assert [f["name"] for f in result["provenance"]["inputs"]] == ["bridge.yaml", "other.csv"]


def test_a_bridge_with_no_sheet_has_no_grade(cli, starter):
    rewrite(starter / "bridge.yaml", "sheet:", "# sheet:")
    result = cli("assess", starter, "--json").json
    assert (result["grade"], result["system"]["beta"], result["provisional"]) == (None, None, True)
    assert "no grade" in cli("assess", starter).out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("type: rc_slab", "type: rc_slap", "line 6, type: unknown type of bridge 'rc_slap'. Did"),
        ("width_m", "widht_m", "line 9, widht_m: unknown key 'widht_m'. Did you mean 'width_m'?"),
        ("[15, 15]", "[15, -15]", "line 8, spans_m.2: should be greater than 0"),
        ("built: 1995", "built: 2095", "is before 'built'"),
        ("sheet: inspection.csv", "sheet: gone.csv", "line 12, sheet: there is no file 'gone.csv'"),
        ("sheet: inspection.csv", "sheet: ../x.csv", "outside the bridge's folder"),
        ("# absent: [drainage]", "absent: [girder]", "line 14, absent: 'girder' is not a member"),
    ],
)
def test_a_fault_in_bridge_yaml_is_named_with_its_line(cli, starter, old, new, message):
    rewrite(starter / "bridge.yaml", old, new)
    run = cli("assess", starter)
    assert (run.code, run.out) == (2, "")
    assert "bridge.yaml" in run.err and message in run.err


def test_a_missing_folder_is_bad_input(cli, tmp_path):
    run = cli("assess", tmp_path / "nowhere")
    assert run.code == 2 and "bridge-expert init" in run.err


def test_a_name_cannot_steer_the_terminal(cli, starter):
    rewrite(starter / "bridge.yaml", "My Bridge", r'"[red]A\e[2J :smile:"')
    assert cli("assess", starter).out.splitlines()[0] == "[red]A [2J :smile:"


def test_a_failed_foundation_with_no_stated_cause_leaves_the_verdict_provisional(cli, starter):
    sheet = starter / "inspection.csv"
    sheet.write_text("member,location,grade\nall,all,b\nfoundation,P1,c\n")
    assert not cli("assess", starter, "--json").json["provisional"]
    rewrite(sheet, "P1,c", "P1,e")
    assert cli("assess", starter, "--json").json["provisional"]


def test_a_worse_verdict_advises_an_earlier_look(cli, starter):
    (starter / "inspection.csv").write_text("member,location,defect,beta\nall,all,none,1.2\n")
    result = cli("assess", starter, "--json").json
    assert (result["statutory"]["grade"], result["final"]["grade"]) == ("A", "D")
    assert [due["months"] for due in result["statutory"]["next_inspections"]] == [6, 36, 72]
    assert [due["months"] for due in result["final"]["advised"]] == [4, 12, 48]


@pytest.mark.parametrize(("beta", "final"), [(2.1, "A"), (1.9, "D"), (-0.8, "E")])
def test_a_dangerous_computed_index_is_not_averaged_away(cli, starter, beta, final):
    sheet = f"member,location,defect,beta\nall,all,none,\nbearing,P1,none,{beta}\n"
    (starter / "inspection.csv").write_text(sheet)
    result = cli("assess", starter, "--json").json
    assert (result["grade"][0], result["final"]["grade"]) == ("A", final)


@pytest.mark.parametrize(
    ("row", "asked", "warned"),
    [("foundation,P1,scour,2,5000", ["foundation"], False), ("deck,S1,crack,2,", [], True)],
)
def test_a_defect_that_may_be_worse_than_its_sizes_show_is_not_passed_over(
    cli, starter, row, asked, warned
):
    sheet = f"member,location,defect,length,depth\n{row}\nall,all,none,,\n"
    (starter / "inspection.csv").write_text(sheet)
    result = cli("assess", starter, "--json").json
    assert [question["member"] for question in result["questions"]] == asked
    assert ("survey.no_width" in [w["code"] for w in result["warnings"]]) == warned
