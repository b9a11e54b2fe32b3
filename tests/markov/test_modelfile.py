import json

import pytest

from expert.api.deterioration import fit_deterioration
from expert.base.errors import InputError
from expert.files.datafolders import DataFolders
from expert.markov.modelfile import load_model, read_markov

MODEL = {
    "name": "own",
    "source": "Typed in.",
    "scale": {
        "name": "three",
        "states": ["new", "worn", "bad"],
        "values": [3, 2, 1],
        "poor": "bad",
    },
    "bands": [{"from_age": 1, "stay": [0.9, 0.8]}],
}


def test_a_grouped_model_is_read_back_and_written_the_same_twice(examples, tmp_path):
    source, file = examples / "deterioration" / "nbi_2024.txt", tmp_path / "m.json"
    fitted = fit_deterioration(source, file, by="owner").model
    first, read = file.read_bytes(), read_markov(file)
    assert (read.scale, read.starts, read.source) == (fitted.scale, fitted.starts, fitted.source)
    assert len(fitted.groups) > 1
    for name, group in fitted.groups.items():
        assert read.group(name).bands == pytest.approx(group.bands, abs=1e-8)
    fit_deterioration(source, file, by="owner")
    assert file.read_bytes() == first
    assert json.loads(first)["format_version"] == 2


def test_the_updated_model_is_what_its_source_says(examples):
    counts = examples / "deterioration" / "slab_counts.csv"
    made = fit_deterioration(counts, prior="oh-kim-project", weight=0.5).model
    assert load_model("oh-kim-updated", DataFolders()).bands == pytest.approx(made.bands, abs=1e-4)


def band(**keys):
    return {"bands": [{"from_age": 1, **keys}]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format_version": 3}, "upgrade"),
        (band(stay=[0.9, 0.9], repair=[0, 0.1, 0.2]), "give 'restores'"),
        ({"restores": [[0, 0, 0], [1, 0, 0], [1, 0, 0]]}, "give 'restores'"),
        (
            band(stay=[0.9, 0.9], repair=[0, 0, 0])
            | {"restores": [[0, 0, 0], [0, 0, 1], [1, 0, 0]]},
            "better states",
        ),
        ({"doubt": [0.1]}, "2 numbers"),
        (band(stay=[0.9]), "2 numbers"),
        (band(stay=[0.9, 1.2]), "less than or equal to 1"),
        (band(stay=[0.9, float("nan")]), "finite"),
        (band(from_age=5, stay=[0.9, 0.9]), "start at 1"),
        (band(matrix=[[0.5, 0.4, 0], [0, 1, 0], [0, 0, 1]]), "add up to 1"),
        (band(matrix=[[1, 0, 0], [0.5, 0.5, 0], [0, 0, 1]]), "cannot rise"),
        (band(matrix=[[0.5, 0, 0.5], [0, 1, 0], [0, 0, 1]]), "better future"),
        (band(), "either"),
    ],
)
def test_a_file_that_is_no_chain_is_refused_on_its_line(tmp_path, change, message):
    file = tmp_path / "m.json"
    file.write_text(json.dumps(MODEL | change, indent="\t"))
    with pytest.raises(InputError, match=rf"m\.json, line \d+.*{message}"):
        read_markov(file)


@pytest.mark.parametrize("text", ["", "[1, 2]", '{"name": ', "[" * 5000])
def test_a_file_that_is_no_model_is_refused(tmp_path, text):
    (tmp_path / "m.json").write_text(text)
    with pytest.raises(InputError, match=r"m\.json"):
        read_markov(tmp_path / "m.json")
