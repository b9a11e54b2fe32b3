"""The stabilisation diagram of a record, and the trend of the fundamental frequency."""

import importlib
from typing import Any

import numpy as np

from expert.base.formatting import clipped, number
from expert.files.wording import Wording
from expert.monitoring.modal.frequency import Frequency
from expert.monitoring.trend import FrequencyTrend
from expert.reporting.palette import ACCENT, ALARM, GREY, INK

__all__ = ["draw_stabilisation", "draw_trend"]

_TICKS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200)
_LEGEND = {"loc": "lower right", "bbox_to_anchor": (1, 1.04), "borderaxespad": 0, "ncols": 6}
_COMPACT = {"handlelength": 1.2, "columnspacing": 1.0, "handletextpad": 0.4}
_SMOOTHING = 3  # bins


def _dashes(axes: Any, x: Any, y: Any, **style: Any) -> None:
    """Draw a short upright dash at each point, all in one path, which keeps the page light."""
    ends = np.add.outer(y, [-0.45, 0.45, np.nan]).ravel()
    axes.plot(np.repeat(x, 3), ends, linestyle="-", solid_capstyle="butt", **style)


def draw_stabilisation(axes: Any, found: Frequency, say: Wording) -> None:
    """Draw the poles of each model order over the spectrum, and mark the modes."""
    record = found.clearest
    axes.set(xscale="log", ylabel=say("records.order"))
    axes.set_xlabel(f"{say('records.frequency')} · {clipped(record.record, 50)}")
    if record.spectrum is None or len(record.spectrum.x) <= _SMOOTHING:
        return
    x, poles = record.spectrum.x, record.diagram
    marks = [mode.frequency_hz for mode in found.modes]
    lowest = min([*marks, *filter(None, [found.doubted_hz])], default=x[0])
    low, high = max(x[0], lowest / 4), min(x[-1], max(marks[:6], default=x[-1]) * 2.5)
    low, high = (low, high) if low < high else (x[0], x[-1])
    top = poles.order.max(initial=30) + 2 if poles else 32
    power = np.convolve(record.spectrum.y**2, np.ones(_SMOOTHING), "same")
    shown = (x >= low) & (x <= high)
    level = np.log(power[shown] + 1e-12 * power.max() + 1e-300)
    if len(level):
        level = (level - level.min()) / (np.ptp(level) or 1) * 0.92 * top
        label = say("records.singular_value")
        axes.plot(x[shown], level, color=INK, linestyle="-", linewidth=0.45, label=label)
    if poles:
        for key, chosen, colour, width in (
            ("unstable", ~poles.stable, "#b9bec6", 0.9),
            ("stable", poles.stable, ACCENT, 2.2),
        ):
            style = {"color": colour, "linewidth": width, "label": say(f"records.{key}")}
            _dashes(axes, poles.frequency_hz[chosen], poles.order[chosen], **style)
    if marks:
        style = {"color": ALARM, "linestyle": "", "clip_on": False}
        inside = [mark for mark in marks if low <= mark <= high]
        axes.plot(inside, [top] * len(inside), "v", label=say("records.marked"), **style)
        beside = {"xytext": (-5, 0), "textcoords": "offset points", "va": "center", "ha": "right"}
        axes.annotate(f"{number(marks[0], 3)} Hz", (marks[0], top), color=ALARM, **beside)
    if found.doubted_hz:
        label = say("records.doubted")
        axes.axvline(found.doubted_hz, color=ALARM, linestyle="--", linewidth=0.7, label=label)
    if found.intact_hz:
        label = say("records.intact", frequency=found.intact_hz)
        axes.axvline(found.intact_hz, color=INK, linestyle=":", linewidth=0.8, label=label)
    axes.set_xticks(_TICKS)
    axes.set(xlim=(low, high), ylim=(0, top))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_minor_formatter("")
    axes.legend(**_LEGEND, **_COMPACT)


def draw_trend(axes: Any, trend: FrequencyTrend, say: Wording) -> None:
    """Draw each record's frequency by date, with the band of the earlier records' scatter."""
    calendar: Any = importlib.import_module("matplotlib.dates")

    dates = [point.date for point in trend.points]
    measured = np.array([point.frequency_hz for point in trend.points])
    level = np.array([point.corrected_hz or point.frequency_hz for point in trend.points])
    dots = {"linestyle": "", "markersize": 3 if len(dates) < 200 else 1.2}
    is_corrected = trend.reference_c is not None
    if is_corrected:
        axes.plot(dates, measured, "o", color=GREY, mfc="none", mew=0.5, **dots)
        axes.lines[-1].set_label(say("records.as_measured"))
    key = "records.corrected" if is_corrected else "records.as_measured"
    axes.plot(dates, level, "o", color=ACCENT, label=say(key, reference=trend.reference_c), **dots)
    earlier = len(dates) - len(trend.current) or len(dates)
    usual = level[: max(1, len(dates) // 5) if trend.gradually else earlier].mean()
    ends = usual * (1 - 2 * trend.scatter), usual * (1 + 2 * trend.scatter)
    axes.axhspan(*ends, color=ACCENT, alpha=0.1, linewidth=0, label=say("records.scatter_band"))
    if trend.exceeds_scatter:
        latest = len(trend.current)
        axes.plot(dates[-latest:], level[-latest:], "o", color=ALARM, **dots)
    axes.xaxis.set_major_locator(calendar.AutoDateLocator(minticks=2, maxticks=7))
    axes.xaxis.set_major_formatter(calendar.DateFormatter("%Y-%m-%d"))
    axes.set_ylabel(say("records.frequency"))
    axes.legend(**_LEGEND, **_COMPACT)
