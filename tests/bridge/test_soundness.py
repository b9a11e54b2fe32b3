import re

import pytest

from expert.base.shipped import SHIPPED
from expert.bridge.knowledge.reader import read_knowledge
from expert.files.datafolders import DataFolders


def unsafe(folder, name, *edits):
    text = (SHIPPED / "rules" / name).read_text(encoding="utf-8")
    for pattern, new in edits:
        text, count = re.subn(pattern, new, text, count=1)
        assert count
    (folder / "rules").mkdir()
    (folder / "rules" / name).write_text(text, encoding="utf-8")
    return read_knowledge(DataFolders.at(folder)).unsafe_rules


@pytest.mark.parametrize(
    ("row", "expected"), [("A2, A2, A2, A2, A2", ("scour.yaml",)), ("C2, C2, D1, D2, D2", ())]
)
def test_a_worse_state_may_be_tuned_but_not_put_above_a_milder_one(tmp_path, row, expected):
    edit = (r"(piles generally exposed: )\[.*\]", rf"\1[{row}]")
    assert unsafe(tmp_path, "scour.yaml", edit) == expected


def test_deleting_the_declared_trend_hides_no_breach(tmp_path):
    deeper_is_better = (r"(piles exposed: +)\[.*\]", r"\1[D1, D1, C2, C2, C2]")
    undeclared = (r"monotone:\n.*\n", "")
    assert unsafe(tmp_path, "scour.yaml", deeper_is_better, undeclared) == ("scour.yaml",)


def test_copies_of_the_shipped_files_are_safe(tmp_path):
    (tmp_path / "rules").mkdir()
    for path in (SHIPPED / "rules").glob("*.yaml"):
        (tmp_path / "rules" / path.name).write_bytes(path.read_bytes())
    assert read_knowledge(DataFolders.at(tmp_path)).unsafe_rules == ()
