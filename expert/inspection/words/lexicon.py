"""The vocabulary as look-up tables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import get_args

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.base.text import Text, fold
from expert.bridge.knowledge.base import JUDGMENTS, Knowledge
from expert.files.datafolders import DataFolders
from expert.files.yamlfile import KeyPath, read_yaml
from expert.inspection.finding import NO_DEFECT
from expert.inspection.words.cues import CueFinder
from expert.inspection.words.patterns import StateWords
from expert.inspection.words.plain import PlainWords
from expert.inspection.words.scanner import NEAR, Scanner, Sense, Token
from expert.inspection.words.vocabulary import ANCILLARY, SUPPORT, Mark, Part, Vocabulary

__all__ = ["Lexicon", "read_lexicon"]

VOCABULARY = "knowledge_base/vocabulary.yaml"
STATE_WORDS = "knowledge_base/state_words.yaml"

_FITTING = "fitting"
_IN_WORDINGS: tuple[Mark, ...] = (
    *("unrepaired", "filler", *NEAR, "glue", "and", "severe", "no after", "no before"),
    *("sound", "unseen", "repaired", "old repair"),
)


def _entries(kind: str, lists: Mapping[str, Iterable[str]]) -> dict[str, Sense]:
    return {fold(word): (kind, name) for name, words in lists.items() for word in words}


def _names(labelled: Mapping[str, Text]) -> dict[str, tuple[str, ...]]:
    return {name: (label.ko, label.en, name) for name, label in labelled.items()}


_NONE: frozenset[Mark] = frozenset()


class Lexicon:
    """Vocabularies laid over the knowledge base's own names, the last on top. Keys are folded."""

    def __init__(
        self, knowledge: Knowledge, layers: Sequence[Vocabulary], grammar: StateWords | None = None
    ) -> None:
        self.knowledge, self._grammar = knowledge, grammar
        self.layers = layers
        members = _names({name: kind.label for name, kind in knowledge.members.items()})
        defects = _names({name: defect.label for name, defect in knowledge.defects.items()})
        self.members = _entries("member", members)
        self.catalogue = {key: name for key, (_, name) in _entries("defect", defects).items()}
        self.words = {**self.members, **_entries("defect", defects)}
        self.general = {name: word for layer in layers for name, word in layer.general.items()}
        self.parts: dict[str, list[Part]] = {}
        self.locations: dict[str, str] = {}
        self.marks: dict[Mark, set[str]] = {mark: set() for mark in get_args(Mark)}
        self.precedence = list(dict.fromkeys(name for layer in layers for name in layer.members))
        self.unread = {fold(word) for layer in layers for word in layer.unread}
        self.terms = self._terms()
        for layer in layers:
            self._add(layer)
        self.scan = Scanner(self.words)
        self.described: dict[str, bool] = {}
        """Whether each note that was met may tell of damage."""

    @cached_property
    def cues(self) -> CueFinder:
        """Finds the words that tell a defect's state."""
        grammar = self._grammar or DataFolders().read(STATE_WORDS, StateWords)
        return CueFinder(grammar, [layer.cues for layer in self.layers])

    @cached_property
    def plain(self) -> PlainWords:
        """Tells ordinary words from strange ones."""
        return PlainWords(self.cues.grammar.caution, (self.words, self.cues.words))

    @cached_property
    def _fittings(self) -> frozenset[str]:
        parts = (layer.parts[_FITTING] for layer in self.layers if _FITTING in layer.parts)
        return frozenset(fold(word) for part in parts for word in part.words)

    def is_fitting(self, token: Token) -> bool:
        """Return whether a word names something that is fixed to a member, and carries no load."""
        return token.kind == "part" and token.value in self._fittings

    @cached_property
    def state_labels(self) -> frozenset[str]:
        """The names and labels of all states."""
        labels = {name: state.label for name, state in self.knowledge.families.states.items()}
        return frozenset(_entries("", _names(labels)))

    def _terms(self) -> dict[str, dict[str, str]]:
        inputs = self.knowledge.damage_rules.inputs
        labels = {j: {n: t.label for n, t in inputs[j].terms.items()} for j in JUDGMENTS}
        labels["confidence"] = {n: c.label for n, c in self.knowledge.settings.confidence.items()}
        return {
            judgment: {key: name for key, (_, name) in _entries("", _names(terms)).items()}
            for judgment, terms in labels.items()
        }

    def _add(self, layer: Vocabulary) -> None:
        self.members |= _entries("member", layer.members) | _entries("face", layer.faces)
        self.locations |= {k: name for k, (_, name) in _entries("", layer.locations).items()}
        described = _entries("member", layer.members)
        self.words |= {key: sense for key, sense in described.items() if key not in self.words}
        for mark in _IN_WORDINGS:
            self.words |= _entries(mark, {"": layer.marks.get(mark, ())})
        for part in layer.parts.values():
            for key in map(fold, part.words):
                self.words[key] = ("part", key)
                self.parts.setdefault(key, []).insert(0, part)
        self.words |= _entries("general", {name: w.words for name, w in layer.general.items()})
        for key, (kind, name) in _entries("defect", layer.defects).items():
            self.words[key] = ("sound", "") if name == NO_DEFECT else (kind, name)
            if self.catalogue.get(key, name) != name:
                del self.catalogue[key]
        for mark, words in layer.marks.items():
            self.marks[mark] |= {fold(word) or word for word in words}
        for judgment, terms in layer.terms.items():
            self.terms[judgment] |= {k: name for k, (_, name) in _entries("", terms).items()}

    def says(self, text: str, *marks: Mark) -> bool:
        """Return whether the whole of `text` is a word of one of `marks`."""
        return bool(text) and not self._marks_of.get(fold(text) or text, _NONE).isdisjoint(marks)

    @cached_property
    def _marks_of(self) -> dict[str, set[Mark]]:
        found: dict[str, set[Mark]] = {}
        for mark, words in self.marks.items():
            for word in words:
                found.setdefault(word, set()).add(mark)
        return found


