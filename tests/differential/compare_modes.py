"""Runs generated programs with the JIT off and on, and shrinks those that disagree.

Starting a process costs more than most programs do, so one process loads a batch of them, each into
an environment of its own. The later ones meet libraries that the earlier ones have made hot.
"""

import argparse
import itertools
import re
import signal
import sys
import tempfile
from collections import Counter
from pathlib import Path

from expressions import Node
from processes import Outcome, run
from programs import Program
from shrinker import shrink

MODES = [
    "--jit-threshold=5",
    "--jit-threshold=2 --gc-stress",
    "--jit=eager",
    "--jit-threshold=3 --jit-inline=off",
    "--jit-threshold=4 --jit-stress",
    "--jit-threshold=1",
    "--jit-threshold=5 --jit-inline=off --gc-stress",
    "--jit-threshold=3 --jit-specialize=off",
    "--jit-threshold=12",
    "--jit-threshold=6 --jit-stress --gc-stress",
    "--jit-threshold=2 --gc-stress --jit-specialize=off",
]
BATCH = 10
LOADER = Path(__file__).with_name("load-each.scm")
# What the log says about the generated procedures, as opposed to the prelude's. The group is the seed.
EVENTS = {
    "reached compiled code": re.compile(r"/(\d+)\.scm\S* compiled (?:a loop in )?(?:step|f\d-)\d"),
    "deoptimized": re.compile(r"/(\d+)\.scm\S* deoptimized (?:a loop in )?(?:step|f\d-)\d"),
    "entered a running loop": re.compile(r"/(\d+)\.scm\S* compiled a loop in (?:step|f\d-)\d"),
}

Batch = dict[int, Node]  # By seed.


def save(batch: Batch, directory: Path) -> list[str]:
    """Returns the arguments that make Kwik run it."""
    paths = [directory / f"{seed}.scm" for seed in batch]
    for path, tree in zip(paths, batch.values()):
        path.write_text(re.sub(r"\n+", "\n", str(tree)))
    return [str(path) for path in [LOADER, *paths]]


class Comparison:
    def __init__(self, kwik: str, batch: Batch, mode: str) -> None:
        with tempfile.TemporaryDirectory() as directory:
            arguments = ["--heap-limit=256M", *save(batch, Path(directory))]
            self.expected = self.actual = run([kwik, "--jit=off", *arguments], "", seconds=3)
            # A program that outgrows the cap has no answer to compare.
            self.too_long = self.expected.status == -signal.SIGKILL
            if not self.too_long:
                flags = [*mode.split(), "--jit-verify", "--jit-log"]
                self.actual = run([kwik, *flags, *arguments], "", seconds=20)

    def fault(self) -> str | None:
        if self.too_long:
            return None
        if self.expected.status < 0:
            return f"the interpreter died of signal {-self.expected.status}"
        if self.actual.status != self.expected.status:
            return f"exit status {self.actual.status}"
        if self.actual.output != self.expected.output or errors(self.actual) != self.expected.error:
            return "different output"
        return None

    def first_difference(self) -> str:
        lines = itertools.zip_longest(self.expected.output.split("\n"), self.actual.output.split("\n"))
        pair = next((pair for pair in lines if pair[0] != pair[1]), ("", ""))
        return f"expected: {pair[0]!s:.300}\nactual:   {pair[1]!s:.300}\n{errors(self.actual):.600}"


def errors(outcome: Outcome) -> str:
    return re.sub(r"(?m)^\[jit\] .*\n", "", outcome.error)


def report(options: argparse.Namespace, batch: Batch, mode: str, fault: str) -> None:
    def fails(smaller: Batch) -> bool:
        return Comparison(options.kwik, smaller, mode).fault() == fault

    if options.shrink:
        for seed in list(batch):
            if fails(others := {other: tree for other, tree in batch.items() if other != seed}):
                batch = others
        for tree in batch.values():
            shrink(tree, lambda: fails(batch))
    options.failures.mkdir(parents=True, exist_ok=True)
    print(f"{fault}: {options.kwik} {mode} --jit-verify", *save(batch, options.failures))
    print(Comparison(options.kwik, batch, mode).first_difference(), flush=True)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kwik", help="the binary to test")
    parser.add_argument("--seed", type=int, default=0, help="of the first program")
    parser.add_argument("--count", type=int, default=1000, help="of programs")
    parser.add_argument("--faults", type=int, default=5, help="stop after this many")
    parser.add_argument("--failures", type=Path, default=Path("failures"), help="where to save them")
    parser.add_argument("--no-shrink", dest="shrink", action="store_false")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    tally: Counter[str] = Counter()
    ran = faults = 0
    while ran < options.count and faults < options.faults:
        first = options.seed + ran
        batch = {seed: Program(seed).tree for seed in range(first, first + BATCH)}
        mode = MODES[first // BATCH % len(MODES)]
        comparison = Comparison(options.kwik, batch, mode)
        ran += BATCH
        for name, event in EVENTS.items():
            tally[name] += len(set(event.findall(comparison.actual.error)))
        tally["were cut short"] += BATCH - comparison.expected.output.count("end of program\n")
        if fault := comparison.fault():
            faults += 1
            report(options, batch, mode, fault)
        if ran % 5000 == 0:
            print(f"{ran} programs so far", file=sys.stderr)
    shares = ", ".join(f"{count / ran:.1%} {name}" for name, count in tally.items())
    print(f"{ran} programs from seed {options.seed}, {faults} faults; {shares}")
    return 1 if faults or tally["were cut short"] > ran / 20 else 0


if __name__ == "__main__":
    sys.exit(main())
