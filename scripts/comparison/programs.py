"""Finds the programs to compare.

A program NAME.scm may have beside it NAME.input, its standard input; NAME.expected, its output;
and positional/NAME.scm, a twin that does the same work without keywords.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

TWINS = "positional"


@dataclass(frozen=True)
class Program:
    name: str
    group: str  # The name of its folder. Each group has its own geometric mean.
    path: Path

    @property
    def twin(self) -> Path | None:
        return _existing(self.path.parent / TWINS / self.path.name)

    @property
    def input(self) -> Path | None:
        return _existing(self.path.with_suffix(".input"))

    @property
    def expected(self) -> Path | None:
        return _existing(self.path.with_suffix(".expected"))


def _existing(path: Path) -> Path | None:
    return path if path.is_file() else None


def find_programs(places: Sequence[Path], patterns: Sequence[str]) -> list[Program]:
    """The files named and those under the folders named, if their name or group fits a pattern."""
    paths: set[Path] = set()
    for place in (place.absolute() for place in places):
        if place.is_file():
            paths.add(place)
        else:
            paths.update(p for p in place.rglob("*.scm") if TWINS not in p.relative_to(place).parts)
    in_order = sorted(paths, key=lambda path: (path.parent, path.stem))
    return [
        Program(path.stem, path.parent.name, path)
        for path in in_order
        if any(fnmatch(path.stem, p) or fnmatch(path.parent.name, p) for p in patterns)
    ]
