import csv
import shutil

import pytest

from expert.files.datafolders import SHIPPED

DAMAGE = SHIPPED / "rules/damage.yaml"
TEXT = DAMAGE.read_text(encoding="utf-8")
HARSH_ROW = "moderate:    [C1, C1, C2, D1, D1]"


@pytest.fixture
def write(tmp_path):
    def to_file(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return to_file


def test_eval_takes_numbers_and_words(cli, examples):
    result = cli("rules", "eval", DAMAGE, examples / "rules/judgments.csv", "--json").json
    assert [result["outputs"]["condition"][row] for row in (0, 1, 3)] == [1.75, 2.75, 4.25]


def test_eval_reports_each_row_without_an_answer(cli, write, tmp_path):
    rules = write("gap.yaml", TEXT.replace("[A2, A2, A2, A3, A3]", '["-", A2, A2, A3, A3]'))
    rows = ["1,1,1,=cmd(),x", "9,1,1,-1,x", ",1,1,균열,x", "5,5,3,,x"]
    inputs = write("in.csv", "\n".join(["Severity,extent,exposure,note,condition", *rows]))
    run = cli("rules", "eval", rules, inputs, "-o", tmp_path / "out.csv", "--json")
    assert run.json["outputs"] == {"condition": [None, None, None, -0.25]}
    assert run.json["unfired"] == {"condition": [2]}
    assert (run.json["out_of_range"]["severity"], run.json["missing"]["severity"]) == ([3], [4])
    assert run.err.count("warning") == 3
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as stream:
        written = list(csv.DictReader(stream))
    assert [row["condition"] for row in written] == ["", "", "", "-0.25"]
    assert [row["note"] for row in written] == ["'=cmd()", "-1", "균열", ""]
    assert written[0]["condition (given)"] == "x"


def test_eval_names_a_bad_cell(cli, write):
    run = cli("rules", "eval", DAMAGE, write("in.csv", "severity,extent,exposure\nsever,1,1\n"))
    assert run.code == 2
    assert "row 2, column severity: 'sever' is neither a number nor a term. Did you" in run.err


def test_check_exits_with_one_and_takes_trends(cli, examples):
    scour = examples / "rules/scour.fcl"
    assert cli("rules", "check", scour, "--monotone", "days:cover:increasing").code == 0
    run = cli("rules", "check", scour, "--monotone", "risk:cover:increasing", "--json")
    (problem,) = run.json["problems"]
    assert (run.code, problem["kind"], len(problem["inputs"])) == (1, "monotonicity", 2)
    assert cli("rules", "check", scour, "--monotone", "risk:cover").code == 2


def test_explain(cli):
    given = ["severity=3.25", "extent=wide", "노출 정도=보통"]
    result = cli("rules", "explain", DAMAGE, *given, "--json").json
    assert result["inputs"]["severity"]["memberships"]["severe"] == 0.25
    assert [rule["strength"] for rule in result["rules"]] == [0.75, 0.25]
    assert result["outputs"]["condition"] == {"value": 0.75 * 2.25 + 0.25 * 1.25, "term": "D1"}
    run = cli("rules", "explain", DAMAGE, "severity=7", *given[1:])
    assert (run.code, "out of range" in run.err) == (2, True)


@pytest.mark.parametrize(
    ("form", "mark"), [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")]
)
def test_plot(cli, examples, tmp_path, form, mark):
    out = tmp_path / f"plot.{form}"
    held = ["--at", "cover=thin"] if form == "png" else []
    result = cli("rules", "plot", examples / "rules/scour.fcl", "-o", out, *held, "--json").json
    assert result["surfaces"][0] == ["risk", "velocity", None if held else "cover"]
    assert out.read_bytes().startswith(mark)


def test_cases_that_fail_are_shown(cli, write):
    assert cli("rules", "test", DAMAGE).code == 0
    run = cli("rules", "test", write("t.yaml", TEXT.replace("[D2, D2, E1,", "[D1, D2, E1,")))
    assert (run.code, "expected D2 for condition, but got 1.75 (D1)" in run.out) == (1, True)
    table = write("more.csv", "severity,extent,exposure,condition\n1,1,1,4.75\n5,5,3,A1\n1,1,1,\n")
    outcomes = cli("rules", "test", DAMAGE, "--cases", table, "--json").json["cases"]
    assert [outcome["passed"] for outcome in outcomes[-3:]] == [True, False, False]


def test_no_cases_is_no_pass(cli, examples):
    assert cli("rules", "test", examples / "rules/scour.fcl").code == 2


def test_a_refused_conversion_writes_nothing(cli, examples, tmp_path):
    run = cli("rules", "convert", examples / "rules/scour.fcl", "-o", tmp_path / "out.fis")
    assert (run.code, "chained rule" in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_rules_come_back_from_another_program(cli, examples, tmp_path):
    cli("rules", "convert", DAMAGE, "-o", tmp_path / "away.fis")
    back = tmp_path / "data/rules/damage.yaml"
    assert cli("rules", "convert", tmp_path / "away.fis", "--like", DAMAGE, "-o", back).code == 0
    report = cli("rules", "check", back, "--json").json
    assert (report["problems"], report["trends"]) == ([], 3)
    (compared,) = cli("rules", "diff", SHIPPED, back.parents[1], examples / "demo", "--json").json[
        "bridges"
    ]
    assert compared["condition"]["new_beta"] == pytest.approx(
        compared["condition"]["old_beta"], abs=1e-4
    )


@pytest.fixture
def bridge(examples, tmp_path):
    folder = shutil.copytree(examples / "demo", tmp_path / "bridge")
    (folder / "inspection.csv").write_text(
        "member,location,defect,severity,extent,exposure\n"
        "girder,S1,corrosion,moderate,moderate,harsh\n"
        "girder,S2,corrosion,very mild,local,sheltered\n"
    )
    return folder


@pytest.mark.parametrize("form", ["yaml", "fll"])
def test_diff_names_the_member_and_the_rule(cli, write, tmp_path, bridge, examples, form):
    new = write("new.yaml", TEXT.replace(HARSH_ROW, "moderate:    [C1, C1, D1, D1, D1]"))
    if form != "yaml":
        cli("rules", "convert", new, "-o", new := tmp_path / f"new.{form}")
    result = cli("rules", "diff", DAMAGE, new, bridge, examples / "hwajuk", "--json").json
    (change,) = result["changes"]["rules/damage.yaml"]
    assert (change["old"], change["new"]) == ("condition is C2", "condition is D1")
    assert [entry["changed"] for entry in result["bridges"]] == [True, False]
    (member,) = result["bridges"][0]["members"]
    assert (member["name"], member["old"], member["new"]) == ("girder S1", "C1", "C2")
    assert "inspection.csv:2" in member["reasons"][0]
    assert "now concludes D1, not C2" in member["reasons"][0]


def test_diff_warns_of_unsafe_rules_and_lost_alerts(cli, write, bridge):
    old = write("old.yaml", TEXT.replace(HARSH_ROW, "moderate:    [C1, C1, E3, D1, D1]"))
    run = cli("rules", "diff", old, DAMAGE, bridge)
    assert ("alerts LOST: girder S1" in run.out, run.err) == (True, "")
    assert "is not monotone" in cli("rules", "diff", DAMAGE, old, bridge).err


def test_fit_writes_a_new_file_with_its_comments(cli, examples, tmp_path):
    cases, out = examples / "rules/graded.csv", tmp_path / "tuned.yaml"
    run = cli(
        "rules", "fit", DAMAGE, cases, "-o", out, "--folds", 3, "--tune", "consequents", "--json"
    )
    (fit,) = run.json["fits"]
    assert fit["after"]["exact"] > fit["before"]["exact"] + 0.15
    assert fit["after"]["too_optimistic"] < fit["before"]["too_optimistic"] / 2
    pairs = zip(TEXT.split("\n"), out.read_text(encoding="utf-8").split("\n"), strict=True)
    harsh = TEXT.split("\n").index(f"      {HARSH_ROW}")
    assert [n for n, (old, new) in enumerate(pairs) if old != new] == [*range(harsh - 2, harsh + 3)]


def test_fit_refuses_bad_cases_and_its_own_input(cli, write, tmp_path):
    cases = write("c.csv", "severity,extent,exposure,grade\n1,1,1,b\n9,1,1,A2\n1,,1,Z\n")
    run = cli("rules", "fit", DAMAGE, cases, "-o", tmp_path / "out.yaml")
    assert [line.split(", ")[1][:5] for line in run.err.splitlines()] == ["row 3", "row 4", "row 4"]
    rules = write("r.yaml", TEXT)
    assert "Name a new file" in cli("rules", "fit", rules, cases, "-o", rules).err


def test_fit_to_bridges_writes_a_data_folder(cli, examples, tmp_path):
    cases = examples / "rules/graded-members.csv"
    result = cli("rules", "fit", DAMAGE, cases, "-o", tmp_path / "data", "--json").json
    assert [(fit["cases"], len(fit["changes"])) for fit in result["fits"]] == [(12, 3), (5, 0)]
    written = (tmp_path / "data/rules/damage.yaml").read_text(encoding="utf-8").splitlines()
    changed = [new for old, new in zip(TEXT.splitlines(), written, strict=True) if old != new]
    assert [line.split(":")[0].strip() for line in changed] == ["mild"]


def test_importance_reaches_the_grades(cli, write, examples, tmp_path):
    pairs = write("p.csv", "first,second,ratio\nPier,abutment,1/3\nfoundation,abutment,2\n")
    result = cli("rules", "importance", pairs, "--type", "rc_slab", "-o", tmp_path / "d", "--json")
    assert result.json["weights"] == pytest.approx(
        {"pier": 0.1, "abutment": 0.3, "foundation": 0.6}
    )
    tree = (tmp_path / "d/knowledge_base/trees/rc_slab.yaml").read_text(encoding="utf-8")
    assert "{abutment: 13.5, pier: 4.5, foundation: 27}" in tree  # of their 45 together
    changes = cli("rules", "diff", SHIPPED, tmp_path / "d", examples / "hwajuk", "--json").json
    assert len(changes["changes"]["knowledge_base/trees"]) == 3


def test_inconsistent_comparisons_are_not_written(cli, write, tmp_path):
    rows = "first,second,ratio\npier,abutment,5\nabutment,foundation,5\nfoundation,pier,5\n"
    run = cli(
        "rules", "importance", write("p.csv", rows), "--type", "rc_slab", "-o", tmp_path / "d"
    )
    assert (run.code, "too high" in run.out, (tmp_path / "d").exists()) == (1, True, False)


def test_check_names_the_inputs_whose_trend_it_did_not_test(cli, examples):
    file = examples / "rules/scour.fcl"
    assert "a worse value of velocity, cover can" in cli("rules", "check", file).out
    declared = cli("rules", "check", file, "--monotone", "risk:velocity:increasing", "--json")
    assert declared.json["untested"] == {"risk": ["cover"], "days": ["velocity", "cover"]}
