"""The results as Markdown, lined up so that it reads well on a terminal too."""

from collections.abc import Sequence

from .results import Quantity, Results, Row, geometric_mean, mean_against, memory_of, time_of


def _number(value: float | None, digits: int = 2, factor: float = 1) -> str:
    return "-" if value is None else f"{value * factor:.{digits}f}"


def _table(title: str, lines: Sequence[Sequence[str]]) -> str:
    widths = [max(3, *map(len, column)) for column in zip(*lines)]
    rule = ["-" * widths[0]] + ["-" * (width - 1) + ":" for width in widths[1:]]

    def show(line: Sequence[str]) -> str:
        cells = [line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])]
        return f"| {' | '.join(cells)} |\n"

    return f"{title}\n\n" + "".join(map(show, [lines[0], rule, *lines[1:]]))


def _against_baseline(
    rows: Sequence[Row], systems: Sequence[str], baseline: str, quantity: Quantity, digits: int
) -> list[list[str]]:
    def cell(row: Row, system: str) -> str:
        text = _number(quantity(row.on(system)), digits) + ("" if system in row.written else "†")
        ratio = row.against(system, baseline, quantity)
        return text if ratio is None or system == baseline else f"{text} ({ratio:.2f})"

    def mean(system: str) -> str:
        count = sum(row.against(system, baseline, quantity) is not None for row in rows)
        text = _number(mean_against(rows, system, baseline, quantity))
        return f"{text} of {count}" if 0 < count < len(rows) else text

    return [
        [rows[0].group, *systems],
        *([row.name, *(cell(row, system) for system in systems)] for row in rows),
        ["geometric mean", *map(mean, systems)],
    ]


def _against_twins(rows: Sequence[Row]) -> list[list[str]]:
    systems = list(rows[0].written)

    def cell(row: Row, system: str) -> str:
        times = f"{_number(row.written[system].time, 3)} / {_number(row.twin[system].time, 3)}"
        ratio = row.against_twin(system)
        return times if ratio is None else f"{times} ({ratio:.2f})"

    means = (geometric_mean(row.against_twin(system) for row in rows) for system in systems)
    return [
        ["workload", *systems],
        *([row.name, *(cell(row, system) for system in systems)] for row in rows),
        ["geometric mean", *map(_number, means)],
    ]


def tables(results: Results, baseline: str) -> str:
    systems, groups = results.systems, results.groups().values()
    parts = []
    for rows in groups:
        lines = _against_baseline(rows, systems, baseline, time_of, 3)
        net = (results.mean_less_start_up(rows, system, baseline) for system in systems)
        lines.append(["less start-up", *map(_number, net)])
        parts.append(_table(f"Seconds (ratio to {baseline})", lines))
    for rows in groups:
        lines = _against_baseline(rows, systems, baseline, memory_of, 0)
        parts.append(_table(f"Peak megabytes (ratio to {baseline})", lines))

    twinned = [row for row in results.rows if row.twin]
    if any(len(row.written) < len(row.twin) for row in twinned):
        parts.append("† The positional twin, on a system that cannot run the keywords.\n")
    if twinned and twinned[0].written:
        parts.append(_table("Seconds with keywords / positional (ratio)", _against_twins(twinned)))

    start_up = [
        [system, _number(m.time, 1, factor=1000), _number(m.megabytes, 1), results.versions[system]]
        for system, m in results.start_up.items()
    ]
    header = ["system", "milliseconds", "megabytes", "version"]
    parts.append(_table("Start-up, which the figures above include", [header, *start_up]))

    if failures := [f"- {name} on {system}: {why}\n" for name, system, why in results.failures()]:
        parts.append("Failures\n\n" + "".join(failures))
    return "\n".join(parts)
