"""Times commands as whole processes."""
import argparse
import os
import shlex
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
EMU = str(HERE.parent / "emu")


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    output: str
    status: int


def once(command: list[str], timeout: float, statuses: tuple[int, ...] = (0,)) -> Timing | None:
    """One run, or None if it did not end in time."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=output, start_new_session=True)
        timer = threading.Timer(timeout, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        timer.cancel()
        output.seek(0)
        text = output.read()
    if seconds >= timeout:
        return None
    if os.waitstatus_to_exitcode(status) not in statuses:
        sys.exit(f"{shlex.join(command)} failed:\n{text}")
    return Timing(seconds, usage.ru_maxrss / 1024, text, os.waitstatus_to_exitcode(status))


def measure(command: list[str], is_right: Callable[[str], bool], options: argparse.Namespace, statuses: tuple[int, ...] = (0,)) -> Timing | None:
    """The median time and the peak memory of several runs, each of which must give the right answer."""
    runs = []
    for _ in range(options.runs):
        run = once(command, options.timeout, statuses)
        if run is None:
            return None
        if not is_right(run.output):
            sys.exit(f"{shlex.join(command)} gave a wrong answer:\n{run.output}")
        runs.append(run)
    return runs[0]._replace(seconds=statistics.median(run.seconds for run in runs), megabytes=max(run.megabytes for run in runs))


def parse(parser: argparse.ArgumentParser) -> argparse.Namespace:
    """Adds the options that every benchmark has, and makes sure that emu is built."""
    parser.add_argument("--runs", type=int, default=3, help="runs of each command (default 3)")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each run (default 120)")
    options = parser.parse_args()
    subprocess.run([EMU, "--version"], stdout=subprocess.DEVNULL, check=True)
    return options


def cell(timing: Timing | None, options: argparse.Namespace) -> str:
    return f"{timing.seconds:.2f} s, {timing.megabytes:.0f} MB" if timing else f"no answer in {options.timeout:g} s"


def header(*titles: str) -> None:
    print()
    row(*titles)
    row(*["---"] * len(titles))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
