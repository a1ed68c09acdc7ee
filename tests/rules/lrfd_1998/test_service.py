"""Service II flange stress (6.10.5) and live-load deflection (2.5.2.6.2)."""

import pytest
from pytest import approx

import girdercheck
from tests.rules.builders import (
    HL93_MOMENT,
    HYBRID,
    LRFD,
    SLAB,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    load_for,
    worst,
)
from tests.rules.by_hand import Bent, E, elastic, root


@around_the_limit
@pytest.mark.parametrize(
    ("section", "limit"),
    [
        (STOCKY, 0.80),
        (STOCKY.but(tf_top=1), 0.80),
        (STOCKY.but(**HYBRID, Fy_web=36), 0.80),
        (SLENDER.but(**SLAB), 0.95),
        (SLENDER.but(**SLAB, Fy_bot=70), 0.95),
        (SLENDER.but(**SLAB, **HYBRID), 0.95),
    ],
)
def test_flange_stress(section, limit, share, status):
    def ratio(M1):
        b = Bent(section, True, M1, 12 * 0.5 * 1250, 12 * 1.30 * 0.5 * HL93_MOMENT)
        return max(b.fc / b.Fyc, b.ft / b.Fyt) / (limit * b.Rh)

    dc1 = load_for(root(lambda M1: ratio(M1) - share, 0, 1e5))
    model = bridge(section, loads={"dc1": dc1, "dc2": 0.3, "dw": 0.2})
    assert_judged(worst(model, "service.flange_stress", x=50), "service.flange", share, status)


def sag(section, span):
    """At midspan, under the truck where it deflects that most, and under the lane load."""
    L, EI = 12 * span, E * elastic(section, 1)[1]

    def one_kip(x):
        a = min(x, L - x)
        return a * (3 * L**2 - 4 * a**2) / (48 * EI)

    places = (L / 2 + tenths / 10 for tenths in range(-1000, 1000))
    truck = max(8 * one_kip(x - 168) + 32 * one_kip(x) + 32 * one_kip(x + 168) for x in places)
    return 1.33 * truck, 5 * (0.64 / 12) * L**4 / (384 * EI)


@pytest.mark.parametrize(("span", "lane_governs"), [(100, False), (240, True)])
def test_deflection_under_the_truck_or_a_quarter_of_it_with_the_lane(span, lane_governs):
    section = SLENDER.but(**SLAB)
    truck, lane = sag(section, span)
    assert (0.25 * truck + lane > truck) == lane_governs
    check = worst(bridge(section, (span,), lanes={"deflection": 0.6}), "service.deflection")
    # Vehicles move in steps, which loses a little of the peak.
    assert check.demand == approx(0.6 * max(truck, 0.25 * truck + lane), rel=1e-3)


@around_the_limit
def test_deflection_limit(share, status):
    per_lane = max(girdercheck.analyze(bridge(), LRFD)["deflection_per_lane"]["truck"])
    model = bridge(lanes={"deflection": share * (1200 / 800) / per_lane})
    assert_judged(worst(model, "service.deflection"), "service.deflection", share, status)
