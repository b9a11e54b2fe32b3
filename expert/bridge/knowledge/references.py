"""Checks that the rules, defects, states and the assessment's settings agree with each other."""

from collections.abc import Iterator

from expert.base.messages import message
from expert.bridge.knowledge.base import CONDITION, JUDGMENTS, Knowledge
from expert.bridge.knowledge.catalogue import DAMAGE_RULES
from expert.bridge.knowledge.families import (
    FAMILIES,
    STATES,
    Families,
    shipped_defects,
    shipped_rules,
)
from expert.bridge.knowledge.faults import Fault, unknown
from expert.bridge.knowledge.states import SIZES
from expert.files.yamlfile import KeyPath

__all__ = ["DEFECTS", "REPAIRS", "SETTINGS", "dangling", "family_faults", "rule_faults"]

SETTINGS = "knowledge_base/assessment.yaml"
DEFECTS = "knowledge_base/defects.yaml"
REPAIRS = "knowledge_base/repairs.yaml"


def rule_faults(knowledge: Knowledge) -> Iterator[Fault]:
    """Yield each general rule file that lacks a variable."""
    for name, rules in knowledge.rules.items():
        if set(rules.inputs) != set(JUDGMENTS) or CONDITION not in rules.outputs:
            cause = message("defects.general_variables", inputs=JUDGMENTS, output=CONDITION)
            yield f"rules/{name}", (), cause, message("defects.compare_with", file=DAMAGE_RULES)


def dangling(knowledge: Knowledge) -> Iterator[Fault]:
    """Yield each name that one file takes from another, and that is not there."""
    settings, methods = knowledge.settings, knowledge.repairs.methods
    grades = [grade.name for grade in knowledge.scale.grades]
    for key in ("sound", "repaired", "heavy_repair_from", "alert_from"):
        yield from unknown(SETTINGS, (key,), getattr(settings, key), grades)
    yield from unknown(
        SETTINGS, ("default_confidence",), settings.default_confidence, settings.confidence
    )
    for rules in knowledge.rules.values():
        terms = rules.inputs["exposure"].terms
        yield from unknown(SETTINGS, ("default_exposure",), settings.default_exposure, terms)
    for key in ("graded", "understrength"):
        yield from unknown(REPAIRS, (key,), getattr(knowledge.repairs, key), methods)
    for name, defect in knowledge.defects.items():
        severities = knowledge.rules[defect.rules].inputs["severity"].terms
        # A shipped severity stands at its share of a user's scale, whatever that one's terms are.
        if defect.typical not in severities and defect != shipped_defects().get(name):
            yield from unknown(DEFECTS, ("defects", name, "typical"), defect.typical, severities)
        for key, method in (("light", defect.repair.light), ("heavy", defect.repair.heavy)):
            yield from unknown(DEFECTS, ("defects", name, "repair", key), method, methods)
        for key, other in defect.becomes.items():
            yield from unknown(DEFECTS, ("defects", name, "becomes", key), other, knowledge.defects)
    if knowledge.families.is_overridden:
        yield from family_faults(knowledge.families, grades)


def family_faults(families: Families, grades: list[str]) -> Iterator[Fault]:
    """Yield each variable or state that a family's rule file lacks, and each name that dangles."""
    catalogue, general = families.catalogue, shipped_rules(DAMAGE_RULES)
    severities = general.inputs["severity"].terms if general else ()
    for name, rules in families.own.items():
        others = set(rules.inputs) - set(SIZES)
        if others != {"state"} or CONDITION not in rules.outputs:
            cause = message("defects.family_variables", inputs=SIZES, output=CONDITION)
            yield f"rules/{name}", (), cause, message("defects.compare_with", file=name)
            return
    users: list[tuple[str, KeyPath, str, str]]
    users = [(FAMILIES, ("takes", n), t.rules, t.state) for n, t in enumerate(catalogue.takes)]
    users += [(STATES, ("states", n), s.rules, n) for n, s in families.states.items() if s.rules]
    for file, path, name, state in users:
        if name not in catalogue.files:
            yield from unknown(file, (*path, "rules"), name, catalogue.files)
        elif name in families.own:
            terms = families.own[name].inputs["state"].terms
            yield from unknown(f"rules/{name}", (), state, terms)
        elif file in families.own_catalogues:
            yield from unknown(file, path, state, families.rules[name].inputs["state"].terms)
    for name, entry in families.states.items():
        yield from unknown(STATES, ("states", name, "severity"), entry.severity, severities)
    for member, grade in catalogue.worst.items():
        yield from unknown(FAMILIES, ("worst", member), grade, grades)
