"""Runs a Scheme system on a program, under caps on processor time and output."""

import os
import resource
from contextlib import suppress
from dataclasses import dataclass

LARGEST_OUTPUT = 64 << 20


@dataclass(frozen=True)
class Outcome:
    output: str
    error: str
    status: int  # The exit code, or minus the signal that killed it.


def run(command: list[str], program: str, seconds: int) -> Outcome:
    """The program is the command's standard input."""
    streams = [os.memfd_create("stream") for _ in range(3)]
    try:
        os.pwrite(streams[0], program.encode(), 0)
        actions = [(os.POSIX_SPAWN_DUP2, stream, i) for i, stream in enumerate(streams)]
        child = os.posix_spawnp(command[0], command, os.environb, file_actions=actions)
        with suppress(ProcessLookupError):
            resource.prlimit(child, resource.RLIMIT_CPU, (seconds, seconds))
            resource.prlimit(child, resource.RLIMIT_FSIZE, (LARGEST_OUTPUT, LARGEST_OUTPUT))
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        output, error = (os.pread(s, os.fstat(s).st_size, 0).decode(errors="replace") for s in streams[1:])
        return Outcome(output, error, status)
    finally:
        for stream in streams:
            os.close(stream)
