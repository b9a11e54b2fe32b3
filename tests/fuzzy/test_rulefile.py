import contextlib
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expert.base.errors import InputError
from expert.files.datafolders import SHIPPED
from expert.fuzzy.formats.converting import format_rules
from expert.fuzzy.formats.edit import edit_rules, edit_values
from expert.fuzzy.formats.rulefile import parse_rules, read_rules
from expert.fuzzy.probes import scatter
from expert.tuning.check.run import check

DAMAGE = (SHIPPED / "rules/damage.yaml").read_text(encoding="utf-8")
SMALL = """\
inputs:
  crack width:
    range: [0, 2]
    terms:
      wide: {ramp: [0, 2]}
      very wide: {discrete: {1: 0, 2: 1}, label: {en: very wide, ko: 매우 넓음}}
      wet and dry:
        triangle:
          - 0  # a foot
          - 1.0
          - 2
outputs:
  harm: {range: [0, 1], terms: {some: {triangle: [0, 0.2, 1]}, much: {s: [0, 1]}}}
rules:
  - IF Crack Width IS very wide THEN harm IS much  # the term, not the hedge
  - {rule: if crack width is very very wide then harm is much, weight: 0.5, locked: true}
  - "if crack width is wet and dry and crack width is not wide or crack width is wide then harm is some with 0.2"
"""  # noqa: E501
EVERY_SHAPE = {
    "triangle": "0, 0, 6", "trapezoid": "1, 2, 4, 7", "pi": "1, 3, 4, 9", "s": "2, 8", "z": "1, 6",
    "gaussian": "4, 1.5", "bell": "6, 2, 3", "discrete": "[1, 0], [3, 0.7], [8, 0.2]",
    "ramp": "7, 2", "rectangle": "3, 5", "cosine": "6, 4", "spike": "3, 9", "concave": "4, 8",
    "sigmoid": "6, -2", "gaussian_pair": "3, 1, 5, 2", "sigmoid_difference": "2, 3, 7, 1",
    "sigmoid_product": "3, 2, 8, -4",
}  # fmt: skip
TERMS = ", ".join(f"{kind}: {{{kind}: [{numbers}]}}" for kind, numbers in EVERY_SHAPE.items())
KINDS = list(EVERY_SHAPE)
ZOO = f"""
inputs: {{a: {{range: [0, 10], terms: {{{TERMS}}}}}, b: {{range: [0, 10], terms: {{{TERMS}}}}}}}
outputs: {{y: {{range: [0, 10], terms: {{{TERMS}}}}}, z: {{range: [0, 10], terms: {{{TERMS}}}}}}}
rules:
  - if a is very gaussian or b is not ramp then y is pi and z is bell with 0.3
  - if not (a is somewhat s and b is z) then z is spike with 0.2
""" + "".join(
    f"  - if a is {kind} and b is {KINDS[n - 1]} then y is {KINDS[n - 5]}\n"
    for n, kind in enumerate(KINDS)
)
STANDARD_FCL = """
FUNCTION_BLOCK valve (* in the manner of the standard: no ranges, singletons, weights *)
VAR_INPUT temp: REAL; range, pressure: REAL; END_VAR
VAR_OUTPUT flow: REAL; alarm: REAL; END_VAR
FUZZIFY temp TERM cold := (3, 1), (27, 0); TERM hot := (3, 0), (27, 1); END_FUZZIFY
FUZZIFY range TERM default := trian 0 1 2; END_FUZZIFY
FUZZIFY pressure TERM low := gbell 2 3 0; TERM high := sigm 2 5; END_FUZZIFY
DEFUZZIFY flow TERM shut := -100; TERM open := 100; METHOD: COGS; DEFAULT := 0; END_DEFUZZIFY
DEFUZZIFY alarm TERM on := 1; TERM off := 0; METHOD: COGS; END_DEFUZZIFY
RULEBLOCK one
  AND: PROD; ACCU: MAX;
  RULE 1: IF temp IS cold
     THEN flow IS shut WITH 0.5, alarm IS off;
  RULE 2: IF temp IS hot OR NOT (range IS default) THEN flow IS open, alarm IS on;
END_RULEBLOCK
END_FUNCTION_BLOCK
"""


