"""The life-cycle cost study of a steel box girder, beside Lee, Cho and Cha (2005)."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from expert.design.evaluation import CostedCase, evaluate
from expert.design.lifetime.appraisal import Appraiser
from expert.design.lifetime.safety import Service
from expert.design.optimum import optimize
from expert.design.reader import read_study
from expert.design.results import Costed, DesignEvaluation, Optimum
from expert.design.structure.girder import Girder
from expert.design.study import Study
from expert.files.datafolders import DataFolders
from validation.rows import Row, Section

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "myeonggok" / "lcc.yaml"
SOURCE = (
    "Lee, Cho and Cha (2005), *Life-Cycle Cost-Effective Optimum Design of Steel Bridges "
    "Considering Environmental Stressors*"
)
LIGHT, HEAVY, SEVERE, ORDINARY = "ADTV-S", "ADTV-L", "ENV-U", "ENV-R"
BILLION = 1e9

MODELS_TEXT = """\
A number agrees to its last printed digit. The product corrects two equations. Eq. 11 has (m·S)²
under the root. Eq. 13a adds the steel that was lost in earlier paint cycles. The annual
probabilities are those of the worst strength limit, as means of years 6 to 25 and 56 to 75.
"""

COSTS_TEXT = """\
The paper's text does not give the cross-section, the design groups or the road network.
`examples/myeonggok/lcc.yaml` assumes usual values, and fits nothing. Paint costs a tenth of
Table 4's price, which would make the upkeep over ten times that of Table 11. Costs are in billions
of won, and agree within 20%.

The rehabilitation costs do not reproduce, and the match for B4 is partly chance. On the assumed
network, the indirect cost starts lower than the paper's and rises much faster.
"""

OPTIMUM_TEXT = """\
These are the paper's main findings, in the severe environment. With the product's defaults, most of
them do **not** reproduce. The paper uses heavier loads, no buckling and no target index. The
product's targets are 3.0 for strength and 2.0 for fatigue, so even its cheapest design is safe.

The *cheapest design* is the one that costs least to build. An extra cost agrees within 3 points.
For heavy traffic the paper gives only general conclusions.
"""


def sections() -> list[Section]:
    study = read_study(EXAMPLE, DataFolders.at())
    light, heavy = (evaluate(study, study.case(traffic, SEVERE)) for traffic in (LIGHT, HEAVY))
    return [
        Section("Time-variant reliability", SOURCE, MODELS_TEXT, _models(study, light, heavy)),
        Section(
            "Life-cycle cost of the paper's designs",
            SOURCE,
            COSTS_TEXT,
            (*_costs(light, heavy), *_table_11(study)),
        ),
        Section("Optimum design", SOURCE, OPTIMUM_TEXT, _optima(study)),
    ]


def _printed(figure: str, published: str, value: float, remark: str = "") -> Row:
    digits = len(published.partition(".")[2])
    agrees = abs(value - float(published)) <= 0.5 * 10.0**-digits
    return Row(figure, published, f"{value:.{digits + 1}f}", agrees, remark)


def _finding(figure: str, published: str, product: str, agrees: object, remark: str = "") -> Row:
    return Row(figure, published, product, bool(agrees), remark)


def _models(study: Study, light: DesignEvaluation, heavy: DesignEvaluation) -> tuple[Row, ...]:
    known, girder = study.standards.uncertainty, Girder(study)
    impact = known.impact.mean * girder.impact[0, girder.beam.supports[:2], 0]
    detail = study.standards.design.details["C"]
    spread = float(np.hypot(detail.life_sd, detail.slope * known.fatigue_load_sd))
    cases = {(v.case.traffic, v.case.environment): v.annual for v in light.sensitivity.cases}
    rows = [
        _printed("Table 8, impact factor, 40 m span", "1.045", impact[0], "in sample"),
        _printed("Table 8, impact factor, 50 m span", "1.027", impact[1]),
        _printed("Table 8, spread of eq. 11, category C", "0.1718", spread),
        _printed(
            "Extreme load at the end, heavy traffic",
            "1.55",
            heavy.years[-1].extreme_load,
            "in sample",
        ),
        _printed("Extreme load at the end, light traffic", "1.53", light.years[-1].extreme_load),
    ]
    for case in ((t, e) for t in (HEAVY, LIGHT) for e in (SEVERE, ORDINARY)):
        early, late = cases[case][5:25].mean(), cases[case][-20:].mean()
        published = "rises" if case[1] == SEVERE else "falls"
        rows.append(
            _finding(
                f"Table 9, annual probability in {case[1]}: {case[0]}",
                published,
                f"{early:.1e} to {late:.1e}",
                (late > early) == (published == "rises"),
            )
        )
    worst = max(cases, key=lambda case: cases[case].sum())
    rows.append(
        _finding(
            "The worst case of Table 9",
            f"{HEAVY}, {SEVERE}",
            ", ".join(worst),
            worst == (HEAVY, SEVERE),
        )
    )
    return tuple(rows)


def _cost(figure: str, published: float, value: float) -> Row:
    agrees = abs(value / BILLION / published - 1) <= 0.2
    return Row(figure, f"{published:g}", f"{value / BILLION:.3g}", agrees)


def _costs(light: DesignEvaluation, heavy: DesignEvaluation) -> tuple[Row, ...]:
    costs = light.costs
    rows = [
        _cost("Table 11, A4: initial cost", 0.81755, costs.initial),
        _cost("Table 11, A4: upkeep", 0.09259, costs.maintenance),
        _cost("Table 11, A4: strength", 0.01541, costs.by_limit_state["strength"]),
        _cost("Table 11, A4: fatigue", 0.04950, costs.by_limit_state["fatigue"]),
        _cost("Table 11, A4: total", 0.97505, costs.total),
        _cost("Table 7, direct cost of a retrofit", 0.38196, light.unit_costs[0].by_kind["direct"]),
    ]
    for name, published, result in (("light", 14.2545, light), ("heavy", 71.2725, heavy)):
        first = result.unit_costs[0]
        figure = f"Table 7, indirect cost in year 1: {name} traffic"
        rows.append(_cost(figure, published, first.total - first.by_kind["direct"]))
    for name, published, result in (("light", 97, light), ("heavy", 99, heavy)):
        first, last = (100 * (1 - u.by_kind["direct"] / u.total) for u in result.unit_costs[:2])
        rows.append(
            _finding(
                f"Indirect share of that cost, {name} traffic",
                f"{published}%",
                f"{first:.1f}% in year 1, {last:.1f}% in year 75",
                first - 0.5 <= published <= last + 0.5,
                "agrees if between the two",
            )
        )
    return tuple(rows)


def _table_11(study: Study) -> Iterator[Row]:
    """Cost the paper's own optima, whose groups 1, 2 and 6 are all of 10 mm plates."""
    girder, thin = Girder(study), [10, 10, 10]
    for name, environment, height, near_pier, over_pier, published in (
        ("B4", SEVERE, 2090, thin, [14, 10, 13], 0.12052),
        ("C4", SEVERE, 2500, [11, 10, 10], [19, 11, 18], 0.00863),
        ("D4", ORDINARY, 2500, [11, 10, 10], [19, 11, 18], 0.00319),
    ):
        sizes = np.array([height, *thin, *thin, *near_pier, *over_pier, *near_pier, *thin], float)
        appraiser = Appraiser(girder, Service.of(study, study.case(LIGHT, environment)))
        cost = CostedCase.of(appraiser, sizes).in_brief().costs.by_limit_state["strength"]
        yield _cost(f"Table 11, strength: {name}", published, cost)


