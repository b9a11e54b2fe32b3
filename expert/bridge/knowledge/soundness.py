"""Says whether a user's rule file lets worse evidence give a better grade.

The shipped file of the same name says which evidence is worse, so deleting a file's `monotone:`
hides nothing.
"""

import numpy as np

from expert.base.arrays import FloatArray
from expert.fuzzy.monotonicity import breaches, with_trends_of
from expert.fuzzy.probes import grid
from expert.fuzzy.rulebase import RuleBase

__all__ = ["is_unsafe"]

_STATE = "state"
_A_LETTER = 1.0  # of β
_PROBES = 2000


def _by_state(rules: RuleBase, states: list[str], shipped: RuleBase) -> FloatArray:
    """Return β for each state (a row) at the shipped peaks of the other inputs."""
    peaks = {n: list(v.positions.values()) for n, v in shipped.inputs.items() if n != _STATE}
    others = {name: values[None] for name, values in grid(peaks, _PROBES)[0].items()}
    at = np.array([[rules.inputs[_STATE].positions[state]] for state in states])
    return next(iter(rules.evaluate({**others, _STATE: at}).outputs.values()))


def _reverses_states(rules: RuleBase, shipped: RuleBase) -> bool:
    """Return whether a state beats one that the shipped rules put a whole letter above it."""
    if _STATE not in shipped.inputs or rules.inputs.keys() != shipped.inputs.keys():
        return False
    states = [name for name in shipped.inputs[_STATE].terms if name in rules.inputs[_STATE].terms]
    if not states:
        return False
    was, now = (_by_state(one, states, shipped) for one in (shipped, rules))
    return bool(((was[:, None] - was >= _A_LETTER) & (now[:, None] - now < -1e-9)).any())


def is_unsafe(rules: RuleBase, shipped: RuleBase | None) -> bool:
    """Return whether `rules` break a trend of their own, or the order that `shipped` keeps."""
    if shipped is None:
        return bool(breaches(rules))
    return bool(breaches(with_trends_of(rules, shipped))) or _reverses_states(rules, shipped)
