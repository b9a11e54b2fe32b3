"""Equivalent capacity against Cho et al. (2003), and service capacity against Lee et al."""

from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np

from expert.api.capacity import rate_capacity
from expert.capacity.equivalent import equivalent_capacity
from expert.capacity.reader import read_service_rules
from expert.capacity.service import FACTORS
from expert.files.datafolders import DataFolders
from expert.fuzzy.relations import approximate, compose, relation
from validation.condition import PAPER
from validation.rows import Row, Section

EXAMPLES = Path(__file__).resolve().parents[1] / "examples" / "capacity"
BRIDGES = ("I", "II", "III")

TABLE_5 = (0.795, 0.589, 0.687)
# At 200 to 600 t: left top, left bottom, right top and right bottom flange, then the system.
TABLE_7 = (
    (
        (3.87, 3.33, 2.83, 2.41, 2.05),
        (3.75, 3.15, 2.64, 2.21, 1.85),
        (3.54, 2.88, 2.32, 1.87, 1.48),
        (3.57, 2.93, 2.38, 1.92, 1.53),
        (3.30, 2.59, 1.97, 1.44, 0.97),
    ),
    (
        (3.66, 3.14, 2.63, 2.15, 1.71),
        (3.81, 3.36, 2.89, 2.46, 2.07),
        (3.46, 2.84, 2.25, 1.72, 1.25),
        (3.68, 3.17, 2.67, 2.19, 1.76),
        (3.31, 2.67, 2.05, 1.47, 0.93),
    ),
    (
        (3.99, 3.63, 3.25, 2.88, 2.52),
        (4.07, 3.75, 3.41, 3.07, 2.74),
        (3.98, 3.63, 3.28, 2.92, 2.57),
        (4.03, 3.71, 3.39, 3.06, 2.74),
        (3.77, 3.38, 2.98, 2.57, 2.17),
    ),
)
TABLE_8 = (236, 212, 389)
TABLE_9 = (1.83, 1.55, 2.46)
TABLE_10 = {0.1: (2.03, 1.72, 2.73), -0.1: (1.64, 1.38, 2.22)}
TABLE_11 = {
    0.1: (2.43, 2.38, 3.83),
    0.15: (2.25, 2.09, 3.36),
    0.25: (1.11, 0.83, 1.35),
    0.3: (0.12, 0.01, 0.25),
}
# Lee's Table 7, by the fuzzy method, for DB-18: RF and its class, Pn and its class.
SERVICE = {
    "Hwajuk": (0.71, "S3", 18.91, "S1"),
    "Cheonghak": (0.88, "S2", 15.79, "S2"),
    "Nakpo": (0.83, "S2", 13.48, "S3"),
    "Samil": (0.76, "S2", 13.77, "S3"),
}

EQUIVALENT_TEXT = """\
The paper's three bridges are in `examples/capacity/`. The paper names no distributions. The product
takes a normal resistance and dead load, a lognormal live load, and four independent flanges.

The paper gives no buckling stresses, so **four strengths are fitted to Table 7**. They are 4,035
kgf/cm² for the bottom flanges, and 3,880, 3,078 and 3,297 for the top flanges. Tables 8 to 11 rest
on them too. The printed 4,100 is the tensile strength, though eq. 5 calls it the yield stress.

A damage factor agrees within 0.001, a flange's index within 0.02, a system index within 0.11, and a
capacity or rating factor within 4%. The paper reads its capacity from a curve for 200 to 600 t,
while the product solves for it. So they differ where that curve is extrapolated.

The conventional ratings of Tables 8 and 9, and Tables 2 and 5's records, cannot be checked. Their
inputs are not published.
"""
SERVICE_TEXT = """\
The inputs of Table 7 are not published, so only its classes can be checked. Table 4's inequalities
for RF are printed backwards, and the product corrects them.

The paper's rules are not published either. If the i-th word of each factor implies class Si, eq. 10
is unsafe: factors that conflict give the best class. The last rows compare that reading with the
product, over every combination of words.
"""


def _near(figure, published, ours, remark="", digits=2):
    agrees = abs(ours / published - 1) <= 0.04
    shown = f"{ours:.{digits}f}" if ours else "no capacity"
    return Row(figure, f"{published:.{digits}f}", shown, agrees, "" if agrees else remark)


def _listed(values):
    return ", ".join(f"{value:.2f}" for value in values)


def _table_7(name, result, published):
    curve, (*flanges, system) = result.equivalent.curve, published
    gap = np.abs(curve.elements.T - flanges).max()
    figure = f"Table 7, largest error in 20 flange indices: {name}"
    yield Row(figure, "0", f"{gap:.3f}", bool(gap <= 0.02), "in sample")
    agrees = bool(np.abs(curve.system - system).max() <= 0.11)
    figure = f"Table 7, system index of {name}, 200 to 600 t"
    yield Row(figure, _listed(system), _listed(curve.system), agrees, "in sample")


