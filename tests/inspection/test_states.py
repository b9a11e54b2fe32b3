"""A state is read however it is phrased, and none is read where none is written."""

import re
from pathlib import Path

import pytest

from expert.bridge.knowledge.reader import read_knowledge
from expert.files.datafolders import DataFolders
from expert.inspection.words.lexicon import read_lexicon
from expert.inspection.words.patterns import features_in
from expert.inspection.words.wording import read_wording

KNOWLEDGE = read_knowledge(DataFolders())
LEXICON = read_lexicon(KNOWLEDGE, DataFolders())
STATES = KNOWLEDGE.families.states


def wordings():
    text = Path(__file__).with_name("state_wordings.txt").read_text(encoding="utf-8")
    for line in text.splitlines():
        if " > " in line:
            member, expected = line.split(" > ")
        elif line and not line.startswith("#"):
            yield from ((member, wording, expected) for wording in line.split(" | "))


def read(member, wording, **cells):
    kind = member.removesuffix(" steel")
    material = "steel" if kind != member else KNOWLEDGE.members[kind].material
    context, wording = re.fullmatch(r"(?:\[(.*)\] )?(.*)", wording).groups("")
    return read_wording(wording, kind, material, LEXICON, context, **cells)


def worst(reading):
    """Return the worst state in a reading, and any part, as the file of wordings writes them."""
    ranks = list(KNOWLEDGE.damage_rules.inputs["severity"].terms)
    states = [state for state, _ in reading.details.values() if state]
    parts = {f"@{part}" for _, part in reading.details.values() if part}
    states.sort(
        key=lambda state: (-ranks.index(STATES[state].severity or "mild"), not STATES[state].of)
    )
    return " ".join([*states[:1], *parts]) or "-"


@pytest.mark.parametrize(("member", "wording", "expected"), list(wordings()))
def test_a_wording_gives_its_state(member, wording, expected):
    reading = read(member, wording)
    assert (reading.state, worst(reading), reading.unknown) == ("live", expected, ())


def test_spacing_and_case_change_no_state():
    plain = [case for case in wordings() if "[" not in case[1]]
    assert len(plain) > 400
    for member, wording, expected in plain:
        changed = wording.upper() if wording.isascii() else wording.replace(" ", "  ")
        assert worst(read(member, changed)) == expected, changed


@pytest.mark.parametrize(
    ("member", "wording"),
    [
        ("foundation", "말뚝 노출 없음"),
        ("foundation", "piles not exposed"),
        ("girder", "강연선 파단 없음"),
        ("girder", "no broken strands"),
        ("railing", "전도 위험 없음"),
        ("bearing", "작동 상태 양호"),
        ("bearing", "받침 들뜸 없음"),
        ("pier", "부등침하 없음"),
        ("pier", "no settlement, tilt or scour"),
        ("girder", "no cracks, broken strands or rust"),
        ("girder", "free of cracks, spalls and exposed rebar"),
        ("girder", "균열/누수 없음"),
        ("girder steel", "no corrosion, fracture or deformation"),
        ("girder steel", "bolts checked, none loose or missing"),
        ("foundation", "checked for scour, none found"),
    ],
)
def test_a_denied_state_leaves_no_defect(member, wording):
    assert read(member, wording).state == "sound"


def test_a_denial_at_the_end_of_a_korean_list_leaves_the_row_in_doubt():
    reading = read("girder", "균열, 박락, 철근노출 없음")
    assert reading.defects == ("crack", "spalling") and reading.unknown
    assert not read("girder", "균열, 누수 없음").unknown


def members_for(name, state):
    for defect in state.of or ("crack",):
        for member in KNOWLEDGE.members:
            for material in {KNOWLEDGE.members[member].material, "steel"}:
                tags = {member, material, state.part}
                becomes = KNOWLEDGE.defects[defect].becomes.keys()
                found = tags.intersection(KNOWLEDGE.defects[defect].found_on) or state.at
                if found and state.fits(defect, tags) and not tags & becomes:
                    return member, material, defect
    raise AssertionError(name)


@pytest.mark.parametrize("name", STATES)
def test_the_name_and_the_labels_of_a_state_read_back(name):
    state = STATES[name]
    member, material, defect = members_for(name, state)
    member, context = KNOWLEDGE.general(member), state.part or ""
    for lang, stated in (("en", name), ("ko", state.label.ko)):
        label = KNOWLEDGE.defects[defect].label[lang]
        in_cell = read_wording(label, member, material, LEXICON, context, stated)
        in_wording = read_wording(f"{label}, {stated}", member, material, LEXICON, context)
        assert in_cell.details[defect][0] == in_wording.details[defect][0] == name


def test_a_note_gives_a_state_but_no_defect():
    reading = read("foundation", "세굴", remark="말뚝 전반적 노출, 인근 호안 파손")
    assert (reading.defects, worst(reading)) == (("scour",), "piles generally exposed")
    assert read("drainage", "막힘", remark="모든 위치").details == {}


@pytest.mark.parametrize(
    ("wording", "growing"),
    [("균열 진전", True), ("growing crack", True), ("균열 진전 없음", False), ("crack", False)],
)
def test_growth_in_words(wording, growing):
    assert read("deck", wording).growing == growing


def test_the_patterns_name_only_what_exists():
    grammar = LEXICON.cues.grammar
    known = {*grammar.things, *grammar.cues, *grammar.senses, *KNOWLEDGE.defects, *LEXICON.general}
    patterns = [*grammar.senses.values(), *grammar.states.values()]
    patterns += [rule.when for rule in (*grammar.defects, *grammar.parts)]
    named = {name for some in patterns for pattern in some for name in features_in(pattern)}
    assert {re.sub("^(no|near|bare|unharmed) ", "", name) for name in named} - known == {
        "sound",
        "itself",
        "whole",
        "feared harm",
    }
    assert set(grammar.states) <= set(STATES)
    assert {rule.defect for rule in grammar.defects} <= set(KNOWLEDGE.defects)


def test_each_defect_that_a_form_offers_reads_back_by_its_name_and_its_labels():
    for type in ("psc_girder", "steel_plate_girder", "cable_stayed"):
        for member in KNOWLEDGE.types[type].members:
            material = KNOWLEDGE.material(member, type)
            assert KNOWLEDGE.defects_for(member, type), member
            for name in KNOWLEDGE.defects_for(member, type):
                label = KNOWLEDGE.defects[name].label
                for text, cell in ((name, member), (label.ko, KNOWLEDGE.members[member].label.ko)):
                    general = KNOWLEDGE.general(member)
                    reading = read_wording(text, general, material, LEXICON, cell)
                    assert (reading.defects, reading.details) == ((name,), {}), (member, text)
