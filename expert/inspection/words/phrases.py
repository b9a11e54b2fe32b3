"""Cuts a wording into phrases, each with its features and its defects."""

from collections.abc import Sequence
from dataclasses import dataclass

from expert.inspection.words.cues import Cue, CueFinder
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.scanner import BREAK, DEFECTS, UNKNOWN, Token
from expert.inspection.words.senses import (
    NEGATIONS,
    SenseReader,
    doubtful_list,
    has_subject,
    is_word,
    phrases_of,
    without_negations,
)
from expert.inspection.words.states import Phrase, StateReader
from expert.inspection.words.vocabulary import Mark

__all__ = ["Features", "ParsedWording", "parse"]


class Features:
    """What the tokens of one wording say beside their defects."""

    def __init__(self, written: list[Token], lexicon: Lexicon) -> None:
        self.written, self.lexicon, self.things = written, lexicon, lexicon.cues.things
        cues, self.denials = lexicon.cues.with_denials(written)
        # The cable of a cable tie carries nothing.
        structural = lexicon.cues.grammar.caution.structural
        self.cues = [
            cue
            for cue in cues
            if cue.names.isdisjoint(structural) or not lexicon.is_fitting(written[cue.first])
        ]
        # A cue of several words takes the denial within it, as "not in contact" does.
        within = {at for c in self.cues if c.first < c.last for at in range(c.first, c.last + 1)}
        plain = [
            Token("filler", "", token.text) if at in within and token.kind in NEGATIONS else token
            for at, token in enumerate(written)
        ]
        self.tokens, self.denied = without_negations(plain, lexicon)
        for cue in self.cues:
            feared = cue.is_denied and lexicon.cues.is_feared(cue.names)
            if feared and self.tokens[cue.first].kind in DEFECTS:
                self.tokens[cue.first] = Token("filler", "", written[cue.first].text)
                self.denied = True
        self.foreseen = {at for cue in self.cues for at in self._foreseen_by(cue)}
        for at in self.foreseen:
            self.tokens[at] = Token("defect", "other", written[at].text, written[at].opens)
        self.covered = {at for cue in self.cues for at in range(cue.first, cue.last + 1)}
        bearing = lexicon.cues.grammar.caution.bearing
        self.bearing = {cue.first for cue in self.cues if not cue.names.isdisjoint(bearing)}
        """The tokens that name a part which carries load."""
        self.strange = lexicon.plain.strange(written, self.covered)
        degrees = set(lexicon.cues.grammar.degrees)
        self.of_degree = {cue.first for cue in self.cues if cue.names <= degrees}
        self.of_degree -= {at for at, token in enumerate(self.tokens) if token.kind in DEFECTS}

    def _foreseen_by(self, cue: Cue) -> list[int]:
        """Return the token of a defect that is only foreseen: "파단 우려", "risk of collapse"."""
        if "foreseen" not in cue.names:
            return []
        is_english = self.written[cue.first].text.isascii()
        at = self._neighbour(cue.last, 1) if is_english else self._neighbour(cue.first, -1)
        at -= not is_english and at > 0 and self.written[at].text == "의"
        foreseeable = self.lexicon.cues.grammar.foreseeable
        return [at] if 0 <= at < len(self.tokens) and self.tokens[at].value in foreseeable else []

    def is_whole(self, span: range) -> bool:
        """Return whether a phrase names a member, and no place or part of it."""
        cues = [cue for cue in self.cues if cue.first in span and cue.names & self.things]
        named = {at for cue in cues for at in range(cue.first, cue.last + 1)}
        others = (at for at in span if at not in self.covered)
        return (
            bool(cues)
            and all(not cue.names.isdisjoint(self.lexicon.cues.grammar.members) for cue in cues)
            and all(self.tokens[at].kind in ("member", "part") for at in named)
            and all(self.tokens[at].kind in (*DEFECTS, "glue", "severe") for at in others)
        )

    def is_gone(self, at: int) -> bool:
        """Return whether a token is a defect that is denied, or the "severe" before one."""
        kinds = (*DEFECTS, "severe")
        return self.written[at].kind in kinds and self.tokens[at].kind not in kinds

    def after_denial(self, at: int, reach: int) -> set[int]:
        """Return the tokens of its phrase that a denial may be about. Korean denies backwards."""
        step, near = 1 if self.written[at].text.isascii() else -1, set()
        for k in range(at + step, at + step * (reach + 1), step):
            if not 0 <= k < len(self.written) or self.written[k].kind == BREAK:
                break
            near.add(k)
        return near

    def _neighbour(self, at: int, step: int) -> int:
        at += step
        while 0 <= at < len(self.written) and self.written[at].kind == "glue":
            at += step
        return at

    def _is_landmark(self, cue: Cue) -> bool:
        def says(at: int, mark: Mark) -> bool:
            return 0 <= at < len(self.written) and self.lexicon.says(self.written[at].text, mark)

        after = self._neighbour(cue.last, 1)
        # "Scour under the footing" is about the footing, since its underside is a thing too.
        sides = [c for c in self.cues if c is not cue and "underside" in c.names]
        beside: dict[Mark, int] = {
            "near after": after,
            "near before": self._neighbour(cue.first, -1),
        }
        return any(
            says(at, mark) and not any(c.first == at and "footing" in cue.names for c in sides)
            for mark, at in beside.items()
        )

    def of(self, span: range) -> set[str]:
        """Return the features of one phrase, but for its live defects."""
        features = {f"no {self.written[at].value}" for at in span if self.is_gone(at)}
        features |= {"sound" for at in span if self.tokens[at].kind == "sound"}
        features |= {"feared harm" for at in span if at in self.foreseen}
        features |= {"whole"} if self.is_whole(span) else set()
        cues = [cue for cue in self.cues if cue.first in span]
        heads = self.lexicon.cues.grammar.heads
        for cue, following in zip(cues, [*cues[1:], None], strict=False):
            is_denied = cue.is_denied or self.is_gone(cue.last)
            features |= {f"no {n}" if is_denied else n for n in cue.names - self.things}
            things = cue.names & self.things
            if self.is_gone(cue.last):
                features |= {f"unharmed {thing}" for thing in things}
            elif things and self._is_landmark(cue):
                features |= {f"near {thing}" for thing in things}
            else:
                describes = following is not None and not following.names.isdisjoint(heads)
                describes = describes and following is not None and following.first <= cue.last + 2
                features |= things | {f"bare {thing}" for thing in things if not describes}
        return features


