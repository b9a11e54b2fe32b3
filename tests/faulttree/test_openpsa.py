import math

import pytest

from expert.api.trees import analyse_tree
from expert.base.errors import InputError

A, B, C = (f'<basic-event name="{name}"/>' for name in "abc")
TIME = "<system-mission-time/>"


def floats(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def event(name, value):
    return f'<define-basic-event name="{name}">{value}</define-basic-event>'


def gate(name, formula):
    return f'<define-gate name="{name}">{formula}</define-gate>'


ABC = "".join(event(name, floats(p)) for name, p in zip("abc", (0.1, 0.2, 0.3), strict=True))


@pytest.fixture
def model(tmp_path):
    def write(tree, data=ABC, name="model.xml", encoding="utf-8"):
        lines = (
            f'<?xml version="1.0" encoding="{encoding}"?><opsa-mef>',
            f'<define-fault-tree name="ft">{tree}</define-fault-tree>' if tree else "",
            f"<model-data>{data}</model-data></opsa-mef>",
        )
        (tmp_path / name).write_text("\n".join(lines), encoding=encoding)
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    ("formula", "p"),
    [
        (A, 0.1),
        (f"<nand>{A}{B}</nand>", 0.98),
        (f"<nor>{A}{B}</nor>", 0.72),
        (f"<xor>{A}{B}</xor>", 0.26),
        (f"<iff>{A}{B}</iff>", 0.74),
        (f"<imply>{A}{B}</imply>", 0.92),
        (f'<atleast min="2">{A}{B}{C}</atleast>', 0.098),
        (f'<cardinality min="0" max="1">{A}{B}{C}</cardinality>', 0.902),
        (f'<cardinality min="2" max="3">{A}{B}{C}</cardinality>', 0.098),
        (f"<and>{A}<not><or>{B}{C}</or></not></and>", 0.056),
        (f'<and><event name="a"/><constant value="true"/>{A}</and>', 0.1),
        ('<constant value="false"/>', 0),
    ],
)
def test_formulas(model, formula, p):
    result = analyse_tree(model(gate("top", formula)), cut_sets=True, importance=True)
    assert result.probability == pytest.approx(p)


@pytest.mark.parametrize(
    ("value", "p"),
    [
        (f"<exponential>{floats(1e-3)}{TIME}</exponential>", 1 - math.exp(-0.5)),
        (f"<Weibull>{floats(800, 2, 100)}{TIME}</Weibull>", 1 - math.exp(-0.25)),
        (f"<GLM>{floats(0, 0.1, 0.3)}{TIME}</GLM>", 0.25),
        (f"<periodic-test>{floats(1e-3, 200, 50)}{TIME}</periodic-test>", 1 - math.exp(-0.05)),
        (f"<lognormal-deviate>{floats(0.01, 3, 0.95)}</lognormal-deviate>", 0.01),
        (f"<beta-deviate>{floats(1, 3)}</beta-deviate>", 0.25),
        (f'<div><sub>{floats(1, 0.4)}</sub><int value="2"/></div>', 0.3),
    ],
)
def test_expressions(model, value, p):
    data = (
        event("a", '<parameter name="p"/>')
        + f'<define-parameter name="p">{value}</define-parameter>'
    )
    result = analyse_tree(model(gate("top", A), data), mission_time=500)
    assert result.probability == pytest.approx(p)


def test_an_assumed_mission_time_is_stated(model):
    data = event("a", f"<exponential>{floats(1e-4)}{TIME}</exponential>")
    result = analyse_tree(model(gate("top", A), data))
    assert result.probability == pytest.approx(1 - math.exp(-0.876))
    assert [warning.code for warning in result.warnings] == ["tree.mission_time"]


def ccf_group(kind, factors):
    levels = "".join(f'<factor level="{n}">{floats(f)}</factor>' for n, f in factors.items())
    return (
        f'<define-CCF-group name="pumps" model="{kind}"><members>{A}{B}{C}</members>'
        f"<distribution>{floats(0.1)}</distribution><factors>{levels}</factors></define-CCF-group>"
    )


@pytest.mark.parametrize(
    ("kind", "factors", "by_scram"),
    [
        ("beta-factor", {3: 0.2}, 0.0378125),
        ("MGL", {2: 0.2, 3: 0.1}, 0.0463585),
        ("alpha-factor", {1: 0.7, 2: 0.2, 3: 0.1}, 0.069566),
        ("phi-factor", {1: 0.7, 2: 0.2, 3: 0.1}, 0.0812779),
    ],
)
def test_common_causes_match_scram(model, kind, factors, by_scram):
    tree = gate("top", f'<atleast min="2">{A}{B}{C}</atleast>') + ccf_group(kind, factors)
    assert analyse_tree(model(tree, "")).probability == pytest.approx(by_scram, rel=1e-5)


