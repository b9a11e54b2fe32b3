"""From findings to indices: the leaves of the fault tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from expert.base.arrays import FloatArray, as_floats
from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import Note, Text, note
from expert.bridge.description import Bridge
from expert.bridge.knowledge.base import JUDGMENTS, Knowledge
from expert.condition.bands import Bands
from expert.condition.inference import RuleAnswer
from expert.condition.opinions import DefectCase, DefectRater, RuleOpinion
from expert.condition.results import Basis, FindingResult, Rating
from expert.fuzzy.variable import Variable
from expert.inspection.finding import BETWEEN, NO_DEFECT, Finding, Judgment
from expert.inspection.sizes.sized import SizedFinding, own_figures
from expert.inspection.subjects import Subject, Subjects

__all__ = ["Leaf", "rate_findings"]


@dataclass(frozen=True)
class Leaf:
    """A finding's result with its band."""

    result: FindingResult
    band: FloatArray
    cause: str = ""
    """The same for leaves whose defects are already added up, or are one and the same."""


def rate_findings(
    findings: Sequence[Finding], bridge: Bridge, knowledge: Knowledge, bands: Bands
) -> list[Leaf]:
    """Return a leaf for each finding. The findings must have passed `judgment.faults`.

    Raises:
        InputError: no rule covers a finding, or a measured one was not judged first.
    """
    rater, of_bridge = DefectRater(knowledge), Subjects(bridge, knowledge)
    subjects = [of_bridge.of(finding) for finding in findings]
    cases: dict[int, DefectCase] = {}
    for n, (finding, subject) in enumerate(zip(findings, subjects, strict=True)):
        if subject is None or finding.repaired:
            continue
        if case := rater.case(finding, subject):
            cases[n] = case
        elif finding.grade is None:
            cause, source = message("defects.not_judged", defect=subject.defect), finding.source
            raise InputError(Problem(cause, file=source.file, row=source.row))
    opinions = rater.opinions(cases)
    bases = [_basis(finding, is_asked=n in cases) for n, finding in enumerate(findings)]
    estimates = as_floats(
        [_estimates(f, bases[n], opinions.get(n, ()), knowledge) for n, f in enumerate(findings)]
    ).reshape(-1, 3)
    settings = knowledge.settings
    confidence = [
        settings.confidence[f.confidence or settings.default_confidence] for f in findings
    ]
    spread = bands.around(estimates, as_floats([c.fuzziness for c in confidence]))
    computed = np.array([basis == "computed" for basis in bases], dtype=bool)
    spread[computed] = estimates[computed, :1]
    leaves = []
    for n, (rating, band) in enumerate(zip(bands.ratings(spread), spread, strict=True)):
        result = _result(findings[n], subjects[n], bases[n], rating, knowledge)
        if n in cases:
            result = _explained(result, cases[n], opinions[n][0], rater)
        leaves.append(Leaf(result, band, _cause(findings[n], subjects[n])))
    return leaves


def _cause(finding: Finding, subject: Subject | None) -> str:
    if subject and subject.take and subject.take.sized and isinstance(finding, SizedFinding):
        return subject.take.state
    if finding.state and subject and subject.state and subject.state.of and subject.state.rules:
        return finding.state  # scour and the exposure that it caused are in one state
    return subject.defect if subject else ""


def _basis(finding: Finding, *, is_asked: bool) -> Basis:
    if is_asked:
        return "judged"
    if finding.grade is not None:
        return "graded"
    if finding.repaired:
        return "repaired"
    return "sound" if finding.defect == NO_DEFECT else "computed"


def _estimates(
    finding: Finding, basis: Basis, opinions: Sequence[RuleOpinion], knowledge: Knowledge
) -> list[float]:
    scale, settings = knowledge.scale, knowledge.settings
    if basis == "computed" and finding.beta is not None:
        return [finding.beta] * 3
    limits = (finding.grade, settings.repaired if finding.repaired else None)
    sound = scale.named(settings.sound).beta
    direct = min((scale.named(name).beta for name in limits if name), default=sound)
    return [min([direct, *(opinion.betas[n] for opinion in opinions)]) for n in range(3)]


