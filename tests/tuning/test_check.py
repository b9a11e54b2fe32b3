import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expert.files.datafolders import SHIPPED
from expert.fuzzy.formats.converting import format_rules
from expert.fuzzy.formats.rulefile import parse_rules, read_rules
from expert.tuning.check.cases import run_cases
from expert.tuning.check.run import check

SOUND = """\
operators: {and: product, implication: product, aggregation: sum}
inputs:
  a:
    range: [0, 2]
    terms:
      low: {triangle: [-1, 0, 1]}
      mid: {triangle: [0, 1, 2]}
      high: {triangle: [1, 2, 3]}
  b: {range: [0, 1], terms: {dry: {ramp: [1, 0]}, wet: {ramp: [0, 1]}}}
outputs:
  y: {range: [0, 4], terms: {good: {triangle: [0, 1, 2]}, bad: {triangle: [2, 3, 4]}}}
monotone: {y: {a: increasing}}
rules:
  - if a is low then y is good
  - if a is mid and b is dry then y is good
  - if a is mid and b is wet then y is bad
  - if a is high then y is bad
"""
DAMAGE = (SHIPPED / "rules/damage.yaml").read_text(encoding="utf-8")


def flaws(text, file="t.yaml"):
    return check(parse_rules(text, file)).problems


@pytest.mark.parametrize("path", sorted((SHIPPED / "rules").rglob("*.yaml")), ids=lambda p: p.stem)
def test_the_shipped_rules_pass(path):
    base = read_rules(path)
    report = check(base)
    assert (report.problems, report.exhaustive) == ((), True)
    assert run_cases(base).failed == 0


def test_sound_rules_have_no_flaws():
    assert flaws(SOUND) == ()


@pytest.mark.parametrize(
    ("rule", "kind", "related"),
    [
        ("if b is wet and a is mid then y is bad", "duplicate", 16),
        ("if b is wet and a is mid and b is wet then y is good", "contradiction", 16),
        ("if a is high and b is dry then y is good", "contradiction", 17),
        ("if not (a is not low) or a is mid then y is bad", "contradiction", 14),
        ("if a is low and a is high then y is good", "never_fires", None),
        ("if b is wet then y is good with 0", "never_fires", None),
        ("if b is not any then y is good", "never_fires", None),
    ],
)
def test_a_flawed_rule_is_found_on_its_line(rule, kind, related):
    flaw = [flaw for flaw in flaws(f"{SOUND}  - {rule}\n") if flaw.kind == kind][-1]
    assert (flaw.file, flaw.line) == ("t.yaml", 18)
    assert flaw.related_lines == ((related,) if related else ())


def test_a_blend_is_no_contradiction():
    blend = "dry then y is good with 0.5\n  - if a is mid and b is dry then y is bad with 0.5"
    assert flaws(SOUND.replace("dry then y is good", blend)) == ()


def test_a_gap_of_one_point_is_found():
    text = SOUND.replace("  - if a is mid and b is wet then y is bad\n", "")
    gap, unused = sorted(flaws(text), key=lambda flaw: flaw.kind)
    assert (gap.kind, gap.inputs) == ("gap", ({"a": 1, "b": 1},))
    assert (unused.kind, unused.line, unused.message) == (
        "unused_term",
        9,
        "no rule reads 'b is wet'",
    )


def test_a_stretch_without_terms_is_one_gap():
    text = SOUND.replace("[0, 1, 2]}\n", "[0, 1, 1.2]}\n").replace("[1, 2, 3]", "[1.201, 2, 3]")
    (gap,) = [flaw for flaw in flaws(text) if flaw.kind == "gap"]
    assert "no term of a covers 1.2 to 1.201" in gap.message
    assert parse_rules(text, "t.yaml").evaluate(gap.inputs[0]).unfired["y"].all()


def test_a_chained_rule_that_nothing_leads_to():
    text = SOUND.replace("outputs:", "outputs:\n  z: {range: [0, 1], terms: {on: {ramp: [0, 1]}}}")
    found = flaws(
        f"{text}  - if y is bad and a is not mid and a is low and y is not any then z is on"
    )
    assert [flaw.line for flaw in found if flaw.kind == "never_fires"] == [19]


@given(st.integers(0, 74), st.sampled_from(["gap", "monotonicity"]))
def test_any_one_bad_cell_is_found(index, kind):
    rule = parse_rules(DAMAGE, "t.yaml").rules[index]
    lines = DAMAGE.split("\n")
    head, cells = lines[rule.line - 1].split("[")
    cells = cells.rstrip("]").split(", ")
    cells[rule.place[-1]] = '"-"' if kind == "gap" else "A1" if index else "E3"
    lines[rule.line - 1] = f"{head}[{', '.join(cells)}]"
    base = parse_rules("\n".join(lines), "t.yaml")
    flaw = next(flaw for flaw in check(base).problems if flaw.kind == kind)
    answers = [base.evaluate(point).outputs["condition"][0] for point in flaw.inputs]
    assert np.isnan(answers[0]) if kind == "gap" else answers[0] < answers[1]
    assert kind == "gap" or rule.line in (flaw.line, *flaw.related_lines)


@pytest.mark.parametrize("form", ["fll", "fcl", "fis"])
def test_imported_files_have_their_own_lines(form):
    base = parse_rules(f"{SOUND}  - if a is high then y is good\n", "t.yaml")
    text = format_rules(base, f"t.{form}").text
    (flaw,) = flaws(text, f"t.{form}")
    assert flaw.kind == "contradiction"
    assert ("3 0, 1" if form == "fis" else "high then y is good") in text.split("\n")[flaw.line - 1]
