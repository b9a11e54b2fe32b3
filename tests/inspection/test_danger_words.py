"""Words of danger never end in a firm, calm verdict, and their denials raise no alarm.

The wordings are model-written.
"""

import csv
import io

import pytest

from expert.api.bridge import assess

STEEL = {"type": "steel_plate_girder"}


@pytest.fixture
def diagnosed(bridge_folder):
    def run(member, wording, note="", severity="", **keys):
        text = io.StringIO()
        location = {"abutment": "A1", "foundation": "P1", "bearing": "P1"}.get(member, "S1")
        judged = ["severity", "extent"] if severity else []
        csv.writer(text).writerows(
            [
                ["member", "location", "defect", "note", *judged],
                [member, location, wording, note, *([severity, "local"] if severity else [])],
                ["all", "all", "none"],
            ]
        )
        return assess(bridge_folder(text.getvalue(), **keys))

    return run


@pytest.mark.parametrize(
    ("member", "wording", "keys"),
    [
        ("girder", "도장은 양호하나 하부플랜지 파단", STEEL),
        ("girder", "Paint is good but the bottom flange is fractured", STEEL),
        ("girder", "충돌로 하부플랜지 찢어지고 휨", STEEL),
        ("girder", "거세트판 찢어짐", STEEL),
        ("girder", "shear crack sealed and widening", {}),
        ("girder", "shear crack patched and unstable", {}),
        ("girder", "shear crack sealed, growing", {}),
        ("girder", "전단균열 보수완료, 진전", {}),
        ("girder", "buckled web will be replaced in March", STEEL),
    ],
)
def test_a_danger_is_read_beside_harmless_words(diagnosed, member, wording, keys):
    assert [alert.member for alert in diagnosed(member, wording, **keys).alerts] == [member]


@pytest.mark.parametrize(
    ("member", "wording", "note"),
    [
        ("girder", "받침에서 이탈하여 낙교 직전", ""),
        ("girder", "Anchor head split, wedges slipped", ""),
        ("girder", "주철근 부식으로 직경 30% 감소", ""),
        ("deck", "Overhang has broken away over 4 m", ""),
        ("foundation", "말뚝 두부 파손되어 확대기초와 분리", ""),
        ("abutment", "Split top to bottom, gap wide enough to put a hand in", ""),
        ("girder", "박락", "강연선 2본 파단 확인"),
        ("girder", "spall", "two strands broken"),
        ("deck", "spall", "full depth, daylight visible through deck"),
    ],
)
def test_a_danger_that_is_not_graded_is_asked_about(diagnosed, member, wording, note):
    result = diagnosed(member, wording, note)
    assert result.final.provisional
    assert [(q.member, q.blocking) for q in result.questions] == [(member, True)]


def test_a_severity_answers_the_question(diagnosed):
    assert not diagnosed("deck", "Overhang has broken away", severity="mild").final.provisional


@pytest.mark.parametrize(
    ("member", "wording", "note", "keys"),
    [
        ("girder", "좌굴이나 변형은 없음", "", STEEL),
        ("girder", "파단·좌굴 등 중대결함 없음", "", STEEL),
        ("girder", "파단, 좌굴 등 없음", "", STEEL),
        ("girder", "Neither buckling nor distortion observed", "", STEEL),
        ("girder", "no defects such as buckling, cracks or fracture", "", STEEL),
        ("girder", "Fracture-critical member, light rust", "", STEEL),
        ("girder", "배수용 구멍 주변 먼지 퇴적", "", STEEL),
        ("bearing", "Failed bearing replaced with new", "", {}),
        ("bearing", "파손 받침 교체함", "", {}),
        ("deck", "관통균열 아님, 표면 건조수축 균열 0.1mm", "", {}),
        ("deck", "transverse crack full width of slab", "", {}),
        ("deck", "백태", "철근부식 우려", {}),
        ("girder", "균열", "전단균열 아님", {}),
        ("girder", "하부플랜지 재료분리", "단면보수", {}),
    ],
)
def test_denied_and_harmless_words_raise_no_alarm(diagnosed, member, wording, note, keys):
    result = diagnosed(member, wording, note, **keys)
    assert (result.alerts, result.final.provisional) == ((), False)


@pytest.mark.parametrize(
    "wording", ["spall repaired in part", "spall patched on one side only", "박락 외 손상 없음"]
)
def test_a_defect_that_remains_is_not_cleared(diagnosed, wording):
    live = [f.defect for f in diagnosed("girder", wording).inspection.recorded if f.is_defect]
    assert live == ["spalling"]


def test_a_defect_that_could_not_be_checked_leaves_its_member_unseen(diagnosed):
    result = diagnosed("girder", "강연선 파단 확인불가")
    assert not result.alerts
    assert ("girder", "S1") in [(m.member, m.location) for m in result.condition.not_inspected]
    assert result.final.provisional


@pytest.mark.parametrize(
    ("rows", "unread"),
    [
        ("all,all,none,except girder S2: strands broken", 1),
        ("전체,전체,이상 없음,단 S2 거더 강연선 파단", 1),
        ("pier,all,none,piles generally exposed\nall,all,none,", 1),
        ("all,all,none,\n※ girder S2 G2 has broken strands", 1),
        ("all,all,none,\nNote: pier P1 is leaning and piles are exposed by scour", 1),
        ("all,all,none,\n주) P1 기초 세굴로 말뚝 전반적 노출", 1),
        ("all,all,none,no buckling or fracture", 0),
        ("all,all,none,all other members", 0),
        ("all,all,none,\n※ 균열폭 0.3mm 이상은 주입보수", 0),
        ("all,all,none,\n※ 거더 파단·좌굴 등 중대결함 없음", 0),
        ("all,all,none,\n※ 교각 P1은 고수위로 드론 조사", 0),
        ("all,all,none,\nMEMBER,LOCATION,DEFECT,NOTE", 0),
    ],
)
def test_a_danger_in_a_footnote_or_beside_the_sound_row_is_not_lost(bridge_folder, rows, unread):
    result = assess(bridge_folder(f"member,location,defect,note\n{rows}\n"))
    assert (result.inspection.rows.unrecognised, result.final.provisional) == (unread, unread > 0)
    assert not result.alerts
