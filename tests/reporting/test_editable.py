"""Word and HWPX, read back by docx2python, rhwp and LibreOffice, and compared with the PDF."""

import io
import re
import shutil
import subprocess
import zipfile
from collections import Counter

import pytest
from hwpx.tools.package_validator import validate_editor_open_safety
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from expert.api.diagnose import diagnose
from expert.files.datafolders import DataFolders
from expert.files.wording import Wording
from expert.reporting.document import convert
from expert.reporting.editable.blocks import Table, paragraphs
from expert.reporting.editable.reader import read_page
from expert.reporting.report import render_report, report_html
from tests.reporting import readers
from tests.reporting.kit import MARKUP, small_bridge

KO = Wording.load("ko")
FORMATS = ("docx", "hwpx")


def text_of(content, format):
    if format == "docx":
        return readers.docx_text(content)
    return readers.hwpx_text(readers.read_hwpx(content))


def letters(text):
    return re.sub(r"[\s\u2060]", "", text)


@pytest.fixture(scope="module")
def diagnosis(tmp_path_factory):
    return diagnose(small_bridge(tmp_path_factory.mktemp("bridge"))).diagnosis


@pytest.fixture(scope="module", params=["standard", "statutory"])
def made(request, diagnosis):
    """One form's page, and its file in each format."""
    page = report_html(diagnosis, KO, request.param)
    # The summary's figure is there only to fill the PDF's page.
    shown = re.sub(r'<figure id="one-page-extra">.*?</figure>', "", page, flags=re.S)
    return shown, {format: convert(page, format) for format in ("pdf", *FORMATS)}


@pytest.mark.parametrize("format", FORMATS)
def test_the_text_is_that_of_the_pdf(made, format):
    page, files = made
    said, printed = (
        text_of(files[format], format),
        letters("".join(readers.pdf_pages(files["pdf"]))),
    )
    assert len(said) > 3000
    # The PDF repeats headers, and has the words of its drawings: it holds more, and never less.
    assert not Counter(letters(said).replace("–", "")) - Counter(printed)
    assert {word for word in said.split() if word not in printed} == set()
    rest = iter(letters(said))
    wanted = letters(readers.page_text(page))
    assert len(wanted) > 3000 and all(letter in rest for letter in wanted)
    assert letters(MARKUP) in letters(said)


def test_word_has_real_headings_tables_pictures_and_page_numbers(made):
    page, files = made
    with zipfile.ZipFile(io.BytesIO(files["docx"])) as package:
        body = package.read("word/document.xml").decode()
        footers = b"".join(package.read(n) for n in package.namelist() if "footer" in n)
    assert body.count('w:val="Heading1"') == page.count("<h1") and b">PAGE<" in footers
    assert body.count("<w:tblHeader") == page.count("<thead")
    assert body.count("<pic:pic") == page.count("<svg") + page.count('<img src="data:')
    assert set(re.findall(r"PAGEREF (\w+)", body)) == set(re.findall(r'w:name="(_Toc\w+)"', body))


def test_hwpx_has_real_headings_tables_pictures_and_page_numbers(made):
    page, files = made
    assert validate_editor_open_safety(files["hwpx"]).ok
    read = readers.read_hwpx(files["hwpx"])
    kinds = Counter(block["kind"] for block in readers.hwpx_blocks(read["ir"]["body"]))
    assert kinds["table"] >= page.count("<table")
    with zipfile.ZipFile(io.BytesIO(files["hwpx"])) as package:
        assert package.namelist()[0] == "mimetype"
        head, body = (
            etree.fromstring(package.read(f"Contents/{n}.xml")) for n in ("header", "section0")
        )
    outline = head.find(".//{*}style[@name='개요 1']").get("id")
    assert len(body.findall(f".//{{*}}p[@styleIDRef='{outline}']")) == page.count("<h1")
    drawn = sum(svg.count("<image") for svg in read["pages"])
    assert drawn == page.count("<svg") + page.count('<img src="data:')
    assert re.search(r"-\s*3\s*-", re.sub(r"<[^>]*>", "", read["pages"][2]))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_numbers_the_contents(diagnosis, tmp_path):
    (tmp_path / "a.docx").write_bytes(render_report(diagnosis, Wording.load(), "docx", "statutory"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "a.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    pages = readers.pdf_pages((tmp_path / "a.pdf").read_bytes())
    (number,) = re.findall(r"4 Material tests\.+\s*(\d+)", " ".join(pages))
    assert "4 Material tests" in pages[int(number) - 1]


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_page_gives_the_same_bytes(made, format):
    assert convert(made[0], format) == made[1][format]


@pytest.mark.parametrize("format", FORMATS)
def test_a_users_template_and_style_reach_every_format(diagnosis, tmp_path, format):
    own = {
        "templates/statutory/outline.html": "<dl><dt>Ours</dt><dd class=x>alone</dd></dl>",
        "styles/statutory.css": ".x { color: rgb(1, 2, 3) }",
    }
    for name, text in own.items():
        (tmp_path / "reports" / name).parent.mkdir(parents=True)
        (tmp_path / "reports" / name).write_text(text)
    say = Wording.load("en", DataFolders.at(tmp_path))
    content = render_report(diagnosis, say, format, "statutory")
    assert "Oursalone" in letters(text_of(content, format))
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        assert any(b"010203" in package.read(name) for name in package.namelist())


def test_merged_cells_keep_their_columns():
    page = "<table><tr><td rowspan=2>a<td colspan=2>b<tr><td>c<td>d<tr><td>e</table>"
    (table,) = (block for block in read_page(page, "docx").blocks if isinstance(block, Table))
    cells = [[(c.column, c.columns, c.rows) for c in row.cells] for row in table.rows]
    assert cells == [[(0, 1, 2), (1, 2, 1)], [(1, 1, 1), (2, 1, 1)], [(0, 3, 1)]]
    assert [letters(text_of(convert(page, format), format)) for format in FORMATS] == ["abcde"] * 2


def test_no_picture_is_loaded_from_the_disk(tmp_path):
    from PIL import Image

    Image.new("RGB", (9, 9), "black").save(local := tmp_path / "a.png")
    svg = f'<svg width="9" height="9"><image href="{local}" width="9" height="9"/></svg>'
    blocks = read_page(f'<img src="{local}"><img src="{local.as_uri()}">{svg}', "docx").blocks
    (drawing,) = (run for paragraph in paragraphs(blocks) for run in paragraph.runs)
    assert Image.open(io.BytesIO(drawing.content)).convert("L").getextrema() == (255, 255)


TAGS = ("p", "div", "b", "h2", "ul", "li", "sup", "section", "table", "tr", "td", "br")
PIECES = st.sampled_from([*(f"<{t}>" for t in TAGS), *(f"</{t}>" for t in TAGS), "x", " 가 "])


@settings(max_examples=150)
@given(st.lists(PIECES, max_size=14))
def test_any_markup_keeps_its_words(pieces):
    page = f"<body>{''.join(pieces)}"
    said = "".join(paragraph.text for paragraph in paragraphs(read_page(page, "hwpx").blocks))
    assert Counter(re.findall("[x가]", said)) == Counter(re.findall("[x가]", page))
