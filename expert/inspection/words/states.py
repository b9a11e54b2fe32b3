"""Reads the defects, states and parts of a wording from the features of its phrases."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from expert.base.text import fold
from expert.bridge.knowledge.states import Ambiguity, DefectState
from expert.inspection.subjects import term_on
from expert.inspection.words.lexicon import Lexicon
from expert.inspection.words.patterns import features_in, first_fit

__all__ = ["Detail", "Phrase", "StateReader"]

_ANY = "any"
_SEVERE, _WORST = "severe", "very severe"

Detail = tuple[str | None, str | None]
"""A defect's state, and the part that it is on."""


@dataclass
class Phrase:
    """A phrase, with any beside it that name no defect."""

    features: set[str] = field(default_factory=set)
    words: dict[int, str] = field(default_factory=dict)
    """What each defect word is called in the vocabulary, by the index of its token."""
    defects: dict[int, str | None] = field(default_factory=dict)
    """The defect that each means here, if any. A weak word beside a definite one is left out."""
    last: int = 0
    """The index of its last token, at which a defect that no word names is put."""


class StateReader:
    """Applies knowledge_base/state_words.yaml to one wording on one kind of member."""

    def __init__(
        self, lexicon: Lexicon, member: str, material: str | None, figures: Mapping[str, float]
    ) -> None:
        self.grammar, self.knowledge = lexicon.cues.grammar, lexicon.knowledge
        self.member, self.material, self.figures = member, material, figures
        self.used_severe = False
        """Whether a state already stands for the word "severe"."""

    def meaning(self, defect: str) -> str:
        """Return what a general defect is on this member."""
        becomes = self.knowledge.defects[defect].becomes
        return becomes.get(self.member) or becomes.get(self.material or "", defect)

    def _fit(self, patterns: Sequence[str], own: set[str], all_: Sequence[Phrase]) -> str | None:
        return first_fit(patterns, own, [phrase.features for phrase in all_], self.figures)

    def derive(self, phrases: Sequence[Phrase]) -> None:
        """Add to each phrase its defects, and the senses that its features make."""
        for phrase in phrases:
            named = [defect for defect in phrase.defects.values() if defect]
            phrase.features |= {*phrase.words.values(), *named, *map(self.meaning, named)}
        for name, patterns in self.grammar.senses.items():
            for phrase in phrases:
                if self._fit(patterns, phrase.features, phrases):
                    phrase.features.add(name)

    def settle_defects(self, phrases: Sequence[Phrase]) -> None:
        """Give each defect word the defect that it means beside its phrase's features."""
        rules = [
            rule
            for rule in self.grammar.defects
            if rule.suits(self.member, self.material) and rule.defect in self.knowledge.defects
        ]
        for phrase in phrases:
            taken: set[int] = set()
            for rule in rules:
                if not self._fit(rule.when, phrase.features, phrases):
                    continue
                for at, word in phrase.words.items():
                    is_weak = at not in phrase.defects
                    if at not in taken and (word in rule.takes or _ANY in rule.takes):
                        taken.add(at)
                        phrase.defects |= {} if is_weak else {at: rule.defect}
                is_wanted = rule.adds and not (rule.alone and phrase.defects)
                if is_wanted and rule.defect not in phrase.defects.values():
                    phrase.defects[-1 - len(phrase.defects)] = rule.defect
            phrase.features |= set(filter(None, phrase.defects.values()))

    def _states(self, defect: str, part: str | None) -> Mapping[str, DefectState]:
        tags = {self.member, self.material or "", part or ""}
        return self.knowledge.families.states_of(self.meaning(defect), tags)

    def _position(self, defect: str, word: str | None) -> float:
        """Return where a severity lies on the defect's scale. None is its usual severity."""
        entry = self.knowledge.defects[self.meaning(defect)]
        severity = self.knowledge.rules[entry.rules].inputs["severity"]
        term = term_on(word or entry.typical, severity)
        return severity.position(term) if isinstance(term, str) else term

    def _rank(self, defect: str, state: str | None) -> tuple[float, bool]:
        word = self.knowledge.families.states[state].severity if state else None
        return self._position(defect, word), state is not None

    def _detail(self, defect: str, phrase: Phrase, phrases: Sequence[Phrase]) -> Detail:
        part = next(
            (
                rule.part
                for rule in self.grammar.parts
                if rule.suits(self.member, self.material)
                and self._fit(rule.when, phrase.features, phrases)
            ),
            None,
        )
        possible = self._states(defect, part)
        for state, patterns in self.grammar.states.items():
            if state in possible and (pattern := self._fit(patterns, phrase.features, phrases)):
                self.used_severe |= _SEVERE in features_in(pattern, wanted=True)
                return state, part
        return None, part

    def details(self, phrases: Sequence[Phrase], live: Sequence[str]) -> dict[str, Detail]:
        """Return the worst state of each `live` defect, and its part if it is only on that one."""
        found: dict[str, list[Detail]] = {defect: [] for defect in live}
        for phrase in phrases:
            for defect in dict.fromkeys(phrase.defects.values()):
                if defect in found:
                    found[defect].append(self._detail(defect, phrase, phrases))
        # In "scour, piles generally exposed" the state of the second is that of the first too.
        shared = {state for details in found.values() for state, _ in details if state}
        result = {}
        for defect, details in found.items():
            parts = {part for _, part in details}
            part = parts.pop() if len(parts) == 1 else None
            possible = self._states(defect, part)
            states = [state if state in possible else None for state, _ in details]
            if not any(states):
                states = [s for s in possible if s in shared and possible[s].of] or [None]
            result[defect] = (max(states, key=lambda state: self._rank(defect, state)), part)
        return result

    def giving(self, defect: str, state: str | None, phrases: Sequence[Phrase]) -> list[Phrase]:
        """Return the phrases that put a defect in a state; or, if none does, all that name it."""
        naming = [phrase for phrase in phrases if defect in phrase.defects.values()]
        return [p for p in naming if self._detail(defect, p, phrases)[0] == state] or naming

    def is_grave(self, defect: str, state: str | None, *, hedged: bool = False) -> bool:
        """Return whether a defect is usually dangerous. One that is `hedged` must be the worst."""
        return self._reaches(defect, state, _WORST if hedged else self.grammar.grave_from)

    def questions(self, defect: str, state: str | None) -> list[Ambiguity]:
        """Return what families.yaml asks of a defect that has no size."""
        meant, tags = self.meaning(defect), {self.member, self.material or ""}
        return [
            entry
            for entry in self.knowledge.families.catalogue.questions
            if (state in entry.states if state else entry.stateless) and entry.fits(meant, tags)
        ]

    def is_alarming(self, defect: str, state: str | None) -> bool:
        """Return whether a defect raises an alert by its words alone."""
        is_stated = state is not None and self.knowledge.families.states[state].severity
        is_sized = not is_stated and self.meaning(defect) in self.grammar.caution.by_size
        is_named = state is None and self.meaning(defect) in self.grammar.caution.by_name
        return (
            is_named
            or (self.is_grave(defect, state) and not is_sized)
            or any(entry.unsized == "likely" for entry in self.questions(defect, state))
        )

    def may_be(self, defect: str, state: str) -> bool:
        """Return whether a defect of this member may be in a state."""
        return defect in self.knowledge.defects and state in self._states(defect, None)

    def _reaches(self, defect: str, state: str | None, severity: str) -> bool:
        return self._rank(defect, state)[0] >= self._position(defect, severity)

    def is_worst(self, details: Mapping[str, Detail]) -> bool:
        """Return whether some defect is already as bad as words can make it."""
        return any(self._reaches(defect, state, _WORST) for defect, (state, _) in details.items())

    def unsettled(self, phrases: Sequence[Phrase], details: Mapping[str, Detail]) -> list[Phrase]:
        """Return the phrases whose defects were given no dangerous state."""
        stated = {d for d, (state, _) in details.items() if state and self.is_alarming(d, state)}
        return [phrase for phrase in phrases if stated.isdisjoint(phrase.defects.values())]

    def any_fits(
        self, patterns: Sequence[str], some: Sequence[Phrase], phrases: Sequence[Phrase]
    ) -> bool:
        """Return whether a pattern fits one of `some`. The member's material is a feature too."""
        material = {f"of {self.material}"}
        return any(self._fit(patterns, phrase.features | material, phrases) for phrase in some)

    def worse(self, defect: str, one: str | None, other: str | None) -> str | None:
        """Return the worse of two states of a defect, or the one that is given."""
        return max(filter(None, (one, other)), key=lambda s: self._rank(defect, s), default=None)

    def named(self, text: str, defect: str, part: str | None) -> str | None:
        """Return the state of `defect` whose name or label `text` is."""
        key, possible = fold(text), self._states(defect, part)
        names = (n for n, s in possible.items() if key in map(fold, (n, s.label.en, s.label.ko)))
        return next(names, None)
