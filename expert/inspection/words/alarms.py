"""Says whether a dangerous reading leaves something over that could take the danger back."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from expert.inspection.words.phrases import Features
from expert.inspection.words.scanner import BREAK, DEFECTS, UNKNOWN
from expert.inspection.words.senses import NEGATIONS, is_word, phrases_of
from expert.inspection.words.states import Detail, Phrase, StateReader

__all__ = ["Alarm", "alarm_of"]

_OTHER, _IN_DOUBT = "other", "safety in doubt"
_REACH = 3  # tokens between a denial and what it is about
_LISTED = (*DEFECTS, BREAK, "and", "glue", "severe")

_Weight = Literal["firm", "likely", "unlikely"]


class Alarm(NamedTuple):
    """A danger that a wording names, and may not mean.

    Each mapping gives the defect and the state that stand in for a dangerous defect meanwhile.
    """

    is_likely: bool
    if_likely: Mapping[str, tuple[str, str | None]]
    if_not: Mapping[str, tuple[str, str | None]]


class _Retraction(NamedTuple):
    """A word that may take a danger back. Its kind is `denied`, or a cue of state_words.yaml."""

    at: int
    kind: str


def alarm_of(
    features: Features,
    phrases: Sequence[Phrase],
    details: Mapping[str, Detail],
    states: StateReader,
    *,
    repaired: bool,
) -> Alarm | None:
    """Return the doubt about a wording's dangerous defects, or None if the worst is beyond doubt.

    Args:
        features: its tokens and cues.
        phrases: its phrases.
        details: its defects, with their states.
        states: the reader of those states.
        repaired: whether it says that they were repaired, which the row may yet put in doubt.
    """
    grave = {d: state for d, (state, _) in details.items() if states.is_alarming(d, state)}
    worst = [defect for defect, state in grave.items() if states.is_worst({defect: (state, None)})]
    if not (worst if repaired else grave):
        return None
    sentence = _Sentence(features, states)
    weights = {
        defect: set(map(sentence.weigh, _naming(defect, states.giving(defect, state, phrases))))
        for defect, state in grave.items()
    }
    if not repaired and any("firm" in weights[defect] for defect in worst or grave):
        return None
    lowered = {
        defect: (_OTHER if states.is_worst({defect: (None, None)}) else defect, _IN_DOUBT)
        for defect in worst
        if states.may_be(_OTHER, _IN_DOUBT)
    }
    is_likely = repaired or any(said != {"unlikely"} for said in weights.values())
    return Alarm(is_likely, lowered, dict.fromkeys(grave, (_OTHER, None)))


def _naming(defect: str, phrases: Sequence[Phrase]) -> Iterator[int]:
    for phrase in phrases:
        for at in (at for at, named in phrase.defects.items() if named == defect):
            yield at if at >= 0 else min(phrase.words, default=phrase.last)


class _Sentence:
    """Weighs each danger word of one wording against the words around it."""

    def __init__(self, features: Features, states: StateReader) -> None:
        self.features, self.tokens, self.member = features, features.written, states.member
        self.caution, self.spans = states.grammar.caution, phrases_of(features.tokens)
        self.strange = {at for word in features.strange for at in word.tokens}
        self.retractions = list(self._retractions())

    def _cued(self, *names: str) -> set[int]:
        cues = (cue for cue in self.features.cues if not cue.names.isdisjoint(names))
        return {at for cue in cues if not cue.is_denied for at in (cue.first, cue.last)}

    def _span(self, at: int) -> range:
        return next((span for span in self.spans if span.start <= at <= span.stop), range(0))

    def _retractions(self) -> Iterator[_Retraction]:
        """Yield the denials, all-clears, repairs, checks and quotations."""
        tokens, cues = self.features.tokens, self.features.cues
        said = {at: name for name in ("cleared", "mended") for at in self._cued(name)}
        said |= {at: "mended" for at, token in enumerate(tokens) if token.kind == "repaired"}
        said |= {at: "cleared" for at, token in enumerate(tokens) if token.kind == "sound"}
        # "No growth" leaves the danger as it is, and "no support" or "not acceptable" is one.
        denied = (cue for cue in cues if cue.is_denied and cue.names.isdisjoint(("wide", "risk")))
        taken = {at for cue in denied for at in (cue.first, cue.last)}
        taken |= self._cued("vital", "remedy") | set(said)
        for at in self.features.denials:
            if at in said or (tokens[at].kind == "filler" and self.tokens[at].kind in NEGATIONS):
                continue
            near = self.features.after_denial(at, _REACH)
            said = {k: kind for k, kind in said.items() if k not in near}
            if taken.isdisjoint(near):
                yield _Retraction(at, "denied")
        # A repair does not count where it is still to be made, or where trouble follows it.
        is_open = self._cued("recurring", "needed", "growing", "unsafe", "danger", "live", "urgent")
        last = max((at for at, kind in said.items() if kind == "mended"), default=len(tokens))
        is_open |= {at for at, token in enumerate(tokens) if token.kind == "unrepaired"}
        is_open |= {at for at in range(last + 1, len(tokens)) if tokens[at].kind in DEFECTS}
        rest = {at + n for at in self._cued("otherwise") for n in range(1, _REACH + 1)}
        for at, kind in said.items():
            if not (is_open if kind == "mended" else at in rest):
                yield _Retraction(at, kind)
        for name in ("mistaken", "checked", "quoted"):
            yield from (_Retraction(at, name) for at in self._cued(name))

    def weigh(self, at: int) -> _Weight:
        """Return what the danger that token `at` names comes to."""
        own, contrasts = self._span(at), self._cued("contrast")
        near = [
            word
            for word in self.retractions
            if contrasts.isdisjoint(range(word.at, at)) and not self._confirms(word, at)
        ]
        if self._is_of_fitting(at, own) or any(self._takes_back(word, at) for word in near):
            return "unlikely"
        is_doubted = any(
            word.at in own
            or word.kind in ("quoted", "mistaken")
            or self.strange
            or (word.kind == "denied" and self._may_reach(word.at, at))
            for word in near
        )
        is_unread = sum(word.weight for word in self.features.strange) >= self.caution.unread
        is_unread = is_unread or not self.strange.isdisjoint(own) or self._has_other_subject(at)
        is_doubted = is_doubted or any(map(self._is_fitting, own))
        return "likely" if is_doubted or is_unread else "firm"

    def _confirms(self, word: _Retraction, at: int) -> bool:
        """Return whether the danger is what something turned out to be: "파단으로 판명"."""
        is_next = at < word.at and not any(t.opens for t in self.tokens[at + 1 : word.at])
        return word.kind == "mistaken" and is_next and not self.tokens[word.at].text.isascii()

    def _may_reach(self, denial: int, at: int) -> bool:
        """Return whether a denial has no defect of its own, or has a list that leads to `at`."""
        faces = (denial < at) == (self.tokens[denial].kind == "no before")
        is_idle = not any(map(self.features.is_gone, self._span(denial)))
        return is_idle or (faces and self._is_list(denial, at))

    def _has_other_subject(self, at: int) -> bool:
        """Return whether the word beside a danger names no part: even a plain thing can break."""
        own = self._span(at)
        if self._is_structural(range(own.start, at)):
            return False
        named = [k for k in own if k != at and self.tokens[k].kind != "glue"]
        before = [k for k in named if k < at and self.tokens[k].opens]
        return any(
            self.tokens[k].kind == UNKNOWN
            and is_word(self.tokens[k])
            and k not in self.features.covered
            for k in before[-1:] or [k for k in named if self.tokens[k].opens][:1]
        )

    def _is_fitting(self, at: int) -> bool:
        token = self.features.tokens[at]
        if token.kind == "member":
            return token.value in self.caution.lesser and self.member not in self.caution.lesser
        # A deck plate has dangerous states of its own.
        return self.features.lexicon.is_fitting(token) and at not in self._cued("deck plate")

    def _is_structural(self, span: range) -> bool:
        return any(
            cue.first in span
            and not (cue.names.isdisjoint(self.caution.structural) or self._is_fitting(cue.first))
            for cue in self.features.cues
        )

    def _is_of_fitting(self, at: int, own: range) -> bool:
        """Return whether a minor fitting is nearer to the danger word than any structural part."""
        fittings = [k for k in own if self._is_fitting(k)]
        if before := [k for k in fittings if k < at]:
            return not self._is_structural(range(before[-1] + 1, at + 1))
        is_adjective = self.tokens[at].text.isascii() and at == own.start
        return bool(fittings) and is_adjective and not self._is_structural(range(at, fittings[0]))

    def _is_list(self, one: int, other: int) -> bool:
        return all(
            token.kind in _LISTED for token in self.tokens[min(one, other) + 1 : max(one, other)]
        )

    def _takes_back(self, word: _Retraction, at: int) -> bool:
        """Return whether a retraction is more likely about the danger at `at` than not."""
        if word.kind == "checked":
            return False
        if word.kind == "quoted":
            return word.at in self._span(at)
        return self._denies_ahead(word, at) if word.at < at else self._clears_behind(word, at)

    def _denies_ahead(self, word: _Retraction, at: int) -> bool:
        """English may deny first: "no sign of spreading, tilt or washout"."""
        own = self._span(at)
        if word.kind == "mistaken" or not self.tokens[word.at].text.isascii():
            return False
        if word.kind != "denied" or word.at in own:
            return word.at in own
        texts = [token.text for token in self.tokens[word.at : own.stop + 1]]
        is_list = (
            "or" in texts or "nor" in texts or (texts.count(",") > 1 and self._is_list(word.at, at))
        )
        return is_list and not self._is_structural(range(word.at, own.stop))

    def _clears_behind(self, word: _Retraction, at: int) -> bool:
        own, theirs, between = self._span(at), self._span(word.at), range(at + 1, word.at)
        if word.kind == "mistaken":
            return True
        is_checked = not self._cued("checked").isdisjoint(range(own.start, word.at))
        unknown = self.strange & (set(between) if theirs == own else set(theirs))
        if unknown and (word.kind == "denied" or theirs != own):
            return False  # it may be about something else
        if word.at in own:
            is_other = (
                any(self.tokens[k].kind in DEFECTS for k in between) and word.kind == "denied"
            )
            is_ahead = word.kind == "denied" and self.tokens[word.at].kind == "no before"
            return is_checked or not (is_other or is_ahead or self._is_structural(between))
        each = [c.first for c in self.features.cues if "wide" in c.names and c.first in theirs]
        if word.kind == "denied" and each and self._is_list(at, min(each)):
            return True  # "파단, 균열 모두 없음"
        named = (self.tokens[k].kind in (*DEFECTS, "part", "member") for k in theirs)
        is_ahead = self.tokens[word.at].kind == "no before" and word.at + 2 < theirs.stop
        return not (any(named) or self._is_structural(theirs) or (is_ahead and not is_checked))
