"""Reads a defect's free wording: compounds, parts, negations and earlier repairs."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from expert.base.text import fold
from expert.inspection.sizes.parsing import WordedSizes, find_sizes
from expert.inspection.words.alarms import Alarm, alarm_of
from expert.inspection.words.caution import left_over
from expert.inspection.words.figures import share_in, spare_figures, take_figures
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.phrases import Features, parse
from expert.inspection.words.scanner import BREAK, DEFECTS, UNKNOWN, Token
from expert.inspection.words.senses import (
    FAILED_REPAIR,
    NEGATIONS,
    SenseReader,
    doubtful_list,
    is_word,
    without_negations,
)
from expert.inspection.words.states import Detail, StateReader

__all__ = ["Reading", "describes", "read_wording", "repair_remark"]

MAX_WORDING = 500

_RELAPSES = {"growing", "changed", "recurring"}
_LENGTH = re.compile(r"길이|연장|long|length|\bl\s*[=:]|말뚝|pile")


@dataclass(frozen=True)
class Reading:
    """What a wording says. With no `defects`, `state` says what it is instead."""

    defects: tuple[str, ...]
    state: Literal["live", "repaired", "sound", "unseen", "unknown"]
    sizes: WordedSizes
    emphasised: bool = False
    unknown: tuple[str, ...] = ()
    """Phrases that name nothing known, and so may name a further defect."""
    passed_over: tuple[str, ...] = ()
    """Unknown words in a phrase that does name a defect."""
    recurred: bool = False
    """Whether it says that a defect stands in spite of a repair."""
    details: Mapping[str, Detail] = field(default_factory=dict)
    """The state of each defect and the part that it is on, where the wording gives either."""
    growing: bool = False
    """Whether it says that a defect is growing."""
    dangerous: bool = False
    """Whether it reports what would raise an alert or a question, and does not only fear it."""
    graver: Literal["wording", "note", "alarm", None] = None
    """Where the row may tell of a danger that `defects` and `details` do not hold.

    It is `alarm` in a reading that is `held_back`.
    """
    alarm: Alarm | None = None
    """Set where it names a danger in words that are partly understood, or may take it back."""

    def held_back(self, *, measured: bool = False) -> "Reading":
        """Return what counts until its `alarm` is answered: no failure, and no unlikely danger.

        Args:
            measured: whether the row gives a crack's width or a depth, so that the defect is real.
        """
        if self.alarm is None:
            return self
        is_likely = self.alarm.is_likely or measured
        instead = self.alarm.if_likely if is_likely else self.alarm.if_not
        defects = tuple(dict.fromkeys(instead.get(d, (d,))[0] for d in self.defects))
        details = {d: detail for d, detail in self.details.items() if d not in instead}
        details |= {defect: (state, None) for defect, state in instead.values()}
        emphasised = self.emphasised and is_likely
        return replace(
            self,
            defects=defects,
            details=details,
            emphasised=emphasised,
            graver="alarm",
            alarm=None,
        )


def _is_harmless(tokens: Sequence[Token], lexicon: Lexicon) -> bool:
    """Return whether words after a repair name only things: "and widening" says that it failed."""
    plain = lexicon.cues.things.union(lexicon.cues.grammar.adverbs)
    return all(token.kind not in DEFECTS for token in tokens) and all(
        cue.names <= plain for cue in lexicon.cues(tokens)
    )


def _without_all_clear(tokens: Sequence[Token], mark: int, lexicon: Lexicon) -> Sequence[Token]:
    """Drop a last phrase which says that a repair holds, as "no growth" does."""
    commas = [at for at in range(mark, len(tokens)) if tokens[at].kind == BREAK]
    tail = tokens[commas[-1] + 1 :] if commas else ()
    cues = lexicon.cues(tail)
    holds = cues and all(cue.is_denied and cue.names & _RELAPSES for cue in cues)
    named = {at for cue in cues for at in range(cue.first, cue.last + 1)}
    idle = (*NEGATIONS, "glue", "filler", "and")
    is_all = all(token.kind in idle or at in named for at, token in enumerate(tail))
    return tokens[: commas[-1]] if holds and is_all else tokens


def _repaired(tokens: Sequence[Token], lexicon: Lexicon) -> range | None:
    """Return the tokens whose defects are said to be repaired, or None if none are."""
    marks = [at for at, token in enumerate(tokens) if token.kind == "repaired"]
    if not marks:
        return None
    last = marks[-1]
    tokens = _without_all_clear(tokens, last, lexicon)
    if any(t.kind in NEGATIONS or lexicon.says(t.text, "unrepaired") for t in tokens):
        return None
    if any("growing" in c.names and not c.is_denied for c in lexicon.cues(tokens[last + 1 :])):
        return None
    following = [token.kind for token in tokens[last + 1 :]]
    after = [t for t in tokens[last + 1 : last + 2] if not lexicon.says(t.text, "how or when")]
    if any(token.kind == UNKNOWN and is_word(token) for token in after):
        return None  # "보수완료 전"
    if tokens[last].text.isascii() and following and following[0] != BREAK:
        # "Repaired crack" is repaired; "crack in repaired concrete" is not.
        if last == 0:
            return range(2) if following[0] in DEFECTS else None
        plain = set(following) <= {"glue", "filler"} and following != ["filler"]
        how = lexicon.says(tokens[last + 1].text, "how or when") and len(following) > 1
        if not (plain or (how and _is_harmless(tokens[last + 1 :], lexicon))):
            return None
    # In "철근노출, 균열(보수완료)" only the crack is surely repaired.
    named = max((at for at in range(last) if tokens[at].kind in DEFECTS), default=0)
    commas = [at for at, token in enumerate(tokens[:last]) if token.text in ",;.\n"]
    alone = bool(commas) and commas[-1] > named
    return range(0 if alone or not commas else commas[-1], last)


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
    mended = _repaired(written, lexicon)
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
    remark = remark[:MAX_WORDING]
    tokens = lexicon.scan(remark)
    return (
        _tells_of_damage(tokens, lexicon)
        or bool(lexicon.plain.strange(tokens, frozenset()))
        or _has_share(remark, lexicon)
        or spare_figures(remark.casefold()).get("gauges", 0) > 1
    )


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
    if reading.state == "sound":
        noted = _of_wording(remark, reader, about, in_note=True)[0]
        is_lost = noted.graver or _further(reading, noted, remark, states, lexicon)
        return replace(reading, graver="note") if is_lost else reading
    noted = _of_wording(f"{wording}, {remark}", reader, about, in_note=True)[0]
    return _with_note(reading, noted, remark, states, lexicon)


def _with_note(
    reading: Reading, noted: Reading, remark: str, states: StateReader, lexicon: Lexicon
) -> Reading:
    """Return a reading with the states that its note gives, or with a doubt about the note."""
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
    further = [(d, state) for d, state in _stated(noted) if d not in reading.defects]
    # "침하, 기울음 없음" most likely denies both.
    is_asked = not (hedged or doubtful_list(tokens, without_negations(tokens, lexicon)[0], least=1))
    return noted.state == "live" and any(
        states.is_grave(defect, state, hedged=hedged and not state)
        or (is_asked and (states.questions(defect, state) or states.questions(defect, None)))
        for defect, state in further
    )


def _stated(reading: Reading) -> list[tuple[str, str | None]]:
    return [(defect, reading.details.get(defect, (None,))[0]) for defect in reading.defects]


def _alarming(reading: Reading, states: StateReader) -> set[str]:
    return {defect for defect, state in _stated(reading) if states.is_alarming(defect, state)}


def _is_hedged(remark: str, lexicon: Lexicon) -> bool:
    """Return whether a note fears a defect or asks for a check, and does not report one."""
    cues = lexicon.cues(lexicon.scan(remark[:MAX_WORDING]))
    return any(not cue.names.isdisjoint(lexicon.cues.grammar.hedges) for cue in cues)


def _is_dangerous(reading: Reading, states: StateReader, *, hedged: bool) -> bool:
    return any(
        states.is_grave(defect, state, hedged=hedged and not state)
        or (not hedged and states.questions(defect, state))
        for defect, state in _stated(reading)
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


def repair_remark(remark: str, lexicon: Lexicon) -> Literal["repaired", "unclear", "silent"]:
    """Say whether a remark marks its row as repaired. It must say that and nothing else."""
    tokens = lexicon.scan(find_sizes(remark[:MAX_WORDING]).rest)
    if not any(token.kind == "repaired" for token in tokens):
        return "silent"
    harmless = ("repaired", "glue", "sound", BREAK)
    plain = all(
        token.kind in harmless or (token.kind == UNKNOWN and not is_word(token)) for token in tokens
    )
    return "repaired" if plain and "?" not in remark else "unclear"
