"""The charts and the map of a network's plan."""

from typing import Any

import numpy as np
import polars as pl

from expert.base.arrays import BoolArray, FloatArray
from expert.base.letters import Letter
from expert.files.wording import Wording
from expert.inventory.plan.run import Plan
from expert.reporting.money import Money
from expert.reporting.palette import ACCENT, ALARM, FILLS, GREY, INK, RULE
from expert.reporting.plantables import class_letters, compared, on_map
from expert.reporting.plots import chart

__all__ = ["network_map", "shares", "trends"]

_KM_PER_DEGREE = 111.2
_LEAST_SPAN = 0.02  # degrees, so that a single bridge has a map around it
_MOST_VECTOR_POINTS = 500
_LATER = "#6f9bd1"


def _years_axis(axes: Any, plan: Plan, say: Wording) -> None:
    axes.set_xlim(0, len(plan.years))
    axes.set_xlabel(say("plan.column_year"))
    axes.xaxis.get_major_locator().set_params(integer=True, nbins=6)


def shares(plan: Plan, say: Wording) -> str:
    """Return each strategy's shares of the classes over the years, the worst at the bottom."""
    letters = dict(reversed(class_letters(plan).items()))
    with chart(54, columns=3, sharey=True) as drawn:
        for axes, (name, way) in zip(drawn.axes, compared(plan).items(), strict=True):
            course = [plan.today, *way.years]
            areas = axes.stackplot(
                range(len(course)),
                [[100 * then.shares[each] for then in course] for each in letters],
                colors=[FILLS[letter] for letter in letters.values()],
                edgecolor=GREY,
                linewidth=0.3,
            )
            axes.set_title(say(f"plan.{name}"))
            axes.set_ylim(0, 100)
            _years_axis(axes, plan, say)
        drawn.axes[0].set_ylabel(say("plan.axis_share"))
        names = [name[:16] for name in letters]
        drawn.figure.legend(areas[::-1], names[::-1], loc="outside right center", handlelength=1.2)
        return drawn.svg()


def trends(plan: Plan, say: Wording) -> str:
    """Return the share of poor bridges and the yearly risk under each strategy."""
    money = Money.of(plan.currency, plan.do_nothing.years[-1].risk, say)
    with chart(48, columns=2) as drawn:
        poor, risk = drawn.axes
        for name, way in compared(plan).items():
            course = [plan.today, *way.years]
            poor.plot([100 * then.poor for then in course], label=say(f"plan.{name}"))
            risk.plot([then.risk / money.scale for then in course])
        poor.set_title(say("plan.title_poor"))
        risk.set_title(say("plan.column_risk", unit=money.unit))
        risk.yaxis.set_major_formatter("{x:,.10g}")
        for axes in drawn.axes:
            axes.set_ylim(bottom=0)
            _years_axis(axes, plan, say)
        drawn.figure.legend(loc="outside lower center", ncols=3)
        return drawn.svg()


def _frame(axes: Any, x: FloatArray, y: FloatArray, squeeze: float) -> None:
    """Draw a graticule and a scale bar. `squeeze` is a degree of longitude over one of latitude."""
    half = 0.56 * max(np.ptp(x) * squeeze, np.ptp(y), _LEAST_SPAN)
    east, north = (x.min() + x.max()) / 2, (y.min() + y.max()) / 2
    axes.set_xlim(east - half / squeeze, east + half / squeeze)
    axes.set_ylim(north - half, north + half)
    axes.set_box_aspect(1)
    axes.grid(True, axis="both")
    axes.spines[:].set_visible(True)
    axes.locator_params(nbins=5)
    axes.xaxis.set_major_formatter(lambda v, _: f"{abs(v):.6g}°{'W' if v < 0 else 'E'}")
    axes.yaxis.set_major_formatter(lambda v, _: f"{abs(v):.6g}°{'S' if v < 0 else 'N'}")
    across = 2 * half * _KM_PER_DEGREE
    power = 10.0 ** np.floor(np.log10(across / 4))
    km = max(step * power for step in (1, 2, 5) if step * power <= across / 4)
    place = {"transform": axes.transAxes, "color": INK}
    axes.plot([0.04, 0.04 + km / across], [0.025] * 2, linestyle="-", linewidth=1.5, **place)
    axes.text(0.05 + km / across, 0.025, f"{km:,g} km", va="center", **place)


def network_map(plan: Plan, say: Wording) -> str:
    """Return two maps: the bridges by class, and the works. What is most pressing lies on top."""
    table = on_map(plan)
    x, y = table["longitude"].to_numpy(), table["latitude"].to_numpy()
    size = float(np.clip(900 / np.sqrt(len(x)) / 3, 0.5, 28))
    year, condition = pl.col("year"), pl.col("condition")

    def points(axes: Any, which: pl.Expr, label: str, grow: float = 1, **style: Any) -> None:
        chosen: BoolArray = table.select(which.fill_null(False)).to_series().to_numpy()
        if count := int(chosen.sum()):
            style = {"edgecolor": GREY, "linewidth": min(size / 30, 0.3), "marker": "o"} | style
            style["rasterized"] = count > _MOST_VECTOR_POINTS
            axes.scatter(x[chosen], y[chosen], size * grow, linestyle="-", **style)
            axes.scatter([], [], 18, linestyle="-", label=f"{label} ({count:,})", **style)

    with chart(88, columns=2, sharey=True) as drawn:
        drawn.figure.set_dpi(250)
        classes, works = drawn.axes
        for name, letter in class_letters(plan).items():
            grow = 1.8 if letter >= Letter.D else 1
            points(classes, condition == name, name[:16], grow, facecolor=FILLS[letter])
        points(classes, condition.is_null(), say("plan.unrated"), facecolor=INK, marker="s")
        idle = year.is_null() & ~pl.col("alert")
        points(works, idle, say("plan.map_none"), 0.7, facecolor=RULE, linewidth=0)
        points(works, year > 1, say("plan.map_later"), facecolor=_LATER, linewidth=0)
        points(works, year == 1, say("plan.map_first"), 1.5, facecolor=ACCENT, marker="s")
        left = year.is_null() & pl.col("alert")
        points(works, left, say("plan.map_uncovered"), 2.5, facecolor=ALARM, marker="^")
        squeeze = max(float(np.cos(np.radians((y.min() + y.max()) / 2))), 0.1)
        for axes, title, across in ((classes, "classes", 3), (works, "works", 2)):
            _frame(axes, x, y, squeeze)
            axes.set_title(say(f"plan.title_{title}"))
            below = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.07), "columnspacing": 0.8}
            axes.legend(ncols=across, handlelength=1, **below)
        return drawn.svg()
