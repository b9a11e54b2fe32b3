"""The bridge's failure possibility, and the rules that fired for each alert, as fuzzy sets."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from expert.base.arrays import FloatArray
from expert.base.deferring import deferring
from expert.base.formatting import capitalised, clipped, number, trimmed
from expert.base.letters import Letter
from expert.bridge.grades import GradeScale
from expert.bridge.knowledge.base import CONDITION
from expert.condition.cautions import names
from expert.condition.fuzzysets import FiredSets, fired_sets, possibility_curve
from expert.condition.results import FindingResult, MemberResult
from expert.diagnosis.result import Diagnosis
from expert.faulttree.scale import PossibilityScale
from expert.files.wording import Wording
from expert.fuzzy.variable import Variable
from expert.reporting import palette
from expert.reporting.figures.shapes import FULL_WIDTH, canvas, path, rect, text

# scikit-fuzzy loads these for its clustering and its control systems, which no figure uses.
with deferring("scipy.linalg", "scipy.spatial", "scipy.spatial.distance"):
    import skfuzzy  # noqa: F401

__all__ = ["alert_rules", "failure_possibility"]

_MOST_FIGURES = 24
_TOP, _BASE, _STRIP = 37.0, 69.0, 9.0  # of an alert's panels
_OUTPUT_WIDTH, _GAP = 190.0, 14.0
_FAINT = "#aab1ba"


def _points(x: FloatArray, y: FloatArray) -> list[tuple[float, float]]:
    """Return a line without the points that lie straight between their neighbours."""
    slopes = np.diff(y) / np.maximum(np.diff(x), 1e-9)
    bends = np.concatenate([[True], np.abs(np.diff(slopes)) > 1e-3, [True]])
    return list(zip(x[bends].tolist(), y[bends].tolist(), strict=True))


def _letters(scale: GradeScale, at: Callable[[float], float], y: float) -> list[str]:
    """Return a strip of the five letters, where `at` places an index."""
    edges = [np.inf, *scale.bounds.tolist(), -np.inf]
    drawn = []
    for letter in Letter:
        ranks = [n for n, grade in enumerate(scale.grades) if grade.letter == letter]
        left, right = sorted((at(edges[ranks[0]]), at(edges[ranks[-1] + 1]))) if ranks else (0, 0)
        outline = {"stroke": palette.GREY, "stroke_width": 0.3}
        drawn.append(rect(left, y, right - left, _STRIP, fill=palette.fill(letter), **outline))
        if right - left > 5:
            ink = palette.ink(letter)
            drawn.append(text((left + right) / 2, y + _STRIP / 2, letter, 6.5, fill=ink))
    return drawn


def failure_possibility(diagnosis: Diagnosis, say: Wording) -> str:
    """Return the curve of the bridge's failure possibility, or "" if nothing was inspected."""
    knowledge, rating = diagnosis.knowledge, diagnosis.condition.rating
    if (curve := possibility_curve(diagnosis.condition, knowledge)) is None or rating is None:
        return ""
    scale = PossibilityScale(knowledge.scale.target_beta, knowledge.settings.spread)
    left, width, top, base = 26.0, FULL_WIDTH - 34.0, 16.0, 72.0

    def across(x: float) -> float:
        return left + width * x

    def up(mu: float) -> float:
        return base - (base - top) * mu

    line = _points(left + width * curve.x, base - (base - top) * curve.mu)
    drawn = [text(2, 5, "μ", anchor="start", fill=palette.GREY)]
    for mu in (0.0, 0.5, 1.0):
        rule = [(left, up(mu)), (left + width, up(mu))]
        drawn.append(path(rule, stroke=palette.RULE, stroke_width=0.4))
        drawn.append(text(left - 4, up(mu), trimmed(mu, 1), 6.5, "end", fill=palette.GREY))
    shade = [(line[0][0], base), *line, (line[-1][0], base)]
    cut = [(across(float(scale.state_index(beta))), up(curve.level)) for beta in curve.cut]
    peak = across(rating.state_index)
    label = say(
        "defects.curve_peak", grade=rating.grade.name, beta=rating.beta, index=rating.state_index
    )
    anchor = "start" if peak < left + 60 else "end" if peak > left + width - 60 else "middle"
    drawn += [
        path(shade, fill=palette.ACCENT, fill_opacity=0.1),
        path(line, stroke=palette.ACCENT, stroke_width=1.3),
        path(cut, stroke=palette.ALARM, stroke_width=1.6),
        path([(peak, base), (peak, top - 3)], stroke=palette.INK, stroke_width=0.6),
        text(peak, top - 9, label, 7.3, anchor, font_weight="bold"),
        *_letters(knowledge.scale, lambda beta: across(float(scale.state_index(beta))), base),
    ]
    for x in (0, 0.25, 0.5, 0.75, 1):
        drawn.append(text(across(x), base + _STRIP + 6, trimmed(x, 2), 6.5, fill=palette.GREY))
    worst, best = rating.worst.name, rating.best.name
    said = say(
        "defects.curve_agrees" if curve.agrees else "defects.curve_differs",
        level=curve.level,
        best=best,
        worst=worst,
    )
    drawn += [
        text(across(0.5), base + _STRIP + 16, say("defects.curve_axis"), 7, fill=palette.GREY),
        text(left, base + _STRIP + 28, said, 6.8, "start", fill=_ink(curve.agrees)),
    ]
    return canvas(drawn, FULL_WIDTH, base + _STRIP + 35, say("defects.curve_figure"))


