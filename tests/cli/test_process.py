"""How the command's process ends."""

import json
import subprocess
import sys

from expert.base.shipped import SHIPPED

WORDS = ["assess", str(SHIPPED / "examples/cheonghak"), "--json"]


def test_all_of_the_output_is_written_before_the_process_ends():
    done = subprocess.run([sys.executable, "-m", "expert", *WORDS], capture_output=True, check=True)
    assert json.loads(done.stdout)["rows"]["read"] == 6


def test_a_program_that_runs_the_command_inside_itself_goes_on():
    program = (
        "import runpy\n"
        "try: runpy.run_module('expert', run_name='__main__', alter_sys=True)\n"
        "except SystemExit: print('went on')"
    )
    done = subprocess.run([sys.executable, "-c", program, *WORDS], capture_output=True, check=True)
    assert done.stdout.strip().endswith(b"went on")
