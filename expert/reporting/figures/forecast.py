"""The chart of the forecast chapter."""

from itertools import groupby

from expert.bridge.grades import GradeScale
from expert.files.wording import Wording
from expert.forecast.results import Forecast, Track
from expert.reporting.figures.linechart import PENS, Panel, Pen, key
from expert.reporting.figures.shapes import FULL_WIDTH, canvas, path, rect, text
from expert.reporting.palette import ACCENT, RULE, fill, ink

__all__ = ["indices"]

_USUAL, _UNREPAIRED = PENS[:2]
_USUAL_BAND, _UNREPAIRED_BAND = Pen("#d7dce2", width=6.0), Pen(_UNREPAIRED.colour, "1 1.5", 0.9)
_MARGIN = 0.25  # of β, beyond the outermost grades and lines
_LEFT, _STRIP, _GAP = 28.0, 10.0, 12.0  # points


def _grade_strip(panel: Panel, grades: GradeScale) -> list[str]:
    """Return the letters down the right edge, and a rule at each one's lower bound."""
    drawn, top, right = [], panel.top, panel.left + panel.width
    for letter, alike in groupby(grades.grades, lambda grade: grade.letter):
        bound = list(alike)[-1].from_beta
        low = panel.y(panel.ys[0] if bound is None else bound)
        drawn += [
            rect(right, top, _STRIP, low - top, fill=fill(letter)),
            text(right + _STRIP / 2, (low + top) / 2, letter, 7.5, fill=ink(letter)),
            path([(panel.left, low), (right, low)], stroke=RULE, stroke_width=0.4),
        ]
        top = low
    return drawn


def _lines(panel: Panel, none: Track, usual: Track | None) -> list[str]:
    years = range(int(panel.xs[0]), int(panel.xs[1]) + 1)
    drawn = []
    if usual:
        band = panel.points(years, usual.beta_low) + panel.points(years, usual.beta_high)[::-1]
        drawn.append(path(band, fill=ACCENT, fill_opacity="0.18"))
    drawn += [
        _UNREPAIRED_BAND.draw(panel.points(years, e)) for e in (none.beta_low, none.beta_high)
    ]
    drawn.append(_UNREPAIRED.draw(panel.points(years, none.beta)))
    drawn += [_USUAL.draw(panel.points(years, usual.beta))] if usual else []
    return [*drawn, rect(panel.left - 2, panel.y(none.beta[0]) - 2, 4, 4, rx=2, fill=ACCENT)]


def indices(result: Forecast, grades: GradeScale, say: Wording) -> str:
    """Return the bridge's grade and its system index over the years, in both futures."""
    named = {"overall": result.overall, "system": result.system}
    tracks = {name: track for name, track in named.items() if track}
    worst, best = grades.limits
    bottom = min(worst, *(track.beta_low.min() for track in tracks.values())) - _MARGIN
    top = max(best, *(track.beta[0] for track in tracks.values())) + _MARGIN
    first, pitch = result.first_year or 0, (FULL_WIDTH - _LEFT + _GAP) / len(tracks)
    x_name = say("forecast.year" if result.first_year else "forecast.years_ahead")
    drawn = []
    for count, (name, track) in enumerate(tracks.items()):
        box = (_LEFT + count * pitch, 16.0, pitch - _STRIP - _GAP, 104.0)
        panel = Panel(*box, (first, first + result.years), (bottom, top))
        drawn += _grade_strip(panel, grades)
        drawn += panel.axes(x_name, None if count else "β", grid=False)
        drawn += _lines(panel, track, getattr(result.usual, name, None))
        drawn.append(text(panel.left, 7, say(f"forecast.{name}"), 8, "start", font_weight="bold"))
    band = say("forecast.band", low=result.percentiles[0], high=result.percentiles[-1])
    entries = [(_USUAL, say("forecast.usual")), (_USUAL_BAND, band)] if result.usual else []
    entries += [(_UNREPAIRED, say("forecast.none")), (_UNREPAIRED_BAND, band)]
    drawn += key(entries, _LEFT, 156, (112, 0))
    return canvas(drawn, FULL_WIDTH, 163, say("forecast.figure"))
