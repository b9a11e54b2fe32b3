"""Reads the knowledge base, and checks that its files agree with each other."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePosixPath

from expert.base.cache import cached
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.provenance import Fingerprint
from expert.base.version import VERSION
from expert.bridge.bridgetype import BridgeType, BridgeTypeFile
from expert.bridge.grades import GradeScale
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.knowledge.catalogue import DAMAGE_RULES, AssessmentSettings, Defects, Repairs
from expert.bridge.knowledge.families import Families, shipped_rules
from expert.bridge.knowledge.faults import Fault, unknown
from expert.bridge.knowledge.members import Members
from expert.bridge.knowledge.references import DEFECTS, REPAIRS, SETTINGS, dangling, rule_faults
from expert.bridge.knowledge.soundness import is_unsafe
from expert.bridge.knowledge.typechecks import MEMBERS, TREES, member_faults, type_faults
from expert.bridge.outlines import Outline
from expert.files.datafolders import DataFolders
from expert.files.yamlfile import KeyPath, read_yaml
from expert.fuzzy.formats.rulefile import read_rules

__all__ = ["read_knowledge"]

_NEEDED = ("members", "condition", "system")
_OWN = ("format_version", "label", "like")


def read_knowledge(data: DataFolders) -> Knowledge:
    """Return the knowledge base and the rules that it names.

    Raises:
        InputError: a file is malformed, a name dangles, or a tree has a cycle or omits a member.
    """
    return _read(data, data.fingerprints())


@lru_cache(maxsize=16)
def _read(data: DataFolders, content: tuple[Fingerprint, ...]) -> Knowledge:
    defects = data.read(DEFECTS, Defects).defects
    files = {PurePosixPath(n).stem: data.read(n, BridgeTypeFile) for n in data.names(TREES)}
    rule_files = sorted({DAMAGE_RULES, *(defect.rules for defect in defects.values())})
    rules = {name: read_rules(data.path(f"rules/{name}")) for name in rule_files}
    families = Families(data)

    def unsafe() -> tuple[str, ...]:
        found = (name for name, base in rules.items() if is_unsafe(base, shipped_rules(name)))
        return (*found, *families.unsafe)

    knowledge = Knowledge(
        data.read("knowledge_base/grades.yaml", GradeScale),
        data.read(SETTINGS, AssessmentSettings),
        data.read(MEMBERS, Members).members,
        defects,
        data.read(REPAIRS, Repairs),
        {name: _resolve(name, files, data) for name in files},
        rules,
        unsafe_rules=cached("unsafe2", repr((VERSION, content)), unsafe),
        families=families,
    )
    found = list(rule_faults(knowledge)) or [*dangling(knowledge), *member_faults(knowledge)]
    own = {file.name for file in content if file.overridden}
    unusable = {}
    for name, kind in knowledge.types.items():
        if faults := list(type_faults(kind, knowledge, files)):
            # A user's change to the members must not wait until every shipped type fits it.
            if own.isdisjoint(fault[0] for fault in faults):
                unusable[name] = _error(faults, data).problems
            else:
                found += faults
    if found:
        raise _error(found, data)
    usable = {name: kind for name, kind in knowledge.types.items() if name not in unusable}
    return replace(knowledge, types=usable, unusable=unusable)


def _error(found: Iterable[Fault], data: DataFolders) -> InputError:
    def place(name: str, path: KeyPath, cause: str, mend: str) -> Problem:
        file = data.path(name)
        return (
            read_yaml(file).problem(path, cause, mend) if path else Problem(cause, mend, str(file))
        )

    return InputError(*(place(*fault) for fault in dict.fromkeys(found)))


def _resolve(name: str, files: Mapping[str, BridgeTypeFile], data: DataFolders) -> BridgeType:
    lineage = [name]
    while (parent := files[lineage[-1]].like) is not None:
        file = f"{TREES}/{lineage[-1]}.yaml"
        if parent in lineage:
            cycle = " -> ".join([*lineage, parent])
            raise _error([(file, ("like",), message("bridge.type_cycle", cycle=cycle), "")], data)
        if parent not in files:
            raise _error(list(unknown(file, ("like",), parent, files)), data)
        lineage.append(parent)

    given = {
        key: value
        for ancestor in reversed(lineage)
        for key, value in files[ancestor]
        if value is not None and key not in _OWN
    }
    words: dict[str, tuple[str, ...]] = {}
    drawing: dict[str, Outline] = {}
    for one in (files[ancestor] for ancestor in reversed(lineage)):
        words |= {m: (*words.get(m, ()), *own) for m, own in (one.words or {}).items()}
        drawing |= one.drawing or {}
    given |= {"words": words, "drawing": drawing}
    for key in (key for key in _NEEDED if key not in given):
        cause, mend = message("bridge.is_missing"), message("bridge.add_or_like", key=key)
        raise _error([(f"{TREES}/{name}.yaml", (key,), cause, mend)], data)
    return BridgeType(tuple(lineage), files[name].label, **{"optional": (), "steel": (), **given})
