"""The process of `bridge-expert`, and of `python -m expert`."""

import atexit
import os
import sys
from contextlib import suppress
from pathlib import Path

from expert.cli.app import main

__all__: list[str] = []

_WAITED_FOR = ("assess", "diagnose")


def _owns_process() -> bool:
    """Return False where another program runs the command inside itself, as `runpy` lets it."""
    started = sys.orig_argv[1 : len(sys.orig_argv) - len(sys.argv) + 1]
    return started == ["-m", "expert"] or [Path(word).stem for word in started] == ["bridge-expert"]


def run() -> None:
    """Run the command. One that a user waits for ends without freeing its objects one by one."""
    try:
        main()
    except SystemExit as end:
        if not end.code and next(iter(sys.argv[1:]), "") in _WAITED_FOR and _owns_process():
            with suppress(OSError):  # a closed pipe, which the usual ending reports
                atexit._run_exitfuncs()
                sys.stdout.flush()
                sys.stderr.flush()
                os._exit(0)
        raise


if __name__ == "__main__":
    run()
