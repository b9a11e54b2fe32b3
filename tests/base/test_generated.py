import os
import subprocess
import sys

PROGRAM = """
from dataclasses import FrozenInstanceError, dataclass
from expert.base.generated import reuse_generated_code

reuse_generated_code()

@dataclass(frozen=True, order=True)
class Span:
    length: float = {default}

try:
    Span().length = 1
except FrozenInstanceError:
    print(Span(), Span(1) < Span(2), len({{Span(1), Span(1)}}))
"""


def test_reused_methods_follow_each_class_as_it_is_now(tmp_path):
    environment = os.environ | {"BRIDGE_EXPERT_CACHE": str(tmp_path)}
    for default in (30, 30, 45):
        command = [sys.executable, "-c", PROGRAM.format(default=default)]
        run = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
        assert run.stdout == f"Span(length={default}) True 1\n"
        assert len(list(tmp_path.glob("dataclasses*"))) == 1
