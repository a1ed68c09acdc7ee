"""Fatigue of details (6.6.1.2) and of the web (6.10.6)."""

import pytest
from pytest import approx

from tests.rules.builders import (
    FATIGUE_MOMENT,
    FATIGUE_SHEAR,
    SLAB,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    checks,
    load_for,
    worst,
)
from tests.rules.by_hand import CATEGORIES, Bent, E, Panel, elastic, fatigue_resistance

THIN = SLENDER.but(tw=0.3125)
RANGE_PER_TRUCK = 0.75 * 12 * FATIGUE_MOMENT / Bent(STOCKY).St[2]


def detail(category, stress=5, adtt=None, flange="bottom", at=50, spans=(100,), **loads):
    """`stress` is the factored range at the middle of the simple span."""
    girder = {"fatigue_details": [{"at": at, "flange": flange, "category": category}]}
    traffic = {"traffic": {"adtt_single_lane": adtt}} if adtt else {}
    lanes = {"fatigue_moment": stress / RANGE_PER_TRUCK}
    model = bridge(STOCKY, spans, girder, loads, lanes, **traffic)
    return worst(model, "fatigue.detail", detail=f"detail, {flange} flange, category {category}")


@around_the_limit
@pytest.mark.parametrize("category", CATEGORIES)
def test_finite_life(category, share, status):
    resistance = (CATEGORIES[category][0] / (365 * 75 * 100)) ** (1 / 3)
    check = detail(category, share * resistance, adtt=100)
    assert_judged(check, f"fatigue.category_{category}", share, status)


@pytest.mark.parametrize("category", CATEGORIES)
def test_resistance_never_falls_below_half_the_threshold(category):
    half = CATEGORIES[category][1] / 2
    assert_judged(detail(category, half, adtt=50_000), f"fatigue.category_{category}", 1, "pass")


def test_without_traffic_only_infinite_life_passes():
    assert_judged(detail("C", 5), "fatigue.category_C", 1, "pass")
    unknown = detail("C", 5.001)
    assert unknown.status == "not_checked"
    assert "adtt_single_lane" in unknown.reason


@pytest.mark.parametrize(
    ("spans", "at", "cycles"),
    [
        ((40,), 20, 2),
        ((40.1,), 20, 1),
        ((100, 100), 90, 1.5),
        ((100, 100), 89, 1),
        ((100, 100), 5, 1),
    ],
)
def test_cycles_for_each_truck(spans, at, cycles):
    check = detail("C", adtt=100, at=at, spans=spans, dc1=0)
    assert check.capacity == approx(fatigue_resistance("C", 100, cycles))


def test_a_detail_that_stays_in_compression_is_exempt():
    assert detail("E'", flange="top").status == "not_applicable"


def test_twice_the_fatigue_load_decides_whether_compression_is_overcome():
    def top(dc1):
        return detail("C", adtt=100, flange="top", spans=(100, 100), dc1=dc1)

    # Two equal spans: the dead-load moment at midspan is w L²/16.
    balance = 2 * top(0).values["f_hog"] * Bent(STOCKY).Sc[0] / (12 * 100**2 / 16)
    assert top(0.999 * balance).status == "pass"
    assert top(1.001 * balance).status == "not_applicable"


def test_details_that_every_welded_girder_has():
    section = SLENDER.but(**SLAB)
    model = bridge(section, girder={"cross_frames": [50]}, traffic={"adtt_single_lane": 100})
    axis, I = elastic(section, 1)
    per_inch = 0.75 * 0.5 * 12 * FATIGUE_MOMENT / I
    assert {c.detail: c.demand for c in checks(model, "fatigue.detail", x=50)} == {
        "flange weld, bottom flange, category B": approx(per_inch * axis),
        "stiffener weld, bottom flange, category C'": approx(per_inch * (axis - 1)),
        "flange weld, top flange, category B": None,
        "stiffener weld, top flange, category C'": None,
        "stud weld, top flange, category C": None,
    }


@around_the_limit
@pytest.mark.parametrize(("section", "limit"), [(THIN, 0.9 * E * 36 / 192**2), (STOCKY, 50)])
def test_web_bending(section, limit, share, status):
    dead = share * limit * Bent(section).Sc[0] - 2 * 0.75 * 0.4 * 12 * FATIGUE_MOMENT
    loads = {"dc1": load_for(dead) - 0.3, "dc2": 0.2, "dw": 0.1}
    check = worst(
        bridge(section, loads=loads, lanes={"fatigue_moment": 0.4}), "fatigue.web_bending", x=50
    )
    assert_judged(check, "web.fatigue_bending", share, status)


@around_the_limit
@pytest.mark.parametrize("x", [0, 100])
def test_web_shear(x, share, status):
    trucks = (share * Panel(SLENDER).Vcr - 1.5 * 50) / (2 * 0.75 * FATIGUE_SHEAR)
    model = bridge(SLENDER, loads={"dc2": 0.3, "dw": 0.2}, lanes={"fatigue_shear": trucks})
    assert_judged(worst(model, "fatigue.web_shear", x=x), "web.fatigue_shear", share, status)
