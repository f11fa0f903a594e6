"""The tables for other people's files: each runs emu and a peer on a whole set, and sums up."""
import argparse
import csv
import json
import shlex
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import geometric_mean

from timing import EMU, Timing, cell, header, measure, row

Peer = Callable[[Path, bool], Timing | None]


def expected(folder: Path) -> list[dict[str, str]]:
    with (folder / "expected.tsv").open() as table:
        return list(csv.DictReader(table, delimiter="\t"))


def against(timing: Timing | None, base: Timing | None, options: argparse.Namespace) -> str:
    return cell(timing, options) + (f", {timing.seconds / base.seconds:.1f}×" if timing and base else "")


def verdict(file: Path, realizable: bool, options: argparse.Namespace) -> Timing | None:
    """A run that meets the memory limit has not solved the file."""
    command = [EMU, "solve", str(file), "--initial-only", "--json", "--memory", "2g"]
    run = measure(command, lambda output: json.loads(output).get("realizable") in (realizable, "undecided", None), options, statuses=(0, 3))
    return run if run and run.status == 0 else None


def side_by_side(folder: Path, cases: Iterable[dict[str, str]], name: str, peer: Peer | None, options: argparse.Namespace) -> None:
    header("File", "emu", *([name] if peer else []))
    pairs = []
    for case in cases:
        file, realizable = folder / case["file"], case["answer"] == "realizable"
        ours, theirs = verdict(file, realizable, options), peer(file, realizable) if peer else None
        row(file.stem, cell(ours, options), *([against(theirs, ours, options)] if peer else []))
        pairs.append((ours, theirs))
    if not pairs:
        sys.exit(f"{folder} lists no file for this table")
    both = [pair for pair in pairs if all(pair)] if peer else [pair for pair in pairs if pair[0]]
    sides = range(2 if peer else 1)
    row(f"Solved, of {len(pairs)}", *(sum(pair[side] is not None for pair in pairs) for side in sides))
    for title, summary in (("Geometric mean", geometric_mean), ("Sum", sum)) if both else ():
        times = [summary([pair[side].seconds for pair in both]) for side in sides]
        row(f"{title} of the {len(both)} that all solve", f"{times[0]:.2f} s", *(f"{time:.2f} s, {time / times[0]:.1f}×" for time in times[1:]))


def spectra_verdict(file: Path, bound: object, realizable: bool, options: argparse.Namespace) -> Timing | None:
    command = [word.format(file=file, bound=bound) for word in shlex.split(options.spectra)]
    return measure(command, lambda output: "realizable" in output.lower() and ("unrealizable" not in output.lower()) == realizable, options)


def specifications(options: argparse.Namespace, _: Path) -> None:
    cases = [case for case in expected(options.specifications) if case["file"].startswith("hard/")]
    peer = (lambda file, realizable: spectra_verdict(file, 0, realizable, options)) if options.spectra else None
    side_by_side(options.specifications, cases, "Spectra", peer, options)


def safety(options: argparse.Namespace, _: Path) -> None:
    def abssynthe(file: Path, realizable: bool) -> Timing | None:
        """It answers by its exit status, and exits with 1 if it cannot read the file."""
        run = measure([str(options.abssynthe), str(file)], lambda _: True, options, statuses=(1, 10 if realizable else 20))
        return run if run and run.status != 1 else None

    side_by_side(options.aiger, expected(options.aiger), "AbsSynthe", abssynthe if options.abssynthe else None, options)
