"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import inspect
import re
import shlex
import shutil
from pathlib import Path
from typing import get_args

import pytest

import expert
from expert.api.schemas import schema_files

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])


def text(page):
    return page.read_text(encoding="utf-8")


def fenced(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(page), flags=re.S | re.M)


def commands(page):
    lines = "".join(fenced(page, "sh")).replace("\\\n", " ").splitlines()
    return [
        shlex.split(line, comments=True)[1:] for line in lines if line.startswith("bridge-expert ")
    ]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    for folder in ("examples", "rules", "knowledge_base"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page)], ids=lambda page: page.name
)
def test_the_commands_of_a_page_run(page, cli, checkout):
    for words in commands(page):
        run = cli(*words)
        assert run.code == 0, f"{shlex.join(words)}\n{run.err}"


@pytest.mark.parametrize("name", ["walk.md", "ko/walk.md"])
def test_the_walk_quotes_what_its_commands_print(name, cli, checkout):
    pattern = r"```sh\nbridge-expert (.*)\n```\n\n```output\n([^`]*)```"
    quoted = re.findall(pattern, text(ROOT / "docs" / name))
    assert len(quoted) == 2
    for command, output in quoted:
        printed = " ".join(cli(*shlex.split(command)).out.split())
        pieces = [piece.strip() for piece in re.split(r"\n|\.\.\.", output)]
        assert [piece for piece in pieces if piece not in printed] == []


def test_the_api_page_runs_and_names_all_that_is_public(checkout):
    page = ROOT / "docs/python-api.md"
    exec("\n".join(fenced(page, "python")), {})
    assert [name for name in expert.__all__ if not re.search(rf"`{name}\b", text(page))] == []
    assert all(getattr(expert, name).__doc__ for name in expert.__all__)
    functions = re.findall(r"^\| `.*? \| (`\w+`(?:, `\w+`)*) \|$", text(page), flags=re.M)
    named = set(re.findall(r"\w+", " ".join(functions)))
    assert len(named) > 40 and named <= set(expert.__all__)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text(page), flags=re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", text(page))


def test_the_pages_and_their_commands_and_links_are_found():
    walk = ROOT / "docs/walk.md"
    assert walk in PAGES
    assert ["assess", "examples/walk"] in commands(walk)
    assert ("../README.md", "limits") in links(walk)


@pytest.mark.parametrize("name", ["walk", "inspector", "engineer", "rule-expert"])
def test_a_korean_guide_has_the_steps_of_the_english_one(name):
    pages = ROOT / f"docs/{name}.md", ROOT / f"docs/ko/{name}.md"
    english, korean = ([words[0] for words in commands(page)] for page in pages)
    assert english and korean == english


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in links(page):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


def test_the_readme_lists_every_page():
    readme = text(ROOT / "README.md")
    assert [p.name for p in ROOT.glob("docs/*.md") if f"docs/{p.name}" not in readme] == []


def test_the_schemas_are_current():
    written = {file.name: text(file) for file in ROOT.glob("docs/schemas/*.json")}
    assert written == schema_files()


FUNCTIONS = [name for name in expert.__all__ if inspect.isfunction(getattr(expert, name))]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_documents_its_arguments_and_exports_its_result(name):
    function = getattr(expert, name)
    doc, signature = inspect.getdoc(function), inspect.signature(function)
    for argument in signature.parameters:
        assert re.search(rf"^ +(\w+, )*{argument}(, \w+)*:", doc, flags=re.M), argument
    result = signature.return_annotation
    assert result is None or "Returns:" in doc
    own = [t for t in (result, *get_args(result)) if getattr(t, "__module__", "")[:6] == "expert"]
    assert [t for t in own if t.__name__ not in expert.__all__] == []
