"""Fits to scattered ratings. All are synthetic but Oregon's."""

import json

import numpy as np
import pytest

from expert.api.inventory import summarise_inventory
from expert.api.tuning import fit_rules
from expert.base.errors import InputError
from expert.fuzzy.formats.rulefile import read_rules
from expert.tuning.check.run import check
from validation import elements

LINE = """\
operators: {and: product, implication: product, aggregation: sum}
inputs:
  x: {range: [0, 1], terms: {low: {ramp: [1, 0]}, high: {ramp: [0, 1]}}}
outputs:
  y:
    range: [0, 10]
    terms:
TERMS
rules:
  - if x is low then y is t8
  - if x is high then y is t12
""".replace("TERMS", "\n".join(f"      t{n}: {{singleton: {n / 2}}}" for n in range(21)))


def test_spread_answers_vary_as_the_grades_do(tmp_path):
    """With y = 4 + 2x + noise of the same variance, r is 0.71: the ends move from ±1 to ±1.41."""
    dice = np.random.default_rng(0)
    x = dice.choice([0.0, 1.0], 600)
    rows = zip(x, np.round(4 + 2 * x + dice.normal(0, 0.96, 600)), np.arange(600) % 7, strict=True)
    (tmp_path / "a.yaml").write_text(LINE)
    (tmp_path / "a.csv").write_text("x,y,team\n" + "".join(f"{a},{b},{c}\n" for a, b, c in rows))
    ends = []
    for spread in (False, True):
        files = (tmp_path / name for name in ("a.yaml", "a.csv", "b.yaml"))
        found = fit_rules(*files, tune=["consequents"], step=1, group="team", spread=spread)
        ends.append(read_rules(tmp_path / "b.yaml").evaluate({"x": [0, 1]}).outputs["y"].tolist())
        assert [len(set(rows % 7)) <= 2 for _, rows in found.fits[0].splits] == [True] * 5
    assert ends == [[4, 6], [3.5, 6.5]]


def test_stricter_inspectors_give_stricter_element_rules(examples, tmp_path):
    dice = np.random.default_rng(0)
    quantities = ["STATE,STRUCNUM,EN,TOTALQTY,CS1,CS2,CS3,CS4"]
    ratings = [
        "STATE_CODE_001,STRUCTURE_NUMBER_008,COUNTY_CODE_003,YEAR_BUILT_027,"
        "DECK_COND_058,SUPERSTRUCTURE_COND_059,SUBSTRUCTURE_COND_060,CULVERT_COND_062"
    ]
    for n in range(120):
        worn = dice.choice([0, 80], 2)
        quantities += [
            f"41,B{n},{e},100,{100 - w},{w},0,0" for e, w in zip((38, 215), worn, strict=True)
        ]
        slab, pier = np.where(worn > 0, 5, 7)
        ratings.append(f"41,B{n},{n % 6},{2021 if n < 20 else 1970},{slab},{slab},{pier},N")
    files = tmp_path / "2020.csv", tmp_path / "nbi.txt"
    for file, lines in zip(files, (quantities, ratings), strict=True):
        file.write_text("\n".join(lines))
    start, out = examples / "rules/element_rating.yaml", tmp_path / "out"
    found = fit_rules(start, files[0], out, ratings=files[1], folds=3).elements
    assert (found.bridges, found.screening.components, found.grouped_by) == (100, 300, "county")
    rated = summarise_inventory(files[0], each=True, data=out).each
    assert {b["ratings"]["substructure"] for b in rated if b["ratings"]["deck"] == 5} == {5, 7}
    assert "SHA-256" in (out / "rules/element_rating.yaml").read_text(encoding="utf-8")
    assert check(read_rules(out / "rules/element_rating.yaml")).problems == ()
    with pytest.raises(InputError, match="no element quantities"):
        fit_rules(start, files[1], out, ratings=files[1])


def test_the_shipped_rules_and_their_figures_come_from_oregon(shared, examples, tmp_path):
    quantities, ratings = (shared / "data/nbi" / n for n in ("2015OR_ElementData.xml", "OR22.txt"))
    found = fit_rules(examples / "rules/element_rating.yaml", quantities, tmp_path, ratings=ratings)
    kept, seen = json.loads(elements.RESULTS.read_text()), found.elements.screening
    assert (seen.components, seen.poor, found.elements.bridges) == (4421, 74, 1699)
    assert seen.kappa == pytest.approx(elements.kappa_of(kept["held_out"]["confusion"]), abs=0.005)
    assert (seen.kappa >= 0.6, seen.caught >= 0.6, seen.false_alarms <= 0.1) == (True,) * 3
    cells = " ".join(rule.results[0].term for rule in found.fits[0].base.rules)
    assert cells == elements.shipped_values()["cells"]
