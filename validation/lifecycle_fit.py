"""The girder study fitted to two designs of Lee, Cho and Cha (2005), and what it then predicts."""

from collections.abc import Iterator

import numpy as np

from expert.design.evaluation import CostedCase
from expert.design.lifetime.appraisal import Appraiser
from expert.design.lifetime.safety import Service
from expert.design.optimum import optimize
from expert.design.reader import read_study
from expert.design.results import Costed
from expert.design.structure.girder import Girder
from expert.design.study import Study
from expert.files.datafolders import DataFolders
from validation.lifecycle import BILLION, EXAMPLE, HEAVY, LIGHT, ORDINARY, SEVERE, SOURCE
from validation.rows import Row, Section

FITTED = EXAMPLE.with_name("lcc-paper.yaml")
COSTS = ("initial cost", "upkeep", "strength", "fatigue", "total")
_THIN = (10, 10, 10)


def _sizes(height, near_pier, over_pier, end=_THIN, span=_THIN):
    return np.array([height, *end, *span, *near_pier, *over_pier, *near_pier, *span], float)


_OPTIMUM = _sizes(2500, (11, 10, 10), (19, 11, 18))
_AT_85 = _sizes(2500, (12, 10, 10), (20, 11, 18))
# Table 11: sizes, environment, and the five COSTS in billions of won.
TABLE_11 = {
    "A4": (
        _sizes(2000, (16, 12, 16), (26, 12, 24), (10, 12, 12), (12, 12, 14)),
        SEVERE,
        (0.81755, 0.09259, 0.01541, 0.04950, 0.97505),
    ),
    "B4": (
        _sizes(2090, _THIN, (14, 10, 13)),
        SEVERE,
        (0.68687, 0.09505, 0.12052, 0.10911, 1.01155),
    ),
    "C4": (_OPTIMUM, SEVERE, (0.71826, 0.10611, 0.00863, 0.03233, 0.86533)),
    "I": (_AT_85, SEVERE, (0.71994, 0.11245, 0.00801, 0.02603, 0.86643)),
    "D4": (_OPTIMUM, ORDINARY, (0.71595, 0.10611, 0.00319, 0.03446, 0.85971)),
    "II": (_AT_85, ORDINARY, (0.71994, 0.11245, 0.00299, 0.02011, 0.85549)),
}
IN_SAMPLE = ("A4", "B4")

TEXT = """\
[lcc-paper.yaml](../examples/myeonggok/lcc-paper.yaml) is fitted to designs A4 and B4 of Table 11,
and to Table 7. The other four designs and the optimum are predictions. Costs are in billions of
won. A total agrees within 5%, and a part within 20%.

The predictions are not blind, because the form of the model was chosen with them in view. With the
product's own strength model, C4, I, D4 and II cost 12.8%, 13.3%, 4.4% and 5.3% too much. The
cheapest design then costs 45% extra, and the best share of the allowable stress is 60%.

The paper's conclusion reproduces: the cheapest design costs much more over its life, and the
optimum has the deepest web. Its two main figures do not. The search finds a design lighter than B4,
which costs still more over its life.

Table 11 contradicts itself, so it cannot be matched exactly. C4's deeper web alone costs 32 million
won more than B4's, but the table gives 31 million for the web and the flanges. C4 and D4 have the
same plates and different initial costs. Cases I and II have the upkeep of a 2.73 m web, but a
printed height of 2.50 m.
"""


def costed(study: Study, name: str) -> Costed:
    """Return one of the paper's designs, costed by `study`."""
    sizes, environment, _ = TABLE_11[name]
    service = Service.of(study, study.case(LIGHT, environment))
    return CostedCase.of(Appraiser(Girder(study), service), sizes).in_brief()


def _design_rows(name: str, design: Costed) -> Iterator[Row]:
    costs, by_state = design.costs, design.costs.by_limit_state
    own = costs.initial, costs.maintenance, by_state["strength"], by_state["fatigue"], costs.total
    remark = "in sample" if name in IN_SAMPLE else ""
    for part, published, value in zip(COSTS, TABLE_11[name][2], own, strict=True):
        error = value / BILLION / published - 1
        agrees = abs(error) <= (0.05 if part == "total" else 0.2)
        shown = f"{value / BILLION:.3g}" + (f" ({error:+.1%})" if part == "total" else "")
        yield Row(f"{name}: {part}", f"{published:g}", shown, agrees, remark)


def _optimum_rows(study: Study, b4: Costed) -> Iterator[Row]:
    light, heavy = (
        optimize(study, study.case(traffic, SEVERE), sensitivity=False)
        for traffic in (LIGHT, HEAVY)
    )
    total, least = light.costs.total, light.least_initial
    error = total / BILLION / TABLE_11["C4"][2][-1] - 1
    shown = f"{total / BILLION:.3g} ({error:+.1%})"
    yield Row("The optimum's total", "0.86533", shown, abs(error) <= 0.05)
    for figure, published, design in (
        ("the optimum", 2500, light),
        ("the cheapest design", 2090, least),
    ):
        height = design.design.web_height_mm
        agrees = abs(height / published - 1) <= 0.05
        yield Row(f"Web height of {figure}, mm", f"{published:,}", f"{height:,}", agrees)
    for figure, design in (("the cheapest design", least), ("the paper's B4", b4)):
        extra = design.costs.total / total - 1
        agrees, aim = 0.12 <= extra <= 0.22, "agrees from 12% to 22%"
        yield Row(f"Extra life-cycle cost of {figure}", "16.9%", f"{extra:.1%}", agrees, aim)
    ratio, lower = light.best_stress_ratio, heavy.best_stress_ratio
    figure = "Best share of the allowable stress"
    aim = "agrees from 80% to 90%"
    yield Row(f"{figure}, light traffic", "85%", f"{ratio:.0%}", 0.8 <= ratio <= 0.9, aim)
    aim = "agrees if lower than under light traffic"
    yield Row(f"{figure}, heavy traffic", "65%", f"{lower:.0%}", lower < ratio, aim)


def sections() -> list[Section]:
    study = read_study(FITTED, DataFolders.at())
    designs = {name: costed(study, name) for name in TABLE_11}
    ratio = designs["B4"].governing.ratio
    rows = (
        Row("B4's tightest check", "just met", f"{ratio:.2f}", 0.95 <= ratio <= 1, "in sample"),
        *(row for name, design in designs.items() for row in _design_rows(name, design)),
        *_optimum_rows(study, designs["B4"]),
    )
    return [Section("The paper's example, fitted", SOURCE, TEXT, rows)]