def _ink(agrees: bool) -> str:
    return palette.GREY if agrees else palette.ALARM


def _height(mu: FloatArray) -> FloatArray:
    return _BASE - (_BASE - _TOP) * mu


def _input_panel(
    variable: Variable, value: float, left: float, width: float, say: Wording
) -> list[str]:
    """Draw an input's terms, with their corners evenly spaced, and the finding's value."""
    marks = variable.landmarks
    while len(marks) > 2 and np.array_equal(*variable.memberships(marks[-2:])):
        marks = marks[:-1]  # the last term only runs level to the end of the range
    places = np.linspace(left, left + width, len(marks))
    x = np.interp(np.linspace(left, left + width, 12 * (len(marks) - 1) + 1), places, marks)
    drawn = []
    for term in variable.terms.values():
        line = _points(np.interp(x, marks, places), _height(term.shape(x)))
        if term.shape(value) > 0:
            shade = [(left, _BASE), *line, (left + width, _BASE)]
            drawn.append(path(shade, fill=palette.ACCENT, fill_opacity=0.12))
        colour = palette.ACCENT if term.shape(value) > 0 else _FAINT
        drawn.append(path(line, stroke=colour, stroke_width=0.6))
    for mark, place in zip(marks.tolist(), places.tolist(), strict=True):
        drawn.append(text(place, _BASE + 5, trimmed(mark, 2), 5.8, fill=palette.GREY))
    at = float(np.interp(value, marks, places))
    name = f"{capitalised(say(variable.label))}: {trimmed(value, 2)}"
    return [
        *drawn,
        path([(at, _BASE), (at, _TOP - 2)], stroke=palette.ALARM, stroke_width=1),
        text(left + width / 2, _BASE + 15, clipped(name, int(width / 3)), 6.5),
    ]


def _output_panel(sets: FiredSets, scale: GradeScale, say: Wording) -> list[str]:
    output, left = sets.rules.outputs[CONDITION], FULL_WIDTH - _OUTPUT_WIDTH - 1

    def at(beta: float) -> float:
        return float(np.interp(-beta, [-output.high, -output.low], [left, left + _OUTPUT_WIDTH]))

    x = np.array([at(beta) for beta in sets.x[::-1].tolist()])
    tallest = max(1.0, float(sets.aggregate.max()))
    whole = _points(x, _height(sets.aggregate[::-1] / tallest))
    drawn = [path([(left, _BASE), *whole, (x[-1], _BASE)], fill=palette.ACCENT, fill_opacity=0.2)]
    for _, _, mu in sets.implied:
        line = _points(x, _height(mu[::-1] / tallest))
        drawn.append(path(line, stroke=palette.ACCENT, stroke_width=0.5))
    answer = at(sets.batch_beta)
    strengths: dict[str, float] = defaultdict(float)
    for term, strength, _ in sets.implied:
        strengths[term] += strength
    fired = " + ".join(f"{term} × {number(total, 2)}" for term, total in strengths.items())
    return [
        *drawn,
        path(whole, stroke=palette.ACCENT, stroke_width=1),
        *_letters(scale, at, _BASE),
        path([(answer, _BASE), (answer, _TOP - 2)], stroke=palette.ALARM, stroke_width=1),
        text(left + _OUTPUT_WIDTH / 2, _BASE + 15, clipped(fired, 60), 6.5),
    ]


