import math
import string

import numpy as np
import pytest

from expert.base.text import Text, note
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.files.wording import Wording
from expert.files.yamlfile import read_yaml


def fields(pattern):
    return {name for _, name, _, _ in string.Formatter().parse(pattern) if name is not None}


@pytest.mark.parametrize("name", DataFolders().names("reports/text", "**/*.yaml"))
def test_both_languages_of_a_sentence_show_the_same_values(name):
    entries = read_yaml(DataFolders().path(name)).data
    texts = {key: Text.model_validate(entry) for key, entry in entries.items()}
    assert texts
    assert [key for key, text in texts.items() if fields(text.en) != fields(text.ko)] == []


def test_a_value_is_never_read_as_a_pattern():
    sentence = note("condition.member", label=Text(en="{x}", ko="{y}"), location="{0.__class__}")
    assert Wording.load("ko")(sentence) == "{y} {0.__class__}"


def test_json_is_strict():
    assert to_json({"a": np.array([1.5, math.nan, -math.inf])}) == {"a": [1.5, None, "-inf"]}
