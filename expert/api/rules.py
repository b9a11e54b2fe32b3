"""Run, check, explain, draw, test and convert a rule file in YAML, FCL, FIS or FLL."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from expert.base.arguments import AnyPath
from expert.base.arrays import BoolArray, FloatArray, IntArray
from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.numerals import parse_number
from expert.base.text import Language, fold
from expert.files.atomic import write_file
from expert.fuzzy.formats.converting import format_rules
from expert.fuzzy.formats.rulefile import read_rules
from expert.fuzzy.rename import restored
from expert.fuzzy.rulebase import Direction, RuleBase, Trend
from expert.fuzzy.variable import Variable
from expert.tuning.check.cases import CaseReport, run_cases
from expert.tuning.check.explain import Explanation, explain
from expert.tuning.check.run import CheckReport, check

__all__ = [
    "RuleAnswers",
    "RuleConversion",
    "RulePlot",
    "check_rules",
    "convert_rules",
    "declaring",
    "eval_rules",
    "explain_rules",
    "load_rules",
    "plot_rules",
    "rules_to_skfuzzy",
    "run_rule_cases",
]

_ROWS_NAMED = 8
_PLOTS = ("svg", "png", "pdf")


def load_rules(rules: AnyPath | RuleBase) -> RuleBase:
    """Read a rule file. The result's `evaluate` takes arrays, terms or fuzzy sets.

    Args:
        rules: a .yaml, .fcl, .fis or .fll file. A rule base is handed back as it is.

    Returns:
        The rule base, with `warnings` for what the file asks for and does not get.

    Raises:
        InputError: with every fault, and every feature that is not supported, on its line.
    """
    return rules if isinstance(rules, RuleBase) else read_rules(Path(rules))


@dataclass(frozen=True)
class RuleAnswers:
    """The answers for each row of a table, NaN where there is none, and the rows that have none.

    Rows are numbered as a spreadsheet shows them.
    """

    count: int
    outputs: Mapping[str, FloatArray]
    unfired: Mapping[str, IntArray]
    out_of_range: Mapping[str, IntArray]
    missing: Mapping[str, IntArray]
    written: Path | None
    warnings: tuple[str, ...]
    inputs: Mapping[str, FloatArray] = field(repr=False)
    rows: IntArray = field(repr=False)


def _rows(rows: IntArray) -> str:
    named = tuple(map(int, rows[:_ROWS_NAMED]))
    if len(rows) > _ROWS_NAMED:
        return message("rules.rows_and_more", rows=named, count=len(rows) - _ROWS_NAMED)
    return message("rules.rows" if len(rows) > 1 else "rules.row", rows=named)


def eval_rules(
    rules: AnyPath | RuleBase, inputs: AnyPath, out: AnyPath | None = None
) -> RuleAnswers:
    """Run the rules on each row of a table that has a column of numbers or terms for each input.

    Args:
        rules: a rule file, or what `load_rules` returned.
        inputs: a CSV file or a workbook.
        out: a CSV file to write: the table, with a column for each output.

    Returns:
        The answers, and the rows that have none.

    Raises:
        InputError: a file is malformed, a column is missing, or a cell is no number and no term.
    """
    from expert.fuzzy.formats.tables import left_out, read_inputs, write_answers

    if out is not None and Path(out).suffix.lower() != ".csv":
        raise InputError(
            Problem(message("rules.would_be_csv"), message("rules.end_in_csv"), file=str(out))
        )
    base = load_rules(rules)
    table, values = read_inputs(Path(inputs), base)
    inference = base.evaluate(values)
    if out is not None:
        write_answers(Path(out), table, inference.outputs)

    def where(masks: Mapping[str, BoolArray]) -> dict[str, IntArray]:
        return {name: table.rows[mask] for name, mask in masks.items()}

    blank = {name: np.isnan(column) for name, column in values.items()}
    outside = where({name: mask & ~blank[name] for name, mask in inference.out_of_range.items()})
    missing, unfired = where(blank), where(inference.unfired)
    warnings = [str(warning) for warning in (*base.warnings, *left_out(table))]
    for name, variable in base.inputs.items():
        if len(outside[name]):
            limits = message("rules.from_to", low=variable.low, high=variable.high)
            warnings.append(
                message("rules.outside", name=name, limits=limits, outside=_rows(outside[name]))
            )
        if len(missing[name]):
            warnings.append(message("rules.blank", name=name, missing=_rows(missing[name])))
    warnings += [
        message("rules.unfired", n=n, rows=_rows(rows)) for n, rows in unfired.items() if len(rows)
    ]
    written = None if out is None else Path(out)
    return RuleAnswers(
        len(table),
        inference.outputs,
        unfired,
        outside,
        missing,
        written,
        tuple(warnings),
        values,
        table.rows,
    )


def _variable(name: str, variables: Mapping[str, Variable], what: str) -> Variable:
    spelt = {fold(w): v for v in variables.values() for w in (v.label.ko, v.label.en, v.name)}
    if found := variables.get(name) or spelt.get(fold(name)):
        return found
    raise InputError(
        Problem(message("rules.is_not", name=name, what=what), suggest(name, variables))
    )


def declaring(base: RuleBase, monotone: Sequence[str]) -> RuleBase:
    """Return `base` with further trends, each written as `OUTPUT:INPUT:increasing|decreasing`."""
    directions: dict[str, Direction] = {"increasing": "increasing", "decreasing": "decreasing"}
    trends = {(trend.output, trend.input): trend for trend in base.trends}
    for stated in monotone:
        parts = stated.split(":")
        if len(parts) != 3 or parts[2] not in directions:
            mend = message("rules.write_trend")
            raise InputError(Problem(message("rules.bad_trend", stated=stated), mend))
        output = _variable(parts[0], base.outputs, message("rules.an_output")).name
        name = _variable(parts[1], base.inputs, message("rules.an_input")).name
        trends[output, name] = Trend(output, name, directions[parts[2]])
    return replace(base, trends=tuple(trends.values())) if monotone else base


def check_rules(rules: AnyPath | RuleBase, *, monotone: Sequence[str] = ()) -> CheckReport:
    """Find gaps, contradictions, duplicates, dead rules, unused terms and broken trends.

    Args:
        rules: a rule file, or what `load_rules` returned.
        monotone: trends beyond those in the file, as `OUTPUT:INPUT:increasing` or `...:decreasing`.
            FCL, FIS and FLL files cannot declare any.

    Returns:
        The flaws, in the order of their lines.
    """
    return check(declaring(load_rules(rules), monotone))


def _values(base: RuleBase, given: Mapping[str, float | str]) -> dict[str, float | str]:
    """Return typed values under the inputs' own names, as numbers or as the names of terms."""
    values: dict[str, float | str] = {}
    for name, value in given.items():
        variable = _variable(name, base.inputs, message("rules.an_input"))
        try:
            values[variable.name] = parse_number(value) if isinstance(value, str) else value
        except ValueError:
            variable.position(str(value))
            values[variable.name] = variable.find(str(value)) or value
    return values


