"""The time that a user waits for a command, over that of `python -c "import numpy"`.

Each is a whole process in this shell's environment, and counts by the best of several runs. The
bytecode is compiled and the cache is warm. The first run, with an empty cache, is shown too.
"""

import compileall
import os
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import ROOT, at_most, finish, run_process


def once(*words: object) -> float:
    return run_process([sys.executable, *words])[0]


def beside_numpy(repeat: int, *words: object) -> tuple[float, float]:
    """Return the best times of a command and of the unit, taken in turn since the pace drifts."""
    runs = [(once("-m", "expert", *words), once("-c", "import numpy")) for _ in range(repeat)]
    return min(own for own, _ in runs), min(unit for _, unit in runs)


def main() -> None:
    compileall.compile_dir(ROOT / "expert", quiet=1)
    small, large = ROOT / "examples/cheonghak", ROOT / "examples/large"
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch)
        os.environ["BRIDGE_EXPERT_CACHE"] = str(out / "cache")
        first, unit = beside_numpy(1, "assess", small)
        print(f"the first assess, with no cache: {first / unit:.1f} times")
        jobs = (
            ("assess, 6 rows", 6, 9, ("assess", small)),
            ("diagnose, 388 rows to HTML", 18, 7, ("diagnose", large, "-o", out / "report.html")),
            ("diagnose, 388 rows to PDF", 60, 5, ("diagnose", large, "-o", out / "report.pdf")),
        )
        verdicts = []
        for what, goal, repeat, words in jobs:
            seconds, unit = beside_numpy(repeat, *words)
            verdicts.append(
                at_most(f"{what} ({seconds:.2f} s over {unit:.3f} s)", seconds / unit, goal)
            )
    finish(*verdicts)


if __name__ == "__main__":
    main()
