"""The one verdict: what must be done with a bridge, from all that the methods and a reviewer say.

docs/verdict.md gives the rules. Each of them can only make the verdict worse as evidence worsens.
"""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import TYPE_CHECKING

from expert.base.letters import Letter, worst
from expert.base.text import Note, note
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.repairs import rank_repairs
from expert.condition.restate import restate
from expert.condition.results import Assessment
from expert.diagnosis.actions import Action, choose_action, list_actions
from expert.diagnosis.alerts import alerts_of, name_of, whole_bridge_alerts
from expert.diagnosis.case import BridgeCase
from expert.diagnosis.review import Review
from expert.diagnosis.shortfalls import shortfalls_of
from expert.diagnosis.standing import Opinions, Standing, best_of
from expert.inspection.questions import Question
from expert.schemes.protocol import Due, SchemeResult

if TYPE_CHECKING:
    from expert.diagnosis.capacity import Capacity

__all__ = ["Conclusion", "Verdict", "conclude"]


@dataclass(frozen=True)
class Verdict:
    """The final letter and the action. Both are None while nothing is known of the bridge."""

    grade: Letter | None
    action: Action | None
    headline: Note
    """The action in one sentence."""
    condition: Letter | None
    statutory: Letter | None
    safety: Letter | None
    members: Letter | None
    """The best letter that the dangerous members allow, if there are any."""
    provisional: bool
    reason: Note
    actions: tuple[Note, ...]
    """The steps to take, most urgent first."""
    advised: tuple[Due, ...]
    """The inspections that are advised sooner than the law asks."""
    due: datetime.date | None
    """The earliest date, legal or advised."""


@dataclass(frozen=True)
class Conclusion:
    """The verdict with what it rests on. `standing` has each member at its standing."""

    verdict: Verdict
    standing: Assessment
    standings: tuple[Standing, ...]
    questions: tuple[Question, ...]
    review: Review | None


def _checked(review: Review, opinions: Opinions, condition: Assessment) -> Review:
    """Return the review with each override lapsed whose computed grade has changed since."""
    whole = condition.rating.grade if condition.rating else None
    overrides = []
    for one in review.overrides:
        now = opinions.computed(Place(one.member, one.location), one.unit) if one.member else whole
        changed = now is None or now.name != one.computed
        overrides.append(one.model_copy(update={"lapsed": one.lapsed or changed}))
    return review.model_copy(update={"overrides": tuple(overrides)})


def _condition_letter(condition: Assessment, review: Review | None) -> tuple[Letter | None, str]:
    """Return the bridge's condition letter, and whose it is."""
    computed = condition.rating.grade.letter if condition.rating else None
    for override in review.overrides if review else ():
        letter = Letter.of(override.grade)
        if not override.member and (not override.lapsed or letter > (computed or Letter.A)):
            return letter, "reviewer"
    return computed, "condition"


def _computed_safety(assessment: Assessment, knowledge: Knowledge) -> Letter | None:
    """An analysis speaks of safety and not of wear, so no average may dilute a dangerous index."""
    updates = (member.update for member in assessment.members if member.load_bearing)
    grades = (knowledge.scale.of(update.prior) for update in updates if update is not None)
    return worst(grade.letter for grade in grades if grade.reaches(knowledge.danger))


def _member_letters(
    standings: Sequence[Standing], layout: Layout, knowledge: Knowledge
) -> Iterator[tuple[Letter, Note]]:
    """Yield the best final letter that each dangerous load-bearing member allows, and why."""
    dangerous = [s for s in standings if s.load_bearing and s.grade.reaches(knowledge.danger)]
    kinds: dict[str, list[Standing]] = defaultdict(list)
    for standing in dangerous:
        kinds[knowledge.whole(standing.member)].append(standing)
    expected = set(layout.expected)
    for kind, own in kinds.items():
        one = min(own, key=lambda standing: standing.grade.beta)
        alike = {s.unit for s in own if s.place == one.place and s.grade == one.grade}
        is_all = "" in alike or alike == set(layout.units(one.place))
        member = name_of(one.label, one.location, "" if is_all else one.unit)
        if one.grade.beta < best_of(Letter.E, knowledge).beta:
            yield (
                one.grade.letter,
                note("verdict.member_failed", member=member, grade=one.grade.name),
            )
        # Light defects must not add to the count, or a further one could lift the letter.
        usual = {at for at in layout.possible[kind] if Place(kind, at) in expected}
        counted = (usual or set(layout.possible[kind])) | {s.location for s in own}
        units = {at: layout.units(Place(kind, at)) or ("",) for at in counted}
        total = sum(map(len, units.values()))
        for letter in {standing.grade.letter for standing in own}:
            there = {
                (s.location, unit)
                for s in own
                if s.grade.letter >= letter
                for unit in (
                    (s.unit,) if s.unit in units[s.location] and s.unit else units[s.location]
                )
            }
            if 2 * len(there) > total:
                values = {"count": len(there), "total": total, "grade": letter}
                yield (
                    letter,
                    note("verdict.most_of_kind", kind=knowledge.members[kind].label, **values),
                )
        yield (
            one.grade.letter.better(),
            note("verdict.one_member", member=member, grade=one.grade.name),
        )


