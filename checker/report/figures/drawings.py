"""The elevation and cross-sections, each drawn to one scale in both directions."""

from collections.abc import Sequence

import numpy as np

from bridge.analysis.transverse import girder_offsets
from bridge.girder_line import GirderLine
from bridge.sections.geometry import Sections
from bridge.units import Quantity, System
from checker.report.figures.canvas import CONCRETE, INK, STEEL, WIDTH, Canvas
from checker.report.numbers import number, with_unit

_MARGIN = 20
_DEEPEST_STRIP = 70
_LABEL_ROOM = 24
SECTIONS_IN_A_ROW = 3


def elevation(line: GirderLine, spans: Sequence[int], marks: Sequence[str]) -> str:
    """One strip for each span. `marks` name the pieces' sections."""
    units, steel = line.model.units, line.steel
    height = float((steel.slab_top if line.model.deck else steel.depth).max())
    scale = min((WIDTH - 2 * _MARGIN) / np.diff(line.supports).max(), _DEEPEST_STRIP / height)
    strip = height * scale + 62
    canvas = Canvas(strip * len(spans), "Elevation of the girder")
    for count, span in enumerate(spans):
        start, end = line.supports[span : span + 2]
        base = count * strip + 26 + height * scale
        length = with_unit(end - start, Quantity.DISTANCE, units)
        canvas.text(_MARGIN, count * strip + 10, f"Span {span + 1}: {length}", "start")

        def x_of(x: float, start: float = start) -> float:
            return float(_MARGIN + (x - start) * scale)

        for piece in np.flatnonzero(line.piece_span == span).tolist():
            s, (left, right) = (
                steel.take(np.asarray(piece)),
                map(x_of, line.edges[piece : piece + 2]),
            )
            layers = [(0, s.depth, "white"), (0, s.tf_bot, STEEL), (s.web_top, s.tf_top, STEEL)]
            if line.model.deck:
                layers.append((s.slab_top - s.ts, s.ts, CONCRETE))
            for low, thick, fill in layers:
                top = base - float(low + thick) * scale
                canvas.box(left, top, right - left, float(thick) * scale, fill, STEEL)
            canvas.line([(left, base), (left, base + 13)], STEEL, 0.4, "1.5 1.5")
            canvas.text((left + right) / 2, base + 11, marks[piece])
        for x in line.panel_edges[(line.panel_edges >= start) & (line.panel_edges <= end)]:
            depth = steel.depth[min(np.searchsorted(line.edges[1:], x), len(steel.D) - 1)]
            weight = 2.0 if x in (start, end) else 1.0
            canvas.line([(x_of(x), base), (x_of(x), base - depth * scale)], INK, weight)
        for x in line.braces[(line.braces >= start) & (line.braces <= end)]:
            canvas.cross(x_of(x), base - height * scale - 6)
        for x in map(x_of, (start, end)):
            canvas.line([(x, base), (x - 4, base + 7), (x + 4, base + 7), (x, base)], fill=INK)
        written = -np.inf
        for x in line.edges[(line.edges >= start) & (line.edges <= end)]:
            if x == end or min(x_of(x) - written, x_of(end) - x_of(x)) > _LABEL_ROOM:
                written = x_of(x)
                canvas.text(written, base + 23, number(Quantity.DISTANCE.from_base(x, units)))
    return canvas.svg()


def _draw_steel(canvas: Canvas, s: Sections, centre: float, base: float, scale: float) -> None:
    for width, low, thick in (
        (s.bf_bot, 0, s.tf_bot),
        (s.tw, s.tf_bot, s.D),
        (s.bf_top, s.web_top, s.tf_top),
    ):
        left, top = centre - float(width) * scale / 2, base - float(low + thick) * scale
        canvas.box(left, top, float(width) * scale, float(thick) * scale, STEEL)


