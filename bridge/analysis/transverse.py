"""A girder's share of trucks placed across the deck, by statics alone."""

from dataclasses import dataclass

import numpy as np

from bridge.algebra import Array


@dataclass(frozen=True)
class Roadway:
    """Lanes that may slide across a roadway, and a truck that may slide within each."""

    width: float
    lanes: int
    lane_width: float
    gauge: float
    clearance: float  # of a wheel from the edge of its lane


def girder_offsets(girders: int, spacing: float) -> Array:
    """From the centre of the bridge."""
    return (np.arange(girders) - (girders - 1) / 2) * spacing


def lever_shares(girders: int, spacing: float, girder: int, road: Roadway) -> Array:
    """The greatest share, in lanes, with 1, 2, ... lanes loaded, the deck hinged at each girder."""
    offsets = girder_offsets(girders, spacing)
    reach = road.width + spacing
    # The end panels run on over the outer girders as cantilevers.
    knots = np.concatenate([[offsets[0] - reach], offsets, [offsets[-1] + reach]])
    share = np.pad(np.eye(girders)[girder], 1)
    share[0] = share[1] + (share[1] - share[2]) * reach / spacing
    share[-1] = share[-2] + (share[-2] - share[-3]) * reach / spacing

    def truck(centre: Array) -> Array:
        wheels = centre + np.array([-0.5, 0.5])[:, None, None] * road.gauge
        return np.asarray(np.interp(wheels, knots, share).mean(axis=0))

    # The share is piecewise linear in each lane's position, so the best arrangement is made of
    # lanes that touch a curb, or put a wheel on a girder, or adjoin a lane that does.
    play = max(road.lane_width - road.gauge - 2 * road.clearance, 0.0) / 2
    outermost = (road.width - road.lane_width) / 2
    over_girder = np.add.outer(offsets, [-road.gauge / 2, road.gauge / 2]).ravel()
    fixed = np.concatenate([over_girder - play, over_girder + play, [-outermost, outermost]])
    adjoining = np.arange(-road.lanes, road.lanes + 1) * road.lane_width
    centres = np.unique(np.add.outer(fixed, adjoining))
    centres = centres[np.abs(centres) <= outermost + 1e-9]
    # Within its lane a truck has a wheel on a girder, or is as far over as it can go.
    in_lane = np.clip(np.r_[-np.inf, over_girder, np.inf][:, None], centres - play, centres + play)
    one_lane = truck(in_lane).max(axis=0)

    room_before = np.searchsorted(centres, centres - road.lane_width + 1e-9)
    total, best = one_lane, [one_lane.max()]
    for _ in range(road.lanes - 1):
        total = one_lane + np.concatenate([[-np.inf], np.maximum.accumulate(total)])[room_before]
        best.append(total.max())
    return np.array(best)


def rigid_shares(girders: int, spacing: float, road: Roadway) -> Array:
    """An outer girder's share with 1, 2, ... lanes loaded, the cross-section staying rigid."""
    offsets = girder_offsets(girders, spacing)
    loaded = np.arange(1, road.lanes + 1)
    e = road.width / 2 - road.clearance - road.gauge / 2 - (loaded - 1) * road.lane_width
    return np.asarray(loaded / girders + offsets[-1] * np.cumsum(e) / np.sum(offsets**2))