def written(form, text=ZOO, **options):
    return format_rules(parse_rules(text, "in.yaml"), f"out.{form}", **options).text


def test_sentences_take_the_longest_name():
    first, second, third = parse_rules(SMALL, "t.yaml").rules
    assert (first.condition, first.line) == (("crack width", "very wide", ()), 15)
    assert (second.condition.hedges, second.weight, second.locked) == (("very",), 0.5, True)
    assert third.text == (
        "if (crack width is wet and dry and crack width is not wide) or crack width is wide "
        "then harm is some with 0.2"
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("IS very wide", "IS narow", 15, "'narow' is not a term of 'crack width'"),
        ("Crack Width", "crack", 15, "'crack' is not a variable"),
        ("THEN harm IS much", "", 15, "expected 'then'"),
        ("THEN harm", "THEN crack width", 15, "is not an output"),
        ("with 0.2", "with 2", 17, "a weight from 0 to 1"),
        ("IF Crack Width IS very wide", "if harm is some", 15, "circle: harm -> harm"),
        ("IF ", "if " + "(" * 500, 15, "nested"),
        ("ramp: [0, 2]", "rmap: [0, 2]", 5, "Did you mean 'ramp'"),
        ("[0, 0.2, 1]", "[0, 2, 1]", 13, "rising order"),
        ("range: [0, 2]", "range: [2, 0]", 2, "range 2 to 0"),
        ("rules:", "defuzzifier: centriod\nrules:", 14, "Did you mean 'centroid'"),
        ("rules:", "monotone: {harm: {age: increasing}}\nrules:", 14, "'age' is not an input"),
        ("rules:", "cases: [{given: {}, expect: {harm: 1}}]\nrules:", 14, "gives no value"),
    ],
)
def test_faults_are_placed_on_their_line(old, new, line, cause):
    with pytest.raises(InputError, match=cause) as error:
        parse_rules(SMALL.replace(old, new, 1), "t.yaml")
    assert (error.value.problems[0].file, error.value.problems[0].line) == ("t.yaml", line)


def test_a_table_is_its_sentences():
    table = """tables:
  - {rows: crack width, then: harm, cells: {wide: some with 0.5, very wide: "-"}, locked: [wide]}"""
    (rule,) = parse_rules(SMALL.partition("rules:")[0] + table, "t.yaml").rules
    assert (rule.text, rule.locked) == ("if crack width is wide then harm is some with 0.5", True)
    with pytest.raises(InputError, match="has 4 cells, not 5"):
        parse_rules(DAMAGE.replace("[A2, A2, A2, A3, A3]", "[A2, A2, A3, A3]"), "t.yaml")


@pytest.mark.parametrize("form", ["fll", "fcl", "fis"])
@pytest.mark.parametrize(
    "name", ["ObstacleAvoidance", "SimpleDimmer", "SimpleDimmerChained", "SimpleDimmerInverse"]
)
def test_outside_systems_match_their_data(shared, name, form):
    base = read_rules(shared / f"data/rule-files/{name}.{form}")
    data = np.genfromtxt(shared / f"data/rule-files/{name}.fld", names=True)
    answers = base.evaluate({column: data[column] for column in base.inputs}).outputs
    assert set(answers) == set(data.dtype.names) - set(base.inputs)
    for column in answers:
        if (column, form) == ("InversePower", "fis"):  # the file has lost these rules' conditions
            assert np.isnan(answers[column]).all()
            assert sum("no condition" in warning.cause for warning in base.warnings) == 3
        else:
            tolerance = 1e-8 if form == "fll" else 1e-4
            assert answers[column] == pytest.approx(data[column], abs=tolerance, nan_ok=True)