def test_private_names_and_house_events(model):
    inner = gate("g", f'<and>{A}<house-event name="on"/></and>') + event("a", floats(0.5))
    tree = (
        gate("top", f'<and>{A}<gate name="part.g"/></and>')
        + f'<define-component name="part" role="private">{inner}</define-component>'
        + '<define-house-event name="on"><constant value="true"/></define-house-event>'
    )
    result = analyse_tree(model(tree), cut_sets=True)
    assert result.probability == pytest.approx(0.05)
    assert result.cut_sets.most_probable[0].events == ("a", "ft.part.a")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "euc-kr"])
def test_a_model_in_two_files(model, encoding):
    tree = model(gate("교량", f"<or>{A}{B}</or>"), "", encoding=encoding)
    result = analyse_tree([tree, model("", name="data.opsa")])
    assert (result.top, result.probability) == ("교량", pytest.approx(0.28))
    assert result.warnings[0].values["names"] == ("c",)


def test_a_declared_code_page_is_used(model):
    assert analyse_tree(model(gate("мост", A), encoding="windows-1251")).top == "мост"


def test_several_tops_need_a_choice(model):
    path = model(gate("one", A) + gate("two", B))
    with pytest.raises(InputError, match=r"one, two.*--top"):
        analyse_tree(path)
    assert analyse_tree(path, top="two").probability == 0.2


@pytest.mark.parametrize(
    ("tree", "data", "said"),
    [
        (gate("top", A), event("a", ""), "line 3: 'a' needs exactly one probability"),
        (gate("top", A), event("a", floats(1.5)), "line 3: a probability must be from 0 to 1"),
        (gate("top", A), event("a", floats("0,1")), "'0,1' is not a number"),
        (gate("top", A), event("a", floats("nan")), "'nan' is not a number"),
        (gate("top", A), event("a", f"<div>{floats(1, 0)}</div>"), "has no value"),
        (gate("top", A), event("a", "<exponential/>"), "with 0 arguments"),
        (gate("top", A), event("a", "<extern-function/>"), "is not supported"),
        (gate("top", A), ABC + event("a", floats(0)), "defined already"),
        (gate("top", f"<or>{A}{B}</or>"), "", "(?s)line 2: 'a' is not defined.*'b' is not defined"),
        (gate("top", '<gate name="top"/>'), ABC, "line 2: the gates form a cycle"),
        (gate("top", "<and/>"), ABC, "takes some inputs"),
        (gate("top", f"<not>{A}{B}</not>"), ABC, "takes 1 inputs"),
        (gate("top", f'<atleast min="3">{A}{B}</atleast>'), ABC, "at most 2"),
        (gate("top", f"<atleast>{A}{B}</atleast>"), ABC, "has no 'min'"),
        (gate("top", f"<spare>{A}</spare>"), ABC, "unknown gate"),
        (gate("top", A) + '<define-substitution name="s"/>', ABC, "cannot be ignored"),
        (gate("top", A) + ccf_group("MGL", {3: 0.1}), "", "one factor for each level"),
        (gate("top", "<not>" * 200 + A + "</not>" * 200), ABC, "nested deeper"),
        (gate("top", "<or>"), ABC, "line 2: is not well-formed XML"),
        ("", ABC, "holds no gate"),
        (
            gate("top", A),
            event("a", '<parameter name="p"/>')
            + '<define-parameter name="p"><parameter name="p"/></define-parameter>',
            "form a cycle",
        ),
    ],
    ids=lambda value: value[-25:],
)
def test_faults_are_placed_and_explained(model, tree, data, said):
    with pytest.raises(InputError, match=said) as caught:
        analyse_tree(model(tree, data))
    assert all(problem.file.endswith("model.xml") for problem in caught.value.problems)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('<!DOCTYPE x [<!ENTITY e "text">]><opsa-mef>&e;</opsa-mef>', "entities"),
        ("<html/>", "not an Open-PSA model"),
        ("", "not well-formed"),
    ],
)
def test_other_xml_is_refused(tmp_path, text, said):
    (tmp_path / "x.xml").write_text(text)
    with pytest.raises(InputError, match=said):
        analyse_tree(tmp_path / "x.xml")
