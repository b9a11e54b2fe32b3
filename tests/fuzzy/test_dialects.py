"""Takagi-Sugeno systems, jFuzzyLogic's dialect, and what other programs make of converted files."""

import math
import shutil
import subprocess

import numpy as np
import pytest

from expert.api.rules import check_rules, explain_rules
from expert.base.errors import InputError
from expert.fuzzy.formats.converting import format_rules
from expert.fuzzy.formats.rulefile import parse_rules
from expert.fuzzy.probes import scatter

ANFIS = """[System]
Name='anfis'
Type='sugeno'
AndMethod='prod'
OrMethod='max'
ImpMethod='min'
AggMethod='max'
DefuzzMethod='wtaver'
[Input1]
Name='x'
Range=[0 10]
MF1='mf':'gaussmf',[-3 0]
MF2='mf':'gbellmf',[4 2 10]
[Input2]
Name='y'
Range=[-1 1]
NumMFs=0
[Output1]
Name='z'
Range=[0 0]
MF1='one':'linear',[2 -1 0.5]
MF2='two':'constant',[40]
[Rules]
1 0, 1 (1) : 1
2 0, 2 (0.5) : 1
-1 0, 2 (1) : 1
"""


def by_hand(x, y):
    low, high = math.exp(-(x**2) / 18), 1 / (1 + ((x - 10) / 4) ** 4)
    weights = low, 0.5 * high + 1 - low
    return weights[0] * (2 * x - y + 0.5) + weights[1] * 40, sum(weights)


def fcl(terms, rules, outputs="TERM no := TRIAN 0 1 2; TERM yes := TRIAN 8 9 10;", method="COG"):
    return (
        "FUNCTION_BLOCK f VAR_INPUT x : REAL; END_VAR VAR_OUTPUT z : REAL; END_VAR\n"
        f"FUZZIFY x {terms} END_FUZZIFY\n"
        f"DEFUZZIFY z {outputs} METHOD : {method}; END_DEFUZZIFY\n"
        f"RULEBLOCK r {rules} END_RULEBLOCK END_FUNCTION_BLOCK"
    )


RAMPS = "TERM a := (0,1) (10,0); TERM b := (0,0) (10,1);"
TWO = "RULE 1 : IF x IS a THEN z IS no; RULE 2 : IF x IS b THEN z IS yes;"
THREE = f"ACCU : MAX; {TWO} RULE 3 : IF x IS NOT b THEN z IS no;"


def answer(text, file="t.fcl", **inputs):
    return float(parse_rules(text, file).evaluate(inputs).outputs["z"][0])


@pytest.mark.parametrize(("x", "y"), [(0, 0), (3, -1), (7.5, 0.4)])
def test_a_system_as_anfis_writes_it(x, y):
    total, weight = by_hand(x, y)
    assert answer(ANFIS, "t.fis", x=x, y=y) == pytest.approx(total / weight)
    assert answer(ANFIS.replace("wtaver", "wtsum"), "t.fis", x=x, y=y) == pytest.approx(total)


def test_an_input_that_only_a_linear_term_reads_is_still_needed():
    result = parse_rules(ANFIS, "t.fis").evaluate({"x": 3, "y": [0, None, 5]})
    assert np.isnan(result.outputs["z"]).tolist() == [False, True, True]


def test_it_is_explained_and_checked():
    base = parse_rules(ANFIS, "t.fis")
    shown = explain_rules(base, {"x": 1, "y": 1})
    assert (shown.rules[0].values, shown.outputs["z"].term) == ({"z": 1.5}, None)
    assert check_rules(base).problems == ()
    (breach,) = check_rules(base, monotone=["z:y:increasing"]).problems
    assert breach.kind == "monotonicity"


def fuzzylite(folder, text, suffix, points):
    if not shutil.which("fuzzylite"):
        pytest.skip("fuzzylite is not installed")
    (folder / f"r.{suffix}").write_text(text)
    np.savetxt(folder / "in.fld", np.column_stack(list(points.values())))
    options = "-of fld -o out.fld -d in.fld -decimals 9 -dheader false -dinputs false"
    command = ["fuzzylite", "-i", f"r.{suffix}", "-if", suffix, *options.split()]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return np.loadtxt(folder / "out.fld")


@pytest.mark.parametrize("suffix", ["fis", "fll", "fcl", "yaml"])
@pytest.mark.parametrize("method", ["wtaver", "wtsum"])
def test_it_converts_to_every_format(tmp_path, suffix, method):
    base = parse_rules(ANFIS.replace("wtaver", method), "t.fis")
    converted, points = format_rules(base, f"c.{suffix}"), scatter(base.inputs, 20)
    total, weight = np.array([by_hand(*point) for point in zip(*points.values(), strict=True)]).T
    expected = total / weight if method == "wtaver" else total
    again = parse_rules(converted.text, f"c.{suffix}").evaluate(points).outputs["z"]
    assert again == pytest.approx(expected)
    assert "differently" not in " ".join(converted.warnings)
    if suffix != "yaml":
        assert fuzzylite(tmp_path, converted.text, suffix, points) == pytest.approx(expected)


def sigmoid(x):
    return 1 / (1 + math.exp(-x))