def _final(letters: Sequence[tuple[Letter | None, Note]]) -> tuple[Letter | None, Note]:
    final = worst(letter for letter, _ in letters)
    if final is None:
        return None, note("verdict.no_grade")
    sources = [why for letter, why in letters if letter == final]
    governing = reduce(lambda one, other: note("verdict.both", one=one, other=other), sources)
    return final, note("verdict.reason", grade=final, governing=governing)


def _advised(case: BridgeCase, legal: Sequence[Due], letter: Letter | None) -> tuple[Due, ...]:
    months = {due.kind: due.months for due in legal}
    dates = case.scheme.due_dates(letter, case.bridge)
    return tuple(due for due in dates if due.months < months.get(due.kind, due.months + 1))


def _open(questions: Sequence[Question], opinions: Opinions) -> tuple[Question, ...]:
    """Return each question once, less those about a member that a reviewer has graded."""
    once = {(q.member, q.location, q.unit, q.reason.code, q.source): q for q in questions}
    left = (
        q for q in once.values() if not opinions.is_decided(Place(q.member, q.location), q.unit)
    )
    return tuple(sorted(left, key=lambda q: (not q.likely, not q.blocking)))


def conclude(
    case: BridgeCase,
    condition: Assessment,
    scheme: SchemeResult,
    capacity: Capacity | None = None,
    review: Review | None = None,
) -> Conclusion:
    """Return the verdict on a bridge, for the command line and the workbench alike."""
    bridge, knowledge, inspection = case.bridge, case.knowledge, case.inspection
    layout = Layout.of(bridge, knowledge)
    asked = (*inspection.questions, *condition.questions, *scheme.questions)
    shortfalls = shortfalls_of(capacity, scheme.structural, layout, knowledge)

    opinions = Opinions(condition, layout, knowledge)
    opinions.hear_scheme(scheme)
    opinions.hear_doubts(asked)
    opinions.hear_capacity(shortfalls)
    if review is not None:
        review = _checked(review, opinions, condition)
        opinions.hear_reviewer(review.overrides)
    standings = tuple(opinions.standings())
    questions = (*_open(asked, opinions), *(capacity.questions if capacity else ()))

    changed = {(s.place, s.unit): (s.grade, s.reason) for s in standings if s.method != "rules"}
    standing = restate(condition, changed, layout) if changed else condition
    majors = [
        major
        for major in scheme.major_defects
        if not (major.adjustable and opinions.is_decided(Place(major.member, major.location)))
    ]
    alerts = alerts_of(standings, majors, shortfalls, layout, knowledge)
    alerts = (*whole_bridge_alerts(review, condition, knowledge), *alerts)
    repairs = rank_repairs(
        standing.members,
        {Place(alert.member, alert.location) for alert in alerts},
        standing.trees,
        knowledge,
        understrength={s.place for s in standings if s.lacks_capacity},
    )
    standing = replace(standing, alerts=alerts, repairs=repairs)

    seen, whose = _condition_letter(condition, review)
    rated = capacity.safety_grade if capacity else None
    safety = worst((scheme.safety, rated, _computed_safety(condition, knowledge)))
    limit, why = max(
        _member_letters(standings, layout, knowledge),
        key=lambda pair: pair[0],
        default=(None, note("verdict.no_grade")),
    )
    # Strength alone cannot call a bridge sound that nobody has looked at.
    says_enough = seen or scheme.condition or (safety or Letter.A) >= Letter.C
    grade, reason = _final(
        [
            (seen, note(f"verdict.{whose}")),
            (
                scheme.condition,
                note("verdict.statutory" if scheme.chapter == "statutory" else "verdict.scheme"),
            ),
            (safety if says_enough else None, note("verdict.safety")),
            (limit, why),
        ]
    )
    load_limit = capacity.restriction if capacity else None
    action = choose_action(grade, standing, scheme, limited=load_limit is not None)
    if action == "close" and capacity and capacity.load_limit:
        load_limit = None  # it would allow traffic on a bridge that must close
    endangered = any(alert.load_bearing or alert.cause == "major_defect" for alert in alerts)
    advised = _advised(case, scheme.due, worst((grade, Letter.D if endangered else None)))
    unrecognised = len(inspection.unrecognised)
    provisional = condition.provisional or unrecognised > 0 or any(q.blocking for q in questions)
    reassures = provisional and action in ("routine", "repair")
    verdict = Verdict(
        grade,
        action,
        note(f"verdict.headline_{'provisional' if reassures else action or 'none'}"),
        seen,
        scheme.condition,
        safety,
        limit,
        provisional=provisional,
        reason=reason,
        actions=list_actions(
            action, grade, standing, scheme, load_limit, questions, advised, unrecognised
        ),
        advised=advised,
        due=min((due.date for due in (*scheme.due, *advised) if due.date), default=None),
    )
    return Conclusion(verdict, standing, standings, questions, review)
