"""One drawing for every type of bridge, on a page and on a phone."""

import itertools
from xml.etree import ElementTree

import pytest

from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.bridge.places import Place
from expert.files.datafolders import DataFolders
from expert.files.wording import Wording
from expert.reporting import palette
from expert.reporting.figures.elevation import Mark, draw_elevation, overview

KNOWLEDGE, SAY = read_knowledge(DataFolders()), Wording.load("ko", DataFolders())
SVG = "{http://www.w3.org/2000/svg}"


def bridge(type, spans=(40, 100, 40), **more):
    return Bridge(name="x", type=type, spans_m=spans, width_m=10, **more)


def groups(svg):
    found = ElementTree.fromstring(svg).iter(f"{SVG}g")
    return {Place(g.get("data-member"), g.get("data-location")): g for g in found}


def boxes(svg):
    for rect in ElementTree.fromstring(svg).iterfind(f".//{SVG}rect[@class='face']"):
        x, y, width, height = (float(rect.get(name)) for name in ("x", "y", "width", "height"))
        yield x, y, x + width, y + height


@pytest.mark.parametrize("type", KNOWLEDGE.types)
@pytest.mark.parametrize("options", [{}, {"width": 270, "touch": True, "optional": True}])
def test_every_member_is_in_sight_and_no_grade_covers_another(type, options):
    of = bridge(type)
    marks = dict.fromkeys(Layout.of(of, KNOWLEDGE).expected, Mark("C1"))
    drawn = {}
    for svg in draw_elevation(of, KNOWLEDGE, marks, SAY, **options):
        drawn |= groups(svg)
        _, _, width, height = map(float, ElementTree.fromstring(svg).get("viewBox").split())
        assert "style" not in svg and len(list(boxes(svg))) >= len(groups(svg)) > 3
        assert all(0 <= a < c <= width and 0 <= b < d <= height for a, b, c, d in boxes(svg))
        for one, other in itertools.combinations(boxes(svg), 2):
            across, down = (min(one[n + 2], other[n + 2]) - max(one[n], other[n]) for n in (0, 1))
            assert min(across, down) < 0.3
    assert len(marks) >= 10
    assert all(drawn[place].find(f"{SVG}text").text == "C1" for place in marks)


def test_a_main_member_is_drawn_as_lines_in_its_colour():
    place = Place("cable", "S2")
    (svg,) = draw_elevation(bridge("suspension"), KNOWLEDGE, {place: Mark("D1", alert=True)}, SAY)
    line = groups(svg)[place].find(f"{SVG}path[@class='line']")
    assert "Q" in line.get("d") and line.get("stroke") == palette.FILLS["D"]
    assert groups(svg)[Place("cable", "S1")].find(f"{SVG}text").text == "?"


def test_a_long_bridge_wraps_and_one_span_can_be_drawn_alone():
    of = bridge("psc_girder", [30] * 100, segments=[{"type": "arch", "spans": "S50"}])
    strips = draw_elevation(of, KNOWLEDGE, {}, SAY)
    assert {p for svg in strips for p in groups(svg)} == set(Layout.of(of, KNOWLEDGE).expected)
    (svg,) = draw_elevation(of, KNOWLEDGE, {}, SAY, spans=(50, 50), width=270)
    assert {place.location for place in groups(svg)} == {"P49", "S50", "P50"}


def test_the_overview_shows_each_spans_worst_load_bearing_member():
    grades = {"deck": "B1", "girder": "D2", "railing": "E1"}
    marks = {Place(member, "S70"): Mark(grade) for member, grade in grades.items()}
    svg = overview(bridge("psc_girder", [30] * 100), KNOWLEDGE, marks, SAY)
    assert groups(svg)[Place(None, "S70")].find(f"{SVG}rect").get("fill") == palette.FILLS["D"]
