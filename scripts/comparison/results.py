"""What was measured, and the ratios that follow from it."""

import statistics
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field


@dataclass
class Measurement:
    seconds: list[float] = field(default_factory=list)
    cpu_seconds: list[float] = field(default_factory=list)
    peak_kb: int = 0
    failure: str = ""

    @property
    def time(self) -> float | None:
        """The best run's: a busy machine only ever adds time."""
        return None if self.failure else min(self.seconds)

    @property
    def megabytes(self) -> float | None:
        return None if self.failure else self.peak_kb / 1024


Quantity = Callable[[Measurement], float | None]


def time_of(measurement: Measurement) -> float | None:
    return measurement.time


def memory_of(measurement: Measurement) -> float | None:
    return measurement.megabytes


def ratio(value: float | None, base: float | None) -> float | None:
    return value / base if value and base else None


def geometric_mean(ratios: Iterable[float | None]) -> float | None:
    known = [r for r in ratios if r is not None]
    return statistics.geometric_mean(known) if known else None


@dataclass
class Row:
    """One program's measurements by system: as it is written, and of its positional twin."""

    name: str
    group: str
    written: dict[str, Measurement] = field(default_factory=dict)
    twin: dict[str, Measurement] = field(default_factory=dict)

    def on(self, system: str) -> Measurement:
        """The twin stands in on a system that has no keywords."""
        return self.written.get(system) or self.twin[system]

    def against(self, system: str, baseline: str, quantity: Quantity = time_of) -> float | None:
        return ratio(quantity(self.on(system)), quantity(self.on(baseline)))

    def against_twin(self, system: str) -> float | None:
        return ratio(self.written[system].time, self.twin[system].time)


def mean_against(
    rows: Sequence[Row], system: str, baseline: str, quantity: Quantity = time_of
) -> float | None:
    return geometric_mean(row.against(system, baseline, quantity) for row in rows)


@dataclass
class Results:
    versions: dict[str, str]
    start_up: dict[str, Measurement]
    rows: list[Row]

    @property
    def systems(self) -> list[str]:
        return list(self.versions)

    def groups(self) -> dict[str, list[Row]]:
        groups: dict[str, list[Row]] = {}
        for row in self.rows:
            groups.setdefault(row.group, []).append(row)
        return groups

    def mean_less_start_up(self, rows: Sequence[Row], system: str, baseline: str) -> float | None:
        """Leaves out a program that takes no longer than starting does."""

        def net(row: Row, name: str) -> float | None:
            whole, start = row.on(name).time, self.start_up[name].time
            return whole - start if whole and start and whole > start else None

        return geometric_mean(ratio(net(row, system), net(row, baseline)) for row in rows)

    def failures(self) -> Iterator[tuple[str, str, str]]:
        """The program, the system and the reason of each."""
        sets = [("start-up", self.start_up)]
        for row in self.rows:
            sets += [(row.name, row.written), (f"{row.name}'s twin", row.twin)]
        for name, measurements in sets:
            for system, measurement in measurements.items():
                if measurement.failure:
                    yield name, system, measurement.failure