def _alert_figure(
    members: Sequence[MemberResult],
    result: FindingResult,
    sets: FiredSets,
    diagnosis: Diagnosis,
    say: Wording,
) -> str:
    places = clipped(", ".join(map(say, names(members))), 70)
    title = capitalised(say("defects.rules_title", members=places, defect=result.label))
    read = {label for rule in result.rules for label, _ in rule.clauses}
    inputs = [v for name, v in sets.rules.inputs.items() if name != "state" and v.label in read]
    file = diagnosis.knowledge.families.title(result.rules_file) or result.rules_file
    drawn = [text(0, 5, title, 7.6, "start", font_weight="bold")]
    about = say("defects.rules_file", title=file, file=result.rules_file)
    if state := sets.rules.inputs.get("state"):
        term = state.terms[state.word(sets.inputs["state"])].label
        about = say("defects.rules_state", about=about, state=term)
    drawn.append(text(0, 16, about, 6.8, "start"))
    room = FULL_WIDTH - _OUTPUT_WIDTH - 6
    width = min(room / max(len(inputs), 1), 150) - _GAP - 4
    for n, variable in enumerate(inputs):
        left = 6 + n * (width + _GAP + 4)
        drawn += _input_panel(variable, sets.inputs[variable.name], left, width, say)
    if not inputs and state:
        drawn.append(text(6, (_TOP + _BASE) / 2, say("defects.rules_alone"), 6.8, "start"))
    drawn += _output_panel(sets, diagnosis.knowledge.scale, say)
    checked = say(
        "defects.rules_agree" if sets.agrees else "defects.rules_differ",
        peer=sets.beta,
        own=sets.batch_beta,
        final=result.rating.beta,
        grade=result.rating.grade.name,
    )
    drawn.append(text(0, 26, checked, 6.8, "start", fill=_ink(sets.agrees)))
    return canvas(drawn, FULL_WIDTH, _BASE + 24, title)


def _alerted(diagnosis: Diagnosis) -> Iterable[tuple[MemberResult, FindingResult]]:
    """Yield each member that has an alert, with its worst finding that rules graded."""
    members = defaultdict(list)
    for member in diagnosis.condition.members:
        for name in {member.member, diagnosis.knowledge.whole(member.member)}:
            members[name, member.location].append(member)
    alerts = (alert for alert in diagnosis.alerts if alert.cause not in ("capacity", "reviewer"))
    for place in dict.fromkeys((alert.member, alert.location) for alert in alerts):
        found = [(m, f) for m in members[place] for f in m.findings if f.rules_file]
        if found:
            yield min(found, key=lambda pair: pair[1].rating.beta)


def alert_rules(diagnosis: Diagnosis, say: Wording) -> list[str]:
    """Return a figure of the rules that fired for each alert. Alerts that are alike share one.

    An alert that no rule bears on, such as a direct grade or a load limit, has none.
    """
    alike: dict[object, tuple[FindingResult, list[MemberResult]]] = {}
    for member, result in _alerted(diagnosis):
        key = (result.defect, result.rules_file, *result.inputs.values(), result.rating.beta)
        alike.setdefault(key, (result, []))[1].append(member)
    figures = []
    for result, members in list(alike.values())[:_MOST_FIGURES]:
        if sets := fired_sets(result, diagnosis.knowledge):
            figures.append(_alert_figure(members, result, sets, diagnosis, say))
    if (more := len(alike) - _MOST_FIGURES) > 0:
        words = say("defects.rules_more", count=more)
        figures.append(canvas([text(0, 6, words, 7, "start")], FULL_WIDTH, 12, words))
    return figures
