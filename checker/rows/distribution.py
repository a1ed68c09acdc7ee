"""Rows for distribution factors: one for each span, then one for each pier."""

import numpy as np

from bridge.algebra import Array
from bridge.analysis.transverse import Roadway, lever_shares, rigid_shares
from bridge.girder_line import GirderLine
from bridge.sections import elastic
from bridge.units import Quantity
from rules.engine.rule_set import RuleSet
from rules.engine.sheet import Sheet

ROAD_SYMBOLS = ("NL", "w_lane", "gauge", "clearance")


def distribution_sheet(line: GirderLine, n: float, rule_set: RuleSet) -> Sheet:
    model, layout, given = line.model, line.model.layout, line.model.distribution
    spans = np.diff(line.supports)
    steel = elastic.steel(line.steel)
    eg = (line.steel.slab_top - line.steel.ts / 2 - steel.y) * line.composite
    Kg_length = np.bincount(
        line.piece_span, n * (steel.I + steel.area * eg**2) * np.diff(line.edges)
    )

    def with_piers(by_span: Array) -> Array:
        return np.concatenate([by_span, (by_span[:-1] + by_span[1:]) / 2])

    L = with_piers(spans)
    columns: dict[str, Array | float] = {
        "L": L,
        "Kg_mean": with_piers(Kg_length) / L,
        "Kg_given": line.base(given.kg, Quantity.INERTIA),
        "ts": float(line.steel.ts[0]),
        "theta": abs(line.base(model.skew, Quantity.ANGLE)),
        "exterior": line.position == "exterior",
        "has_slab": model.deck is not None,
        "has_layout": layout is not None,
        "Nb": layout.girders if layout else 0,
        "NL_given": (layout.lanes or 0) if layout else 0,
        "S": line.base(layout.spacing if layout else None, Quantity.DISTANCE),
        "w": line.base(layout.roadway if layout else None, Quantity.DISTANCE),
        "gM_given": given.moment or 0.0,
        "gV_given": given.shear or 0.0,
        "gMf_given": given.fatigue_moment or 0.0,
        "gVf_given": given.fatigue_shear or 0.0,
        "gD_given": given.deflection or 0.0,
    }
    return Sheet(len(L), columns | _shares(line, Sheet(len(L), columns), rule_set))


def _shares(line: GirderLine, sheet: Sheet, rule_set: RuleSet) -> dict[str, float]:
    """The shares by statics, with lanes and wheels as the rule set places them."""
    lever = rigid = np.zeros(0)
    if layout := line.model.layout:
        scope = sheet.scope(rule_set)
        width, S, lanes, *truck = (float(sheet[scope[s]][0]) for s in ("w", "S", *ROAD_SYMBOLS))
        road = Roadway(width, int(lanes), *truck)
        girders = [0] if line.position == "exterior" else range(1, (layout.girders + 1) // 2)
        lever = np.max([lever_shares(layout.girders, S, g, road) for g in girders], axis=0)
        rigid = rigid_shares(layout.girders, S, road)
    return {
        f"{method}_{lanes}": float(shares[lanes - 1 : lanes if lanes < 4 else None].max(initial=0))
        for method, shares in (("lever", lever), ("rigid", rigid))
        for lanes in (1, 2, 3, 4)
    }