@pytest.mark.parametrize("form", ["yaml", "fll", "fcl", "fis"])
@pytest.mark.parametrize("text", [ZOO, DAMAGE], ids=["zoo", "damage"])
def test_every_format_keeps_the_answers(form, text):
    old, new = parse_rules(text, "in.yaml"), parse_rules(written(form, text), f"out.{form}")
    points = scatter(old.inputs, 200, seed=5)
    assert old.outputs
    for name, answers in old.evaluate(points).outputs.items():
        assert np.isfinite(answers).any()
        assert new.evaluate(points).outputs[name] == pytest.approx(answers, abs=1e-4)


def test_yaml_keeps_everything():
    old, new = parse_rules(DAMAGE, "in.yaml"), parse_rules(written("yaml", DAMAGE), "out.yaml")
    assert [rule.text for rule in new.rules] == [rule.text for rule in old.rules]
    assert [replace(case, line=0) for case in new.cases] == [replace(c, line=0) for c in old.cases]
    assert len(new.trends) == 3
    for name, variable in old.variables.items():
        for word, term in variable.terms.items():
            assert replace(new.variables[name].terms[word], line=term.line) == term


@pytest.mark.skipif(not shutil.which("fuzzylite"), reason="fuzzylite is not installed")
@pytest.mark.parametrize(
    ("form", "operators", "tolerance"),
    [
        ("fll", "{and: einstein_product, or: einstein_sum, aggregation: probabilistic_sum}", 1e-4),
        ("fll", "{and: product, or: probabilistic_sum, implication: product}", 1e-4),
        ("fcl", "{}", 0.01),  # fuzzylite reads these two at 100 points
        ("fis", "{aggregation: bounded_sum}", 0.01),
    ],
)
def test_fuzzylite_reads_what_is_written(tmp_path, form, operators, tolerance):
    text = f"operators: {operators}{ZOO}"
    base = parse_rules(text, "in.yaml")
    points = scatter(base.inputs, 100)
    (tmp_path / f"rules.{form}").write_text(written(form, text))
    np.savetxt(tmp_path / "in.fld", np.column_stack(list(points.values())), "%.15f")
    options = ["-i", f"rules.{form}", "-of", "fld", "-d", "in.fld", "-o", "out.fld"]
    subprocess.run(["fuzzylite", *options, "-decimals", "9"], cwd=tmp_path, check=True)
    theirs = np.genfromtxt(tmp_path / "out.fld", names=True)
    assert base.outputs
    for name, ours in base.evaluate(points).outputs.items():
        assert np.isfinite(ours).any()
        assert theirs[name] == pytest.approx(ours, abs=tolerance)


@pytest.mark.parametrize(("form", "strict"), [("fll", False), ("fcl", False), ("fcl", True)])
def test_chained_rules_are_written_in_order(examples, form, strict):
    base = read_rules(examples / "rules/scour.fcl")
    backwards = replace(base, rules=base.rules[::-1])
    converted = format_rules(backwards, f"out.{form}", strict=strict)
    assert converted.deviation == 0
    assert "in order" not in str(parse_rules(converted.text, f"out.{form}").warnings)


def test_standard_fcl():
    base = parse_rules(STANDARD_FCL, "t.fcl")
    result = base.evaluate({"temp": [15, -40, 15], "range": [1, 1, 0.5], "pressure": 0})
    # Strengths of shut and open: 0.25 and 0.5; 0.5 and 0; 0.25 and 0.75, by the dual of PROD.
    assert result.outputs["flow"] == pytest.approx([100 / 3, -100, 50])
    assert result.outputs["alarm"] == pytest.approx([0.5, 0, 0.6])
    assert base.shapes["pressure", "low"](2) == base.shapes["pressure", "high"](5) == 0.5
    assert [(w.line, w.cause[:21]) for w in base.warnings] == [(8, "DEFAULT 0 is not used")]
    assert format_rules(base, "again.fcl").deviation == 0


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("flow IS open, alarm IS on", "(flow IS open), (alarm IS on)"),
        ("temp: REAL;", "temp: INT := 20;"),
        ("(3, 1), (27, 0)", "Trapezoid -inf -inf 3 27"),
        ("(3, 0), (27, 1)", "Triangle 3 27 inf"),
    ],
)
def test_other_ways_to_write_the_same_system(old, new):
    base = parse_rules(STANDARD_FCL.replace(old, new), "t.fcl")
    result = base.evaluate({"temp": [15, -40, 90], "range": 1, "pressure": 0})
    assert result.outputs["flow"] == pytest.approx([100 / 3, -100, 100])


