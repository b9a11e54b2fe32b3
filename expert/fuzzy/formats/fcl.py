"""Reads the Fuzzy Control Language of IEC 61131-7, also as fuzzylite and jFuzzyLogic write it.

A file with one of jFuzzyLogic's own words is read by that program's definitions: its order of each
shape's numbers, a sum where there is no ACCU, a bounded sum for NSUM, and AND and OR from left to
right. An input with no range takes any number. ACCU holds for singletons too, as in the standard.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.fuzzy.formats import fll
from expert.fuzzy.formats.draft import (
    Block,
    Draft,
    VariableDraft,
    look_up,
    numbers,
    shape_of,
    unsupported,
)
from expert.fuzzy.formats.problems import Problems
from expert.fuzzy.operators import DUALS
from expert.fuzzy.shapes import Shape

__all__ = ["DEFUZZIFIERS", "S_NORMS", "T_NORMS", "read"]

T_NORMS = {
    "MIN": "minimum",
    "PROD": "product",
    "BDIF": "bounded_difference",
    "EPROD": "einstein_product",
    "HPROD": "hamacher_product",
    "DPROD": "drastic_product",
    "NMIN": "nilpotent_minimum",
    "DMIN": "drastic_product",
    "NIPMIN": "nilpotent_minimum",
    "HAMACHER": "hamacher_product",
}
S_NORMS = {
    "MAX": "maximum",
    "ASUM": "probabilistic_sum",
    "PROBOR": "probabilistic_sum",
    "BSUM": "bounded_sum",
    "NSUM": "sum",  # scaled to a height of one, which changes no answer
    "SUM": "sum",
    "ESUM": "einstein_sum",
    "HSUM": "hamacher_sum",
    "DSUM": "drastic_sum",
    "NMAX": "nilpotent_maximum",
    "DMAX": "drastic_sum",
    "NIPMAX": "nilpotent_maximum",
    "EINSTEIN": "einstein_sum",
}
DEFUZZIFIERS = {
    "COG": "centroid",
    "COGS": "centroid",
    "COGF": "centroid",
    "COGSS": "weighted_sum",
    "COA": "bisector",
    "MM": "mean_of_maximum",
    "LM": "smallest_of_maximum",
    "RM": "largest_of_maximum",
}
_OPERATORS = {
    "AND": ("conjunction", T_NORMS),
    "OR": ("disjunction", S_NORMS),
    "ACT": ("implication", T_NORMS),
    "ACCU": ("aggregation", S_NORMS),
}
# jFuzzyLogic's shapes: the native kind, and where each native parameter stands in the file.
_JFUZZYLOGIC: dict[str, tuple[str, tuple[int, ...]]] = {
    "TRIAN": ("triangle", (0, 1, 2)),
    "TRAPE": ("trapezoid", (0, 1, 2, 3)),
    "GAUSS": ("gaussian", (0, 1)),
    "GAUSS2": ("gaussian_pair", (0, 1, 2, 3)),
    "GBELL": ("bell", (2, 0, 1)),
    "SIGM": ("sigmoid", (1, 0)),
    "DSIGM": ("sigmoid_excess", (1, 0, 3, 2)),
    "COSINE": ("cosine", (1, 0)),  # half its width, then its centre
}
# What only one of the two programs reads or writes.
_OF_JFUZZYLOGIC = re.compile(
    r"(?i):=\s*(?:trian|trape|gauss2?|gbell|d?sigm|singletons|(?!(?-i:Cosine))cosine)\b"
    r"|:\s*(?:dmin|dmax|nipmin|nipmax|hamacher|einstein|cogf)\s*;"
)
_OF_FUZZYLITE = re.compile(
    rf":=\s*(?:nan|{'|'.join(name for name in fll.SHAPES if name != 'Cosine')})\b"
    r"|\bFUZZIFY\s+\w+\s+(?:RANGE|ENABLED)\b"
)

_COMMENT = re.compile(r"\(\*.*?(?:\*\)|\Z)|/\*.*?(?:\*/|\Z)|(?://|#)[^\r\n]*", re.DOTALL)
_STATED_RANGE = re.compile(r"\b(\w+)\s*:\s*REAL\s*;\s*\(\*\s*RANGE\s*\(([^()]*)\)", re.IGNORECASE)
# Files leave out semicolons freely, so a statement runs up to the keyword that starts the next.
_START = re.compile(
    r"""(?<![\w.])(?:
        (?:END_)?(?:FUNCTION_BLOCK|FUZZIFY|DEFUZZIFY|RULEBLOCK|OPTIONS?)\b
      | (?:VAR_INPUT|VAR_OUTPUT|VAR|END_VAR)\b(?!\s*:|\s+IS\b)
      | (?:TERM|RULE)(?=\s+[^\s:;]+\s*:)
      | (?:RANGE|METHOD|DEFAULT|LOCK|ENABLED|ACCU|ACT|AND|OR)(?=\s*:(?!\s*REAL\b))
    )""",
    re.IGNORECASE | re.VERBOSE,
)


Dialect = Literal["jfuzzylogic", "fuzzylite", "standard"]


class _Statement(NamedTuple):
    keyword: str
    body: str
    line: int
    end: int

    @property
    def value(self) -> str:
        """What follows the first `:` or `:=`."""
        return self.body.partition(":")[2].removeprefix("=").strip()

    @property
    def span(self) -> tuple[int, int]:
        return (self.end - len(self.value), self.end)


def _statements(code: str) -> Iterator[_Statement]:
    breaks = [found.start() for found in re.finditer(r"\r\n|\r|\n", code)]
    starts: list[re.Match[str]] = []
    for found in _START.finditer(code):
        if not (
            starts and starts[-1][0].upper() == "TERM" and _names_term(code, starts[-1], found)
        ):
            starts.append(found)
    ends = [found.start() for found in starts] + [len(code)]
    if stray := code[: ends[0]].strip():
        yield _Statement("", stray, bisect_left(breaks, code.index(stray)) + 1, 0)
    for found, end in zip(starts, ends[1:], strict=True):
        body = code[found.end() : end].rstrip("; \t\r\n\xa0")
        line = bisect_left(breaks, found.start()) + 1
        yield _Statement(found[0].upper(), body, line, found.end() + len(body))


def _names_term(code: str, keyword: re.Match[str], word: re.Match[str]) -> bool:
    """Whether a word that looks like a keyword is the name after TERM."""
    return not code[keyword.end() : word.start()].strip()


def _from_points(values: list[float]) -> Shape:
    """Return points as the triangle or trapezoid that they draw, if they do."""
    for kind, heights in (("triangle", [0, 1, 0]), ("trapezoid", [0, 1, 1, 0])):
        if values[1::2] == heights and len(values) % 2 == 0:
            return Shape(kind, tuple(values[::2]))
    return Shape("discrete", tuple(values))


def _shape(text: str, dialect: Dialect, inputs: Sequence[str]) -> Shape:
    if text.startswith("("):
        return _from_points(numbers(text))
    word, rest = re.split(r"(?<=\w)(?=[\s(])|$", text, maxsplit=1)
    if not word[:1].isalpha():
        return Shape("singleton", tuple(numbers(text, 1)))
    if word == "Cosine" and dialect == "standard":
        cause = message("rules.which_cosine")
        mend = message("rules.say_which_cosine")
        raise InputError(Problem(cause, mend))
    if word.upper() == "SINGLETONS":
        return Shape("singletons", tuple(numbers(rest)))
    if word.upper() in _JFUZZYLOGIC and (word, dialect) != ("Cosine", "fuzzylite"):
        kind, order = _JFUZZYLOGIC[word.upper()]
        values = [numbers(rest, len(order))[at] for at in order]
        return shape_of(kind, [values[0], 2 * values[1]] if kind == "cosine" else values)
    if word.lower() != "function":  # so that the choices are those of both programs
        look_up(word, dict.fromkeys([*_JFUZZYLOGIC, "SINGLETONS", *fll.SHAPES], ""), "term")
    return fll.read_shape(f"{word} {rest}", inputs)


def _range(text: str) -> list[float]:
    return numbers(text.replace("..", " "), 2)


def _declare(draft: Draft, statement: _Statement) -> None:
    for declaration in re.split(r"[;\r\n]", statement.body):
        if declaration.strip():
            names, _, kind = declaration.partition(":")
            kind, _, initial = kind.partition(":=")
            if initial:
                draft.problems.warn(
                    statement.line, message("rules.initial_unused", initial=initial.strip()[:60])
                )
            if not re.fullmatch(r"L?REAL|U?[SDL]?INT", kind.strip().upper()):
                raise unsupported(
                    message("rules.the_declaration", declaration=declaration.strip()[:60]),
                    message("rules.use_real"),
                )
            for name in names.split(","):
                is_output = statement.keyword == "VAR_OUTPUT"
                draft.declare(name.strip(), statement.line, is_output=is_output)


def _opened(draft: Draft, statement: _Statement) -> VariableDraft:
    name, is_output = statement.body.strip(), statement.keyword == "DEFUZZIFY"
    known = draft.variables.get(name) or next(
        (v for v in draft.variables.values() if v.name.lower() == name.lower()), None
    )
    if known and known.is_output == is_output:
        known.line = statement.line
        return known
    cause = message(
        "rules.not_declared", name=name[:60], value="VAR_OUTPUT" if is_output else "VAR_INPUT"
    )
    draft.problems.add(statement.line, cause)
    return VariableDraft(name, statement.line, is_output)


def _in_variable(
    draft: Draft, variable: VariableDraft, statement: _Statement, dialect: Dialect
) -> None:
    keyword, value, line = statement.keyword, statement.value, statement.line
    if keyword == "TERM":
        name = statement.body.partition(":")[0].strip()
        if dialect == "jfuzzylogic" and name in variable.terms:
            del variable.terms[name]
            draft.problems.warn(line, message("rules.defined_again", name=name))
        shape = _shape(value, dialect, draft.input_names)
        draft.add_term(variable, name, shape, line, statement.span)
    elif keyword == "RANGE":
        variable.low, variable.high = _range(value)
    elif keyword == "METHOD" and variable.is_output:
        defuzzifier = look_up(value, DEFUZZIFIERS, "defuzzifier")
        variable.method = replace(variable.method, defuzzifier=defuzzifier)
        variable.of_singletons = value.upper() in ("COGS", "COGF", "COGSS")
    elif keyword == "ACCU" and variable.is_output:
        variable.aggregation = look_up(value, S_NORMS, "aggregation")
    elif keyword == "DEFAULT" or (keyword == "LOCK" and "PREVIOUS" in value.upper()):
        if value.lower() != "nan":
            draft.ignore_default(line, f"{keyword} {value[:60]}")
    elif keyword != "LOCK" and (keyword, value.upper()) != ("ENABLED", "TRUE"):
        raise unsupported(message("rules.in_variable", keyword=keyword, body=statement.body[:40]))


def _in_block(block: Block, statement: _Statement, dialect: Dialect) -> None:
    if statement.keyword == "RULE":
        block.sentences += [(s, statement.line, statement.span) for s in _split(statement.value)]
    elif statement.keyword in _OPERATORS:
        key, names = _OPERATORS[statement.keyword]
        block.operators[key] = look_up(statement.value, names, key)
        if (dialect, statement.value.upper()) == ("jfuzzylogic", "NSUM"):
            block.operators[key] = "bounded_sum"  # it divides by the sum at each point, if over 1
    elif (statement.keyword, statement.value.upper()) != ("ENABLED", "TRUE"):
        raise unsupported(
            message("rules.in_block", keyword=statement.keyword, body=statement.body[:40])
        )


def _split(rule: str) -> list[str]:
    """Return a rule for each conclusion, if conclusions have weights of their own."""
    head, *tail = re.split(r"\bTHEN\b", rule, maxsplit=1, flags=re.IGNORECASE)
    if tail and "," in tail[0] and re.search(r"\bWITH\b", tail[0], re.IGNORECASE):
        return [f"{head} then {conclusion}" for conclusion in tail[0].split(",")]
    return [rule]


def _pair_operators(draft: Draft, block: Block, dialect: Dialect) -> None:
    """A block that names only one of AND and OR has its dual for the other."""
    pairs = DUALS | ({"hamacher_product": "einstein_sum"} if dialect == "jfuzzylogic" else {})
    if dialect == "jfuzzylogic":
        del pairs["einstein_product"]
    stated = block.operators
    for conjunction, disjunction in pairs.items():
        if stated.get("conjunction") == conjunction:
            stated.setdefault("disjunction", disjunction)
        if stated.get("disjunction") == disjunction:
            stated.setdefault("conjunction", conjunction)
    if dialect == "jfuzzylogic" and pairs.get(stated.get("conjunction", "")) != stated.get(
        "disjunction"
    ):
        cause = message("rules.not_dual")
        draft.problems.warn(block.line, cause)


def _settle_output(output: VariableDraft, dialect: Dialect) -> None:
    """Singletons with no ACCU are summed, which makes COGS the weighted mean of the rules.

    jFuzzyLogic sums any terms that have no ACCU, and fuzzylite sums linear terms whatever it says.
    """
    shapes = [term.shape for term in output.terms.values()]
    if output.of_singletons and not all(shape.is_value for shape in shapes):
        what = message("rules.tsukamoto")
        raise unsupported(what, message("rules.use_cog"))
    is_summed = output.of_singletons or dialect == "jfuzzylogic"
    aggregation = output.aggregation or ("sum" if is_summed else "maximum")
    output.method = replace(output.method, aggregation=aggregation)
    is_linear = any(shape.kind == "linear" for shape in shapes)
    if dialect == "fuzzylite" and is_linear and output.method.defuzzifier == "centroid":
        output.method = replace(output.method, defuzzifier="weighted_average")


def _outside(draft: Draft, statement: _Statement) -> VariableDraft | Block | None:
    """Read a statement between the sections, and return the section that it opens."""
    keyword = statement.keyword
    if keyword == "FUNCTION_BLOCK":
        if draft.variables:
            raise unsupported(message("rules.second_block"), message("rules.one_block_a_file"))
        draft.name = statement.body.strip()
    elif keyword in ("VAR_INPUT", "VAR_OUTPUT"):
        _declare(draft, statement)
    elif keyword == "RANGE" and draft.variables:  # jFuzzyLogic allows it after a declaration
        (bounds, _, rest), last = statement.value.partition(";"), [*draft.variables.values()][-1]
        last.low, last.high = _range(bounds)
        _declare(
            draft,
            statement._replace(keyword=("VAR_INPUT", "VAR_OUTPUT")[last.is_output], body=rest),
        )
    elif keyword in ("FUZZIFY", "DEFUZZIFY"):
        return _opened(draft, statement)
    elif keyword == "RULEBLOCK":
        if len(statement.body.split()) > 1:
            draft.problems.add(
                statement.line, message("rules.cannot_read", body=statement.body.strip()[:60])
            )
        draft.blocks.append(Block(statement.line))
        return draft.blocks[-1]
    elif keyword in ("VAR", "OPTION", "OPTIONS"):
        raise unsupported(message("rules.the_block", keyword=keyword))
    else:
        found = f"{keyword}{statement.body}".strip()[:60]
        raise InputError(Problem(message("rules.unexpected", found=found)))
    return None


def read(text: str, file: str) -> Draft:
    """Return the draft of an FCL text."""
    draft = Draft(Problems(file))
    section: VariableDraft | Block | None = None
    code = _COMMENT.sub(lambda comment: re.sub(r"[^\r\n]", " ", comment[0]), text)
    dialect: Dialect = "fuzzylite" if _OF_FUZZYLITE.search(code) else "standard"
    dialect = "jfuzzylogic" if _OF_JFUZZYLOGIC.search(code) else dialect
    draft.in_order = None if dialect == "fuzzylite" else dialect == "jfuzzylogic"
    for statement in _statements(code):
        with draft.problems.at(statement.line):
            if statement.keyword.startswith("END_"):
                section = None
                if statement.body.strip():
                    raise InputError(
                        message("rules.unexpected_after_end", body=statement.body.strip()[:60])
                    )
            elif isinstance(section, VariableDraft):
                _in_variable(draft, section, statement, dialect)
            elif section:
                _in_block(section, statement, dialect)
            else:
                section = _outside(draft, statement)
    if section:
        draft.problems.add(section.line, message("rules.no_end"), message("rules.cut_short"))
    for output in (variable for variable in draft.variables.values() if variable.is_output):
        with draft.problems.at(output.line):
            _settle_output(output, dialect)
    for block in draft.blocks:
        _pair_operators(draft, block, dialect)
    for name, stated in _STATED_RANGE.findall(text):  # the standard puts these in comments
        if (variable := draft.variables.get(name)) and variable.high == float("inf"):
            with draft.problems.at(variable.line):
                variable.low, variable.high = _range(stated)
    return draft