def _draw_slab(
    canvas: Canvas, s: Sections, centre: float, base: float, scale: float, width: float
) -> None:
    top = base - float(s.slab_top) * scale
    canvas.box(centre - width * scale / 2, top, width * scale, float(s.ts) * scale, CONCRETE, STEEL)


def _draw_haunch(canvas: Canvas, s: Sections, centre: float, base: float, scale: float) -> None:
    width, thick = float(s.bf_top) * scale, max(float(s.haunch - s.tf_top), 0) * scale
    canvas.box(centre - width / 2, base - float(s.depth) * scale - thick, width, thick, CONCRETE)


def cross_sections(sections: Sections, names: Sequence[str], units: System) -> str:
    cell = WIDTH / SECTIONS_IN_A_ROW
    heights = np.where(sections.composite, sections.slab_top, sections.depth)
    widths = np.max([sections.b_eff, sections.bf_top, sections.bf_bot], axis=0)
    scale = float(min((cell - 14) / widths.max(), 120 / heights.max()))
    row_height = float(heights.max()) * scale + 72
    canvas = Canvas(row_height * -(-len(names) // SECTIONS_IN_A_ROW), "Cross-sections")
    for index, name in enumerate(names):
        s, (row, column) = sections.take(np.asarray(index)), divmod(index, SECTIONS_IN_A_ROW)
        centre, base = (column + 0.5) * cell, (row + 1) * row_height - 66
        if s.composite:
            _draw_haunch(canvas, s, centre, base, scale)
            _draw_slab(canvas, s, centre, base, scale, float(s.b_eff))
        _draw_steel(canvas, s, centre, base, scale)
        lines = [name[:34]]
        for part, width, thick, stress in (
            *([("slab", s.b_eff, s.ts, s.fc)] if s.composite else []),
            ("top", s.bf_top, s.tf_top, s.Fy_top),
            ("web", s.D, s.tw, s.Fy_web),
            ("bottom", s.bf_bot, s.tf_bot, s.Fy_bot),
        ):
            lines.append(f"{part} {plate(float(width), float(thick), float(stress), units)}")
        for line_number, text in enumerate(lines):
            canvas.text(centre, base + 13 + 10.5 * line_number, text)
    return canvas.svg()


def plate(width: float, thickness: float, stress: float, units: System) -> str:
    sizes = (
        number(Quantity.SIZE.from_base(width, units)),
        with_unit(thickness, Quantity.SIZE, units),
    )
    return f"{' × '.join(sizes)}, {with_unit(stress, Quantity.STRESS, units)}"


def bridge_section(line: GirderLine) -> str:
    layout, units = line.model.layout, line.model.units
    assert layout is not None
    spacing, overhang, roadway = (
        line.base(length, Quantity.DISTANCE)
        for length in (layout.spacing, layout.overhang, layout.roadway)
    )
    s, width = line.steel.take(np.asarray(0)), (layout.girders - 1) * spacing + 2 * overhang
    height = float(s.slab_top)
    scale = min((WIDTH - 4 * _MARGIN) / width, 110 / height)
    base, middle = 26 + height * scale, WIDTH / 2
    canvas = Canvas(base + 22, "Cross-section of the bridge")
    if line.model.deck:
        _draw_slab(canvas, s, middle, base, scale, width)
    for offset in girder_offsets(layout.girders, spacing):
        _draw_haunch(canvas, s, middle + offset * scale, base, scale)
        _draw_steel(canvas, s, middle + offset * scale, base, scale)
    left, right = middle - roadway * scale / 2, middle + roadway * scale / 2
    canvas.line([(left, 24), (left, 15), (right, 15), (right, 24)])
    canvas.text(middle, 11, f"roadway {with_unit(roadway, Quantity.DISTANCE, units)}")
    at, over = (with_unit(length, Quantity.DISTANCE, units) for length in (spacing, overhang))
    canvas.text(middle, base + 14, f"{layout.girders} girders at {at}, overhangs {over}")
    return canvas.svg()
