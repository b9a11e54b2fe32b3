"""The lcc commands, as a user runs them."""

import pytest
from pypdf import PdfReader


@pytest.fixture
def changed(examples, tmp_path):
    def write(*changes):
        text = (examples / "plate-girder" / "lcc.yaml").read_text(encoding="utf-8")
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "lcc.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "lcc.yaml"

    return write


def test_evaluate_gives_costs_years_and_sensitivity(cli, examples):
    file = examples / "myeonggok" / "lcc.yaml"
    options = "--traffic", "ADTV-L", "--environment", "ENV-R", "--discount-rate", 0
    run = cli("lcc", "evaluate", file, *options, "--json")
    found = run.json
    assert found["case"] == {
        "traffic": "ADTV-L",
        "environment": "ENV-R",
        "discount_rate": 0,
        "traffic_factor": 1,
    }
    assert found["costs"]["total"] > found["costs"]["initial"] > 0
    assert len(found["years"]) == len(found["reliability"][0]["annual"]) == 75
    assert [v["case"]["discount_rate"] for v in found["sensitivity"]["discount_rate"]] == [
        0,
        0.01,
        0.02,
    ]
    assert found["provenance"]["inputs"][0]["name"] == "lcc.yaml"
    assert cli("lcc", "evaluate", file, *options, "--json").out == run.out


def test_evaluate_prints_for_people_and_writes_a_pdf_in_korean(cli, examples, tmp_path):
    file, pdf = examples / "myeonggok" / "lcc.yaml", tmp_path / "study.pdf"
    run = cli("lcc", "evaluate", file, "--by-year", "--lang", "ko", "-o", pdf)
    assert run.code == 0
    assert "연도별 비용" in run.out
    assert "명곡교" in PdfReader(pdf).pages[0].extract_text()


def test_the_verdict_names_an_index_that_is_too_low(cli, changed):
    run = cli("lcc", "evaluate", changed(("environment:", "target_beta: {shear: 8}\nenvironment:")))
    assert "NOT meet every limit. The index of shear in group span falls" in run.out


def test_optimize_shows_progress_and_keeps_names_as_text(cli, changed, tmp_path):
    file = changed(
        ("Example plate girder", "'<b>$x$ & {y}'"),
        ("name: pier", "name: '<i>{0}'"),
        ("top_mm: 38", "top_mm: 12"),
    )
    run = cli("lcc", "optimize", file, "--json", "-o", tmp_path / "study.html")
    found = run.json
    assert "[10/10] least life-cycle cost" in run.err
    assert "The file's own design is not feasible" in run.err
    assert found["feasible"]
    assert len(found["sweep"]) == 9
    assert found["costs"]["total"] <= min(point["total"] for point in found["sweep"])
    page = (tmp_path / "study.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;$x$ &amp; {y}" in page
    assert "<i>{0}" not in page


def test_optimize_prints_its_designs(cli, changed):
    run = cli(
        "lcc", "optimize", changed(("[12, 60]", "[13, 29]"), ("[1000, 2400]", "[1700, 1800]"))
    )
    assert run.code == 0
    assert "Least initial cost" in run.out
    assert "No design is feasible at" in run.err


def test_no_feasible_design_exits_with_3(cli, changed):
    run = cli(
        "lcc", "optimize", changed(("[12, 60]", "[12, 12]"), ("[1000, 2400]", "[1000, 1000]"))
    )
    assert run.code == 3
    assert "The nearest one fails on" in run.err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("SM490", "SM49", "line 11, structure.steel: unknown steel 'SM49'. Did you mean 'SM490'?"),
        ("DB-24", "DB24", "Did you mean 'DB-24'?"),
        ("ENV-R", "rural", "unknown environment"),
        ("[[23, 30]]", "[[24, 30]]", "no group covers the girder from 23 to 24 m"),
        ("[[23, 30]]", "[[22, 30]]", "overlaps"),
        ("symmetric: true", "symmetric: false", "the groups end at 30 m"),
        ("web_height_mm: 1600", "web_height_mm: 1.6", "greater than or equal to 200"),
        ("[1.7, 2.4, 1.7]", "[1.7, 2.4]", "4 axles need 3 spacings"),
        ("discount_rate: 0.03", "discount_rate: 3", "discount_rate"),
        ("truck: [1500, 2000]", "lorry: [1500, 2000]", "unknown class 'lorry'"),
        (", heavy: true", "", "has no heavy vehicles"),
        ("[9000, 11000]", "[9000]", "1 counts for 2 years"),
        ("days: 90, lanes_closed: 2", "days: 90, lanes_closed: 3", "only 2 lanes"),
        ("[12, 60]", "[60, 12]", "must be [least, most]"),
    ],
)
def test_a_faulty_file_exits_with_2_and_says_where(cli, changed, old, new, message):
    run = cli("lcc", "evaluate", changed((old, new)))
    assert run.code == 2
    assert "lcc.yaml, line" in run.err
    assert message in run.err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--traffic", "forcast"), "Did you mean 'forecast'?"),
        (("--discount-rate", "4"), "0.04 for 4%"),
        (("--discount-rate", "nan"), "0.04 for 4%"),
        (("-o", "study.txt"), ".pdf"),
    ],
)
def test_a_faulty_option_exits_with_2(cli, changed, options, message):
    run = cli("lcc", "evaluate", changed(), *options)
    assert run.code == 2
    assert message in run.err
