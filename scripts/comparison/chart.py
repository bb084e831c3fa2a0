"""The results as an SVG dot plot: a row for each program, and time ratios on a logarithmic axis."""

import math
from dataclasses import dataclass
from html import escape

from .results import Results, mean_against

_WIDTH, _LEFT, _RIGHT, _TOP, _ROW = 900, 240, 870, 52, 20
# Told apart by shape too, for print and for colour-blind readers.
_COLORS = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"]
_SHAPES = [
    "m-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0z",
    "m-4-4h8v8h-8z",
    "m0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z",
    "m0-5l5 9h-10z",
    "m0 5l5-9h-10z",
]


@dataclass(frozen=True)
class _Line:
    label: str
    ratios: dict[str, float | None]
    is_mean: bool = False


@dataclass(frozen=True)
class _Axis:
    """Runs from one power of two to another."""

    low: int
    high: int

    def x(self, ratio: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * (math.log2(ratio) - self.low) / (self.high - self.low)


def _text(x: float, y: float, words: str, anchor: str = "start", bold: bool = False) -> str:
    style = f'text-anchor="{anchor}"' + (' font-weight="bold"' if bold else "")
    return f'<text x="{x:.1f}" y="{y + 4:.1f}" {style}>{escape(words)}</text>'


def _mark(x: float, y: float, number: int, tip: str) -> str:
    path = f"M{x:.1f} {y:.1f}{_SHAPES[number % len(_SHAPES)]}"
    style = f'fill="{_COLORS[number % len(_COLORS)]}" stroke="white" stroke-width="0.7"'
    return f'<path d="{path}" {style}><title>{escape(tip)}</title></path>'


def _lines(results: Results, systems: list[str], baseline: str) -> list[_Line]:
    lines = []
    for group, rows in results.groups().items():
        lines += [_Line(row.name, {s: row.against(s, baseline) for s in systems}) for row in rows]
        means = {system: mean_against(rows, system, baseline) for system in systems}
        lines.append(_Line(f"{group}: geometric mean", means, is_mean=True))
    return lines


def _legend(systems: list[str]) -> list[str]:
    parts, x = [], 22.0
    for number, system in enumerate(systems):
        parts += [_mark(x, _TOP - 8, number, system), _text(x + 10, _TOP - 8, system)]
        x += 36 + 6.5 * len(system)
    return parts


def _grid(axis: _Axis, top: float, bottom: float) -> list[str]:
    parts = []
    for power in range(axis.low, axis.high + 1):
        x, color = axis.x(2.0**power), "#333" if power == 0 else "#d4d4d4"
        label = f"{2**power}×" if power >= 0 else f"1/{2**-power}"
        parts.append(f'<path d="M{x:.1f} {top}V{bottom}" stroke="{color}"/>')
        parts += [_text(x, y, label, "middle") for y in (top - 10, bottom + 12)]
    return parts


def chart(results: Results, baseline: str) -> str:
    systems = [system for system in results.systems if system != baseline]
    lines = _lines(results, systems, baseline)
    powers = [math.log2(ratio) for line in lines for ratio in line.ratios.values() if ratio]
    axis = _Axis(math.floor(min([-1, *powers])), math.ceil(max([1, *powers])))
    top = _TOP + 30
    bottom = top + _ROW * len(lines)

    bands, marks = [], []
    for index, line in enumerate(lines):
        y = top + _ROW * (index + 0.5)
        fill = "#e3e8ef" if line.is_mean else "#f6f6f6" if index % 2 else "white"
        bands.append(f'<path d="M8 {y - _ROW / 2}H{_WIDTH - 8}v{_ROW}H8z" fill="{fill}"/>')
        marks.append(_text(_LEFT - 12, y, line.label, "end", line.is_mean))
        # The first system is drawn last, so that no other hides it.
        for number, (system, ratio) in reversed(list(enumerate(line.ratios.items()))):
            if ratio:
                marks.append(_mark(axis.x(ratio), y, number, f"{system}: {ratio:.2f}"))

    stand_ins = [s for s in results.systems if any(s not in row.written for row in results.rows)]
    note = f"Keyword workloads run as their positional twins on {' and '.join(stand_ins)}."
    height = bottom + (52 if stand_ins else 30)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{height}" '
            f'viewBox="0 0 {_WIDTH} {height}" font-family="sans-serif" font-size="12">',
            '<rect width="100%" height="100%" fill="white"/>',
            _text(16, 18, f"Time relative to {baseline} (left is faster)", bold=True),
            *_legend(systems),
            *bands,
            *_grid(axis, top, bottom),
            *marks,
            *([_text(16, bottom + 36, note)] if stand_ins else []),
            "</svg>\n",
        ]
    )
