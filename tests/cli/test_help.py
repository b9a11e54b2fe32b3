"""`--help` and the complaints about a command line read plainly, in both languages."""

import re

import pytest
import typer

from expert.cli.app import _MODULES, _application
from expert.cli.help import KOREAN
from expert.files.yamlfile import read_yaml


def tree(command, path=()):
    yield path, command
    for name, below in getattr(command, "commands", {}).items():
        yield from tree(below, (*path, name))


COMMANDS = dict(tree(typer.main.get_command(_application(_MODULES))))


@pytest.mark.parametrize("path", COMMANDS, ids=" ".join)
def test_help_names_every_option_and_command_and_no_python_type(cli, path):
    command, run = COMMANDS[path], cli(*path, "--help")
    flags = [flag for one in command.params for flag in one.opts if flag.startswith("-")]
    assert (run.code, run.out.startswith(" ".join(["Usage: bridge-expert", *path]))) == (0, True)
    assert [flag for flag in flags if flag not in run.out] == []
    assert [
        name for name in getattr(command, "commands", ()) if f"\n  {name} " not in run.out
    ] == []
    assert not re.search(r"<\w|\{\w\w|\.{3}\W?\.{3}", run.out)


def test_usage_shows_which_arguments_repeat_and_which_are_optional(cli):
    usage = "Usage: bridge-expert rules diff OLD NEW [BRIDGES...] [OPTIONS]\n"
    assert cli("rules", "diff", "--help").out.startswith(usage)


def test_every_sentence_of_the_help_has_its_korean():
    sentences = {one.help for command in COMMANDS.values() for one in (command, *command.params)}
    assert len(sentences) > 150
    assert sentences - set(read_yaml(KOREAN).data) == set()


@pytest.mark.parametrize("words", ["--help", "rules --help", "assess --help", "--help assess"])
def test_help_is_korean_on_request(cli, words):
    run = cli(*words.split(), "--lang", "ko")
    assert (run.code, run.out[:4]) == (0, "사용법:")
    assert not re.search(r"[a-z]+ [a-z]+ [a-z]+ [a-z]+", run.out)


@pytest.mark.parametrize("words", [(), ("rules",)])
def test_a_group_with_no_command_shows_its_help(cli, words):
    run = cli(*words)
    assert (run.code, run.out) == (2, cli(*words, "--help").out)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("asess x", "no command 'asess'. Did you mean 'assess'?"),
        ("assess", "BRIDGE is missing. See 'bridge-expert assess --help'."),
        ("assess x --jsn", "no option --jsn. Did you mean '--json'?"),
        ("assess My Bridge", "does not take: Bridge. If a name holds a space"),
        ("assess x --sheet", "a value is missing after --sheet"),
        ("assess x --json=1", "--json takes no value"),
        ("assess x --lang kr", "Use one of: en, ko."),
        ("diagnose x --workers 0", "--workers needs a whole number. The least is 1."),
        ("inventory plan x --budget 5,000", "--budget needs a number such as"),
        ("asess x --lang ko", "'asess' 명령은 없습니다. 혹시 'assess'입니까?"),
    ],
)
def test_a_wrong_command_line_is_told_what_to_change(cli, words, said):
    run = cli(*words.split())
    assert run.code == 2
    assert said in run.err
