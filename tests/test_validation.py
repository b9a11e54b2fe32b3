import re
from pathlib import Path

from pytest import approx

from validation.page import all_sections, render

NUMBER = re.compile(r"\d[\d,]*(?:\.(\d+))?(?:e([-+]?\d+))?")


def rows(page):
    return [line for line in page.splitlines() if line.startswith("| ")]


def figures(row):
    """Each number, to within 1% or one unit of its last digit, since machines round differently."""
    for found in NUMBER.finditer(row):
        unit = 10.0 ** (int(found[2] or 0) - len(found[1])) if found[1] else 0
        yield approx(float(found[0].replace(",", "")), rel=0.01, abs=1.01 * unit + 1e-9)


def test_each_row_of_the_validation_page_has_the_products_value():
    """Run `make docs` if this fails for a good reason."""
    page = Path(__file__).resolve().parents[1] / "docs/validation.md"
    written, computed = rows(page.read_text(encoding="utf-8")), rows(render(all_sections()))
    assert len(computed) > 100
    assert [NUMBER.sub("#", row) for row in written] == [NUMBER.sub("#", row) for row in computed]
    for old, new in zip(written, computed, strict=True):
        assert [figure.expected for figure in figures(new)] == list(figures(old)), new
