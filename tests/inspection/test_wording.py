import pytest
from hypothesis import given
from hypothesis import strategies as st

from expert.base.text import fold
from expert.bridge.knowledge.reader import read_knowledge
from expert.files.datafolders import DataFolders
from expert.inspection.sizes.parsing import Size, find_sizes, read_size
from expert.inspection.words.lexicon import _references, read_lexicon
from expert.inspection.words.places import read_locations
from expert.inspection.words.wording import read_wording, repair_remark

KNOWLEDGE = read_knowledge(DataFolders())
LEXICON = read_lexicon(KNOWLEDGE, DataFolders())


def read(wording, member="deck"):
    """Return the reading, and its defects as they are meant on a steel girder bridge."""
    material = KNOWLEDGE.material(member, "steel_box_girder")
    reading = read_wording(wording, member, material, LEXICON, member)
    meant = {KNOWLEDGE.meaning(defect, member, "steel_box_girder") for defect in reading.defects}
    return reading, ", ".join(sorted(meant))


# The expected readings are model-labelled.
LIVE = """
deck | 균열부 백태 | crack, efflorescence
deck | 철근노출/박락 | exposed rebar, spalling
deck | 철근 일부 노출 | exposed rebar
deck | 잡철근노출 | poor finish
deck | 2방향 균열 | map cracking
deck | 캔틸레버부 식생 | vegetation
deck | 데크플레이트 부식 | deck plate corrosion
deck | 콘크리트 탈락 | spalling
deck | Spalling with corroded reinforcement | rebar corrosion, spalling
girder | 도장 박리 및 균열 | paint failure, steel crack
girder | 볼트 풀림 및 탈락 | loose bolt, missing bolt
girder | corrosion damage | corrosion
girder | crack under paint | steel crack
girder | 2 bolts missing | missing bolt
pavement | 패임, 요철 | pothole, rutting
expansion joint | 후타재 균열 및 파손 | joint concrete crack, joint concrete damage
expansion joint | 고무재 균열 | seal damage
expansion joint | 유간 없음 | closed joint
bearing | 고무재 균열 | bearing damage
bearing | 무수축몰탈 균열 | bearing seat crack
bearing | 너트 없음 | missing bolt
drainage | no drain | drain damage
drainage | not draining | blockage
pier | 보호블럭 침하 | slope erosion
abutment | 날개벽 이격 | wing wall movement
deck | 누수 없는 균열 | crack
deck | 균열 진전 없음 | crack
deck | 균열, 누수 없음 | crack
deck | 박락(철근노출 없음) | spalling
deck | 균열은 없으나 백태 발생 | efflorescence
deck | no new cracks | crack
deck | no leakage and cracks | crack
deck | Crack No. 3 | crack
deck | 보수부 재균열 | crack
deck | 균열(보수부) | crack
deck | 균열 보수부 백태 | efflorescence
deck | 보수완료 후 균열 | crack
deck | 균열 일부 보수완료 | crack
deck | 균열 보수완료, 박락 | spalling
deck | 균열 미보수 | crack
deck | 보수부 손상 | failed repair
deck | crack not repaired | crack
deck | crack to be repaired | crack
deck | crack in repaired concrete | crack
deck | repaired crack reopened | crack
deck | 균열 보수완료 전 | crack
deck | 철근노출, 균열(보수완료) | exposed rebar
deck | 균열 게이지 설치완료 | crack
deck | 배수구 주변 균열 | crack
deck | spall at drain and cracks | crack, spalling
deck | 균열 및 휨 | crack
girder | 층상부식 | corrosion
girder | 도장 박리 및 층상부식 | corrosion, paint failure
girder | 출입문 주변 부식 | corrosion
girder | 볼트 부식, 거더 파단 | fitting corrosion, fracture
girder | 커버플레이트 파단 | fracture
girder | 복부판 천공 | section loss
pier | 캡 파손 | breakage
foundation | 기초 하부 공동 | scour
foundation | 사석 유실 | scour
"""


@pytest.mark.parametrize("case", LIVE.strip().splitlines())
def test_wordings_of_live_defects(case):
    member, wording, defects = case.split(" | ")
    reading, meant = read(wording, member)
    assert (reading.state, meant, reading.unknown) == ("live", defects, ())


@pytest.mark.parametrize(
    ("state", "wordings"),
    [
        (
            "sound",
            "없음|이상 없음|균열 및 누수 없음|no cracking or spalling|crack-free|not cracked",
        ),
        ("sound", "No defects noted|no scour observed|상태 양호함"),
        ("repaired", "균열(보수완료)|균열보수부|보수흔적|repaired crack|spall patched"),
        ("repaired", "균열 및 백태(보수완료)|균열, 백태, 보수완료"),
        ("unseen", "접근 불가|not inspected|매립되어 확인불가|수중부 조사불가"),
        ("unknown", "비정상|불건전|양호 X|not sound|no good|not OK"),
        ("unknown", "crak|녹색 페인트|주의관찰|양호, 뭐시기|노출"),
    ],
)
def test_wordings_that_leave_no_defect(state, wordings):
    assert {w: read(w)[0].state for w in wordings.split("|")} == dict.fromkeys(
        wordings.split("|"), state
    )