def test_singletons_without_accu_give_the_weighted_mean():
    text = STANDARD_FCL.replace(" ACCU: MAX;", " RULE 0: IF temp IS hot THEN flow IS open;")
    result = parse_rules(text, "t.fcl").evaluate({"temp": 15, "range": 1, "pressure": 0})
    assert result.outputs["flow"] == pytest.approx(100 * (1 - 0.25) / (1 + 0.25))


def test_matlab_parameter_orders():
    text = written("fis")
    for definition in ["'gaussmf',[1.5 4]", "'gbellmf',[2 3 6]", "'sigmf',[-2 6]"]:
        assert definition in text
    assert "6.2 -9, 3 7 (0.3) : 2" in text


@pytest.mark.parametrize(
    ("form", "old", "new", "named"),
    [
        ("fll", "Triangle 0 0 6", "Function x * 2", "not linear"),
        ("fll", "Triangle 0 0 6", "Constant 2", "without WeightedAverage"),
        ("fll", "Centroid", "WeightedAverage", "WeightedAverage"),
        ("fll", "General", "Highest 2", "the activation 'Highest 2'"),
        ("fll", "y is pi", "y is very pi", "a hedge in a conclusion"),
        ("fll", "enabled: true", "enabled: false", "not enabled"),
        ("fcl", "COG", "CENTRE", "the defuzzifier 'CENTRE'"),
        ("fcl", "COG", "COGS", "Tsukamoto"),
        ("fcl", "VAR_INPUT", "VAR\n k : REAL;\nEND_VAR\nVAR_INPUT", "the block VAR"),
        ("fcl", "END_RULEBLOCK\n\nEND_FUNCTION_BLOCK", "", "has no END"),
        ("fis", "'mamdani'", "'tsukamoto'", "the type 'tsukamoto'"),
        ("fis", "'trimf'", "'custommf'", "'custommf'"),
        ("fis", "NumRules=19", "NumRules=20", "20 rules are announced, but there are 19"),
        ("fis", "6.2 -9", "18 -9", "no term number 18"),
    ],
)
def test_what_is_not_read_is_named(form, old, new, named):
    with pytest.raises(InputError, match=named) as error:
        parse_rules(written(form).replace(old, new, 1), f"t.{form}")
    assert error.value.problems[0].line


@pytest.mark.parametrize(
    ("form", "rule", "named"),
    [
        ("fis", "if y is pi then z is s", "a chained rule"),
        ("fis", "if a is s and b is s or a is z then y is s", "both 'and' and 'or'"),
        ("fis", "if a is s and a is z then y is s", "one variable twice"),
        ("fll", "if a is s then y is not s", "a hedge in a conclusion"),
    ],
)
def test_what_is_not_written_is_named(form, rule, named):
    with pytest.raises(InputError, match=f"in.yaml, line 24: {form.upper()} cannot hold .*{named}"):
        written(form, f"{ZOO}  - {rule}\n")


def test_strict_fcl_has_only_the_standard():
    text = written("fcl", DAMAGE, strict=True)
    assert text.index("ACCU : NSUM;") > text.index("RULEBLOCK")
    assert "RULE 1 : IF severity IS very_mild AND extent IS isolated AND" in text
    with pytest.raises(InputError, match="the shape 'pi'"):
        written("fcl", strict=True)


