import contextlib
import math

import pytest
from hypothesis import assume, given, reject, settings
from hypothesis import strategies as st

from expert.base.errors import InputError
from expert.reliability.expression import parse


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("10 - 4 - 3", 3),
        ("24 / 4 / 3", 2),
        ("2 + 3 * x", 11),
        ("-x**2", -9),
        ("2**-1", 0.5),
        ("2**3**2", 512),
        ("2 * - -x", 6),
        ("1.5e2 + .5 + 1. + 1E-1", 151.6),
        ("sqrt(abs(-16)) + exp(log(x)) + sin(pi/2) + cos(0)", 9),
        ("min(x, 2, 5) * max(1, x)", 6),
        ("강도 − 2 × x\n + self", 5),
        ("9**9**9**9", math.inf),
    ],
)
def test_arithmetic(text, value):
    assert parse(text)(x=3, 강도=10, self=1) == pytest.approx(value)


FORMULAS = st.recursive(
    st.sampled_from(["x", "1.5", "2.0", "0.25"]),
    lambda inner: st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner),
        st.builds("-{}".format, inner),
        st.builds("({})".format, inner),
    ),
    max_leaves=8,
)


@settings(max_examples=200)
@given(FORMULAS)
def test_precedence_is_pythons(text):
    try:
        expected = eval(text, {"x": 0.7})  # the text is this test's own
    except ArithmeticError:
        reject()
    assume(isinstance(expected, float))  # not complex, as the root of a negative number is
    assert parse(text)(x=0.7) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "ends where"),
        ("R -", "ends where"),
        ("(R - S", r"ends where an operator or '\)'"),
        ("R - S)", "brackets pair up"),
        ("x^2", r"x\*\*2"),
        ("2 x", "character 3"),
        ("g = R - S", "only the formula"),
        ("R - S < 0", "only the formula"),
        ("1,5 * x", "with a point"),
        ("ln(x)", "natural logarithm"),
        ("sqrt(1, 2)", "one value"),
        ("min(x)", "two or more"),
        ("sqrt + 1", "of sqrt"),
        ("1e999", "too large"),
        ("__import__('os')", "not a function"),
        ("x.real", "character 2"),
        ("[x for x in y]", "character 1"),
        ("(" * 500 + "x" + ")" * 500, "nested deeper"),
        ("x+" * 20_000 + "x", "longer than"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_outside_the_grammar_is_refused(text, said):
    with pytest.raises(InputError, match=said):
        parse(text)


@settings(max_examples=300)
@given(st.text("x1.e+-*/(), ²٣minsqrt\x00", max_size=12))
def test_any_text_is_refused_or_gives_a_number(text):
    with contextlib.suppress(InputError):
        formula = parse(text)
        assert formula(**dict.fromkeys(formula.names, 1.0)).shape == ()


def test_a_long_sum_needs_no_recursion():
    assert parse("+".join(["x"] * 5000))(x=2) == 10_000


def test_branches_take_every_side():
    assert {float(g(a=2, b=5)) for g in parse("min(abs(a), b)").branches()} == {2, -2, 5}
    assert parse("a + b").branches() == []
