"""Damage maps: a defect is where its row says, or it is not drawn at all."""

import io
import random
from xml.etree import ElementTree

import ezdxf
import pytest

from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.files.datafolders import DataFolders
from expert.files.wording import Wording
from expert.inspection.finding import Finding, Position
from expert.reporting.maps import damage_maps, faces_of
from expert.reporting.maps.dxf import maps_as_dxf
from expert.reporting.maps.settings import read_map_settings
from expert.reporting.maps.unfolding import Unfolder, along_the_bridge

DATA, EN = DataFolders(), Wording.load("en")
KNOWLEDGE = read_knowledge(DATA)
SVG = "{http://www.w3.org/2000/svg}"
BRIDGE = Bridge(
    name="T", type="psc_girder", spans_m=[30, 20], width_m=12, girders=3, units={"bearing": 6}
)


def defect(member, location, along=None, across=None, **more):
    at = Position(along_m=along, across_m=across)
    return Finding(
        **{"member": member, "location": location, "defect": "crack", "position": at} | more
    )


def tapped(svg):
    """Read each mark back as a tap on its symbol's middle would: unit, face and metres."""
    root, found = ElementTree.fromstring(svg), {}
    for mark in root.iterfind(f"{SVG}g[@class='mark']"):
        points = [p.split() for p in mark[0].get("d")[1:].split("L")]
        x, y = (sum(float(p[axis]) for p in points) / len(points) for axis in (0, 1))
        for face in root.iterfind(f"{SVG}rect[@class='face']"):
            u = (x - float(face.get("x"))) / float(face.get("width"))
            v = (y - float(face.get("y"))) / float(face.get("height"))
            if 0 <= u <= 1 and 0 <= v <= 1:
                v = 1 - v if face.get("data-y") == "up" else v
                sizes = (float(face.get(f"data-{size}-m", 0)) for size in ("length", "width"))
                metres = [share * size for share, size in zip((u, v), sizes, strict=True)]
                found[mark.get("data-number")] = (
                    face.get("data-unit"),
                    face.get("data-face"),
                    *metres,
                )
    return found


def drawn(findings, location):
    maps = damage_maps(BRIDGE, KNOWLEDGE, findings, EN, location=location)
    return {number: at for svg in maps for number, at in tapped(svg).items()}


@pytest.mark.parametrize(
    ("member", "location", "unit"),
    [
        ("deck", "S1", ""),
        ("girder", "S2", "G2"),
        ("railing", "S1", ""),
        ("pier", "P1", ""),
        ("abutment", "A2", ""),
    ],
)
def test_a_tap_on_a_defect_gives_its_own_position(member, location, unit):
    draw, findings = random.Random(1), []
    for face in faces_of(member, location, BRIDGE, KNOWLEDGE, DATA) * 3:
        at = (draw.uniform(0.05, 0.95) * size for size in (face.length_m, face.width_m))
        findings.append(defect(member, location, *at, face=face.name, unit=unit))
    found = drawn(findings, location)
    assert len(found) == len(findings) >= 3
    for number, one in enumerate(findings, start=1):
        at = [pytest.approx(m, abs=0.05) for m in (one.position.along_m, one.position.across_m)]
        assert found[str(number)] == (unit, one.face, *at)


@pytest.mark.parametrize(
    ("finding", "why"),
    [
        (defect("deck underside", "S1"), "no_position"),
        (defect("deck underside", "S1", None, 3), "no_position"),
        (defect("deck", "S1", 4, 3), "no_face"),
        (defect("girder", "S1", 4, 1, unit="G1"), "no_face"),
        (defect("girder", "S1", 4, 1, face="left"), "no_unit"),
        (defect("bearing", "P1"), "no_unit"),
        (defect("pavement", "S2", 21, 3), "outside"),
        (defect("pavement", "S2", 3, 12.5), "outside"),
    ],
)
def test_a_defect_is_never_placed_by_guess(finding, why):
    members = Unfolder(BRIDGE, KNOWLEDGE, DATA, [finding]).location(finding.location)
    assert [mark.omitted for one in members for mark in one.marks] == [why]
    assert drawn([finding], finding.location) == {}


def test_an_assumed_size_grows_and_a_further_face_is_added():
    findings = [defect("pier", "P1", 3, 19, face="back"), defect("pier", "P1", 3, 0.5, face="top")]
    found = drawn([*findings, defect("bearing", "P1", unit="SH5")], "P1")
    assert found["1"][1:] == ("back", pytest.approx(3, abs=0.05), pytest.approx(19, abs=0.1))
    assert (found["2"][1], found["3"][0]) == ("top", "SH5")


def test_a_repaired_defect_is_not_drawn():
    assert drawn([defect("pavement", "S1", 3, 3, repaired=True)], "S1") == {}


@pytest.mark.parametrize("kind", sorted(KNOWLEDGE.types))
def test_every_member_of_every_type_keeps_its_defect(kind):
    bridge = Bridge(name="T", type=kind, spans_m=[30, 60, 30], width_m=9)
    places = Unfolder(bridge, KNOWLEDGE, DATA).layout.places
    findings = [defect(*place, 1, 0.5, face="left") for place in places]
    found = [
        number
        for location in along_the_bridge(bridge)
        for svg in damage_maps(bridge, KNOWLEDGE, findings, EN, location=location)
        for number in tapped(svg)
    ]
    assert sorted(map(int, found)) == list(range(1, len(places) + 1))


def test_the_symbols_name_defects_of_the_catalogue_once():
    named = [name for s in read_map_settings(DATA).symbols.values() for name in s.defects]
    assert len(named) == len(set(named)) and set(named) <= set(KNOWLEDGE.defects)


def test_the_dxf_is_at_full_size_with_a_layer_for_each_kind_of_defect():
    findings = [
        defect("deck underside", "S1", 2, 3, number="7"),
        defect("deck underside", "S1", 12, 8, defect="leakage", number="%%c\n0\nEOF"),
        defect("deck underside", "S1", 22, 8),
    ]
    members = {"S1": Unfolder(BRIDGE, KNOWLEDGE, DATA, findings).location("S1")}
    content = maps_as_dxf("보기교", members, dict.fromkeys(range(3), "row"), EN)
    assert content == maps_as_dxf("보기교", members, dict.fromkeys(range(3), "row"), EN)
    document = ezdxf.read(io.StringIO(content.decode()))
    assert not document.audit().has_errors and document.units == ezdxf.units.MM
    space = document.modelspace()
    layers = {layer.dxf.name for layer in document.layers if "DEFECT" in layer.dxf.name}
    assert layers == {"DEFECT-CRACK", "DEFECT-LEAKAGE"}
    one, other = (line[0] for line in space.query('LWPOLYLINE[layer=="DEFECT-CRACK"]'))
    assert (other[0] - one[0], other[1] - one[1]) == pytest.approx((20_000, -5_000))
    texts = [text.dxf.text for text in space.query("TEXT")]
    assert "보기교 Damage map of S1" in texts and "％%c 0 EOF" in texts


def test_a_distance_across_the_bridge_runs_along_a_joint():
    ((_, face, along, _),) = drawn([defect("expansion joint", "A1", None, 4)], "A1").values()
    assert (face, along) == ("top", pytest.approx(4, abs=0.1))
