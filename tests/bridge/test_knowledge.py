"""A user's data folder overrides the shipped one, and is checked as strictly."""

import pytest
from scipy.stats import norm

from expert.base.errors import InputError
from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.condition.assess import assess_condition
from expert.files.datafolders import DataFolders
from expert.inspection.finding import Finding

SLAB = "knowledge_base/trees/rc_slab.yaml"
BRIDGE = Bridge(name="test", type="rc_slab", spans_m=[10, 10], width_m=8)


@pytest.fixture
def edited(tmp_path):
    def edit(name, old, new):
        text = DataFolders().path(name).read_text(encoding="utf-8")
        assert old in text
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text.replace(old, new, 1), encoding="utf-8")
        return DataFolders.at(tmp_path)

    return edit


def grades(**by_member):
    at = {"deck": "S1", "bearing": "A1", "pier": "P1"}
    return [Finding(member=name, location=at[name], grade=g) for name, g in by_member.items()]


def test_an_overridden_weight_takes_effect_and_is_marked(edited):
    data = edited(SLAB, "superstructure: 66", "superstructure: 10")
    result = assess_condition(BRIDGE, grades(deck="C2", pier="B1"), read_knowledge(data))
    assert result.rating.beta == pytest.approx((10 * 2.25 + 45 * 3.75) / 55)
    assert [f.name for f in data.fingerprints() if f.overridden] == [SLAB]


def test_a_new_type_is_one_file(tmp_path):
    (tmp_path / "knowledge_base/trees").mkdir(parents=True)
    (tmp_path / "knowledge_base/trees/culvert.yaml").write_text(
        "label: Culvert\nlike: rahmen_slab\n"
    )
    culvert = read_knowledge(DataFolders.at(tmp_path)).bridge_type("culvert")
    assert culvert.lineage == ("culvert", "rahmen_slab", "rc_slab")
    assert "bearing" in culvert.optional


def test_an_and_gate_counts_an_uninspected_input_as_failed(edited):
    knowledge = read_knowledge(
        edited(SLAB, "gate: or\n      inputs: [deck,", "gate: and\n      inputs: [deck,")
    )
    alone = assess_condition(BRIDGE, grades(deck="D1"), knowledge).system
    both = assess_condition(BRIDGE, grades(deck="D1", bearing="C1"), knowledge).system
    assert alone.probability == pytest.approx(norm.sf(1.75))
    assert both.probability == pytest.approx(norm.sf(1.75) * norm.sf(2.75))


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (SLAB, "[deck, bearing]", "[deck, bearing, bridge fails]", "cycle: bridge fails -> span"),
        (SLAB, "[deck, bearing]", "[deck, baering]", "'baering'.*Did you mean 'bearing'"),
        (SLAB, "[deck, bearing]", "[deck]", "no gate has 'bearing'"),
        (SLAB, " railing: 2,", "", "no gate has 'railing'"),
        (SLAB, "gate: or", "gate: weighted", "has no probability"),
        (SLAB, "gate: or", "gate: not", "'not' is not known here"),
        (SLAB, "format_version: 2", "format_version: 2\nlike: rahmen_slab", "types form a cycle"),
        (SLAB, "format_version: 2", "format_version: 3", "not 3"),
        ("knowledge_base/defects.yaml", "light: patching", "light: paching", "mean 'patching'"),
        ("knowledge_base/assessment.yaml", "sound: A1", "sound: A0", "'A0' is not defined"),
        ("knowledge_base/grades.yaml", "from_beta: 4.0", "from_beta: 4.9", "A3 needs a from_beta"),
    ],
)
def test_faults_are_refused_by_name_and_line(edited, name, old, new, message):
    with pytest.raises(InputError, match=message) as caught:
        read_knowledge(edited(name, old, new))
    assert all(p.file.endswith(".yaml") and p.line for p in caught.value.problems)


def test_rules_that_let_worse_evidence_do_better_are_warned_of(edited):
    data = edited("rules/damage.yaml", "[D2, E1, E1, E2, E3]", "[D2, E1, E1, E2, B1]")
    warnings = assess_condition(BRIDGE, grades(deck="B1"), read_knowledge(data)).warnings
    assert "condition.not_monotone" in [warning.code for warning in warnings]


def test_a_finding_that_fires_no_rule_is_reported_not_guessed(edited):
    data = edited("rules/damage.yaml", "[D2, E1, E1, E2, E3]", '[D2, E1, E1, E2, "-"]')
    words = {"severity": "very severe", "extent": "general", "exposure": "moderate"}
    finding = Finding(member="deck", location="S1", defect="crack", **words)
    with pytest.raises(
        InputError, match=r"no rule of rules/damage\.yaml covers severity very severe"
    ):
        assess_condition(BRIDGE, [finding], read_knowledge(data))


def test_a_folder_that_would_override_nothing_is_refused(tmp_path):
    with pytest.raises(InputError, match="not a data folder"):
        DataFolders.at(tmp_path)
