"""The action that a verdict comes to, and the steps that it calls for."""

from collections.abc import Iterator, Sequence
from typing import Literal

from expert.base.letters import Letter, worst
from expert.base.text import Note, Text, note
from expert.condition.cautions import by_kind, names
from expert.condition.repairs import WATCH
from expert.condition.results import Alert, Assessment
from expert.inspection.questions import Question
from expert.schemes.protocol import Due, SchemeResult

__all__ = ["Action", "choose_action", "list_actions"]

Action = Literal["routine", "repair", "urgent", "restrict", "close"]


def choose_action(
    grade: Letter | None, standing: Assessment, scheme: SchemeResult, *, limited: bool
) -> Action | None:
    """Return the most urgent action that anything calls for. `limited` says that loads must be."""
    if grade == Letter.E:
        return "close"
    carrying = worst(alert.grade.letter for alert in standing.alerts if alert.load_bearing)
    if limited or carrying == Letter.E:
        return "restrict"
    if grade == Letter.D or standing.alerts or any(p.notifiable for p in scheme.public_parts):
        return "urgent"
    if grade is None:
        return None
    needy = any(
        set(repair.methods) - {WATCH} or repair.grade.letter >= Letter.C
        for repair in standing.repairs
    )
    return "repair" if needy or grade > Letter.A else "routine"


def _named(alerts: Sequence[Alert]) -> tuple[Note | Text, ...]:
    return by_kind((alert.label, alert.location, alert.unit) for alert in alerts)


def _for_safety(
    action: Action | None, grade: Letter | None, standing: Assessment, load_limit: Note | None
) -> Iterator[Note]:
    if action == "close":
        yield note("verdict.letter_E", grade=grade)
    if load_limit is not None:
        yield load_limit
    carrying = [alert for alert in standing.alerts if alert.load_bearing]
    if action == "restrict" and (unsafe := [a for a in carrying if a.grade.letter == Letter.E]):
        yield note("verdict.unload", members=_named(unsafe))
    if carrying:
        yield note("verdict.act_on_alerts", members=_named(carrying))
    if others := [alert for alert in standing.alerts if not alert.load_bearing]:
        yield note("verdict.secure", members=_named(others))
    if grade == Letter.D and action == "urgent":
        yield note("verdict.letter_D", grade=grade)


def _notices(scheme: SchemeResult) -> Iterator[Note]:
    if scheme.major_defects:
        kinds = tuple(dict.fromkeys(major.name for major in scheme.major_defects))
        where = by_kind((major.label, major.location, "") for major in scheme.major_defects)
        duty = scheme.major_defects[0].duty
        yield note("verdict.notify_major", defects=kinds, members=where, duty=duty)
    if parts := [part for part in scheme.public_parts if part.notifiable]:
        yield note("verdict.notify_parts", parts=by_kind((p.name, p.location, "") for p in parts))


def _repairs(action: Action | None, grade: Letter | None, standing: Assessment) -> Iterator[Note]:
    if action == "repair" and grade in (Letter.B, Letter.C):
        yield note(
            f"verdict.letter_{grade}" if standing.repairs else "verdict.no_defects", grade=grade
        )
    rest = [repair for repair in standing.repairs if not repair.alert]
    works = [repair for repair in rest if set(repair.methods) != {WATCH}]
    if pressing := [repair for repair in works if repair.grade.is_pressing]:
        code = "verdict.repair_next" if standing.alerts else "verdict.repair_first"
        yield note(code, members=names(pressing))
    if later := len(works) - len(pressing):
        yield note("verdict.repair_later", count=later)
    if watched := len(rest) - len(works):
        yield note("verdict.watch", count=watched)


def list_actions(
    action: Action | None,
    grade: Letter | None,
    standing: Assessment,
    scheme: SchemeResult,
    load_limit: Note | None,
    questions: Sequence[Question],
    advised: Sequence[Due],
    unrecognised: int,
) -> tuple[Note, ...]:
    """Return the steps to take, most urgent first."""
    steps = [*_for_safety(action, grade, standing, load_limit), *_notices(scheme)]
    if blocking := sum(question.blocking for question in questions):
        steps.append(note("verdict.answer", count=blocking))
    if unrecognised:
        steps.append(note("verdict.settle_rows", count=unrecognised))
    settled = not (steps or standing.provisional or scheme.warnings)
    steps += _repairs(action, grade, standing)
    if action == "routine" and settled:
        steps.append(note("verdict.routine"))
    steps += scheme.warnings if action in ("routine", "repair") else ()
    if unseen := standing.not_inspected:
        code = "verdict.inspect" if standing.provisional else "verdict.unseen"
        steps.append(note(code, count=len(unseen), members=names(unseen)))
    if advised and scheme.due:
        looks = tuple(note("verdict.within", kind=due.label, months=due.months) for due in advised)
        steps.append(note("verdict.look_earlier", looks=looks))
    return tuple(steps)