def _references(
    layer: Vocabulary, lexicon: Lexicon
) -> Iterator[tuple[KeyPath, str, Sequence[str]]]:
    """Yield each name that a vocabulary refers to, with its place and the names that exist."""
    knowledge = lexicon.knowledge
    defects, members = list(knowledge.defects), list(knowledge.members)
    for name in layer.members:
        yield ("members", name), name, [*members, SUPPORT, ANCILLARY]
    for name in layer.faces:
        yield ("faces", name), name, members
    for name in layer.defects:
        yield ("defects", name), name, [*defects, NO_DEFECT]
    for name, word in layer.general.items():
        for defect in filter(None, (*word.at.values(), word.otherwise)):
            yield ("general", name), defect, defects
    for name, part in layer.parts.items():
        for meant, defect in part.means.items():
            yield ("parts", name, "means", meant), meant, [*defects, *lexicon.general]
            yield ("parts", name, "means", meant), defect, defects
    for name in layer.cues:
        yield ("cues", name), name, [*lexicon.cues.grammar.things, *lexicon.cues.grammar.cues]
    known = Lexicon(knowledge, ()).terms
    for judgment, terms in layer.terms.items():
        for name in terms:
            yield ("terms", judgment, name), name, list(dict.fromkeys(known[judgment].values()))


def read_lexicon(knowledge: Knowledge, data: DataFolders, own: Path | None = None) -> Lexicon:
    """Return the shipped vocabulary, with the user's `own` file laid over it.

    Raises:
        InputError: a file is malformed, or lists words under a name that does not exist.
    """
    files = [(data.path(VOCABULARY), data.read(VOCABULARY, Vocabulary))]
    if own is not None:
        files.append((own, read_yaml(own).to_model(Vocabulary)))
    lexicon = Lexicon(knowledge, [layer for _, layer in files], data.read(STATE_WORDS, StateWords))
    problems: list[Problem] = []
    for path, layer in files:
        unknown = [entry for entry in _references(layer, lexicon) if entry[1] not in entry[2]]
        # A user's catalogue may well lack defects that the shipped words refer to.
        if unknown and (path == own or (data.override and path.is_relative_to(data.override))):
            file = read_yaml(path)
            problems += [
                file.problem(at, message("defects.unknown_name", name=name), suggest(name, names))
                for at, name, names in unknown
            ]
    if problems:
        raise InputError(*problems)
    return lexicon