@pytest.mark.parametrize(
    ("term", "x", "degree"),
    [
        ("COSINE 6 1", 4, 0.5),
        ("cosine 3 7", 6, 0.75),
        ("DSIGM 2 5 2 12", 6, sigmoid(2) - sigmoid(-12)),
        ("DSIGM 5 2 0.5 7", 0, 0),  # the difference is negative here
        ("GAUSS2 5 2 6 3", 9, math.exp(-0.5)),
        ("GBELL 2 4 5", 7, 0.5),
        ("SIGM -4 3", 3.5, sigmoid(-2)),
        ("SINGLETONS (1, 0.4) (2, 1)", 1, 0.4),
    ],
)
def test_the_shapes_of_jfuzzylogic(term, x, degree):
    base = parse_rules(fcl(f"TERM a := {term}; TERM b := 3;", TWO), "t.fcl")
    assert base.shapes["x", "a"](x) == pytest.approx(degree)


def test_cosine_is_each_programs_own_and_is_refused_where_nothing_tells():
    points = "TERM no := (0,0) (1,1) (2,0); TERM yes := (8,0) (9,1) (10,0);"
    text = fcl("TERM a := Cosine 6 1; TERM b := 3;", TWO, points)
    with pytest.raises(InputError, match="half width and centre"):
        parse_rules(text, "t.fcl")
    theirs = parse_rules(text.replace("METHOD", "DEFAULT := nan; METHOD"), "t.fcl")
    assert theirs.shapes["x", "a"](6) == 1


@pytest.mark.parametrize(
    ("stated", "operators"),
    [
        ("AND : DMIN;", ("drastic_product", "drastic_sum")),
        ("OR : NIPMAX;", ("nilpotent_minimum", "nilpotent_maximum")),
        ("AND : HAMACHER;", ("hamacher_product", "einstein_sum")),
        ("OR : EINSTEIN;", ("hamacher_product", "einstein_sum")),
    ],
)
def test_its_operators_come_in_pairs_and_its_terms_are_summed(stated, operators):
    method = parse_rules(fcl(RAMPS, stated + TWO), "t.fcl").methods["z"]
    assert (method.conjunction, method.disjunction, method.aggregation) == (*operators, "sum")


def test_it_reads_and_and_or_from_left_to_right():
    text = fcl(RAMPS, "RULE 1 : IF x IS a OR x IS b AND x IS b THEN z IS no;")
    theirs = parse_rules(text, "t.fcl")
    standard = parse_rules(text.replace("TRIAN 0 1 2", "1").replace("TRIAN 8 9 10", "9"), "t.fcl")
    assert theirs.strengths({"x": 2})[0] == pytest.approx([0.2])
    assert standard.strengths({"x": 2})[0] == pytest.approx([0.8])
    assert [base.warnings[0].code for base in (theirs, standard)] == ["rules.precedence"] * 2


def test_its_functions_are_linear_terms_that_keep_their_aggregation():
    text = fcl(
        RAMPS, THREE, "TERM no := FUNCTION (x * 0.5) + 1; TERM yes := FUNCTION 20 - x;", "COGF"
    )
    assert answer(text, x=4) == pytest.approx(0.6 * 3 + 0.4 * 16)
    with pytest.raises(InputError, match="not linear"):
        parse_rules(text.replace("x * 0.5", "x * x"), "t.fcl")


def test_a_range_after_a_declaration_and_an_unused_variable():
    text = fcl(RAMPS, TWO).replace("x : REAL;", "x : REAL; RANGE := (0 .. 12); idle : REAL;")
    base = parse_rules(text, "t.fcl")
    assert (list(base.inputs), base.inputs["x"].high) == (["x"], 12)
    assert base.warnings[0].code == "rules.bare_variable"


@pytest.mark.parametrize(
    "text", [fcl(RAMPS, "AND : EMIN;" + TWO), fcl("TERM a := PSIGM 1 2 3 4;", TWO)]
)
def test_no_other_function_is_put_forward_as_a_spelling(text):
    with pytest.raises(InputError, match=r"is not supported\. Use one of") as raised:
        parse_rules(text, "t.fcl")
    assert "Did you mean" not in str(raised.value)


SINGLETONS = fcl(RAMPS, THREE, "TERM no := 0; TERM yes := 10;", "COGS")
SPIKES = fcl(RAMPS, TWO, "TERM no := TRIAN -1 0 1; TERM yes := TRIAN 399 400 401;")


@pytest.mark.parametrize(
    ("text", "suffix", "differs"),
    [
        (SINGLETONS, "fcl", True),
        (SINGLETONS, "fll", True),
        (SINGLETONS.replace("MAX", "NSUM"), "fll", False),
        (SPIKES, "fcl", True),
        (SPIKES.replace("RULE 1", "ACCU : MAX; RULE 1"), "fll", False),
        (fcl(RAMPS, THREE), "fcl", False),
        (fcl(RAMPS, THREE.replace("MAX", "SUM")), "fcl", True),
    ],
    ids=range(7),
)
def test_a_conversion_warns_just_where_fuzzylite_answers_differently(
    tmp_path, text, suffix, differs
):
    base, points = parse_rules(text, "t.fcl"), {"x": np.linspace(0, 10, 21)}
    converted = format_rules(base, f"c.{suffix}")
    apart = fuzzylite(tmp_path, converted.text, suffix, points) - base.evaluate(points).outputs["z"]
    assert (not np.abs(apart).max() < 0.01 * np.ptp(base.outputs["z"].landmarks)) == differs
    assert ("fuzzylite will answer differently" in " ".join(converted.warnings)) == differs


def test_matlab_gets_shapes_that_it_reads_and_a_warning_of_its_101_points():
    converted = format_rules(parse_rules(SPIKES, "t.fcl"), "c.fis")
    assert "discretemf" not in converted.text
    assert "101 points" in " ".join(converted.warnings)