def explain_rules(rules: AnyPath | RuleBase, inputs: Mapping[str, float | str]) -> Explanation:
    """Return the memberships, the fired rules with their strengths, and the answers for one input.

    Args:
        rules: a rule file, or what `load_rules` returned.
        inputs: a number or a term for each input, by its name or its label.

    Returns:
        Each step from the inputs to the answers.

    Raises:
        InputError: an input is missing, unknown or out of range.
    """
    base = load_rules(rules)
    return explain(base, _values(base, inputs))


@dataclass(frozen=True)
class RulePlot:
    """A file of charts, and the surfaces on it as (output, input across, input upward)."""

    path: Path
    surfaces: tuple[tuple[str, str, str | None], ...]
    warnings: tuple[str, ...]


def plot_rules(
    rules: AnyPath | RuleBase,
    out: AnyPath,
    *,
    at: Mapping[str, float | str] | None = None,
    lang: Language = "en",
) -> RulePlot:
    """Draw every variable's terms and each output's response surfaces, as SVG, PNG or PDF.

    Args:
        rules: a rule file, or what `load_rules` returned.
        out: the file to write. Its suffix gives the format.
        at: inputs to hold at a value. Another that a surface does not show is at its middle term.
        lang: the language of the labels.

    Returns:
        The file, and the surfaces that are on it.
    """
    from expert.reporting.figures.rules import overview, surfaces_of

    base, path = load_rules(rules), Path(out)
    if (form := path.suffix.lower()[1:]) not in _PLOTS:
        mend = message("rules.picture_suffixes", value=", ".join(f".{suffix}" for suffix in _PLOTS))
        raise InputError(Problem(message("rules.not_a_picture"), mend, str(path)))
    fixed = _values(base, at or {})
    explain(base, {name: variable.low for name, variable in base.inputs.items()} | fixed)  # range
    write_file(path, overview(base, fixed, lang, form))
    return RulePlot(path, tuple(surfaces_of(base, fixed)), tuple(map(str, base.warnings)))


