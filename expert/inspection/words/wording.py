"""Reads a defect's free wording: compounds, parts, negations and earlier repairs."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from expert.base.text import fold
from expert.inspection.sizes.parsing import WordedSizes, find_sizes
from expert.inspection.words.alarms import alarm_of
from expert.inspection.words.caution import left_over
from expert.inspection.words.figures import spare_figures, take_figures
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.mended import repair_remark, repaired_span
from expert.inspection.words.notes import describes, with_note
from expert.inspection.words.phrases import Features, parse
from expert.inspection.words.reading import MAX_WORDING, Reading
from expert.inspection.words.scanner import Token
from expert.inspection.words.senses import (
    FAILED_REPAIR,
    SenseReader,
)
from expert.inspection.words.states import StateReader

__all__ = ["Reading", "describes", "read_wording", "repair_remark"]

_LENGTH = re.compile(r"길이|연장|long|length|\bl\s*[=:]|말뚝|pile")


def _read(
    text: str, reader: SenseReader, context: Sequence[Token], *, in_note: bool = False
) -> tuple[Reading, StateReader]:
    lexicon = reader.lexicon
    plain, figures = take_figures(text)
    sizes = find_sizes(plain)
    if depth := sizes.fields.get("depth_mm") or (sizes.opening and sizes.opening.number):
        figures["depth"] = depth
    figures |= spare_figures(plain)
    written = lexicon.scan(sizes.rest)
    features = Features(written, lexicon)
    states = StateReader(lexicon, reader.member, reader.material, figures)
    parsed = parse(features, reader, states, context)
    found = [
        (at if at >= 0 else min(phrase.words, default=0), defect)
        for phrase in parsed.phrases
        for at, defect in phrase.defects.items()
        if defect
    ]
    kinds = {token.kind for token in features.tokens}
    mended = repaired_span(written, lexicon)
    live = [defect for at, defect in found if at not in (mended or ())]
    unknown = tuple(parsed.unknown)
    state = "live" if live else _state(kinds, mended is not None, features.denied, bool(unknown))
    if state == "unknown" and "old repair" in kinds and "unrepaired" in kinds:
        live, state = [FAILED_REPAIR], "live"
    defects = tuple(dict.fromkeys(live or (defect for _, defect in found)))
    details = states.details(parsed.phrases, defects)
    is_deep = not set(defects).isdisjoint(lexicon.cues.grammar.by_depth)
    if is_deep and set(sizes.fields) == {"length_m"} and not _LENGTH.search(plain):
        sizes.fields = {"depth_mm": 1000 * sizes.fields["length_m"]}
    said = {name for phrase in parsed.phrases for name in phrase.features}
    reading = Reading(
        defects,
        state,
        sizes,
        emphasised="severe" in kinds and "no severe" not in said and not states.used_severe,
        unknown=unknown,
        passed_over=tuple(parsed.passed_over),
        recurred=state == "live" and ("old repair" in kinds or FAILED_REPAIR in defects),
        details={defect: detail for defect, detail in details.items() if any(detail)},
        growing="growing" in said,
    )
    left = left_over(features, parsed.phrases, details if live else {}, states, in_note=in_note)
    hedged = not said.isdisjoint(lexicon.cues.grammar.hedges)
    return replace(
        reading,
        graver="wording" if left else None,
        dangerous=left == "danger" or bool(live and _is_dangerous(reading, states, hedged=hedged)),
        alarm=alarm_of(features, parsed.phrases, details, states, repaired=not live),
    ), states


def _with_named(reading: Reading, text: str, states: StateReader) -> Reading | None:
    """Return the reading with the state whose name or label `text` is, if a defect may be in it."""
    details = dict(reading.details)
    is_named = False
    for defect in reading.defects:
        state, part = details.get(defect, (None, None))
        if named := states.named(text, defect, part):
            details[defect], is_named = (states.worse(defect, named, state), part), True
    return replace(reading, details=details, graver=None, alarm=None) if is_named else None


def _of_wording(
    text: str, reader: SenseReader, context: Sequence[Token], *, in_note: bool = False
) -> tuple[Reading, StateReader]:
    """Read a wording, which may end in the label of a state, as a question asks for."""
    lexicon = reader.lexicon
    for cut in re.finditer(r"[,:;(]", text):
        label = text[cut.end() :].strip()
        label = label.removesuffix(")") if cut[0] == "(" else label
        if fold(label) in lexicon.state_labels:
            head, states = _of_wording(text[: cut.start()], reader, context)
            if named := _with_named(head, label, states):
                return named, states
    reading, states = _read(text, reader, context, in_note=in_note)
    exact = lexicon.catalogue.get(fold(text))
    if exact is None:
        return reading, states
    # The catalogue's own name says no more than the defect, unless the member's cell adds to it.
    alone = _read(text, reader, ())[0] if _is_placed(reader, context) else reading
    if (alone.defects, alone.details) != (reading.defects, reading.details) and reading.defects:
        return reading, states
    # Where the name is another member's, it may be a state here: a broken wire of a tendon.
    meant = states.meaning(exact)
    said = [d for name, d in reading.details.items() if states.meaning(name) == meant != exact]
    kept = {exact: said[0]} if said else {}
    named = Reading((exact,), "live", WordedSizes(), details=kept)
    return replace(named, dangerous=_is_dangerous(named, states, hedged=False)), states


def _is_placed(reader: SenseReader, context: Sequence[Token]) -> bool:
    """Return whether the member's cell names a part, which may change what a defect means."""
    cues = reader.lexicon.cues
    return bool(reader.carried(context)) or any(cue.names & cues.things for cue in cues(context))


