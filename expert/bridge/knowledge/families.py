"""The families of defects: their states, and a rule file for each."""

import copy
from collections.abc import Iterator, Mapping, Set
from functools import cache, cached_property
from typing import Self

from expert.base.shipped import SHIPPED
from expert.base.text import Text
from expert.bridge.knowledge.catalogue import Defect, Defects
from expert.bridge.knowledge.soundness import is_unsafe
from expert.bridge.knowledge.states import DefectState, FamilyCatalogue, States, Take
from expert.files.datafolders import DataFolders
from expert.fuzzy.formats.rulefile import read_rules
from expert.fuzzy.rulebase import RuleBase

__all__ = ["FAMILIES", "STATES", "Families", "shipped_defects", "shipped_rules"]

FAMILIES = "knowledge_base/families.yaml"
STATES = "knowledge_base/states.yaml"


@cache
def shipped_rules(name: str) -> RuleBase | None:
    """Return the product's own copy of a file in rules/, or None if it has none."""
    path = SHIPPED / "rules" / name
    return read_rules(path) if path.is_file() else None


@cache
def shipped_defects() -> Mapping[str, Defect]:
    """Return the product's own catalogue, from which a user's may differ."""
    return DataFolders().read("knowledge_base/defects.yaml", Defects).defects


class _RuleFiles(Mapping[str, RuleBase]):
    """A user's files, and the shipped ones, each of which is read when it is first needed."""

    def __init__(self, names: tuple[str, ...], own: Mapping[str, RuleBase]) -> None:
        self.names, self.own = names, own

    def __getitem__(self, name: str) -> RuleBase:
        rules = (self.own.get(name) or shipped_rules(name)) if name in self.names else None
        if rules is None:
            raise KeyError(name)
        return rules

    def __contains__(self, name: object) -> bool:
        return name in self.names

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)


class Families:
    """The families in force. A user's files are read at once, so that their faults show.

    Raises:
        InputError: one of the user's files is malformed or missing.
    """

    def __init__(self, data: DataFolders) -> None:
        self._data = data
        self.own: dict[str, RuleBase] = {}
        """The rule files that the user's data folder holds."""
        self.own_catalogues = tuple(n for n in (FAMILIES, STATES) if data.path(n) != SHIPPED / n)
        """Which of families.yaml and states.yaml it holds."""
        self._takes: dict[tuple[str, frozenset[str]], Take | None] = {}
        self._possible: dict[tuple[str, frozenset[str]], Mapping[str, DefectState]] = {}
        if data.override:
            paths = {name: data.path(f"rules/{name}") for name in self.catalogue.files}
            own = {name: path for name, path in paths.items() if path != SHIPPED / "rules" / name}
            self.own = {name: read_rules(path) for name, path in own.items()}
            _ = self.states

    @property
    def is_overridden(self) -> bool:
        """Whether the user's data folder holds any of these files."""
        return bool(self.own or self.own_catalogues)

    @cached_property
    def catalogue(self) -> FamilyCatalogue:
        """knowledge_base/families.yaml."""
        return self._data.read(FAMILIES, FamilyCatalogue)

    @cached_property
    def states(self) -> Mapping[str, DefectState]:
        """The states that a defect may be in, by name."""
        return self._data.read(STATES, States).states

    @property
    def rules(self) -> Mapping[str, RuleBase]:
        """Each family's rules, by the name of its file in rules/."""
        return _RuleFiles(tuple(self.catalogue.files), self.own)

    @property
    def unsafe(self) -> tuple[str, ...]:
        """The user's files in which worse evidence can give a better grade."""
        return tuple(
            name for name, rules in self.own.items() if is_unsafe(rules, shipped_rules(name))
        )

    def with_rules(self, rules: Mapping[str, RuleBase]) -> Self:
        """Return these families with other `rules` for some files. Other names are passed over."""
        changed = copy.copy(self)
        changed.own = self.own | {n: r for n, r in rules.items() if n in self.catalogue.files}
        return changed

    def title(self, file: str) -> Text | None:
        """Return the title of a file in rules/, if the catalogue has one."""
        family = self.catalogue.files.get(file)
        return family.label if family else self.catalogue.titles.get(file)

    def take(self, defect: str, tags: Set[str]) -> Take | None:
        """Return the entry that grades `defect` on a member that `tags` describe, if any does."""
        key = (defect, frozenset(tags))
        if key not in self._takes:
            fitting = (take for take in self.catalogue.takes if take.fits(defect, tags))
            self._takes[key] = next(fitting, None)
        return self._takes[key]

    def states_of(self, defect: str, tags: Set[str]) -> Mapping[str, DefectState]:
        """Return the states that `defect` may be in on a member that `tags` describe."""
        key = (defect, frozenset(tags))
        if key not in self._possible:
            self._possible[key] = {n: s for n, s in self.states.items() if s.fits(defect, tags)}
        return self._possible[key]