def _pier_flanges(design: Costed) -> tuple[float, float]:
    over_piers = design.design.groups[3]
    return over_piers.top_mm, over_piers.bottom_mm


def _extra(name: str, found: Optimum, published: float | None) -> Row:
    extra = 100 * (found.least_initial.costs.total / found.costs.total - 1)
    figure = f"Extra life-cycle cost of the cheapest design: {name}"
    if published is None:
        return _finding(figure, "more than 0", f"{extra:.1f}%", extra > 0)
    return _finding(figure, f"{published}%", f"{extra:.1f}%", abs(extra - published) <= 3)


def _best_ratio(name: str, found: Optimum, published: float) -> Row:
    ratio = found.best_stress_ratio
    figure = f"Best share of the allowable stress: {name}"
    return _finding(figure, f"{published:.0%}", f"{ratio:.0%}", ratio == published)


def _optima(study: Study) -> tuple[Row, ...]:
    runs = {
        "light traffic": (study, LIGHT, 16.9, 0.85),
        "heavy traffic": (study, HEAVY, None, 0.65),
    }
    rows, margins = [], []
    for name, (one, traffic, extra, ratio) in runs.items():
        found = optimize(one, one.case(traffic, SEVERE), sensitivity=False)
        least = found.least_initial
        heights = least.design.web_height_mm, found.design.web_height_mm
        before, after = _pier_flanges(least), _pier_flanges(found)
        rows += [
            _extra(name, found, extra),
            _best_ratio(name, found, ratio),
            _finding(
                f"Web height, from cheapest design to optimum: {name}",
                "deeper (2,090 to 2,500 mm)" if traffic == LIGHT else "deeper",
                "{:,} to {:,} mm".format(*heights),
                heights[1] > heights[0],
            ),
            _finding(
                f"Flanges over the piers, likewise: {name}",
                "thicker (14/13 to 19/18 mm)" if traffic == LIGHT else "thicker",
                "{}/{} to {}/{} mm".format(*before, *after),
                sum(after) > sum(before),
            ),
        ]
        margins.append(min(point.total for point in found.sweep) / found.costs.total - 1)
    shown = ", ".join(f"{margin:.1%}" for margin in margins)
    remark = "the paper's Case II is cheaper than its optimum D4, so its search stopped early"
    rows.append(
        _finding(
            "Extra cost of the design at the best share, over the optimum",
            "0.1% and −0.5%",
            shown,
            max(margins) <= 0.03,
            remark,
        )
    )
    return tuple(rows)
