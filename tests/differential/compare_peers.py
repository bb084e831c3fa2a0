"""Checks how Kwik binds arguments against those of Gambit, Guile and MIT Scheme that are installed."""

import argparse
import random
import re
import shutil
import sys

from processes import run
from signatures import arguments, disturb, lambda_list, names_of, random_interface

# Each reads a program from standard input.
PEERS = {
    "gambit": ["gsi", "/dev/stdin"],
    "guile": ["guile", "--no-auto-compile", "-c", '(primitive-load "/dev/stdin")'],
    "mit": ["mit-scheme", "--quiet", "--no-init-file"],
}
CALLS = 8  # Of each procedure.

# Each case runs until it is compiled, and prints the parameters and the initializers that ran.
PRELUDE = """
(define notes '())
(define (note name value) (set! notes (cons name notes)) value)
(define (attempt thunk)
  (set! notes '())
  (call-with-current-continuation
   (lambda (return)
     (with-exception-handler
      (lambda (condition) (return 'error))
      (lambda () (let ((result (thunk))) (list result notes)))))))
(define (check thunk)
  (do ((i 0 (+ i 1))) ((= i 5)) (attempt thunk))
  (display "case ") (write (attempt thunk)) (newline))
"""


def cases(seed: int, dialect: str) -> tuple[str, list[str]]:
    """A definition, and calls of it."""
    rng = random.Random(seed)
    interface = random_interface(rng, "A", has_keys=dialect != "mit")

    def keyword(name: str) -> str:
        return f"#:{name}" if dialect == "guile" else f"{name}:"

    def initializer(name: str, _kind: str, earlier: list[str]) -> str:
        return f"(note '{name} (list {names_of(earlier[-1:])}))"

    strays = ["7", "#f"] + (["#!default"] if dialect == "mit" else [*map(keyword, ["a", "b", "zz"])])

    def value(_kind: str) -> str:
        return rng.choice(strays) if rng.random() < 0.15 else str(rng.randrange(100))

    def call() -> str:
        words = arguments(rng, interface, value, keyword)
        for _ in range(rng.choice([0, 1, 1, 2])):
            words = disturb(rng, words, strays)
        return rng.choice(["(f{} {})", "(apply f{} (list {}))"]).format(seed, " ".join(words))

    formals, variables = lambda_list(rng, interface, dialect, initializer)
    define = "define*" if dialect == "guile" else "define"
    definition = f"({define} (f{seed} {formals}) (list {names_of(variables)}))"
    return definition, [call() for _ in range(CALLS)]


def disagreements(kwik: str, dialect: str, seeds: range) -> int:
    program, calls = [PRELUDE], []
    for seed in seeds:
        definition, some = cases(seed, dialect)
        program += [definition, *(f"(check (lambda () {call}))" for call in some)]
        calls += [f"{definition}\n{call}" for call in some]

    def answers(command: list[str]) -> list[str]:
        outcome = run(command, "\n".join(program), seconds=600)
        found = re.findall(r"case (.*)", outcome.output)
        if len(found) != len(calls):
            sys.exit(f"{command[0]} stopped after {len(found)} cases: {outcome.error or outcome.output[-500:]}")
        return found

    expected = answers(PEERS[dialect])
    count = 0
    for mode in ("--jit=off", "--jit-threshold=2"):
        for call, right, given in zip(calls, expected, answers([kwik, mode, f"--dialect={dialect}", "-"])):
            if right != given:
                count += 1
                print(f"{call}\n  {dialect}: {right}\n  kwik {mode}: {given}")
    print(f"{dialect}: {len(calls)} calls, {count} disagreements")
    return count


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kwik", help="the binary to test")
    parser.add_argument("--seed", type=int, default=0, help="of the first procedure")
    parser.add_argument("--count", type=int, default=500, help="of procedures, in each dialect")
    options = parser.parse_args()
    installed = [dialect for dialect, command in PEERS.items() if shutil.which(command[0])]
    if not installed:
        sys.exit("None of gsi, guile and mit-scheme is installed.")
    seeds = range(options.seed, options.seed + options.count)
    return 1 if sum(disagreements(options.kwik, dialect, seeds) for dialect in installed) else 0


if __name__ == "__main__":
    sys.exit(main())
