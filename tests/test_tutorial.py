"""Runs the tutorial's commands in an empty folder. Each line of a `text` block must be in the output before it."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

TUTORIAL = Path(__file__).parents[1] / "docs/tutorial.md"
NEXT_BLOCK = "==== next block"


@pytest.mark.skipif(not shutil.which("curl"), reason="the tutorial needs curl")
def test_the_tutorial_gives_what_it_shows(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        text = TUTORIAL.read_text(encoding="utf-8").replace("8000", str(free.getsockname()[1]))
    blocks = re.findall(r"```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", text, re.S)
    script = f"echo; echo {NEXT_BLOCK}\n".join(commands for commands, _ in blocks)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("CLAUSOLA_")}
    environment |= {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}", "no_proxy": "127.0.0.1"}
    with (tmp_path / "output.txt").open("w+", encoding="utf-8") as output:
        (tmp_path / "empty").mkdir()
        shell = subprocess.Popen(
            ["bash", "-ec", script],
            cwd=tmp_path / "empty",
            env=environment,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            shell.wait(timeout=600)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(shell.pid, signal.SIGKILL)
    printed = (tmp_path / "output.txt").read_text(encoding="utf-8")
    assert shell.returncode == 0, printed
    for (commands, shown), part in zip(blocks, printed.split(NEXT_BLOCK), strict=True):
        assert [line for line in shown.splitlines() if line not in part] == [], f"{commands}\n{part}"
    assert (tmp_path / "empty/condizioni.pdf").read_bytes().startswith(b"%PDF")
