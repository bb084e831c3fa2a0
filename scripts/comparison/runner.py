"""Times whole processes. Rounds are interleaved, so a busy spell falls on every system alike."""

import os
import re
import select
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from resource import RUSAGE_SELF, getrusage, struct_rusage

from .programs import Program
from .results import Measurement, Results, Row
from .systems import Command, Failure, System

_START_UP_RUNS = 5  # For each run of a real program.
_TIMED_OUT = 1000  # No process can exit with this.


@dataclass(frozen=True)
class Settings:
    runs: int
    timeout: float
    cache: Path


@dataclass
class _Job:
    program: Program
    path: Path  # The program's own, or its twin's.
    system: System
    command: Command = Command([])
    measurement: Measurement = field(default_factory=Measurement)

    def __str__(self) -> str:
        twin = "" if self.path == self.program.path else "'s twin"
        return f"{self.program.name}{twin} on {self.system.name}"


def measure(programs: Sequence[Program], systems: Sequence[System], settings: Settings) -> Results:
    settings.cache.mkdir(parents=True, exist_ok=True)
    empty = Program("start-up", "", settings.cache / "start-up.scm")
    empty.path.write_text("(import (scheme base) (scheme write))\n(display 1)\n")
    start_up = [_Job(empty, empty.path, system) for system in systems]
    jobs: list[_Job] = []
    rows = [_plan(program, systems, jobs) for program in programs]

    _each("Compiling", start_up + jobs, _compile, settings)
    _each("Starting", start_up * _START_UP_RUNS * settings.runs, _time, settings)
    _each("Running", jobs * settings.runs, _time, settings)
    _each("Weighing", [job for job in start_up + jobs if _hidden_by_us(job)], _weigh, settings)
    versions = {system.name: system.version for system in systems}
    return Results(versions, {job.system.name: job.measurement for job in start_up}, rows)


def _plan(program: Program, systems: Sequence[System], jobs: list[_Job]) -> Row:
    """Adds the program's jobs, and returns the row that they will fill."""
    row = Row(program.name, program.group)
    for system in systems:
        if system.has_keywords or not program.twin:
            jobs.append(_Job(program, program.path, system))
            row.written[system.name] = jobs[-1].measurement
        if program.twin:
            jobs.append(_Job(program, program.twin, system))
            row.twin[system.name] = jobs[-1].measurement
    return row


def _each(
    verb: str, jobs: Sequence[_Job], step: Callable[[_Job, Settings], None], settings: Settings
) -> None:
    """Takes the step with each job that has not failed, and shows the progress."""
    erase, end = ("\r\033[K", "") if sys.stderr.isatty() else ("", "\n")
    for number, job in enumerate(jobs, 1):
        if job.measurement.failure:
            continue
        sys.stderr.write(f"{erase}{verb} {number}/{len(jobs)}: {job}{end}")
        sys.stderr.flush()
        try:
            step(job, settings)
        except Failure as failure:
            job.measurement.failure = " ".join(str(failure).split())[:300]
            sys.stderr.write(f"{erase}{job}: {job.measurement.failure}\n")
    sys.stderr.write(erase)


def _compile(job: _Job, settings: Settings) -> None:
    try:
        job.command = job.system.prepare(job.path, settings.cache)
    except UnicodeDecodeError as error:
        raise Failure(f"not UTF-8: {error}") from error


def _time(job: _Job, settings: Settings) -> None:
    seconds, usage = _run(job.program, job.command, settings.timeout)
    job.measurement.seconds.append(seconds)
    job.measurement.cpu_seconds.append(usage.ru_utime + usage.ru_stime)
    job.measurement.peak_kb = max(job.measurement.peak_kb, usage.ru_maxrss)


def _hidden_by_us(job: _Job) -> bool:
    """Linux counts the memory of a parent into the peak of the process that it starts."""
    ours = getrusage(RUSAGE_SELF).ru_maxrss
    return job.measurement.peak_kb <= ours and shutil.which("time") is not None


def _weigh(job: _Job, settings: Settings) -> None:
    """Runs the job once more, under GNU time, which is a far smaller parent than Python."""
    with tempfile.NamedTemporaryFile("r") as report:
        words = ["time", "--format=%M", "--output", report.name, *job.command.words]
        _run(job.program, replace(job.command, words=words), settings.timeout)
        job.measurement.peak_kb = int(report.read())


def _run(program: Program, command: Command, timeout: float) -> tuple[float, struct_rusage]:
    """Runs a command in the program's folder, and checks its result."""
    with (
        open(program.input or os.devnull, "rb") as given,
        tempfile.TemporaryFile() as output,
        tempfile.TemporaryFile() as errors,
    ):
        environment = {**os.environ, **command.environment}
        start = time.perf_counter()
        process = subprocess.Popen(
            command.words, stdin=given, stdout=output, stderr=errors,
            cwd=program.path.parent, env=environment, start_new_session=True,
        )
        process.returncode, usage = _wait(process.pid, timeout)
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        _check(program, process.returncode, output.read(), errors.read())
    return seconds, usage


def _wait(pid: int, timeout: float) -> tuple[int, struct_rusage]:
    """Waits for a process. If it takes too long or we are interrupted, kills its whole group."""
    ended = False
    handle = os.pidfd_open(pid)
    try:
        ended = bool(select.select([handle], [], [], timeout)[0])
    finally:
        os.close(handle)
        if not ended:
            os.killpg(pid, signal.SIGKILL)
    _, status, usage = os.wait4(pid, 0)
    return (os.waitstatus_to_exitcode(status) if ended else _TIMED_OUT), usage


def _check(program: Program, status: int, output: bytes, errors: bytes) -> None:
    if status == _TIMED_OUT:
        raise Failure("timed out")
    if status != 0:
        raise Failure(f"exit code {status}: {(errors or output)[-250:].decode(errors='replace')}")
    if program.expected:
        if output != program.expected.read_bytes():
            raise Failure(f"the output differs from {program.expected.name}")
    elif complaint := re.search(rb"^ERROR.*", output, re.MULTILINE):
        raise Failure(complaint[0].decode(errors="replace"))
