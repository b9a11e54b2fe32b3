"""The process of `bridge-expert`, and of `python -m expert`."""

import atexit
import os
import sys
from contextlib import suppress

from expert.cli.app import main

__all__: list[str] = []

_WAITED_FOR = ("assess", "diagnose")


def run() -> None:
    """Run the command. One that a user waits for ends without freeing its objects one by one."""
    try:
        main()
    except SystemExit as end:
        if not end.code and next(iter(sys.argv[1:]), "") in _WAITED_FOR:
            with suppress(OSError):  # a closed pipe, which the usual ending reports
                atexit._run_exitfuncs()
                sys.stdout.flush()
                sys.stderr.flush()
                os._exit(0)
        raise


if __name__ == "__main__":
    run()
