"""How the pages break: no figure leaves much of a page empty, and no table spills a few rows."""

import re
from itertools import pairwise

import pytest

from expert.api.diagnose import diagnose
from expert.files.wording import Wording
from expert.reporting.pdf import _lay_out
from expert.reporting.report import report_html


@pytest.fixture(scope="module", params=[("standard", "en"), ("statutory", "en")])
def pages(request, examples):
    form, lang = request.param
    html = report_html(diagnose(examples / "large").diagnosis, Wording.load(lang), form)
    return [page._page_box for page in _lay_out(html, None, {}).pages]


def boxes(page, *tags):
    return [box for box in page.children[0].descendants() if box.element_tag in tags]


def test_no_page_is_a_third_empty_before_a_figure(pages):
    checked = 0
    for page, following in pairwise(pages[3:]):
        top = following.content_box_y() + following.height / 6
        opens_a_part = any(
            "new-page" in b.element.get("class", "") for b in boxes(following, "div")
        )
        if not opens_a_part and any(box.position_y < top for box in boxes(following, "figure")):
            used = max(
                box.position_y + box.height for box in boxes(page, "p", "tr", "li", "figure")
            )
            assert used - page.content_box_y() > page.height * 0.62
            checked += 1
    assert checked > 2


def test_a_table_that_is_split_has_at_least_three_rows_on_each_page(pages):
    parts = {}
    for page in pages:
        for body in boxes(page, "tbody"):
            parts.setdefault(body.element, []).append(len(body.children))
    split = [counts for counts in parts.values() if counts[1:]]
    assert len(split) > 2 and min(map(min, split)) >= 3


def test_no_column_is_so_narrow_that_it_cuts_a_word(pages):
    wrapped = 0
    for cell in (box for page in pages for box in boxes(page, "td", "th")):
        lines = [line for line in cell.children if type(line).__name__ == "LineBox"]
        texts = ["".join(getattr(box, "text", "") for box in line.descendants()) for line in lines]
        for one, following in pairwise(texts):
            wrapped += 1
            joint = one[-6:] + following[:1]
            if re.fullmatch(r".*[A-Za-z\d]{2}", joint):
                assert joint not in "".join(cell.element.itertext())
    assert wrapped > 20
