"""What the `rules` commands print for a person."""

import math
from typing import TYPE_CHECKING

from expert.base.errors import Problem
from expert.base.formatting import named
from expert.base.messages import joined, message
from expert.cli.common import echo, table

if TYPE_CHECKING:
    from expert.api.rules import RuleAnswers
    from expert.tuning.check.cases import CaseReport
    from expert.tuning.check.explain import Explanation
    from expert.tuning.check.run import CheckReport

__all__ = [
    "print_cases",
    "print_check",
    "print_evaluation",
    "print_explanation",
]

_ROWS_SHOWN = 100


def _number(value: float | None) -> str | None:
    return None if value is None or math.isnan(value) else named(value, "figures6")


def _heads(*keys: str) -> list[str]:
    return [message(f"rules.head_{key}") for key in keys]


def _answer(value: float | None, term: str | None, otherwise: str) -> str:
    if value is None:
        return message(f"rules.{otherwise}")
    return f"{_number(value)} ({term})" if term else named(value, "figures6")


def print_evaluation(result: "RuleAnswers") -> None:
    """Print the first rows of inputs and answers, or where they were written."""
    if result.written:
        echo(message("rules.wrote_rows", count=result.count, path=result.written))
        return
    columns = {**result.inputs, **result.outputs}
    rows = zip(result.rows[:_ROWS_SHOWN], *columns.values(), strict=False)
    table([*_heads("row"), *columns], ([row, *map(_number, values)] for row, *values in rows))
    if result.count > _ROWS_SHOWN:
        echo(message("rules.more_rows", count=result.count - _ROWS_SHOWN))


def print_check(report: "CheckReport") -> None:
    """Print each flaw with its file and line."""
    for flaw in report.problems:
        echo(flaw)
    count = len(report.problems)
    key = {0: "no_problems", 1: "one_problem"}.get(count, "problems")
    found = message(f"rules.{key}", count=count)
    counts = {"rules": report.rules, "trends": report.trends}
    echo(message("rules.checked", file=report.file, found=found, **counts))
    for output, inputs in report.untested.items():
        if "state" in inputs:  # a defect's states are a list, not a scale
            echo(message("rules.untested_states"))
        if scales := [name for name in inputs if name != "state"]:
            echo(message("rules.untested", inputs=scales, output=output, input=scales[0]))


def print_explanation(result: "Explanation") -> None:
    """Print the memberships, the fired rules and the answers."""
    memberships = []
    for name, given in result.inputs.items():
        held = (f"{term} {named(m, 'figures3')}" for term, m in given.memberships.items() if m)
        memberships.append(
            (name, _number(given.value), ", ".join(held) or message("rules.no_term"))
        )
    table(_heads("input", "value", "memberships"), memberships)
    echo()
    valued = [name for name in result.outputs if any(name in r.values for r in result.rules)]
    fired = (
        (named(r.strength, "figures3"), r.line, r.text, *(_number(r.values.get(n)) for n in valued))
        for r in result.rules
    )
    table([*_heads("strength", "line", "rule"), *valued], fired)
    echo()
    for name, answer in result.outputs.items():
        echo(
            joined(": ", [name, _answer(answer.value, answer.term, "no_rule_fires")]), style="bold"
        )


def print_cases(report: "CaseReport") -> None:
    """Print the cases that failed, and the count."""
    for case in (case for case in report.cases if not case.passed):
        cause = message(
            "rules.case_failed",
            name=case.name,
            expected=message("rules.no_answer") if case.expected is None else case.expected,
            output=case.output,
            actual=_answer(case.actual, case.term, "no_answer"),
        )
        echo(Problem(cause, file=report.file if case.line else "", line=case.line))
    echo(
        message("rules.cases_counted", file=report.file, passed=report.passed, failed=report.failed)
    )
