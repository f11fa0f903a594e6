"""The tables for other people's games. Their answers are in the corpus, in each folder's expected.tsv."""
import argparse
import csv
import shlex
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

from timing import Timing, beside, emu, header, peer, picked, row

Case = dict[str, str]


def cases(folder: str, options: argparse.Namespace) -> list[tuple[Path, Case]]:
    with (options.corpus / folder / "expected.tsv").open() as table:
        listed = [(options.corpus / folder / case["file"], case) for case in csv.DictReader(table, delimiter="\t")]
    return picked(listed, options, lambda pair: pair[0].stem)


def verdict(case: Case) -> dict[str, object]:
    return {"realizable": case["answer"] == "realizable"}


def side_by_side(files: list[tuple[Path, Case]], name: str, tool: Callable[[Path, bool], Timing] | None, options: argparse.Namespace) -> None:
    header("File", "emu", *([name] if tool else []))
    rows = []
    for file, case in files:
        ours = emu(["solve", file, "--initial-only"], verdict(case), options)
        theirs = [tool(file, case["answer"] == "realizable")] if tool else []
        row(file.stem, ours, *(beside(timing, ours) for timing in theirs))
        rows.append([ours, *theirs])
    row(f"Solved, of {len(rows)}", *(sum(map(bool, column)) for column in zip(*rows)))
    solved = list(filter(all, rows))
    for title, summary in (("Geometric mean", geometric_mean), ("Sum", sum)) if solved else ():
        times = [summary([timing.seconds for timing in column]) for column in zip(*solved)]
        row(f"{title} of the {len(solved)} that all solve", f"{times[0]:.2f} s", *(f"{time:.2f} s, {time / times[0]:.1f}×" for time in times[1:]))


def spectra_verdict(file: Path, bound: object, realizable: bool, options: argparse.Namespace) -> Timing:
    command = [word.format(file=file, bound=bound) for word in shlex.split(options.spectra)]
    return peer(command, lambda output: "realizable" in output.lower() and ("unrealizable" not in output.lower()) == realizable, options)


def specifications(options: argparse.Namespace, _: Path) -> None:
    hard = [(file, case) for file, case in cases("spectra", options) if case["file"].startswith("hard/")]
    spectra = (lambda file, realizable: spectra_verdict(file, 0, realizable, options)) if options.spectra else None
    side_by_side(hard, "Spectra", spectra, options)


def safety(options: argparse.Namespace, _: Path) -> None:
    def abssynthe(file: Path, realizable: bool) -> Timing:
        """It answers by its exit status, and exits with 1 if it cannot read the file."""
        run = peer([options.abssynthe, file], lambda _: True, options, statuses=(1, 10 if realizable else 20))
        return Timing(options.timeout) if run.status == 1 else run

    side_by_side(cases("aiger", options), "AbsSynthe", abssynthe if options.abssynthe else None, options)


def circuits(options: argparse.Namespace, scratch: Path) -> None:
    header("File", "Smallest known solution", "Gates", "Time")
    for file, case in cases("aiger", options):
        if case["best_gates"]:
            run = emu(["solve", file, "--controller", scratch / "solution.aag"], verdict(case), options)
            row(file.stem, case["best_gates"], gates(run), run)


def gates(run: Timing) -> str:
    return " against ".join(f"{build.get('controller.gates'):,}" if build else "none" for build in (run, run.other) if build is not None)


def ltl(options: argparse.Namespace, _: Path) -> None:
    header("File", "emu")
    runs = []
    for file, case in cases("tlsf", options):
        runs.append(emu(["solve", file], verdict(case), options, runs=1))
        row(file.stem, runs[-1])
    for most in sorted({1, 10, options.timeout}):
        row(f"Solved within {most:g} s, of {len(runs)}", sum(run.seconds <= most for run in runs if run))


def graphs(options: argparse.Namespace, _: Path) -> None:
    header("File", "emu")
    for file, case in cases("games/pgsolver", options):
        row(file.stem, emu(["solve", file], {"winning": case["won_by_0"]}, options))
    for file, case in cases("games/hoa", options):
        row(file.stem, emu(["solve", file], verdict(case), options))
    for file, case in cases("games/energy", options):
        flags = ["--format", "weighted-pgsolver"] if file.suffix == ".pg" else []
        expected = {"winning": case["finite_credit_vertices"], "credit": lambda credit: str(credit) == case["credit_of_vertex_0"]}
        row(file.stem, emu(["solve", file, *flags], expected, options))


def weighted(options: argparse.Namespace, _: Path) -> None:
    header("Specification", "Bound", "emu", *(["Spectra"] if options.spectra else []))
    for file, case in cases("games/spectra", options):
        if case["answer"] == "unknown":
            continue
        realizable = case["answer"] == "realizable"
        credit = int(case["min_initial_credit"]) if realizable else "inf"
        ours = emu(["solve", file, "--bound", case["bound"], "--initial-only"], {"credit": credit}, options)
        theirs = [beside(spectra_verdict(file, case["bound"], realizable, options), ours)] if options.spectra else []
        row(file.stem, case["bound"], ours, *theirs)
