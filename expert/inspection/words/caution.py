"""Says whether a calm reading leaves something over that could tell of a danger."""

from collections.abc import Mapping, Sequence
from typing import Literal

from expert.inspection.words.phrases import Features
from expert.inspection.words.scanner import DEFECTS
from expert.inspection.words.states import Detail, Phrase, StateReader

__all__ = ["left_over"]


def left_over(
    features: Features,
    phrases: Sequence[Phrase],
    details: Mapping[str, Detail],
    states: StateReader,
    *,
    in_note: bool,
) -> Literal["danger", "unknown words", None]:
    """Return what a wording holds beyond the defects and states that were read from it.

    Args:
        features: its tokens and cues.
        phrases: its phrases.
        details: its live defects, with their states.
        states: the reader of those states.
        in_note: whether it includes a note, where names and remarks on the work are usual.
    """
    caution = states.grammar.caution
    if states.is_worst(details):
        return None
    open_ = states.unsettled(phrases, details)
    if states.any_fits(states.grammar.grave, open_, phrases):
        return "danger"
    if any(states.is_alarming(defect, state) for defect, (state, _) in details.items()):
        return None
    idle = {
        cue.first
        for cue in features.cues
        if not (cue.is_denied or cue.names.isdisjoint(caution.weighty))
        and features.written[cue.first].kind not in DEFECTS
        and not features.is_gone(cue.first)
    }
    is_stated = any(state and state not in caution.degrees for state, _ in details.values())
    is_cosmetic = details and all(states.meaning(name) in caution.cosmetic for name in details)
    weight = sum(word.weight for word in features.strange) + len(idle) * (1 if is_stated else 2)
    weight += bool(weight) and states.any_fits(caution.delicate, phrases, phrases)
    least = caution.unread + (in_note and bool(details)) + bool(is_cosmetic)
    return "unknown words" if weight >= least else None
