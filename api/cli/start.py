"""Where the `clausola` command starts."""

import gc
import io
import os
import sys


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console that lacks a character still gets the rest
    gc.disable()  # what imports allocate lives until the process ends, and so does nearly all of one answer
    try:
        if sys.argv[1:2] == ["eval"]:
            _evaluate()
        else:
            from api.cli.main import app

            gc.freeze()
            gc.enable()
            app()
    finally:
        gc.freeze()  # so that the interpreter's exit does not go through it all either


def _evaluate() -> None:
    from api.cli.evaluate import evaluate

    try:
        evaluate(sys.argv[2:])
        sys.stdout.flush()
    except BrokenPipeError:  # as in `clausola eval ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
