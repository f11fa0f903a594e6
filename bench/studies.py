"""Energy models as engineers write them: with tables of data, maps and long clocks."""
import argparse
import json
from pathlib import Path

from timing import HERE, Timing, beside, emu, header, peer, picked, row

MODELS = {
    "solve reservoir.game --initial-only": {"credit": 0},
    "capacity reservoir.game": {"capacity": 407},
    "solve sensor.game --initial-only": {"credit": 80},
    "capacity sensor.game": {"capacity": 199},
    "solve shop.game --initial-only": {"credit": [[8, 0]]},
    "capacity shop.game": {"capacity": [[8, 69]]},
    "solve buses.game --controller out.aag": {"credit": [[0, 0]]},
    "capacity buses.game": {"capacity": [[35 + 5 * step, 80 - 5 * step] for step in range(10)]},
}


def job(command: str, expected: dict[str, object], folder: Path, options: argparse.Namespace, scratch: Path) -> Timing:
    places = {".game": folder, ".aag": scratch}
    words = [places[Path(word).suffix] / word if Path(word).suffix in places else word for word in command.split()]
    return emu(words, expected, options)


def baseline(entry: dict, folder: Path, options: argparse.Namespace) -> Timing:
    """It reads its tables from the models in its working directory, and prints a front as pairs."""
    answer = entry["json"].get("capacity", entry["json"].get("credit", "inf"))
    text = " ".join(f"({x},{y})" for x, y in answer) or "inf" if isinstance(answer, list) else str(answer)
    command = ["env", "-C", folder, options.baseline.absolute(), *entry["baseline"].split()]
    return peer(command, lambda output: output.removeprefix("capacity").strip() == text, options)


def studies(options: argparse.Namespace, scratch: Path) -> None:
    folder = options.corpus / "../bench/studies"
    header("Job", "emu", *["Baseline"] * bool(options.baseline))
    entries = map(json.loads, (folder / "jobs.jsonl").read_text().splitlines())
    for entry in picked(entries, options, lambda entry: entry["command"]):
        ours = job(entry["command"], entry["json"], folder, options, scratch)
        theirs = [beside(baseline(entry, folder, options), ours) if "baseline" in entry else ""] if options.baseline else []
        row(entry["command"], ours, *theirs)


def models(options: argparse.Namespace, scratch: Path) -> None:
    header("Job", "emu")
    for command in picked(MODELS, options):
        row(command, job(command, MODELS[command], HERE / "models", options, scratch))
