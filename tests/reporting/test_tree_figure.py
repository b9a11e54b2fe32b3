from xml.etree import ElementTree

from hypothesis import given
from hypothesis import strategies as st

from expert.faulttree.graph import FaultTree, Gate
from expert.reporting.figures.tree import Box, draw_parts, draw_tree
from expert.reporting.figures.treeparts import split_tree

SVG = "{http://www.w3.org/2000/svg}"
PAGE_POINTS = (170 / 25.4 * 72, 230 / 25.4 * 72)


@st.composite
def trees(draw):
    events, gates = [f"e{n}" for n in range(50)], {}
    for n in range(draw(st.integers(1, 12))):
        names = st.sampled_from([*gates, *gates, *events])
        size = draw(st.sampled_from([1, 2, 3, 19, 20, 45]))
        more = draw(st.lists(names, min_size=size, max_size=size))
        gates[f"g{n}"] = Gate("or", tuple(dict.fromkeys([*list(gates)[-1:], *more])))
    return FaultTree(f"g{n}", gates, events)


@given(trees())
def test_each_link_is_drawn_once_and_each_transfer_leads_to_its_gate(tree):
    parts = {part.number: list(part.root.walk()) for part in split_tree(tree)}
    items = [item for walk in parts.values() for item in walk]
    links = [(item.name, below.name) for item in items for below in item.inputs if not below.rest]
    assert sorted(links) == sorted(tree.graph.edges)
    transfers = [item for item in items if item.transfer]
    assert {item.transfer for item in transfers} >= parts.keys() - {1}
    for item in transfers:
        assert any(there.name == item.name and there.inputs for there in parts[item.transfer])


@given(trees(), st.text(max_size=200))
def test_parts_fit_a4_and_boxes_keep_apart(tree, label):
    boxes = dict.fromkeys(tree.graph, Box(label, label))
    parts = draw_parts(tree, boxes)
    assert len(parts) == len(split_tree(tree)) > 0
    for part in parts:
        root = ElementTree.fromstring(part)
        width, height = map(float, root.get("viewBox").split()[2:])
        assert width <= PAGE_POINTS[0] and height <= PAGE_POINTS[1]
        keys = ("x", "y", "width", "height")
        rects = [[float(r.get(k)) for k in keys] for r in root.findall(f"{SVG}g/{SVG}g/{SVG}rect")]
        assert rects
        for n, (x, y, w, h) in enumerate(rects):
            assert x >= 0 and x + w <= width and y >= 0 and y + h <= height
            assert not any(abs(x - other[0]) < w and abs(y - other[1]) < h for other in rects[:n])


def test_text_stays_text_and_is_legible_on_its_fill():
    tree = FaultTree("top", {"top": Gate("weighted", ("a", "b"), weights=(3, 1))}, "ab")
    root = ElementTree.fromstring(draw_tree(tree, {"a": Box("<b>&", "E1", "#74121c")}))
    inks = {text.text: text.get("fill") for text in root.iter(f"{SVG}text")}
    assert inks["<b>&"] == inks["E1"] == "#fff" != inks["b"]
    assert {"75%", "25%"} <= inks.keys()