def run_rule_cases(rules: AnyPath | RuleBase, *, cases: AnyPath | None = None) -> CaseReport:
    """Run the cases that a rule file carries, and compare the answers with the expected ones.

    Args:
        rules: a rule file, or what `load_rules` returned.
        cases: a table of further cases, with a column for each input and for one or more outputs.

    Returns:
        Each expected answer beside the actual one.

    Raises:
        InputError: there are no cases, so that nothing would be tested.
    """
    base = load_rules(rules)
    if cases is not None:
        from expert.tuning.fit.expert_tables import read_expectations

        more, warnings = read_expectations(Path(cases), base)
        base = replace(base, cases=(*base.cases, *more), warnings=(*base.warnings, *warnings))
    if not base.cases:
        mend = message("rules.add_cases")
        raise InputError(Problem(message("rules.no_cases"), mend, file=base.file))
    return run_cases(base)


@dataclass(frozen=True)
class RuleConversion:
    """A converted file. `deviation` is the largest change of an answer, as a share of its range."""

    path: Path
    rules: int
    deviation: float
    warnings: tuple[str, ...]


def convert_rules(
    rules: AnyPath | RuleBase, out: AnyPath, *, like: AnyPath | None = None, strict: bool = False
) -> RuleConversion:
    """Write a rule base in the format that the suffix of `out` names.

    Args:
        rules: a rule file, or what `load_rules` returned.
        out: the file to write.
        like: the YAML file that the rules once came from. Its names, labels, trends and cases,
            which other formats have no place for, are put back.
        strict: keep FCL to the letter of IEC 61131-7, in a form that fuzzylite does not read.

    Returns:
        The file, with `warnings` of what was lost and where its program will answer differently.

    Raises:
        InputError: naming what the format cannot hold. Nothing is written then.
    """
    base, path = load_rules(rules), Path(out)
    if base.file and path.resolve() == Path(base.file).resolve():
        raise InputError(
            Problem(message("rules.same_file"), message("rules.name_new_file"), file=str(path))
        )
    if like is not None:
        base = restored(base, load_rules(like))
    converted = format_rules(base, str(path), strict=strict)
    count = sum(rule.condition is not None for rule in base.rules)
    return RuleConversion(
        write_file(path, converted.text), count, converted.deviation, converted.warnings
    )


def rules_to_skfuzzy(rules: AnyPath | RuleBase, *, points: int = 1001) -> Any:
    """Return the rules as a `skfuzzy.control.ControlSystem`.

    Args:
        rules: a rule file, or what `load_rules` returned.
        points: how many points each range is sampled at.

    Returns:
        A control system that gives the same answers.

    Raises:
        InputError: naming what scikit-fuzzy cannot run.
    """
    from expert.fuzzy.control import to_control_system

    return to_control_system(load_rules(rules), points=points)
