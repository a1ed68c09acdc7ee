"""Factored moment and shear along a girder, against each rule set's resistance."""

from collections.abc import Sequence

import numpy as np

from bridge.algebra import Array
from bridge.units import Quantity
from checker.finding import Finding
from checker.report.figures.chart import Chart, Curve, merged
from rules.engine.outcome import FAIL

_DEMAND, _DEMAND_EDGE, _FAILS = "#c9ced4", "#6b7480", "#b00020"


def _along(finding: Finding, symbol: str, quantity: Quantity) -> Array:
    """Signed for plotting: the sagging side up, the hogging side down. NaN where not judged."""
    outcome = finding.outcome
    values = np.choose(
        outcome.chosen, [outcome.sheet[outcome.scope.under(p)[symbol]] for p in outcome.provisions]
    )
    sign = np.where(finding.rows.series == 0, 1, -1)
    return np.where(
        finding.judged, sign * quantity.from_base(np.maximum(values, 0), finding.units), np.nan
    )


def envelope_chart(
    findings: Sequence[tuple[str, Finding]], name: str, symbols: tuple[str, str], quantity: Quantity
) -> str | None:
    """None if the check could be made nowhere."""
    first = findings[0][1]
    assert first.x is not None
    # A gap between the two signs of bending keeps them separate lines.
    middle = len(first.x) // 2
    x = np.insert(first.x, middle, 0)

    def curves(symbol: str) -> list[Curve]:
        return merged(
            [
                Curve(n, x, np.insert(_along(f, symbol, quantity), middle, np.nan))
                for n, f in findings
            ]
        )

    demands, resistances = map(curves, symbols)
    values = np.concatenate([curve.y for curve in (*demands, *resistances)])
    if not np.nan_to_num(values).any():
        return None
    failing = [(f, f.reported[f.codes[f.reported] == FAIL]) for _, f in findings]
    any_fails = any(len(rows) for _, rows in failing)
    chart = Chart(
        f"{name} envelope and resistance",
        (f"x ({Quantity.DISTANCE.unit(first.units)})", 0, float(x.max())),
        (
            f"{name} ({quantity.unit(first.units)})",
            1.06 * min(np.nanmin(values), 0),
            1.06 * max(np.nanmax(values), 0),
        ),
        len(demands) + len(resistances) + any_fails,
    )
    for demand in demands:
        fill = _DEMAND if demand is demands[0] else "none"
        for side in (slice(0, middle), slice(middle + 1, None)):
            outline = [(0, 0), *zip(x[side], np.nan_to_num(demand.y[side]), strict=True)]
            points = [chart.at(*point) for point in (*outline, (x.max(), 0))]
            chart.canvas.line(points, _DEMAND_EDGE, fill=fill)
        whose = f": {demand.label}" if len(demands) > 1 else ""
        left, top = chart.legend(f"Factored {name.lower()}{whose}")
        chart.canvas.box(left - 13, top - 3.5, 26, 7, fill, _DEMAND_EDGE)
    for curve in resistances:
        chart.curve(Curve(f"Resistance: {curve.label}", curve.x, curve.y))
    if any_fails:
        marks = set()
        for finding, rows in failing:
            marks |= set(
                zip(first.x[rows], _along(finding, symbols[0], quantity)[rows], strict=True)
            )
        for mark in sorted(marks):
            chart.canvas.cross(*chart.at(*mark), _FAILS, 1.1)
        chart.canvas.cross(*chart.legend("Fails under at least one rule set"), _FAILS, 1.1)
    return chart.canvas.svg()