def read_wording(
    wording: str,
    member: str,
    material: str | None,
    lexicon: Lexicon,
    context: str = "",
    stated: str = "",
    remark: str = "",
) -> Reading:
    """Return what a row's words say. Of two readings, the one that leaves a defect is taken.

    Args:
        wording: the defect as it was written.
        member: the most general kind of the member.
        material: the member's material, if it is structural.
        lexicon: the words.
        context: the member as it was written, which may name a part, as 후타재 does.
        stated: the state as it was written: a name, a label or free words.
        remark: the row's note. It may give a state to a defect. A further defect in it is not
            taken, but a dangerous one sets `graver`.
    """
    if max(len(wording), len(stated)) > MAX_WORDING:
        return Reading((), "unknown", WordedSizes())
    reader, about = SenseReader(lexicon, member, material), lexicon.scan(context[:MAX_WORDING])
    reading, states = _of_wording(wording, reader, about)
    if stated.strip():
        both = f"{wording}, {stated}" if wording.strip() else stated
        reading = _with_named(reading, stated, states) or _of_wording(both, reader, about)[0]
    if reading.state not in ("live", "sound") or not (remark and describes(remark, lexicon)):
        return reading
    remark = remark[:MAX_WORDING]
    both = remark if reading.state == "sound" else f"{wording}, {remark}"
    noted = _of_wording(both, reader, about, in_note=True)[0]
    return with_note(reading, noted, remark, states, lexicon)


def _is_dangerous(reading: Reading, states: StateReader, *, hedged: bool) -> bool:
    return any(
        states.is_grave(defect, state, hedged=hedged and not state)
        or (not hedged and states.questions(defect, state))
        for defect, state in reading.stated
    )


def _state(
    kinds: set[str], repaired: bool, denied: bool, unknown: bool
) -> Literal["repaired", "sound", "unseen", "unknown"]:
    if unknown or "unrepaired" in kinds:
        return "unknown"
    if "unseen" in kinds:
        return "unseen"
    if repaired or "old repair" in kinds:
        return "repaired"
    return "sound" if denied or "sound" in kinds else "unknown"
