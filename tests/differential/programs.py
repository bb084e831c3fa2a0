"""Whole programs, each fixed by its seed.

A program runs the same code for some rounds, and prints all that it computes. The variable `now`
counts the rounds, so that types, shapes, callees and branches can change once the code is hot.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from expressions import ASSIGNABLE, VALUE_KINDS, Generator, Node, Scope
from signatures import Interface, arguments, disturb, lambda_list, names_of, random_interface

PRELUDE = Path(__file__).with_name("prelude.scm").read_text()
MOST_WORK = 1500  # For one call, with the loops around it.
NUMERIC_VECTORS = "u8 s8 u16 s16 u32 s32 u64 s64 f32 f64".split()


@dataclass
class Family:
    """Procedures NAME-0, NAME-1... that can stand in for each other, and call only earlier ones."""

    name: str
    size: int
    interface: Interface
    result: str
    work: int = 0

    def member(self, rng: random.Random) -> str:
        return f"{self.name}-{rng.randrange(self.size)}"


class Program:
    def __init__(self, seed: int) -> None:
        self.rng = random.Random(seed)
        self.dialect = self.rng.choice(["", "", "", "guile", "kawa", "mit"])
        self.families: list[Family] = []
        self.current: list[Family] = []  # The one that is being made, if any.
        makers = {
            "assign": self._assign,
            "call": self._call,
            "many-variables": self._many_variables,
            "numeric-vector": self._numeric_vector,
            "redefine": self._redefine,
            "wide-loop": self._wide_loop,
        }
        self.generator = Generator(self.rng, makers)
        self.tree = Node("program", [PRELUDE])
        self.tree.parts.append(f"#!{self.dialect}\n" if self.dialect else "")
        kinds = [self._add_procedures, self._add_operations, self._add_ranges, self._add_bindings]
        self.rng.choices(kinds, [58, 18, 10, 14])[0]()

    def _add(self, template: str, scope: Scope = Scope(), size: int = 0) -> None:
        self.tree.parts += [self.generator.fill("form", template, scope, size), "\n"]

    # Programs of procedures that call each other

    def _add_procedures(self) -> None:
        rng = self.rng
        scope = Scope()
        for i, kind in enumerate(rng.choices("IFNAPVRU", k=rng.randint(1, 4))):
            self._add(f"(define g{i} {{{kind}}})", scope)
            scope = Scope((*scope.variables, (f"g{i}", kind)))
        for i in range(rng.randint(0, 3)):
            self._add_family(f"f{i}", scope)

        steps = [self._call_of(family, scope) for family in self.families[-2:]] + ["{X}"]
        for i, step in enumerate(steps):
            self._add(f"(define (step{i}) {{S}} (see {step}))", scope, rng.choice([10, 25, 60]))
        state = " ".join(name for name, _ in scope.variables)
        self._add(f"(define (show) (see (list kept old-vector old-pair old-point {state})))")
        self._add(f"(run-rounds (vector show {' '.join(f'step{i}' for i in range(len(steps)))}))")
        self._add("(see (list floats bytes text))")

    def _add_family(self, name: str, scope: Scope) -> None:
        rng = self.rng
        mit = self.dialect == "mit" and rng.random() < 0.6
        interface = random_interface(rng, "A" if mit else VALUE_KINDS, has_keys=not mit)
        size = rng.choices([1, 2, 6], [6, 4, 0.5])[0]
        family = Family(name, size, interface, rng.choice(VALUE_KINDS))
        self.current = [family]
        for i in range(size):
            before = self.generator.work
            self._add_member(family, i, "mit" if mit else self._style(), scope)
            family.work = max(family.work, self.generator.work - before)
        self._add(f"(define {name} {name}-0)")
        self.current = []
        self.families.append(family)

    def _style(self) -> str:
        own = {"": "gambit", "kawa": "kawa"}.get(self.dialect, "guile")
        return self.rng.choices([own, "guile", "srfi-89"], [6, 3, 1])[0]

    def _add_member(self, family: Family, i: int, style: str, scope: Scope) -> None:
        formals, variables = lambda_list(
            self.rng, family.interface, style, lambda _, kind, seen: hole(kind, seen[-6:])
        )
        first = f"[|(see (list {names_of(variables)}))|{hole('S', variables)}]"
        size = self.rng.choice([3, 10, 25, 50]) // (1 + family.size // 3)
        body = f"{first} {hole(family.result, variables)}"
        self._add_definition(f"{family.name}-{i}", style, formals, body, scope, size)

    def _add_definition(
        self, name: str, style: str, formals: str, body: str, scope: Scope = Scope(), size: int = 0
    ) -> None:
        if style == "srfi-89":
            self._add("(import (prefix (srfi 89) srfi-))")
        define = {"guile": "define*", "srfi-89": "srfi-define*"}.get(style, "define")
        self._add(f"({define} ({name} {formals}) {body})", scope, size)

    def _call(self, kind: str, scope: Scope) -> str | None:
        affordable = [f for f in self.families if f.work * scope.repeats < MOST_WORK]
        if not affordable:
            return None
        family = self.rng.choice(affordable)
        call = self._call_of(family, scope)
        return call if kind in (family.result, "A") else f"(let (($r {call})) {{T $r:{family.result}}})"

    def _call_of(self, family: Family, scope: Scope) -> str:
        rng = self.rng
        self.generator.work += family.work * scope.repeats

        def keyword(name: str) -> str:
            if rng.random() < 0.9:
                return f"#:{name}"
            other = rng.choice([*family.interface.keys, "zz"])
            return f"[(hide #:{name})|(if {{late}} #:{other} #:{name})]"

        def some_arguments() -> list[str]:
            words = arguments(rng, family.interface, lambda kind: f"{{{kind}}}", keyword)
            return disturb(rng, words, ["{keyword}", "{A}"]) if rng.random() < 0.07 else words

        return self._call_with(family, some_arguments)

    def _call_with(self, family: Family, some_arguments: Callable[[], list[str]]) -> str:
        rng = self.rng
        members = " ".join(f"{family.name}-{i}" for i in range(family.size))
        callee = rng.choice(
            [
                *[family.name, family.member(rng)] * 2,
                f"(hide {family.name})",
                f"(if {{B}} {family.member(rng)} {family.member(rng)})",
                f"(vector-ref (vector {members}) (modulo now {family.size}))",
            ]
        )
        words = some_arguments()
        cut = rng.randint(0, len(words))
        whole, front, back = (" ".join(part) for part in (words, words[:cut], words[cut:]))
        return rng.choice(
            [
                *[f"({callee} {whole})"] * 5,
                f"(forward {callee} {whole})",
                f"(apply {callee} {front} [(list {back})|(hide (list {back}))])",
                f"(apply {callee} (if {{B}} (list {whole}) (list {' '.join(some_arguments())})))",
            ]
        )

    def _redefine(self, _kind: str, _scope: Scope) -> str | None:
        if not self.families + self.current:
            return None
        family = self.rng.choice(self.families + self.current)
        target = self.rng.choice([family.name, family.member(self.rng)])
        source = family.member(self.rng)
        return f"(when {{late}} [(set! {target} {source})|(eval '(define {target} {source}) (interaction-environment))])"

    def _assign(self, _kind: str, scope: Scope) -> str | None:
        variable = self.generator.variable(ASSIGNABLE, scope)
        return variable and f"(set! {variable[0]} {{{variable[1]}}})"

    def _numbers(self) -> tuple[list[str], list[str], list[str]]:
        """Enough variables to run out of registers: their names, kinds, and both together."""
        kinds = self.rng.choices(self.rng.choice(["I", "F", "IF", "IFAP"]), k=self.rng.randint(4, 20))
        names = [f"$n{i}" for i in range(len(kinds))]
        return names, kinds, [f"{name}:{kind}" for name, kind in zip(names, kinds)]

    def _many_variables(self, _kind: str, scope: Scope) -> str | None:
        if scope.repeats > 3:
            return None
        names, kinds, variables = self._numbers()
        bindings = " ".join(f"({name} {computed(kind, [])})" for name, kind in zip(names, kinds))
        inner = hole("T", variables)
        return f"(let* ({bindings} ($r {inner})) [|(churn)] (see (list {' '.join(names)})) $r)"

    def _wide_loop(self, _kind: str, scope: Scope) -> str | None:
        if scope.repeats > 3:
            return None
        names, kinds, variables = self._numbers()
        steps = []
        for name, kind in zip(names, kinds):
            other = self.rng.choice([n for n, k in zip(names, kinds) if k == kind])
            steps.append(f"({name} {{{kind}}} [{other}|{computed(kind, variables)}])")
        end = f"(see (list {' '.join(names)})) {hole('T', variables)}"
        return f"(do (($i 0 (+ $i 1)) {' '.join(steps)}) ((>= $i {{times}}) {end}) {hole('S*', variables)})"

    # Programs that run small procedures over a table of arguments

    def _add_operations(self) -> None:
        """Primitives at the borders of their quick cases."""
        rng = self.rng
        operation, usual, unusual = rng.choice(
            [
                *[("exact", "[1|2|3|7]", "{border}")] * 3,
                ("exact", "[1|2|3|7]", "{number}"),
                ("inexact", "[1.5|2.|.25]", "{odd-float}"),
                ("inexact", "[1.5|2.|3]", "{number}"),
                ("object", "{anything}", "{anything}"),
                ("element", "[0|1|2]", "[{border}|{border}|{number}]"),
            ]
        )
        # Comparisons before and after give the compiler ranges to reason about.
        compare = "[<|<=|=|>|>=]"
        operate = f"{{{operation}-operation}}"
        test = f"(if (real? r) (list r ({compare} r {{border}}) (+ r {{border}})) r)"
        bodies = [
            operate,
            f"(if {operate} 'yes 'no)",
            f"(let ((r {operate})) {test})",
            f"(let ((a {operate})) (list a {operate}))",
            f"(if (and ({compare} a {{y}}) ({compare} {{border}} [a|b])) {operate} (let ((r {operate})) {test}))",
            f"(do ((i 0 (+ i 1)) (r 0 (if [#t|(= i c)|(> a b)] {operate} r))) ((= i 2) r))",
        ]
        self._add_table(rng.choices(bodies, k=6), usual, unusual)

    def _add_ranges(self) -> None:
        """Comparisons that imply one another, around loops that later on may not run at all."""
        test = "{comparison}"
        checks = " ".join(f"(when {{{kind}}} (see i))" for kind in ["on-counter", "on-terms", "on-terms"])
        loop = f"(do ((i 10 (+ i 1))) ((>= i b) (list {test} {test} {test})) {checks})"
        bodies = [f"(if [(< a 0)|(> c 99)|{test}] {loop} {loop})"] * 8
        unusual = [["{extreme}", "[0|0|0|12]", "{extreme}"]] * 25
        self._add_rows(bodies, [["[1|2]", "14", "[50|60]"]] * 7 + unusual)

    def _add_bindings(self) -> None:
        """Calls in which any argument may turn out to be any keyword, or none."""
        rng = self.rng
        interface = random_interface(rng, "A", has_keys=True)
        size = rng.choice([1, 2, 6])
        for i in range(size):
            style = self._style()
            formals, variables = lambda_list(rng, interface, style, lambda name, *_: f"(see '{name})")
            self._add_definition(f"f0-{i}", style, formals, f"(list {names_of(variables)})")
        self._add("(define f0 f0-0)")
        family = Family("f0", size, interface, "L")

        def some_arguments() -> list[str]:
            words = arguments(rng, interface, lambda _: "[a|b|1]", lambda key: f"[#:{key}|#:{key}|c]")
            return disturb(rng, words, ["{keyword}", "[a|c]"]) if rng.random() < 0.3 else words

        bodies = [self._call_with(family, some_arguments) for _ in range(4)]
        self._add_table(bodies, "[1|2.5]", "{argument}", last_usual="#:a")

    def _add_table(self, bodies: list[str], usual: str, unusual: str, last_usual: str = "") -> None:
        """Runs each body, a function of a, b and c, on usual values first and then on any."""
        first = [usual, usual, last_usual or usual]
        later = [[self.rng.choice([x, unusual, unusual]) for x in first] for _ in range(25)]
        self._add_rows(bodies, [first] * 7 + later)

    def _add_rows(self, bodies: list[str], rows: list[list[str]]) -> None:
        count = len(bodies)
        for i, body in enumerate(bodies):
            self._add(f"(define (step{i} a b c) {body})")
        table = " ".join(f"(list {' '.join(row)})" for row in rows)
        self._add(f"(define rows (vector {table}))")
        steps = " ".join(f"(lambda () (see (apply step{i} (vector-ref rows now))))" for i in range(count))
        self._add(f"(run-rounds (vector {steps}))")

    def _numeric_vector(self, _kind: str, _scope: Scope) -> str:
        tag = self.rng.choice(NUMERIC_VECTORS)
        fill, value = ("1.", "[{y}|(inexact a)]") if tag[0] == "f" else ("1", "{x}")
        return (
            f"(let (($v (make-{tag}vector 3 {fill}))) ({tag}vector-set! $v [{{x}}|1|1] {value})"
            f" (see $v) ({tag}vector-ref $v [{{x}}|1|1]))"
        )


def hole(kind: str, variables: list[str]) -> str:
    return f"{{{' '.join([kind, *variables])}}}"


def computed(kind: str, variables: list[str]) -> str:
    """Not a constant, so that it needs a register."""
    inner = hole(kind, variables)
    return {"I": f"(+ now {inner})", "F": f"(+ (inexact now) {inner})"}.get(kind, inner)
