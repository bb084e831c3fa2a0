"""The command line of scripts/compare."""

import argparse
import json
import os
import platform
import re
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from . import ROOT
from .chart import chart
from .programs import find_programs
from .results import Results, mean_against
from .runner import Settings, measure
from .systems import PEERS, Failure, System, system_named
from .table import tables

_DEFAULT_SYSTEMS = ["kwik", "chez", "gambit", "guile", "racket"]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description="Times self-contained R7RS programs on Kwik and on the installed peers.",
        epilog="Example: scripts/compare -s 'kwik --jit=off' -s guile-nojit -p 'json,led*' -r 5",
    )
    add = parser.add_argument
    add("places", nargs="*", type=Path, default=[ROOT / "bench/programs"], metavar="PATH",
        help="programs, or folders of them (bench/programs)")
    add("-s", "--system", action="append", metavar="NAME",
        help=f"one of {', '.join(PEERS)}; or kwik or the path of a kwik, with any flags. "
        f"Repeat it for more ({', '.join(_DEFAULT_SYSTEMS)})")
    add("-b", "--baseline", metavar="NAME",
        help="the system that ratios refer to (chez if it runs, or else the last)")
    add("-p", "--programs", default="*", metavar="PATTERNS",
        help="only the programs or folders with these names, such as 'json,keyword*'")
    add("-r", "--runs", type=int, default=3, metavar="N", help="runs of each program (3)")
    add("--timeout", type=float, default=300, metavar="SECONDS", help="for one run (300)")
    add("-o", "--output", type=Path, default=ROOT / "build/compare", metavar="DIR",
        help="where to write results.md, results.json and results.svg (build/compare)")
    add("--cache", type=Path, default=ROOT / ".cache/compare", metavar="DIR",
        help="where to keep what the peers compile (.cache/compare)")
    return parser


def _installed(names: Sequence[str]) -> list[System]:
    systems = []
    for system in map(system_named, dict.fromkeys(names)):
        if system.is_installed():
            systems.append(system)
        else:
            print(f"Skipping {system.name}: {system.tool} is not installed", file=sys.stderr)
    return systems


def _machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    processor = model[1] if model else platform.machine()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()} {platform.release()}"


def _write(results: Results, baseline: str, runs: int, folder: Path) -> None:
    means = {
        group: {system: mean_against(rows, system, baseline) for system in results.systems}
        for group, rows in results.groups().items()
    }
    record = {"machine": _machine(), "baseline": baseline, "means": means, **asdict(results)}
    text = f"Whole processes, best of {runs}, on {_machine()}.\n\n{tables(results, baseline)}"
    (folder / "results.md").write_text(text, "utf-8")
    (folder / "results.json").write_text(json.dumps(record, indent=1) + "\n", "utf-8")
    (folder / "results.svg").write_text(chart(results, baseline), "utf-8")
    print(text)  # After the files, since a closed pipe ends the run here.
    print(f"Wrote results.md, results.json and results.svg in {folder}", file=sys.stderr)


def _compare(options: argparse.Namespace) -> int:
    if options.runs < 1 or options.timeout <= 0:
        raise Failure("--runs and --timeout must be positive")
    for place in options.places:
        if not place.exists():
            raise Failure(f"{place} does not exist")
    programs = find_programs(options.places, options.programs.split(","))
    if not programs:
        raise Failure("found no programs to run")
    systems = _installed(options.system or _DEFAULT_SYSTEMS)
    names = [system.name for system in systems]
    if not names:
        raise Failure("found no systems to run")
    baseline = options.baseline or ("chez" if "chez" in names else names[-1])
    if baseline not in names:
        raise Failure(f"the baseline, {baseline}, is not among the systems that run")

    options.output.mkdir(parents=True, exist_ok=True)
    settings = Settings(options.runs, options.timeout, options.cache.absolute())
    results = measure(programs, systems, settings)
    _write(results, baseline, options.runs, options.output)
    return 1 if any(results.failures()) else 0


def main() -> int:
    try:
        return _compare(_parser().parse_args())
    except (Failure, OSError) as problem:
        print(f"compare: {problem}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
