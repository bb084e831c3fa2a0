"""Random expressions, as trees that can be shrunk.

grammar.txt has a section for each kind of expression, and each line of it is a weight and a
template. In a template:

    [a|b]        is one of a and b
    {I}          is a hole for an expression of kind I
    {I* $x:F}    is one that runs several times, and in which $x is a variable of kind F
    $x           is a fresh name
    T, X, Y      are the kind that was asked for, and two that are picked at random
    @name        stands for the whole template, which a function makes

Kinds in capitals are types: they have variables, and share the templates of T. The others are only
abbreviations. Each program forgets some of the templates, so that the rest meet more often.
"""

import itertools
import random
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

VALUE_KINDS = "IIIIFFFNAABPLVRUC"
SUBKINDS = {"I": "IJ", "N": "NIJF", "A": "AIJFNBPLVRUC"}
# Assigning a counter, a list or a procedure could make a program run for ever.
ASSIGNABLE = "IFNABPVRC"
LOOP_REPEATS = 3
MOST_REPEATS = 30

CHOICE = re.compile(r"\[([^][]*\|[^][]*)\]")
HOLE = re.compile(r"\{([\w-]+)(\**)([^}]*)\}")


@dataclass
class Node:
    kind: str
    parts: list["str | Node"]

    def __str__(self) -> str:
        return "".join(map(str, self.parts))

    def descendants(self) -> Iterator["Node"]:
        """Parents before their children."""
        for part in self.parts:
            if isinstance(part, Node):
                yield part
                yield from part.descendants()


@dataclass(frozen=True)
class Scope:
    variables: tuple[tuple[str, str], ...] = ()  # Names and kinds, the innermost last.
    repeats: int = 1  # About how often the code runs for each call of its procedure.


@cache
def grammar() -> dict[str, list[tuple[float, str]]]:
    sections: dict[str, list[tuple[float, str]]] = {}
    for line in Path(__file__).with_name("grammar.txt").read_text().splitlines():
        if line.startswith("== "):
            section = sections[line[3:]] = []
        elif line and not line.startswith("#"):
            weight, template = line.split(" ", 1)
            section.append((float(weight), template))
    return sections


# Given the kind and the scope, returns a template, or None if it has none to offer there.
Maker = Callable[[str, Scope], str | None]


class Generator:
    def __init__(self, rng: random.Random, makers: dict[str, Maker]) -> None:
        self.rng = rng
        self.work = 0  # An estimate of the steps that the expressions made so far will take.
        self._makers = makers
        self._names = itertools.count()
        self._tables: dict[str, tuple[list[str], list[float]]] = {}
        self._generic_share = rng.choice([0.25, 0.4, 0.55])

    def fill(self, kind: str, template: str, scope: Scope, size: int) -> Node:
        """Expands the template, and shares out `size` among its holes."""
        rng = self.rng
        found = template.count("|")
        while found:
            template, found = CHOICE.subn(lambda m: str(rng.choice(m[1].split("|"))), template)
        if "$" in template:
            template = template.replace("$", f"v{next(self._names)}")
        if "{" not in template:
            return Node(kind, [template])

        pieces = HOLE.split(template)
        kinds = {"T": kind, "X": rng.choice(VALUE_KINDS), "Y": rng.choice(VALUE_KINDS)}
        share = 2 * size / max(1, sum(map(str.isupper, pieces[1::4])))
        parts: list[str | Node] = [pieces[0]]
        for i in range(1, len(pieces), 4):
            hole, stars, bindings, text = pieces[i : i + 4]
            inner = scope
            if stars or bindings:
                pairs = (binding.split(":") for binding in bindings.split())
                added = tuple((name, kinds.get(of, of)) for name, of in pairs)
                inner = Scope(scope.variables + added, scope.repeats * LOOP_REPEATS ** len(stars))
            inner_size = min(size, int(share * rng.random())) if hole.isupper() else size
            parts += [self.expression(kinds.get(hole, hole), inner, inner_size), text]
        return Node(kind, parts)

    def expression(self, kind: str, scope: Scope, size: int) -> Node:
        self.work += scope.repeats
        section = kind
        if kind.isupper():
            if size <= 0 or scope.repeats > MOST_REPEATS:
                if self.rng.random() < 0.75 and (name := self.variable(SUBKINDS.get(kind, kind), scope)):
                    return Node(kind, [name[0]])
                section = f"{kind} leaf"
            elif kind in VALUE_KINDS and self.rng.random() < self._generic_share:
                section = "T"
            size -= 1
        while True:
            templates, weights = self._table(section)
            template: str | None = self.rng.choices(templates, cum_weights=weights)[0]
            if template and template.startswith("@"):
                template = self._makers[template[1:]](kind, scope)
            if template is not None:
                return self.fill(kind, template, scope, size)

    def variable(self, kinds: str, scope: Scope) -> tuple[str, str] | None:
        """Prefers inner ones."""
        fitting = [variable for variable in scope.variables if variable[1] in kinds]
        return fitting[-1 - int(len(fitting) * self.rng.random() ** 2.5)] if fitting else None

    def _table(self, section: str) -> tuple[list[str], list[float]]:
        if section not in self._tables:
            weights, templates = zip(*grammar()[section])
            biased = (weight * self.rng.choice([0.02, 1, 1, 3]) for weight in weights)
            self._tables[section] = list(templates), list(itertools.accumulate(biased))
        return self._tables[section]