def test_an_unknown_phrase_beside_a_known_one_is_kept():
    reading, meant = read("균열 및 뭐시기")
    assert (meant, reading.unknown) == ("crack", ("뭐시기",))


@pytest.mark.parametrize(
    ("wording", "opening", "fields"),
    [
        ("균열(폭 0.3mm 미만)", Size(0.3, "mm", "under"), {}),
        ("균열(0.1㎜이상 0.3㎜미만)", Size(0.3, "mm", "under"), {}),
        ("균열(cw≥0.3)", Size(0.3, "mm", "at least"), {}),
        ("균열(0.2~0.5mm)", Size(0.5, "mm"), {}),
        ("균열(1.0)", Size(1.0, "mm"), {}),
        ("균열(0.3/2.5)", Size(0.3, "mm"), {"length_m": 2.5}),
        ("0,3 mm wide crack, 2 m long", Size(0.3, "mm"), {"length_m": 2}),
        ("박락 300x200mm 2개소", None, {"length_m": 0.3, "width_m": 0.2, "count": 2}),
        ("crack 0.05 in wide", Size(1.27, "mm"), {}),
        ('1/4" crack', Size(6.35, "mm"), {}),
        ("crack 0.3 in web", Size(0.3, "mm"), {}),
        ("백태 1.5㎡", None, {"area_m2": 1.5}),
        ("G3 균열 (2024.5.1 확인, 간격 30mm)", None, {}),
    ],
)
def test_sizes_inside_a_wording(wording, opening, fields):
    sizes = find_sizes(wording)
    assert (sizes.opening, sizes.fields) == (opening, fields)


@pytest.mark.parametrize(
    ("cell", "size"),
    [
        ("6E-01", Size(0.6)),
        ("0.2-0.4", Size(0.4)),
        ("<0.3", Size(0.3, "", "under")),
        ('1 1/2"', Size(1.5, "inch")),
        ("0.3↓", Size(0.3, "", "under")),
        ("4 EA", Size(4, "ea")),
    ],
)
def test_sizes_in_a_cell(cell, size):
    assert read_size(cell) == size


@pytest.mark.parametrize(
    ("remark", "said"),
    [
        ("보수 완료 (2025.3)", "repaired"),
        ("Repaired", "repaired"),
        ("인접 균열은 보수완료", "unclear"),
        ("보수완료 전", "unclear"),
        ("보수완료 X", "unclear"),
        ("보수완료 예정", "unclear"),
        ("repaired 2019, cracked again", "unclear"),
        ("not repaired", "silent"),
        ("보수 필요", "silent"),
    ],
)
def test_only_a_plain_remark_marks_a_row_repaired(remark, said):
    assert repair_remark(remark, LEXICON) == said


SPANS, SUPPORTS = ["S1", "S2", "S3"], ["A1", "P1", "P2", "A2"]


@pytest.mark.parametrize(
    ("cell", "possible", "names"),
    [
        ("S1-S3", SPANS, SPANS),
        ("Span 01, 3", SPANS, ["S1", "S3"]),
        ("P1~P2", SPANS, ["S2"]),
        ("S2(P1측)", SPANS, ["S2"]),
        ("1~3경간", SPANS, SPANS),
        ("제1, 3경간", SPANS, ["S1", "S3"]),
        ("Spans 1-2", SPANS, ["S1", "S2"]),
        ("spans 1 and 3", SPANS, ["S1", "S3"]),
        ("S1(A1측)", SUPPORTS, ["A1"]),
        ("S2-G3", SPANS, ["S2"]),
        ("2", SPANS, ["S2"]),
        ("A1~A2", SUPPORTS, SUPPORTS),
        ("P1-2", SUPPORTS, ["P1"]),
        ("종점", SUPPORTS, ["A2"]),
        ("2", SUPPORTS, []),
    ],
)
def test_locations(cell, possible, names):
    assert read_locations(cell, possible, 3, measured=True) == names


def test_the_shipped_vocabulary_refers_to_what_exists_and_gives_a_word_one_defect():
    (layer,) = LEXICON.layers
    references = list(_references(layer, LEXICON))
    assert references
    assert [name for _, name, known in references if name not in known] == []
    lists = [*layer.defects.values(), *(word.words for word in layer.general.values())]
    words = [fold(word) for words in lists for word in words]
    assert sorted({word for word in words if words.count(word) > 1}) == []


@given(st.text(alphabet="균열 없음보수완료부0.3mx×(),/-~<ano", max_size=30) | st.text(max_size=30))
def test_any_text_has_a_reading_and_only_a_live_or_repaired_one_has_defects(text):
    reading, _ = read(text)
    assert bool(reading.defects) >= (reading.state == "live")
    assert set(reading.defects) <= set(KNOWLEDGE.defects)
