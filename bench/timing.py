"""Times commands as whole processes, checks their answers, and prints tables."""
import argparse
import json
import os
import re
import shlex
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import geometric_mean, median

HERE = Path(__file__).resolve().parent
EMU = HERE.parent / "emu"
EXAMPLES = HERE.parent / "examples"
LIMIT_STATUS = 3

# The parts of emu's JSON that have one right value, so that two builds must agree on them.
ANSWERS = ("realizable", "credit", "states", "winning", "credits", "capacity", "classes", "leftToRight.holds", "rightToLeft.holds")


@dataclass
class Timing:
    """It is false if the command reached a limit. Its seconds are then the time limit."""

    seconds: float
    megabytes: float = 0
    output: str = ""
    status: int | None = None
    other: "Timing | None" = None  # The same job on the build of --against.

    def __bool__(self) -> bool:
        return self.status is not None

    def __str__(self) -> str:
        text = f"{self.seconds:.3f} s, {self.megabytes:.0f} MB" if self else f"no answer in {self.seconds:g} s"
        return text if self.other is None else f"{text} against {self.other}: {self.seconds / self.other.seconds:.2f}"

    def get(self, path: str) -> object:
        """The value at a dotted path in emu's JSON, or None."""
        value = json.loads(self.output) if self else None
        for key in path.split("."):
            value = value and value.get(key)
        return value


def once(command: list[object], options: argparse.Namespace, statuses: tuple[int, ...]) -> Timing:
    words = list(map(str, command))
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        # Slugs answers on standard error, but emu's warnings must stay out of its JSON.
        process = subprocess.Popen(words, stdout=output, stderr=errors if "--json" in words else output, start_new_session=True)
        timer = threading.Timer(options.timeout, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        timer.cancel()
        output.seek(0)
        errors.seek(0)
        text, status = output.read(), os.waitstatus_to_exitcode(status)
        if seconds >= options.timeout:
            return Timing(options.timeout)
        if status not in statuses:
            sys.exit(f"{shlex.join(words)} failed with status {status}:\n{text}{errors.read()}")
    return Timing(usage.ru_utime + usage.ru_stime if options.cpu else seconds, usage.ru_maxrss / 1024, text, status)


def summary(runs: list[Timing]) -> Timing:
    """The median time and the peak memory. A command that reaches a limit is not run again."""
    return runs[-1] and replace(runs[-1], seconds=median(run.seconds for run in runs), megabytes=max(run.megabytes for run in runs))


def peer(command: list[object], is_right: Callable[[str], bool], options: argparse.Namespace, statuses: tuple[int, ...] = (0,)) -> Timing:
    """Times another tool."""
    runs = []
    while len(runs) < (options.runs or 3) and all(runs):
        runs.append(once(command, options, statuses))
        if runs[-1] and not is_right(runs[-1].output):
            sys.exit(f"{shlex.join(map(str, command))} gave a wrong answer:\n{runs[-1].output}")
    return summary(runs)


def emu(arguments: list[object], expected: dict[str, object], options: argparse.Namespace, runs: int = 3) -> Timing:
    """Times emu, and in turns with it the build of --against.

    `expected` maps paths in the JSON to their values, or to tests of them.
    """

    def checked(launcher: Path) -> Timing:
        command = [launcher, *arguments, "--json", "--memory", "2g"]
        run = once(command, options, (0, LIMIT_STATUS))
        if run.status != 0:
            return Timing(options.timeout)
        for path, right in expected.items():
            if not (right(run.get(path)) if callable(right) else run.get(path) == right):
                sys.exit(f"{shlex.join(map(str, command))} gave a wrong {path}:\n{run.output}")
        return run

    ours, theirs = [], []
    builds = [(EMU, ours), (options.against, theirs)] if options.against else [(EMU, ours)]
    for turn in range(options.runs or runs):
        for launcher, done in builds[:: -1 if turn % 2 else 1]:
            if all(done):
                done.append(checked(launcher))
    timing = summary(ours)
    if options.against:
        timing.other = summary(theirs)
        for path in ANSWERS if timing and timing.other else ():
            if timing.get(path) != timing.other.get(path):
                sys.exit(f"the builds disagree on {path} in {shlex.join(map(str, arguments))}:\n{timing.output}{timing.other.output}")
        options.compared.append(timing)
    return timing


def beside(timing: Timing, base: Timing) -> str:
    return str(timing) + (f", {timing.seconds / base.seconds:.1f}×" if timing and base else "")


def picked(rows: Iterable, options: argparse.Namespace, name: Callable[..., str] = str) -> list:
    """The rows whose names match --only."""
    return [row for row in rows if re.search(options.only, name(row))]


def header(*titles: str) -> None:
    row(*titles)
    row(*["---"] * len(titles))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def compare_builds(timings: list[Timing]) -> None:
    ratio = geometric_mean(timing.seconds / timing.other.seconds for timing in timings)
    print(f"\nIn the geometric mean of {len(timings)} jobs, this build takes {ratio:.2f} of the other's time.")
    ours, theirs = sum(not timing for timing in timings), sum(not timing.other for timing in timings)
    if ours or theirs:
        print(f"A job with no answer counts as the time limit: {ours} on this build, {theirs} on the other.")


def main(parser: argparse.ArgumentParser, tables: dict[Callable[[argparse.Namespace, Path], None], str | None]) -> None:
    """Adds the options that every benchmark has, and prints the tables. Each maps to the folder of the corpus that it needs."""
    named = {table.__name__: table for table in tables}
    parser.add_argument("--table", action="append", choices=named, help="only this table; may be repeated")
    parser.add_argument("--only", default="", metavar="REGEX", help="only the rows whose first cell matches")
    parser.add_argument("--against", type=Path, metavar="LAUNCHER", help="another build of emu, to run in turns with this one")
    parser.add_argument("--corpus", type=Path, default=HERE.parent / "../shared/data", metavar="DIR", help="the corpus of the tests")
    parser.add_argument("--runs", type=int, help="runs of each command (default 3; 1 in ltl, 20 in startup)")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each run (default 120)")
    parser.add_argument("--cpu", action="store_true", help="give processor time, for a busy machine")
    options = parser.parse_args()
    options.corpus, options.against = options.corpus.resolve(), options.against and options.against.absolute()
    for launcher in filter(None, (EMU, options.against)):
        # A launcher's first run prepares its class archive.
        subprocess.run([launcher, "--version"], stdout=subprocess.DEVNULL, check=True)
    for name in options.table or named:
        print(f"\n## {name}\n")
        folder, options.compared = tables[named[name]], []
        if folder and not (options.corpus / folder).is_dir():
            print(f"Skipped: there is no {options.corpus / folder}; see --corpus.")
            continue
        with tempfile.TemporaryDirectory() as scratch:
            named[name](options, Path(scratch))
        if options.compared:
            compare_builds(options.compared)
