"""A repair's method and urgency, and the members that a bridge lacks, through a bridge's folder."""

import pytest

import expert
from expert.condition.repairs import method_for, rank_repairs
from expert.files.wording import Wording

BRIDGE = "name: Test\ntype: rc_slab\nspans_m: [12, 12]\nwidth_m: 9\n"


def assessed(folder, row, more=""):
    (folder / "bridge.yaml").write_text(f"{BRIDGE}sheet: s.csv\n{more}")
    (folder / "s.csv").write_text(f"member,location,defect,crack_width_mm,length_m\n{row}\n")
    return expert.assess(folder)


@pytest.mark.parametrize(
    ("width", "method"), [(0.2, "surface treatment"), (0.3, "crack injection")]
)
def test_a_crack_of_three_tenths_is_injected_however_short(tmp_path, width, method):
    found = assessed(tmp_path, f"pier,P1,crack,{width},0.5")
    (member,) = found.condition.members
    best = found.knowledge.scale.named("B1")
    assert method_for(member.findings[0], found.knowledge, best) == method


def test_a_repair_with_an_alert_cannot_be_left_to_a_plan(tmp_path):
    found = assessed(tmp_path, "pier,P1,crack,0.2,0.5")
    seen = found.condition
    calm, alerted = (
        rank_repairs(seen.members, places, seen.trees, found.knowledge)[0].urgency.en
        for places in ((), {seen.members[0].place})
    )
    assert (calm != "At once", alerted) == (True, "At once")


def test_absent_members_are_named_in_the_readers_language(tmp_path):
    found = assessed(tmp_path, "pier,P1,crack,0.2,0.5", "absent: [drainage, Railing s1]")
    (said,) = (n for n in found.condition.assumptions if n.code == "condition.assume_absent")
    assert Wording.load("ko")(said).endswith("배수시설, 난간·연석 S1.")
