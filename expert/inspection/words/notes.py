"""What a row's note adds to its wording."""

from collections.abc import Sequence
from dataclasses import replace

from expert.inspection.words.alarms import Alarm
from expert.inspection.words.figures import share_in, spare_figures
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.reading import MAX_WORDING, Reading
from expert.inspection.words.scanner import DEFECTS, Token
from expert.inspection.words.senses import (
    doubtful_list,
    without_negations,
)
from expert.inspection.words.states import StateReader

__all__ = ["describes", "with_note"]


def _tells_of_damage(tokens: Sequence[Token], lexicon: Lexicon) -> bool:
    vague = lexicon.cues.inert.union(lexicon.cues.grammar.degrees)
    return any(token.kind in DEFECTS for token in tokens) or any(
        not cue.names <= vague for cue in lexicon.cues(tokens)
    )


def _has_share(remark: str, lexicon: Lexicon) -> bool:
    """Return whether a note gives a large share of something: "60%", "18 of 24"."""
    return share_in(remark) >= lexicon.cues.grammar.caution.share_in_note


def describes(remark: str, lexicon: Lexicon) -> bool:
    """Return whether a note may tell of damage. "All spans" and "north side" only say where."""
    if remark not in lexicon.described:
        lexicon.described[remark] = _describes(remark[:MAX_WORDING], lexicon)
    return lexicon.described[remark]


def _describes(remark: str, lexicon: Lexicon) -> bool:
    tokens = lexicon.scan(remark)
    return (
        _tells_of_damage(tokens, lexicon)
        or bool(lexicon.plain.strange(tokens, frozenset()))
        or _has_share(remark, lexicon)
        or spare_figures(remark.casefold()).get("gauges", 0) > 1
    )


def with_note(
    reading: Reading, noted: Reading, remark: str, states: StateReader, lexicon: Lexicon
) -> Reading:
    """Return a reading with the states that its note gives, or with a doubt about the note.

    Args:
        reading: the wording alone.
        noted: the wording and the note together, or the note alone if the wording says "sound".
        remark: the note.
        states: the reader of the wording's states.
        lexicon: the words.
    """
    if reading.state == "sound":
        is_lost = bool(noted.graver) or _further(reading, noted, remark, states, lexicon)
        return replace(reading, graver="note") if is_lost else reading
    details, was_alarming = dict(reading.details), _alarming(reading, states)
    if _tells_of_damage(lexicon.scan(remark), lexicon):
        for defect in reading.defects:
            state, part = details.get(defect, (None, None))
            said = noted.details.get(defect, (None, part))
            if said[1] == part and (state := states.worse(defect, state, said[0])):
                details[defect] = (state, part)
    stated = replace(reading, details=details)
    is_changed = details != reading.details
    if noted.alarm and is_changed and _alarming(stated, states):
        if not (noted.alarm.is_likely or was_alarming):
            return replace(reading, graver="note")
        kept = {d: to for d, to in noted.alarm.if_likely.items() if d in reading.defects}
        if not states.is_worst(reading.details):
            stated = replace(stated, alarm=Alarm(True, kept, kept))
    is_lost = _further(reading, noted, remark, states, lexicon)
    if not (is_lost or reading.graver or _alarming(stated, states)):
        is_unused = _has_share(remark, lexicon) and not is_changed
        is_lost = bool(noted.graver) or is_unused
    return replace(stated, graver="note") if is_lost else stated


def _further(
    reading: Reading, noted: Reading, remark: str, states: StateReader, lexicon: Lexicon
) -> bool:
    """Return whether a note names a further defect, of a kind that can be dangerous."""
    hedged, tokens = _is_hedged(remark, lexicon), lexicon.scan(remark)
    further = [(d, state) for d, state in noted.stated if d not in reading.defects]
    # "침하, 기울음 없음" most likely denies both.
    is_asked = not (hedged or doubtful_list(tokens, without_negations(tokens, lexicon)[0], least=1))
    return noted.state == "live" and any(
        states.is_grave(defect, state, hedged=hedged and not state)
        or (is_asked and (states.questions(defect, state) or states.questions(defect, None)))
        for defect, state in further
    )


def _alarming(reading: Reading, states: StateReader) -> set[str]:
    return {defect for defect, state in reading.stated if states.is_alarming(defect, state)}


def _is_hedged(remark: str, lexicon: Lexicon) -> bool:
    """Return whether a note fears a defect or asks for a check, and does not report one."""
    cues = lexicon.cues(lexicon.scan(remark[:MAX_WORDING]))
    return any(not cue.names.isdisjoint(lexicon.cues.grammar.hedges) for cue in cues)
