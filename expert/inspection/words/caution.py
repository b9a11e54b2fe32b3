"""Says whether a calm reading leaves something over that could tell of a danger."""

from collections.abc import Mapping, Sequence
from typing import Literal

from expert.inspection.words.phrases import Features
from expert.inspection.words.scanner import DEFECTS, Token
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
    if states.any_fits(states.grammar.grave, open_, phrases) or (open_ and _lacks(features)):
        return "danger"
    if any(states.is_alarming(defect, state) for defect, (state, _) in details.items()):
        return None
    idle = {
        cue.first
        for cue in features.cues
        if not (cue.is_denied or cue.names.isdisjoint(caution.weighty))
        and features.written[cue.first].kind not in DEFECTS
        and not features.is_gone(cue.first)
        and not _emphasises(features.written[cue.first : cue.first + 2])
    }
    if any("unsettled" in cue.names for cue in features.cues):
        idle.clear()  # it only asks for a check
    is_stated = any(state and state not in caution.degrees for state, _ in details.values())
    weights = [word.weight for word in features.strange] + [1 if is_stated else 2] * len(idle)
    weight = sum(caution.noun_in_note if in_note and one == 1 else one for one in weights)
    is_sentence = not in_note and sum(t.opens for t in features.written) >= caution.sentence
    delicate = (*caution.delicate, *(caution.delicate_in_sentence if is_sentence else ()))
    weight += bool(weight) and states.any_fits(delicate, phrases, phrases)
    is_cosmetic = details and all(states.meaning(name) in caution.cosmetic for name in details)
    return "unknown words" if weight >= caution.unread + bool(is_cosmetic) else None


def _emphasises(pair: Sequence[Token]) -> bool:
    """Return whether a word makes the next one severe, as in 관통균열, and so has been used."""
    return pair[0].kind == "severe" and pair[-1].kind in DEFECTS


def _lacks(features: Features) -> bool:
    """Return whether a wording denies what a member needs: "no support", "장력 없음"."""
    for at in features.denials:
        near = features.after_denial(at, 2)
        cues = [cue for cue in features.cues if cue.first in near or cue.last in near]
        is_taken = any(map(features.is_gone, near)) or any(
            cue.is_denied and "vital" not in cue.names for cue in cues
        )
        if not is_taken and any("vital" in cue.names for cue in cues):
            return True
    return False