def _printed_strength(result, published):
    """The bottom flanges with the strength that the paper prints, which is not fitted."""
    flanges = [replace(element, strength=4100) for element in result.elements[1::2]]
    loads = result.equivalent.curve.loads
    curve = equivalent_capacity(flanges, result.model, result.design_load, 3, loads=loads).curve
    return np.abs(curve.elements.T - published[1:4:2]).max()


def _bridge(number, result):
    name, equivalent, factor = BRIDGES[number], result.equivalent, result.damage.factor
    agrees = abs(factor - TABLE_5[number]) <= 0.001
    yield Row(
        f"Table 5, damage factor of bridge: {name}", f"{TABLE_5[number]}", f"{factor:.3f}", agrees
    )
    yield from _table_7(name, result, TABLE_7[number])
    misprint = "a misprint: Table 9's 1.55 times the design load is 245"
    yield _near(
        f"Table 8, capacity in t: {name}", TABLE_8[number], equivalent.capacity, misprint, 0
    )
    yield _near(f"Table 9, rating factor: {name}", TABLE_9[number], equivalent.rating_factor)
    by_curve = equivalent.fitted.capacity / result.design_load
    yield _near(f"Table 9, from eq. 17: {name}", TABLE_9[number], by_curve)
    for varied in result.sensitivity.damage_factor:
        if varied.change in TABLE_10:
            figure = f"Table 10, damage factor {varied.change:+.0%}: {name}"
            yield _near(figure, TABLE_10[varied.change][number], varied.rating_factor)
    for varied in result.sensitivity.damage_cov:
        if varied.damage_cov in TABLE_11:
            figure = f"Table 11, c.o.v. {varied.damage_cov:.2f}: {name}"
            remark = "extrapolated" if varied.rating_factor else "β is under 3 with no live load"
            yield _near(figure, TABLE_11[varied.damage_cov][number], varied.rating_factor, remark)


def _equivalent():
    results = [rate_capacity(EXAMPLES / f"bridge-{number}.yaml") for number in (1, 2, 3)]
    rows = [row for number, result in enumerate(results) for row in _bridge(number, result)]
    gap = max(map(_printed_strength, results, TABLE_7))
    figure = "Table 7, bottom flanges at the printed 4,100 kgf/cm², largest gap"
    rows.append(
        Row(figure, "0", f"{gap:.3f}", bool(gap <= 0.06), "within 0.06, with nothing fitted")
    )
    source = (
        "Cho, Choi, Lee and Sun (2003), *Methodology for Reliability-based Assessment of "
        "Capacity-Rating of Plate Girder Railroad Bridges using Ambient Measurement Data*"
    )
    rows.sort(key=lambda row: int(row.figure.partition(",")[0].removeprefix("Table ")))
    return Section("Equivalent capacity from monitoring", source, EQUIVALENT_TEXT, tuple(rows))


def _literal_classes(rules):
    """Return the class of every combination by eqs. 10 and 12 as they are printed."""
    points = np.arange(1, 11)
    terms = rules.base.inputs["response"].memberships(points).T
    classes = rules.base.outputs["by_response"].memberships(points).T
    implied = compose(terms, relation(terms, classes))
    combinations = np.array(list(product(range(5), repeat=5)))
    return approximate(implied[combinations].min(axis=1), classes).reshape((5,) * 5)


def _product_classes(rules):
    words = [list(rules.base.inputs[factor].terms) for factor in FACTORS]
    names = [
        rules.rate(dict(zip(FACTORS, c, strict=True)), 18).service_class for c in product(*words)
    ]
    return np.array([int(name[1]) - 1 for name in names]).reshape((5,) * 5)


def _service():
    rules, rows = read_service_rules(DataFolders.at()), []
    for factor, by_factor, capacity, by_capacity in SERVICE.values():
        ours = f"S{rules.class_of_rating_factor(factor) + 1}"
        rows.append(Row(f"Table 7, class of RF: {factor}", by_factor, ours, ours == by_factor))
        ours = f"S{rules.class_of_capacity(capacity / 18) + 1}"
        remark = "" if ours == by_capacity else "by the paper's own Table 4, S3 begins at 13.5"
        figure = f"Table 7, class of Pn: DB-{capacity}"
        rows.append(Row(figure, by_capacity, ours, ours == by_capacity, remark))
    both = _literal_classes(rules), _product_classes(rules)
    worst = [f"S{classes[0, 4, 4, 4, 4] + 1}" for classes in both]
    better = [sum(int((np.diff(c, axis=axis) < 0).sum()) for axis in range(5)) for c in both]
    for figure, (literal, ours) in (
        ("One factor at its best and four at their worst", worst),
        ("Of 12,500 changes for the worse, those that improve the class", better),
    ):
        rows.append(Row(figure, f"{literal} (eq. 10)", str(ours), literal == ours, "on purpose"))
    return Section("Fuzzy service capacity", PAPER, SERVICE_TEXT, tuple(rows))


def sections() -> list[Section]:
    """Return the published figures beside the product's."""
    return [_equivalent(), _service()]
