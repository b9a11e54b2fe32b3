"""Tells whether a rule base is safe to use."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from expert.base.messages import message
from expert.fuzzy.monotonicity import Breach, breaches
from expert.fuzzy.rulebase import RuleBase
from expert.tuning.check.coverage import MAX_POINTS, gaps
from expert.tuning.check.flaw import Flaw
from expert.tuning.check.logic import clashes, dead_rules

__all__ = ["EFFORT", "CheckReport", "check"]

EFFORT = 8
"""How hard a check searches for breaches of monotonicity."""


@dataclass(frozen=True)
class CheckReport:
    """The flaws of a rule base, in the order of their lines.

    `exhaustive` is False if there were too many combinations of terms to try each for a gap.
    `trends` counts the declarations of monotonicity that were tested. `untested` lists each
    output with the inputs for which it declares none.
    """

    file: str
    rules: int
    trends: int
    problems: tuple[Flaw, ...]
    exhaustive: bool
    warnings: tuple[str, ...] = ()
    untested: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


def _unused_terms(base: RuleBase) -> Iterator[Flaw]:
    read = {pair for rule in base.rules for pair in rule.clauses}
    concluded = {pair for rule in base.rules for pair in rule.conclusions}
    for name, variable in base.variables.items():
        used, verb = (read, "reads") if name in base.inputs else (concluded, "concludes")
        for term in variable.terms.values():
            if (name, term.name) not in used and not term.spare:
                words = message(f"rules.none_{verb}", name=name, term=term.name)
                yield Flaw("unused_term", words, base.file, term.line)


def _breach(base: RuleBase, breach: Breach) -> Flaw:
    """Return a breach as a flaw, with the strongest rule at each of its two inputs."""
    pair = {name: [breach.lower[name], breach.higher[name]] for name in base.inputs}
    concludes = [breach.trend.output in dict(rule.conclusions) for rule in base.rules]
    strongest = (base.strengths(pair) * np.array(concludes)).argmax(axis=1)
    rules = [base.rules[index] for index in dict.fromkeys(strongest.tolist())]
    first, *second = (message("rules.rule_on_line", text=r.text, line=r.line) for r in rules)
    both = message("rules.both", first=first, second=second[0]) if second else first
    words = message("rules.see_rules", breach=str(breach), rules=both)
    lines = tuple(dict.fromkeys(n for n in (rules[0].line, breach.trend.line) if n))
    inputs = (breach.lower, breach.higher)
    return Flaw("monotonicity", words, base.file, rules[-1].line, inputs, lines)


def check(base: RuleBase) -> CheckReport:
    """Find gaps, contradictions, duplicates, dead rules, unused terms and broken trends."""
    flaws, exhaustive = gaps(base)
    flaws += [*clashes(base), *dead_rules(base), *_unused_terms(base)]
    flaws += [_breach(base, breach) for breach in breaches(base, effort=EFFORT)]
    flaws.sort(key=lambda flaw: flaw.line or 0)
    warnings = tuple(map(str, base.warnings))
    if not exhaustive:
        warnings += (message("rules.sampled", max_points=MAX_POINTS),)
    declared = {(trend.output, trend.input) for trend in base.trends}
    untested = {
        output: inputs
        for output in base.outputs
        if (inputs := tuple(name for name in base.inputs if (output, name) not in declared))
    }
    return CheckReport(
        base.file, len(base.rules), len(base.trends), tuple(flaws), exhaustive, warnings, untested
    )
