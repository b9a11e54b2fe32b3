"""Carries a member's reliability index along a chain of ratings."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from expert.base.arrays import ArrayLike, FloatArray, IntArray, as_floats
from expert.base.letters import Letter
from expert.bridge.grades import GradeScale
from expert.markov.ratings import RatingScale

__all__ = ["IndexScale", "five_point", "letter_state"]


def _letter_indices(grades: GradeScale) -> FloatArray:
    return as_floats([grades.named(letter).beta for letter in reversed(Letter)])


def five_point(beta: float, grades: GradeScale) -> float:
    """Return an index as a rating from A = 5 to E = 1."""
    return float(np.interp(beta, _letter_indices(grades), np.arange(1, 6)))


def letter_state(letter: Letter, scale: RatingScale) -> int:
    """Return the state that is nearest to a letter; of two as near, the worse."""
    distance = np.abs(scale.five_point - (len(Letter) - Letter(letter).rank)).round(9)
    return int(np.flatnonzero(distance == distance.min())[-1])


@dataclass(frozen=True, eq=False)
class IndexScale:
    """The index that each state of a chain stands for, best first."""

    betas: FloatArray

    @classmethod
    def of(cls, scale: RatingScale, grades: GradeScale) -> Self:
        """A letter stands for the index of a member that was graded by that letter.

        E stands for its best grade, since no chain of ratings says that a member has failed.
        """
        indices = _letter_indices(grades)
        indices[0] = max(grade.beta for grade in grades.grades if grade.letter is Letter.E)
        return cls(as_floats(np.interp(scale.five_point, np.arange(1, 6), indices)))

    def start(self, beta: ArrayLike) -> FloatArray:
        """Return indices as shares of the two states that each lies between, [..., state]."""
        states = np.arange(len(self.betas))
        place = np.interp(-as_floats(beta), -self.betas, states)
        return as_floats(np.maximum(0.0, 1 - np.abs(states - np.asarray(place)[..., None])))

    def follow(self, beta: float, states: IntArray) -> FloatArray:
        """Return the index of a member that has `beta` today.

        `states[i, ...]` is where a member that is now in state i will be. One that lies between
        two states stays between their futures. So it keeps its own index until it moves, never
        gains, and never ends better than a member that is better today. It falls at least as
        far as the nearer of the two does, so that D1 reaches E when a chain's D does.
        """
        shares, now = self.start(beta), np.arange(len(self.betas))
        # The answer depends on where those two states go, so it is worked out once for each pair.
        between, goes = np.flatnonzero(shares), np.indices((len(now), len(now)))
        moved = sum(shares[i] * (to - i) for i, to in zip(between, goes, strict=False))
        later = np.interp(shares @ now + moved, now, self.betas)
        own = int(shares @ now + 0.5 + 1e-9)
        nearer = goes[own - between[0]]
        later = np.where(nearer > own, np.minimum(later, self.betas[nearer]), later)
        by_pair = np.where(np.asarray(moved) > 0, np.minimum(later, beta), beta)
        return as_floats(by_pair[states[between[0]], states[between[-1]]])
