"""The knowledge base and the rules, as the assessment uses them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.bridge.bridgetype import BridgeType
from expert.bridge.grades import Grade, GradeScale
from expert.bridge.knowledge.catalogue import (
    DAMAGE_RULES,
    AssessmentSettings,
    Defect,
    Repairs,
)
from expert.bridge.knowledge.families import Families
from expert.bridge.knowledge.members import MemberKind
from expert.files.datafolders import DataFolders
from expert.fuzzy.rulebase import RuleBase

__all__ = ["CONDITION", "JUDGMENTS", "Knowledge"]

JUDGMENTS = ("severity", "extent", "exposure")
CONDITION = "condition"


@dataclass(frozen=True)
class Knowledge:
    """Everything that the condition assessment takes from rules/ and knowledge_base/."""

    scale: GradeScale
    settings: AssessmentSettings
    members: Mapping[str, MemberKind]
    defects: Mapping[str, Defect]
    repairs: Repairs
    types: Mapping[str, BridgeType]
    rules: Mapping[str, RuleBase]
    """The rule files that defects name, by their name in rules/."""
    unsafe_rules: tuple[str, ...] = ()
    """Those of them in which worse evidence can give a better grade."""
    unusable: Mapping[str, tuple[Problem, ...]] = field(default_factory=dict)
    """The shipped types that do not fit a user's own files, each with the reasons."""
    families: Families = field(
        default_factory=lambda: Families(DataFolders()), compare=False, repr=False
    )
    """The defects' states, and the rule file of each family of defects."""

    @property
    def damage_rules(self) -> RuleBase:
        """The common rule file, whose inputs give the words for the three `JUDGMENTS`."""
        return self.rules[DAMAGE_RULES]

    @property
    def danger(self) -> Grade:
        """The grade from which a load-bearing member is dangerous."""
        return self.scale.named(self.settings.alert_from)

    def alert_from(self, member: str) -> Grade | None:
        """Return the best grade at which a kind of member raises an alert, if it ever does."""
        kind = self.members[member]
        grades = [self.scale.named(kind.alert_from)] if kind.alert_from else []
        grades += [self.danger] if kind.load_bearing else []
        return max(grades, key=lambda grade: grade.beta, default=None)

    def bridge_type(self, name: str | BridgeType) -> BridgeType:
        """Return a type of bridge. Raises `InputError` if there is none of that name."""
        if isinstance(name, BridgeType):
            return name
        if name in self.unusable:
            raise InputError(*self.unusable[name])
        if name not in self.types:
            cause = message("bridge.unknown_type", name=name)
            mend = suggest(name, self.types, listed=len(self.types))
            raise InputError(Problem(cause, mend, key="type"))
        return self.types[name]

    @cached_property
    def _wholes(self) -> dict[str, str]:
        return {face: name for name, kind in self.members.items() for face in kind.faces}

    def whole(self, member: str) -> str:
        """Return the kind of which `member` is a face (`deck` for `deck top`), or `member`."""
        return self._wholes.get(member, member)

    def kinds_of(self, member: str) -> tuple[str, ...]:
        """Return the names under which data on `member` is sought, the most exact first.

        They are its own, its whole's, and those that it is `like`: `top chord`, then `girder`.
        """
        return self._kinds.get(member) or (member,)

    @cached_property
    def _kinds(self) -> dict[str, tuple[str, ...]]:
        return {member: self._lineage(member) for member in (*self.members, *self._wholes)}

    def _lineage(self, member: str) -> tuple[str, ...]:
        names = list(dict.fromkeys((member, self.whole(member))))
        while (kind := self.members.get(names[-1])) and kind.like and kind.like not in names:
            names.append(kind.like)
        return tuple(names)

    def general(self, member: str) -> str:
        """Return the most general kind of `member`: `deck` for `deck top`, `pier` for `pylon`."""
        return self.kinds_of(member)[-1]

    def material(self, member: str, bridge_type: str | BridgeType) -> str | None:
        """Return `steel` or `concrete` for a structural member, and None for a fitting."""
        whole, kind = self.whole(member), self.bridge_type(bridge_type)
        usual = "steel" if whole in kind.steel else self.members[whole].material
        return kind.materials.get(whole, usual)

    def meaning(self, defect: str, member: str, bridge_type: str | BridgeType) -> str:
        """Return the defect that a general word means there: `crack` on steel is `steel crack`."""
        becomes = self.defects[defect].becomes
        if not becomes:
            return defect
        tags = (*self.kinds_of(member), self.material(member, bridge_type))
        return next((becomes[tag] for tag in tags if tag in becomes), defect)

    def defects_for(self, member: str, bridge_type: str | BridgeType) -> tuple[str, ...]:
        """Return the defects that a form should offer for `member`."""
        tags = {"any", *self.kinds_of(member), self.material(member, bridge_type)}
        return tuple(
            name
            for name, defect in self.defects.items()
            if tags.intersection(defect.found_on)
            and self.meaning(name, member, bridge_type) == name
        )
