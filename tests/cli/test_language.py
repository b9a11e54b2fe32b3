"""`--lang ko` gives Korean errors in every command."""

import pickle
import re

import pytest
import typer

import expert
from expert.cli.app import _MODULES, _application

HANGUL = re.compile("[가-힣]")


def commands(group, path=()):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, (*path, name))
        else:
            yield (*path, name), command


COMMANDS = dict(commands(typer.main.get_command(_application(_MODULES))))


@pytest.mark.parametrize("path", COMMANDS, ids=" ".join)
def test_every_command_takes_the_language_and_words_a_wrong_option(cli, path):
    assert any("--lang" in parameter.opts for parameter in COMMANDS[path].params)
    run = cli(*path, "--lang", "ko", "--no-such-option")
    assert (run.code, run.err[:3]) == (2, "오류:")
    assert "--no-such-option 옵션은 없습니다" in run.err


@pytest.mark.parametrize(
    "words",
    [("assess",), ("capacity",), ("tree",), ("reliability",), ("frequency",), ("rules", "check")],
)
def test_a_missing_file_is_told_of_in_korean_alone(cli, tmp_path, monkeypatch, words):
    monkeypatch.chdir(tmp_path)
    run = cli(*words, "x.yaml", "--lang", "ko")
    assert (run.code, bool(HANGUL.search(run.err))) == (2, True)
    assert not re.search(r"[A-Za-z]+ [a-z]+ [a-z]+", run.err)


def test_a_problem_keeps_its_english_its_code_and_its_korean_in_another_process():
    with pytest.raises(expert.InputError) as raised:
        expert.assess("no such folder")
    (problem,) = pickle.loads(pickle.dumps(raised.value)).problems
    assert (problem.cause, problem.code) == ("does not exist", "diagnosis.does_not_exist")
    assert expert.to_json(problem, lang="ko")["cause"] == "존재하지 않습니다"


def test_the_language_may_stand_before_the_command(cli, tmp_path):
    first, last = (
        cli(*words)
        for words in (("--lang", "ko", "assess", tmp_path), ("assess", tmp_path, "--lang", "ko"))
    )
    assert (first.code, first.err) == (2, last.err)
    assert HANGUL.search(first.err)
