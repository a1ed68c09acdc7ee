"""Live-load envelopes for one lane."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

import numpy as np

from bridge.algebra import Array
from bridge.analysis import influence
from bridge.analysis.beam import Beam
from bridge.analysis.influence import Lines
from bridge.analysis.static import ON_THE_POINT, sagging_zones
from bridge.analysis.vehicles import LiveLoad

# Influence lines are made and used in blocks of this many ordinates, which bounds memory.
_BLOCK = 30_000
# Smaller effects are round-off, whose sign must not pass for a sign of bending.
_NOTHING = 1e-7


@dataclass(frozen=True)
class Extreme:
    """One side of an envelope, signed. `vehicle` and `fatigue` include impact."""

    vehicle: Array
    lane: Array
    case: Array  # the name of the governing vehicle
    fatigue: Array

    @property
    def total(self) -> Array:
        return np.asarray(self.vehicle + self.lane)


@dataclass(frozen=True)
class Envelopes:
    moment_max: Extreme
    moment_min: Extreme
    shear_max: Extreme
    shear_min: Extreme
    reaction_max: Extreme
    reaction_min: Extreme
    deflection_vehicle: Array
    deflection_lane: Array
    near_pier: Array  # between the points of contraflexure


def envelopes(
    beam: Beam, span: Array, x: Array, load: LiveLoad, contraflexure_of: Beam | None = None
) -> Envelopes:
    """At stations x, each within its `span`. Contraflexure is `beam`'s unless another is given."""
    step = load.grid_step(float(beam.spans.min()))
    # The two sides of a place share their lines, unless a support lies between them.
    places, station = np.unique(np.stack([span, x]), axis=1, return_inverse=True)
    span, x, station = places[0].astype(int), places[1], station.ravel()
    start, end = sagging_zones(contraflexure_of or beam)
    before, beyond = x <= start[span] + ON_THE_POINT, x >= end[span] - ON_THE_POINT
    near_pier = (before & (span > 0)) | (beyond & (span < len(start) - 1))

    blocks, sag = [], []
    for rows in _blocks(len(x), beam.supports[-1] / step):
        moment, shear = influence.moment_and_shear(beam, span[rows], x[rows], step)
        blocks.append(
            (
                _extreme(moment, 1, load),
                _extreme(moment, -1, load, near_pier[rows]),
                _extreme(shear, 1, load),
                _extreme(shear, -1, load),
            )
        )
        lines, area = influence.deflection(beam, span[rows], x[rows], step).adverse(1)
        truck = (1 + load.impact) * load.deflection_vehicle.greatest_effect(lines, step)
        sag.append(np.stack([truck, load.lane * area]))

    reactions = influence.reactions(beam, step)
    piers = np.pad(np.ones(len(beam.spans) - 1, dtype=bool), 1)
    M_max, M_min, V_max, V_min = (_joined(parts, station) for parts in zip(*blocks, strict=True))
    sag_vehicle, sag_lane = np.concatenate(sag, axis=1)[:, station]
    return Envelopes(
        M_max,
        M_min,
        V_max,
        V_min,
        _extreme(reactions, 1, load, piers),
        _extreme(reactions, -1, load),
        sag_vehicle,
        sag_lane,
        near_pier[station],
    )


def _blocks(rows: int, columns: float) -> Iterator[slice]:
    size = max(1, int(_BLOCK / columns))
    return (slice(first, first + size) for first in range(0, rows, size))


def _joined(parts: Sequence[Extreme], station: Array) -> Extreme:
    return Extreme(
        *(np.concatenate([getattr(p, f.name) for p in parts])[station] for f in fields(Extreme))
    )


def _extreme(lines: Lines, sign: int, load: LiveLoad, at_pier: Array | None = None) -> Extreme:
    adverse, area = lines.adverse(sign)
    effects = np.stack([v.greatest_effect(adverse, lines.step) for v in load.vehicles])
    vehicle, lane = (1 + load.impact) * effects.max(axis=0), load.lane * area
    case = np.array([v.name for v in load.vehicles], dtype=object)[effects.argmax(axis=0)]
    if at_pier is not None and at_pier.any():
        rows = np.flatnonzero(at_pier)
        train = (1 + load.impact) * load.pier_vehicle.greatest_effect(adverse[rows], lines.step)
        governs = load.pier_share * (train + lane[rows]) > vehicle[rows] + lane[rows]
        rows = rows[governs]
        vehicle[rows], lane[rows] = load.pier_share * train[governs], load.pier_share * lane[rows]
        case[rows] = load.pier_vehicle.name
    fatigue = (1 + load.fatigue_impact) * load.fatigue_vehicle.greatest_effect(adverse, lines.step)
    signed = np.where(vehicle < _NOTHING, 0, sign)
    case[signed == 0] = load.vehicles[0].name
    return Extreme(signed * vehicle, signed * lane, case, signed * fatigue)
