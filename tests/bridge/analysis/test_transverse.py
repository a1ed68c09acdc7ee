"""Shares of trucks across the deck, against trying every arrangement. Feet."""

from functools import cache

import numpy as np
import pytest

from bridge.analysis.transverse import Roadway, lever_shares, rigid_shares

STEP = 0.25


def best_arrangement(wheel_share, road, lanes):
    """Lanes slide between the curbs in steps, and each truck slides within its lane."""

    def truck(lane_edge):
        first = np.arange(2, road.lane_width - 8 + STEP / 2, STEP) + lane_edge - road.width / 2
        return max((wheel_share(x) + wheel_share(x + 6)) / 2 for x in first)

    @cache
    def best(edge, lanes):
        if lanes == 0:
            return 0.0
        if edge + road.lane_width > road.width:
            return -np.inf
        loaded = truck(edge) + best(edge + road.lane_width, lanes - 1)
        return max(loaded, best(edge + STEP, lanes))

    return best(0.0, lanes)


LAYOUTS = pytest.mark.parametrize(
    ("girders", "spacing", "road"),
    [
        (5, 9.75, Roadway(44, 3, 12, 6, 2)),
        (2, 18, Roadway(28, 2, 12, 6, 2)),
        (3, 8, Roadway(20, 2, 10, 6, 2)),
        (3, 22, Roadway(52, 4, 12, 6, 2)),
        (4, 17.5, Roadway(61, 5, 12, 6, 2)),
        (8, 3, Roadway(15, 1, 12, 6, 2)),
        (4, 5, Roadway(33, 3, 11, 6, 2)),
        (2, 24, Roadway(40, 3, 12, 6, 2)),  # a whole truck fits on the overhang
    ],
)


@LAYOUTS
def test_lever_rule(girders, spacing, road):
    for girder in range(girders):

        def wheel_share(x, girder=girder):
            place = x / spacing + (girders - 1) / 2
            panel = min(max(int(np.floor(place)), 0), girders - 2)
            return {panel: 1 - (place - panel), panel + 1: place - panel}.get(girder, 0.0)

        expected = [best_arrangement(wheel_share, road, n + 1) for n in range(road.lanes)]
        assert lever_shares(girders, spacing, girder, road) == pytest.approx(expected)


@LAYOUTS
def test_rigid_cross_section(girders, spacing, road):
    offsets = np.linspace(-1, 1, girders) * spacing * (girders - 1) / 2
    # Equal springs under a rigid bar carry the forces of least norm that balance the wheel.
    outer = np.linalg.pinv([np.ones(girders), offsets])[-1]
    expected = [best_arrangement(lambda x: outer @ [1, x], road, n + 1) for n in range(road.lanes)]
    assert rigid_shares(girders, spacing, road) == pytest.approx(expected)