def _lent(features: set[str], cues: CueFinder) -> set[str]:
    """Return what a phrase with no defect tells its neighbour. What it clears is not damaged."""
    if not any(name.startswith("no ") or name == "sound" for name in features):
        return features
    kept = features - cues.things - set(cues.grammar.degrees)  # "generally sound" spreads nothing
    kept = {name for name in kept if not name.startswith("bare ")}
    return kept | {f"unharmed {name}" for name in features & cues.things}


@dataclass
class ParsedWording:
    """The phrases that name defects, and the words that were not understood."""

    phrases: list[Phrase]
    unknown: list[str]
    passed_over: list[str]


def parse(
    features: Features, reader: SenseReader, states: StateReader, context: Sequence[Token]
) -> ParsedWording:
    """Cut a wording into phrases, each with its features and its defects."""
    tokens, things, cues = features.tokens, features.things, reader.lexicon.cues
    carried = given = reader.carried(context) or []
    about = {name for cue in cues(context) for name in cue.names & things}
    subject: set[str] = set()
    phrases, spans = [], []
    for span in phrases_of(tokens):
        words = tokens[span.start : span.stop]
        is_new = has_subject([tokens[at] for at in span if at not in features.of_degree])
        carried = given if is_new else carried
        senses = reader.phrase(
            words, carried, {at - span.start for at in features.bearing if at in span}
        )
        own = features.of(span)
        if is_new or own & things:
            subject = {name for name in own if name.removeprefix("bare ") in things}
        elif span.start and tokens[span.start - 1].kind == BREAK:
            subject -= set(cues.grammar.heads)  # these make a defect lighter, so a comma ends them
        is_itself = not (subject or carried or own & things or any(t.kind == "part" for t in words))
        strange = any(tokens[at].kind == UNKNOWN and at not in features.covered for at in span)
        own |= {"itself"} if is_itself and not strange else set()
        named = {at: tokens[at].value for at in span if tokens[at].kind in DEFECTS}
        defects = {span.start + at: defect for at, defect in senses.items()}
        phrases.append(
            Phrase(own | (subject if named else set()) | about, named, defects, span.stop - 1)
        )
        spans.append(span)
        if (parts := reader.carried(words)) is not None:
            carried = parts
    hosts = _merge(
        phrases, [tokens[s.stop].kind if s.stop < len(tokens) else "" for s in spans], cues, about
    )
    whole = list({id(host): host for host in hosts}.values())
    states.derive(whole)
    states.settle_defects(whole)
    parsed = ParsedWording(whole, [], [])
    for span, host in zip(spans, hosts, strict=True):
        _account(span, host, features, parsed)
    parsed.unknown += filter(None, [doubtful_list(features.written, tokens)])
    return parsed


def _account(span: range, host: Phrase, features: Features, parsed: ParsedWording) -> None:
    """List a phrase as unknown if it may name a further defect, or else its idle words."""
    tokens = features.tokens
    unlisted = [at for at in span if tokens[at].kind == UNKNOWN and is_word(tokens[at])]
    asides = set(features.lexicon.cues.grammar.asides)
    read = [cue for cue in features.cues if not cue.names <= asides]
    strange = [tokens[at].text for at in unlisted if not any(c.first <= at <= c.last for c in read)]
    if any(host.defects.values()):
        inert = features.lexicon.cues.inert
        says_more = any(c.first in span and not c.names <= inert for c in features.cues)
        is_unread = bool(strange) and not says_more and not any(at in host.words for at in span)
    else:
        is_cleared = any(tokens[at].kind == "sound" or features.is_gone(at) for at in span)
        is_worrying = not host.features.isdisjoint(features.lexicon.cues.grammar.worrying)
        is_unread = bool(strange if is_cleared and not is_worrying else unlisted)
    if is_unread or any(host.defects.get(at, "") is None for at in span):
        parsed.unknown.append(" ".join(tokens[at].text for at in span))
    else:
        parsed.passed_over += [word for word in strange if len(word) > 1]


def _merge(
    phrases: list[Phrase], ends: Sequence[str], cues: CueFinder, about: set[str]
) -> list[Phrase]:
    """Join each phrase with no defect word to a neighbour, and return the phrase that holds each.

    One that only names things before an "and" goes with the next, and any other with the last.
    """
    hosts = list(phrases)
    named = [n for n, phrase in enumerate(phrases) if phrase.words] or [0]
    for n, phrase in enumerate(phrases):
        if n in named:
            continue
        before, after = [k for k in named if k < n], [k for k in named if k > n]
        is_subject = ends[n] == "and" and phrase.features & cues.things - about
        hosts[n] = phrases[after[0] if after and (is_subject or not before) else before[-1]]
        hosts[n].features |= _lent(phrase.features - about - {"itself", "whole"}, cues)
    return hosts