def test_names_become_identifiers():
    text = SMALL.replace("harm", "손상").replace("some", "any")
    converted = format_rules(parse_rules(text, "in.yaml"), "out.fll")
    assert "if crack_width is very_wide then variable2 is much" in converted.text
    assert "'손상' to variable2" in converted.warnings[0]
    assert converted.deviation == 0


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_an_edit_changes_only_its_values(newline):
    shapes = {
        ("crack width", "wet and dry"): [0.5, 1, 2],
        ("crack width", "very wide"): [1.2, 0, 2, 1],
    }
    text = SMALL.replace("\n", newline)
    edited = edit_rules(text, "t.yaml", shapes=shapes, weights={1: 0.75}, conclusions={0: "some"})
    assert edited == (
        text.replace("- 0  #", "- 0.5  #")
        .replace("{1: 0,", "{1.2: 0,")
        .replace("weight: 0.5", "weight: 0.75")
        .replace(
            "IF Crack Width IS very wide THEN harm IS much",
            "if crack width is very wide then harm is some",
        )
    )


@pytest.mark.parametrize("space", ["\u00a0", "\u3000"])
def test_a_file_indented_with_odd_spaces_can_be_edited(space):
    text = DAMAGE.replace("\n  ", f"\n{space * 2}")
    edited = edit_rules(text, "t.yaml", conclusions={0: "a1"})
    assert edited == text.replace("[A2, A2, A2, A3, A3]", "[A1, A2, A2, A3, A3]")


def test_an_edit_of_cells():
    edited = edit_rules(DAMAGE, "t.yaml", conclusions={0: "a1"}, weights={4: 0.5})
    assert edited == DAMAGE.replace("[A2, A2, A2, A3, A3]", "[A1, A2, A2, A3, A3 with 0.5]")
    assert edit_values("a: {b: 1}  # why\n", {("a", "b"): 2.5}) == "a: {b: 2.5}  # why\n"


@pytest.mark.parametrize(("form", "comment"), [("fll", "#"), ("fcl", "//"), ("fis", "%")])
def test_imported_files_keep_their_comments(form, comment):
    text = written(form).replace("\n", f"  {comment} kept\n")
    changes = {"shapes": {("a", "bell"): [5, 2, 3]}, "conclusions": {2: "s"}, "weights": {3: 0.5}}
    edited = edit_rules(text, f"t.{form}", **changes)
    assert edited.count("kept") == text.count("kept")
    assert sum(a != b for a, b in zip(text.split("\n"), edited.split("\n"), strict=True)) == 3
    base = parse_rules(edited, f"t.{form}")
    assert base.shapes["a", "bell"].parameters == (5, 2, 3)
    assert (base.rules[2].conclusions, base.rules[3].weight) == ((("y", "s"),), 0.5)


def test_an_edit_does_not_leak_through_an_alias():
    text = SMALL.replace("ramp: [0, 2]", "ramp: &both [0, 1]").replace("s: [0, 1]", "s: *both")
    with pytest.raises(InputError, match="shared"):
        edit_rules(text, "t.yaml", shapes={("harm", "much"): [0, 0.5]})


SOURCES = {"yaml": SMALL, "fcl": STANDARD_FCL}
SOURCES |= {form: written(form, SMALL.rpartition("  - ")[0]) for form in ("fll", "fis")}
JUNK = ["", "nan", "inf", "-1", "1e308", "0", "(", ")", ":", "\n", "'", "not", "[]", "{}", "null"]


@settings(max_examples=400)
@given(
    st.sampled_from(list(SOURCES)), st.integers(0, 900), st.integers(0, 12), st.sampled_from(JUNK)
)
def test_a_damaged_file_is_read_or_refused(form, start, length, junk):
    text = SOURCES[form]
    start %= len(text)
    with contextlib.suppress(InputError):
        base = parse_rules(text[:start] + junk + text[start + length :], f"t.{form}")
        assert check(base).rules == len(base.rules)
