"""Where a girder is analysed and checked.

Between two places where something changes, shear and hogging moment are greatest at an end. Only
sagging moment and deflection peak in between, near each span's crest, so search stations are set
there at hundredth points. The choice uses no rule set, so all rule sets share their stations.
"""

from dataclasses import dataclass

import numpy as np

from bridge.algebra import Array
from bridge.analysis.static import Loaded
from bridge.girder_line import DEAD_LOADS, GirderLine
from bridge.model.fields import SAME_PLACE

_PARTS = 100
# Hundredths of a span searched beyond the crests: a truck's peak lies beside a single axle's.
_MARGIN = 8


@dataclass(frozen=True)
class Stations:
    """In order of x. A place where something changes has a station on each side."""

    x: Array
    side: Array  # -1 just left, +1 just right, 0 where nothing changes
    search: Array  # True if the station is there only to find a peak

    def interval(self, edges: Array) -> Array:
        """The number of the interval between `edges` that each station belongs to."""
        right = np.searchsorted(edges, self.x, side="right")
        return np.asarray(np.where(self.side < 0, np.searchsorted(edges, self.x), right) - 1)

    def index(self, x: Array, side: int) -> Array:
        """The station on this side of each place x; at an end of the bridge, the only one."""
        if side < 0:
            return np.asarray(np.searchsorted(self.x, x))
        return np.asarray(np.searchsorted(self.x, x, side="right") - 1)


def place_stations(line: GirderLine) -> Stations:
    details = [x for x, _ in line.details]
    changes = np.unique(
        np.concatenate([line.edges, line.braces, line.panel_edges, line.points_at, details])
    )
    part = np.arange(_PARTS + 1)
    grid = line.supports[:-1, None] + np.diff(line.supports)[:, None] * part / _PARTS
    tenth = np.broadcast_to(part % (_PARTS // 10) == 0, grid.shape)
    first, last = _crests(line, grid)
    wanted = tenth | ((part >= first[:, None] - _MARGIN) & (part <= last[:, None] + _MARGIN))
    between, search = grid[wanted], ~tenth[wanted]
    gap = np.abs(between[:, None] - changes).min(axis=1)
    apart = gap > np.where(search, SAME_PLACE, 1e-6)

    x = np.concatenate([changes[1:], changes[:-1], between[apart]])
    sided = len(changes) - 1
    side = np.repeat([-1, 1, 0], [sided, sided, apart.sum()])
    order = np.lexsort((side, x))
    return Stations(x[order], side[order], np.pad(search[apart], (2 * sided, 0))[order])


def _crests(line: GirderLine, grid: Array) -> tuple[Array, Array]:
    """The columns of `grid` between which dead loads and a moving axle peak in each span."""
    beam = line.steel_beam
    span = np.arange(len(grid))[:, None]
    share = np.arange(_PARTS + 1) / _PARTS
    M_left, M_right = beam.support_moments([span, span + 1], grid)
    curves = [beam.spans[span] * share * (1 - share) + M_left * (1 - share) + M_right * share]
    for case in DEAD_LOADS:
        load = line.dead_load(case)
        if load.line.any() or load.point_forces.any():
            effects = Loaded(beam, load).at(grid.ravel(), np.zeros(grid.size))
            curves.append(effects.moment.reshape(grid.shape))
    moments = np.stack(curves)
    # Ties count on both sides, so that a mirrored bridge gets mirrored stations.
    slack = 1e-9 * np.abs(moments).max(axis=2, keepdims=True)
    at_crest = (moments >= moments.max(axis=2, keepdims=True) - slack).any(axis=0)
    return at_crest.argmax(axis=1), _PARTS - at_crest[:, ::-1].argmax(axis=1)
