"""The Schemes to compare: how each compiles a program and runs it, at its best safe settings."""

import hashlib
import os
import shlex
import shutil
import subprocess
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from . import ROOT, source

# Gambit and Guile start with heaps so small that they would do little but collect.
_INITIAL_HEAP_KB = 32 * 1024


class Failure(Exception):
    """A program did not compile, or did not run to the right result."""


@dataclass(frozen=True)
class Command:
    words: Sequence[str]
    environment: Mapping[str, str] = field(default_factory=dict)

    def output(self, directory: Path | None = None) -> str:
        done = subprocess.run(
            self.words,
            cwd=directory,
            env={**os.environ, **self.environment},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
        if done.returncode != 0:
            raise Failure(f"{self.words[0]} failed: {done.stdout}")
        return done.stdout


class System(ABC):
    has_keywords = True  # If not, a keyword program's twin stands in for it.

    def __init__(self, name: str, version_command: Sequence[str]) -> None:
        self.name = name
        self.tool = version_command[0]
        self._version_command = Command(version_command)

    def is_installed(self) -> bool:
        return shutil.which(self.tool) is not None

    @cached_property
    def version(self) -> str:
        return self._version_command.output().partition("\n")[0].partition(' "')[0]

    @abstractmethod
    def prepare(self, program: Path, cache: Path) -> Command:
        """Does all that can be done beforehand, and returns the command to time."""


class Kwik(System):
    def __init__(self, name: str, binary: Path, flags: Sequence[str]) -> None:
        super().__init__(name, [str(binary), "--version"])
        self._flags = flags

    def prepare(self, program: Path, cache: Path) -> Command:
        return Command([self.tool, *self._flags, str(program)])


class Peer(System):
    """A system that compiles beforehand, in a folder named after all that the result depends on."""

    compiler: Command  # Compiles program.scm in the current directory.

    @abstractmethod
    def translate(self, forms: list[str]) -> str:
        """The text to compile, for a program's forms."""

    @abstractmethod
    def command(self, folder: Path) -> Command:
        """Runs what was compiled in this folder."""

    def prepare(self, program: Path, cache: Path) -> Command:
        text = self.translate(source.without_imports(program.read_text("utf-8")))
        digest = hashlib.sha256(repr((self.version, self.compiler, text)).encode()).hexdigest()
        folder = cache / f"{self.tool}-{program.stem}-{digest[:16]}"
        if not folder.is_dir():
            with tempfile.TemporaryDirectory(dir=cache) as scratch:
                unfinished = Path(scratch, "build")
                unfinished.mkdir()
                (unfinished / "program.scm").write_text(text, "utf-8")
                self.compiler.output(unfinished)
                unfinished.rename(folder)
        return self.command(folder)


def _prelude(*names: str) -> str:
    return "\n".join((ROOT / "bench/peers" / f"{name}.scm").read_text("utf-8") for name in names)


class Chez(Peer):
    has_keywords = False
    compiler = Command(
        ["sh", "-c", """echo '(compile-program "program.scm")' |
                        chezscheme -q --optimize-level 2 && test -f program.so"""]
    )
    _SPELLINGS = {"#u8(": "#vu8(", "#\\null": "#\\nul", "#\\escape": "#\\esc"}

    def __init__(self, name: str) -> None:
        super().__init__(name, ["chezscheme", "--version"])

    def translate(self, forms: list[str]) -> str:
        # Only a body may define a name that Chez has too, and its definitions must come first.
        body = "\n".join(
            form if source.head(form).startswith(("define", "begin")) else
            f"(define expression:{number} (begin {form} #f))"
            for number, form in enumerate(forms)
        )
        return (
            "#!chezscheme\n(import (chezscheme) (prefix (chezscheme) chez:))\n"
            f"(let ()\n{_prelude('r7rs-on-chez', 'srfi-1', 'srfi-69')}\n"
            f"(let ()\n{source.respell(body, lambda t: self._SPELLINGS.get(t, t))}\n#f))\n"
        )

    def command(self, folder: Path) -> Command:
        return Command([self.tool, "--program", str(folder / "program.so")])


class Gambit(Peer):
    compiler = Command(["gsc", "-exe", "-o", "program", "program.scm"])

    def __init__(self, name: str) -> None:
        super().__init__(name, ["gsc", "-v"])

    def translate(self, forms: list[str]) -> str:
        # A name that is defined twice would be a variable, and no longer inlined.
        taken = set(map(source.defined_name, forms)) - {None}
        prelude = source.forms(_prelude("r7rs-on-gambit", "srfi-1", "srfi-69"))
        return "\n".join([f for f in prelude if source.defined_name(f) not in taken] + forms)

    def command(self, folder: Path) -> Command:
        return Command([str(folder / "program"), f"-:m{_INITIAL_HEAP_KB},daq-,f8,-8"])


class Guile(Peer):
    _GUILE = ["guile", "--r7rs", "--no-auto-compile", "-c"]
    compiler = Command(
        _GUILE + ['(compile-file "program.scm" #:output-file "program.go" #:optimization-level 3)']
    )
    _SPELLINGS = {
        "define": "define*", "lambda": "lambda*",
        "#!key": "#:key", "#!optional": "#:optional", "#!rest": "#:rest",
    }

    def __init__(self, name: str, jit: bool) -> None:
        super().__init__(name, ["guile", "--version"])
        self._environment = {"GC_INITIAL_HEAP_SIZE": f"{_INITIAL_HEAP_KB}K"}
        if not jit:
            self._environment["GUILE_JIT_THRESHOLD"] = "-1"

    def translate(self, forms: list[str]) -> str:
        body = "\n".join(forms)
        if "#!key" in body or "#!optional" in body:
            body = source.respell(body, self._spelling)
        return _prelude("r7rs-on-guile") + body

    def _spelling(self, token: str) -> str:
        is_keyword = token[0].isalpha() and token.endswith(":")
        return "#:" + token[:-1] if is_keyword else self._SPELLINGS.get(token, token)

    def command(self, folder: Path) -> Command:
        load = "(load-compiled (cadr (command-line)))"
        return Command(self._GUILE + [load, str(folder / "program.go")], self._environment)


class Racket(Peer):
    has_keywords = False  # Its keywords are syntax, not values.
    # A form that is larger than the limit would be interpreted.
    compiler = Command(["raco", "make", "program.scm"], {"PLT_CS_COMPILE_LIMIT": "100000000"})

    def __init__(self, name: str) -> None:
        super().__init__(name, ["racket", "--version"])

    def translate(self, forms: list[str]) -> str:
        body = "\n".join(forms)
        return (
            "(module program racket/base\n"
            f"(module r7rs racket/base\n{_prelude('r7rs-on-racket', 'srfi-1', 'srfi-69')})\n"
            f'(module main (submod ".." r7rs)\n{body}))\n'
        )

    def command(self, folder: Path) -> Command:
        return Command([self.tool, str(folder / "program.scm")])


PEERS: Mapping[str, Peer] = {
    peer.name: peer
    for peer in [
        Chez("chez"),
        Gambit("gambit"),
        Guile("guile", jit=True),
        Guile("guile-nojit", jit=False),
        Racket("racket"),
    ]
}


def system_named(name: str) -> System:
    """A peer; or `kwik`, for this checkout's, or the path of another, followed by any flags."""
    if name in PEERS:
        return PEERS[name]
    binary, *flags = shlex.split(name) or [""]
    if binary == "kwik":
        build = subprocess.run([ROOT / "scripts/run", "--version"], stdout=subprocess.DEVNULL)
        if build.returncode != 0:
            raise Failure("Kwik did not build")
        return Kwik(name, ROOT / "build/kwik", flags)
    if "/" in binary and shutil.which(binary):
        return Kwik(name, Path(binary).absolute(), flags)
    raise Failure(f"{name!r} is not kwik, the path of a kwik, or one of {', '.join(PEERS)}")
