"""The bridge folder that a new user starts from, in each language."""

from pathlib import Path

from expert.base.errors import InputError, Problem
from expert.base.messages import message
from expert.base.text import Language
from expert.files.atomic import write_file

__all__ = ["write_starter"]


def write_starter(folder: Path, lang: Language) -> tuple[Path, ...]:
    """Write the starter's files into `folder`, and return them.

    Raises:
        InputError: one of them is there already. Nothing is written then.
    """
    files = {folder / f.name: f for f in sorted((Path(__file__).parent / lang).iterdir())}
    if taken := [folder] if folder.is_file() else [path for path in files if path.exists()]:
        mend = message("diagnosis.choose_another")
        raise InputError(
            *(Problem(message("diagnosis.exists"), mend, file=str(path)) for path in taken)
        )
    return tuple(write_file(path, source.read_bytes()) for path, source in files.items())