def _result(
    finding: Finding, subject: Subject | None, basis: Basis, rating: Rating, knowledge: Knowledge
) -> FindingResult:
    settings = knowledge.settings
    entry = knowledge.defects[subject.defect] if subject else None
    confidence = settings.confidence[finding.confidence or settings.default_confidence]
    blank = {
        "exposure": basis == "judged" and finding.exposure is None,
        "confidence": basis != "computed" and finding.confidence is None,
    }
    return FindingResult(
        finding,
        basis,
        rating,
        confidence.fuzziness,
        defect=subject.defect if subject else None,
        label=entry.label if entry else None,
        causes=entry.causes if entry else None,
        words={"confidence": confidence.label},
        assumed=tuple(name for name, is_blank in blank.items() if is_blank),
        state=subject.state.label if subject and subject.state else None,
    )


def _explained(
    result: FindingResult, case: DefectCase, worst: RuleOpinion, rater: DefectRater
) -> FindingResult:
    """Return a result with the words that were used, and the answer that governs it."""
    knowledge, answer = rater.knowledge, worst.answer
    inputs, default = knowledge.rules[case.general[0]].inputs, knowledge.settings.default_exposure
    words = {
        name: _wording(default if judgment is None else judgment, inputs[name])
        for name, judgment in zip(JUDGMENTS, case.judgments, strict=True)
    }
    reason = None
    if answer.file != case.general[0]:
        reason = _reason(result, answer, knowledge.families.rules[answer.file].inputs, case)
    if rater.growth(case):
        judged = note("condition.reason_judged", defect=result.label, **words)
        reason = note("defects.grown", reason=reason or judged)
    return replace(
        result,
        words=words | result.words,
        rules=answer.rules,
        rule_beta=answer.betas[0],
        weight=worst.weight,
        rules_file=answer.file,
        inputs=answer.inputs,
        allowance=worst.allowance,
        reason=reason,
    )


def _reason(
    result: FindingResult, answer: RuleAnswer, inputs: Mapping[str, Variable], case: DefectCase
) -> Note:
    """Word a family's answer: the state if it was stated, and the sizes that its rules read."""
    read = {label for rule in answer.rules for label, _ in rule.clauses}
    sizes = case.finding.measurement
    known = {"share", "ratio", "density", *own_figures(sizes)}
    known |= {"width"} if sizes and sizes.crack_width_mm else set()
    facts: list[Note | Text] = [result.state] if result.state else []
    for name, value in answer.inputs.items():
        if name in known and inputs[name].label in read and value > inputs[name].low:
            bound = (
                "_under" if name == "width" and sizes and sizes.crack_width_is == "under" else ""
            )
            shown = sizes.crack_width_mm if name == "width" and sizes else value
            facts.append(note(f"defects.size_{name}{bound}", value=shown))
    if not facts and (take := case.subject.take):
        sizes_taken = (note(f"defects.size_{name}", value=at) for name, at in take.assumed.items())
        taken = (inputs["state"].terms[take.state].label, *sizes_taken)
        return note("defects.as_usual", defect=result.label, state=taken)
    return note("defects.by_facts", defect=result.label, facts=tuple(facts))


def _wording(judgment: Judgment, variable: Variable) -> Note | Text:
    if not isinstance(judgment, str):
        nearest = min(variable.terms, key=lambda term: abs(variable.position(term) - judgment))
        return note("condition.position", term=variable.terms[nearest].label, value=judgment)
    labels = [variable.terms[term.strip()].label for term in judgment.split(BETWEEN)]
    return note("condition.between", low=labels[0], high=labels[-1]) if labels[1:] else labels[0]
