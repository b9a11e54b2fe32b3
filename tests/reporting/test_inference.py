"""scikit-fuzzy gives the batch engine's answers, and the figures say so."""

from dataclasses import replace

import pytest
from defusedxml.ElementTree import fromstring

import expert
from expert.condition.fuzzysets import fired_sets, possibility_curve
from expert.files.wording import Wording
from expert.reporting.figures.inference import alert_rules, failure_possibility

SHEET = """member,location,defect,severity,extent,crack width,length,width,depth,grade
deck,S1,crack,,,0.62,30,,,
girder,all,spalling,,,,10,5,60,
pier,P1,shear crack,severe..very severe,local,,,,,
pier,P2,,,,,,,,d
all,all,none,,,,,,,
"""


@pytest.fixture(scope="module")
def diagnosis(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bridge")
    (folder / "sheet.csv").write_text(SHEET)
    (folder / "bridge.yaml").write_text(
        "{name: x, type: rc_girder, spans_m: [30, 30, 30], width_m: 10, sheet: sheet.csv}"
    )
    return expert.assess(folder)


@pytest.mark.parametrize("example", ["demo", "survey"])
def test_scikit_fuzzy_agrees_on_every_finding_and_on_the_range(example, examples):
    result = expert.assess(examples / example)
    findings = [f for member in result.condition.members for f in member.findings if f.rules]
    assert len(findings) > 30
    for finding in findings:
        sets = fired_sets(finding, result.knowledge)
        assert sets.agrees and sets.beta == pytest.approx(finding.rule_beta, abs=0.002)
    curve, rating = possibility_curve(result.condition, result.knowledge), result.condition.rating
    assert curve.agrees and curve.cut == pytest.approx(
        (rating.beta_low, rating.beta_high), abs=0.01
    )


def test_the_sets_of_a_crack_between_two_bounds(diagnosis):
    (deck,) = (m for m in diagnosis.condition.members if str(m.place) == "deck S1")
    sets = fired_sets(deck.findings[0], diagnosis.knowledge)
    # 0.62 mm is 0.24 of the way from 0.5 mm, where D begins (β = 2), to 1 mm, where E does (1).
    assert sum(s for term, s, _ in sets.implied if term == "E0") == pytest.approx(0.24)
    assert sets.beta == pytest.approx(1.76, abs=0.002)
    assert not fired_sets(replace(deck.findings[0], rule_beta=2.2), diagnosis.knowledge).agrees


def test_a_range_that_the_cuts_do_not_hold_fails_the_check(diagnosis):
    wrong = replace(diagnosis.condition, rating=replace(diagnosis.condition.rating, beta_high=3.0))
    assert not possibility_curve(wrong, diagnosis.knowledge).agrees


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_each_alert_that_rules_gave_has_a_figure_and_alike_ones_share_it(diagnosis, lang):
    say = Wording.load(lang)
    figures = [failure_possibility(diagnosis, say), *alert_rules(diagnosis, say)]
    texts = [" ".join(fromstring(figure).itertext()) for figure in figures]
    assert len(diagnosis.alerts) == 6 and len(texts) == 1 + 3
    assert all("scikit-fuzzy" in text for text in texts)
    (girders,) = (text for text in texts if "surface_loss.yaml" in text)
    assert "S1–S3" in girders
