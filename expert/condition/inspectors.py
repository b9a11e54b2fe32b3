"""Where several inspectors of one member disagree."""

from collections import defaultdict
from dataclasses import dataclass

from expert.base.text import Text
from expert.bridge.description import Bridge
from expert.bridge.grades import Grade
from expert.bridge.knowledge.base import Knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.condition.assess import assess_condition
from expert.inspection.finding import Finding
from expert.inspection.result import Inspection

__all__ = ["Disagreement", "Opinion", "disagreements"]


@dataclass(frozen=True)
class Opinion:
    """The grade that one inspector's rows alone give a member, and the defects in them."""

    inspector: str
    grade: Grade
    defects: tuple[Text, ...]


@dataclass(frozen=True)
class Disagreement:
    """Opinions of one member, worst first. `steps` counts the grades from the best to the worst."""

    member: str
    location: str
    label: Text
    steps: int
    opinions: tuple[Opinion, ...]


def disagreements(
    inspection: Inspection, bridge: Bridge, knowledge: Knowledge
) -> tuple[Disagreement, ...]:
    """Return the members on which inspectors differ in grade or defects, widest gap first."""
    if len({finding.inspector for finding in inspection.findings}) < 2:
        return ()
    observers: dict[Place, set[str]] = defaultdict(set)
    for finding in (f for f in inspection.findings if f.element is None):
        observers[finding.place].add(finding.inspector)
    by_inspector: dict[str, list[Finding]] = defaultdict(list)
    for finding in inspection.findings:
        if len(observers[finding.place]) > 1 and finding.element is None:
            by_inspector[finding.inspector].append(finding)
    opinions = defaultdict(list)
    for inspector, findings in sorted(by_inspector.items()):
        for member in assess_condition(bridge, findings, knowledge, ranked=False).members:
            live = sorted({f.defect for f in member.findings if f.defect and f.finding.is_defect})
            labels = tuple(knowledge.defects[defect].label for defect in live)
            opinions[member.place].append(Opinion(inspector, member.rating.grade, labels))
    rank = {grade.name: index for index, grade in enumerate(knowledge.scale.grades)}
    found = []
    for place in Layout.of(bridge, knowledge).places if opinions else ():
        views = sorted(opinions.get(place, ()), key=lambda view: -rank[view.grade.name])
        if len({(view.grade.name, view.defects) for view in views}) > 1:
            steps = rank[views[0].grade.name] - rank[views[-1].grade.name]
            label = knowledge.members[place.member].label
            found.append(Disagreement(*place, label, steps, tuple(views)))
    return tuple(sorted(found, key=lambda one: -one.steps))
