"""The shortcuts through WeasyPrint put every box and glyph where WeasyPrint itself does."""

import io
import random
import subprocess
import sys
from importlib.metadata import version

import pytest
from pypdf import PdfReader

from expert.api.diagnose import diagnose
from expert.files.wording import Wording
from expert.reporting import pdf, shortcuts
from expert.reporting.report import report_html
from tests.reporting.kit import small_bridge

STYLES = [
    "",
    "text-align: right",
    "text-align: center; padding: 3%",
    "text-align: justify",
    "text-indent: 2em",
    "direction: rtl",
    "float: left; width: 30%",
    "white-space: pre-line",
    "white-space: nowrap; overflow: hidden; text-overflow: ellipsis",
    "letter-spacing: 1px; text-decoration: underline",
    "font: bold 14pt/1 'DejaVu Sans'; border: 1px solid; background: #eee",
    "display: list-item; margin-left: 2em",
]
WORDS = ["a", "girder", "균열", "교량의", "β", "龜裂", "0.25", "\n", "<b>D1</b>", "<br>", "x" * 40]


def odd_page(seed, styles):
    draw = random.Random(seed)

    def block(tag):
        words = draw.choices(WORDS[: draw.choice([8, 11])], k=draw.choice([0, 1, 1, 3, 25]))
        return f'<{tag} style="{draw.choice(styles)}">{" ".join(words)}</{tag}>'

    chip = '<td class="c"><b class="chip">D1</b></td>'
    rows = "".join(f"<tr>{block('td')}{chip}{block('td')}</tr>" for _ in range(20))
    return (
        "<style>@page { size: A6; margin: 8mm } html { font: 9pt NanumGothic, 'Noto Sans KR' }"
        ".c { text-align: center } .chip { padding: 1px 4px; background: #c50 }"
        "table { width: 100%; table-layout: fixed; overflow-wrap: break-word }</style>"
        f"{''.join(block('p') for _ in range(20))}<ol>{block('li')}</ol><table>{rows}</table>"
    )


def set_out(html):
    """Return the boxes' kinds and texts, their places, and the letters that the PDF holds."""
    with shortcuts.shortcuts(html):
        document = pdf._lay_out(html, None, {})
        written = PdfReader(io.BytesIO(document.write_pdf()))
    boxes = [box for page in document.pages for box in page._page_box.descendants(True)]
    return (
        [(type(box).__name__, getattr(box, "text", None)) for box in boxes],
        [size for b in boxes for size in (b.position_x, b.position_y, b.width, b.height)],
        [sorted("".join(page.extract_text().split())) for page in written.pages],
    )


def assert_same(html, monkeypatch):
    pdf._fonts()
    monkeypatch.setattr(shortcuts, "CHECKED", ())
    kinds, places, letters = set_out(html)
    monkeypatch.setattr(shortcuts, "CHECKED", (version("weasyprint"),))
    quick = set_out(html)
    assert len(letters) > 2 and len(kinds) > 200
    assert quick == (kinds, pytest.approx(places, abs=1e-4), letters)


@pytest.mark.parametrize("seed", range(4))
def test_odd_styles_are_set_alike(seed, monkeypatch):
    assert_same(odd_page(seed, STYLES if seed % 2 else STYLES[:-1]), monkeypatch)


def test_a_report_is_set_alike(tmp_path, monkeypatch):
    diagnosis = diagnose(small_bridge(tmp_path)).diagnosis
    html = pdf._keep_korean_words_whole(report_html(diagnosis, Wording.load("ko")))
    assert_same(html, monkeypatch)


def test_weasyprint_is_left_as_it_was():
    pdf.html_to_pdf("<p>One</p>")
    from weasyprint.layout import inline
    from weasyprint.text.line_break import Layout

    assert inline.get_next_linebox.__module__ == inline.__name__
    assert Layout.setup.__module__ == Layout.__module__


def test_a_font_is_still_cut_down_where_harfbuzz_cannot_do_it():
    program = (
        "import sys; from expert.reporting import pdf; pdf._fonts()\n"
        "assert 'fontTools.subset' not in sys.modules\n"
        "sys.modules['weasyprint.pdf.fonts'].harfbuzz_subset = None\n"
        "print(len(pdf.html_to_pdf('<p style=font-family:NanumGothic>One')))\n"
        "assert 'fontTools.subset' in sys.modules"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert 1000 < int(done.stdout) < 100_000  # the whole font is 4 MB
