"""Draws running times, or counts of steps, on logarithmic axes, as SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from timing import exponent

FITTED = 5
WIDTH, HEIGHT, COLUMNS = 420, 300, 2  # of a panel
LEFT, RIGHT, TOP, BOTTOM = 64, 400, 56, 256
STYLES = (
    'stroke="#0b62a4" fill="#0b62a4"',
    'stroke="#b3541e" fill="#b3541e" stroke-dasharray="5 3"',
)
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@dataclass(frozen=True)
class Curve:
    name: str
    sizes: Sequence[int]
    amounts: Sequence[float]  # seconds or steps

    @property
    def slope(self) -> float:
        """Fitted to the largest sizes, since starting the process flattens the others."""
        return exponent(self.sizes[-FITTED:], self.amounts[-FITTED:])


@dataclass(frozen=True)
class Panel:
    title: str
    variable: str
    curves: tuple[Curve, Curve]


class Axis:
    """Spans the whole powers of ten around the values."""

    def __init__(self, values: Sequence[float], start: int, end: int) -> None:
        low = math.floor(math.log10(min(values)))
        self.powers = range(low, max(low + 1, math.ceil(math.log10(max(values)))) + 1)
        self.start, self.scale = start, (end - start) / (len(self.powers) - 1)

    def place(self, value: float) -> float:
        return round(self.start + self.scale * (math.log10(value) - self.powers[0]), 1)

    def ticks(self) -> list[tuple[float, str]]:
        return [(self.place(10.0**p), "10" + str(p).translate(SUPERSCRIPTS)) for p in self.powers]


def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}" stroke="none">{escape(words)}</text>'


def draw_panel(panel: Panel, unit: str) -> Iterator[str]:
    across = Axis([size for curve in panel.curves for size in curve.sizes], LEFT, RIGHT)
    up = Axis([amount for curve in panel.curves for amount in curve.amounts], BOTTOM, TOP)
    yield text(LEFT, 22, panel.title, "start")
    yield text((LEFT + RIGHT) / 2, BOTTOM + 34, panel.variable)
    for x, label in across.ticks():
        yield f'<path d="M{x} {TOP}V{BOTTOM}" stroke="#ddd"/>' + text(x, BOTTOM + 18, label)
    for y, label in up.ticks():
        yield f'<path d="M{LEFT} {y}H{RIGHT}" stroke="#ddd"/>'
        yield text(LEFT - 6, y + 4, f"{label} {unit}".strip(), "end")
    for curve, style, x, anchor in zip(panel.curves, STYLES, (LEFT, RIGHT), ("start", "end")):
        points = [(across.place(n), up.place(t)) for n, t in zip(curve.sizes, curve.amounts)]
        line = " ".join(f"{x},{y}" for x, y in points)
        yield f'<g {style}><polyline points="{line}" fill="none" stroke-width="2"/>'
        yield from (f'<circle cx="{x}" cy="{y}" r="3" stroke="none"/>' for x, y in points)
        # The peer stops at sizes too small for a fair fit.
        slope = f": slope {curve.slope:.2f}" if curve is panel.curves[0] else ""
        yield text(x, 44, curve.name + slope, anchor)
        yield "</g>"


def draw(panels: Sequence[Panel], title: str, unit: str) -> str:
    width, height = WIDTH * min(len(panels), COLUMNS), HEIGHT * math.ceil(len(panels) / COLUMNS)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13">',
        f"<title>{escape(title)}, on logarithmic axes</title>",
        '<rect width="100%" height="100%" fill="white"/>',
    ]
    for i, panel in enumerate(panels):
        corner = f"{i % COLUMNS * WIDTH} {i // COLUMNS * HEIGHT}"
        lines += [f'<g transform="translate({corner})">', *draw_panel(panel, unit), "</g>"]
    return "\n".join([*lines, "</svg>", ""])
