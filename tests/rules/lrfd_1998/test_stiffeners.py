"""Transverse (6.10.8.1) and bearing (6.10.8.2) stiffeners."""

from math import pi, sqrt

import pytest
from pytest import approx

import girdercheck
from tests.rules.builders import (
    HL93_SHEAR,
    HYBRID,
    LRFD,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    checks,
    worst,
)
from tests.rules.by_hand import E, Panel, bearing_column

THIN = SLENDER.but(tw=0.3125, tf_top=2, tf_bot=2)


def transverse(name, bt=5, tp=0.5, section=SLENDER, at=(5, 10), lanes=None, **stiffeners):
    """At the first stiffener."""
    stiffeners = {"at": list(at), "plate": bt and f"{bt} x {tp}", **stiffeners}
    model = bridge(section, girder={"stiffeners": stiffeners}, lanes=lanes)
    return worst(model, f"stiffener.{name}", x=at[0])


@around_the_limit
@pytest.mark.parametrize(
    ("section", "least"), [(SLENDER, 2 + 62 / 30), (SLENDER.but(bf_bot=20), 5)]
)
def test_least_width(section, least, share, status):
    assert_judged(
        transverse("width", least / share, section=section), "stiffener.width", share, status
    )


@around_the_limit
@pytest.mark.parametrize(
    ("fy", "most"), [(None, 0.48 * (E / 50) ** 0.5), (36, 0.48 * (E / 36) ** 0.5), (25, 16)]
)
def test_greatest_width(fy, most, share, status):
    check = transverse("slenderness", share * most * 0.5, fy=fy)
    assert_judged(check, "stiffener.slenderness", share, status)


@around_the_limit
@pytest.mark.parametrize(
    ("at", "needed"), [((5, 15), 120 * 0.5), ((2.5, 10), 30 * (2.5 * 2**2 - 2))]
)
@pytest.mark.parametrize("sides", [1, 2])
def test_rigidity_for_the_more_demanding_panel(at, needed, sides, share, status):
    per_inch = 4**3 / 3 if sides == 1 else 2 * (4**3 / 12 + 4 * (2 + 0.4375 / 2) ** 2)
    tp = needed * 0.4375**3 / per_inch / share
    assert_judged(
        transverse("inertia", 4, tp, at=at, sides=sides), "stiffener.inertia", share, status
    )


@around_the_limit
@pytest.mark.parametrize(("sides", "B", "fy"), [(1, 2.4, 50), (1, 2.4, 36), (2, 1.0, 50)])
def test_area(sides, B, fy, share, status):
    section = THIN.but(D=90, tw=0.375)
    panel = Panel(section, 60)
    lane = 1.33 * (32 * 0.95 + 32 * 0.81 + 8 * 0.67) + 0.64 * 95**2 / 200
    Vu = 1.25 * 45 + 1.75 * 3.5 * lane
    needed = 0.15 * B * 90 * 0.375 * (1 - panel.C) * Vu / panel.with_field - 18 * 0.375**2
    tp = needed * 50 / fy / (sides * 4) / share
    check = transverse("area", 4, tp, section, lanes={"shear": 3.5}, sides=sides, fy=fy)
    assert_judged(check, "stiffener.area", share, status)


def test_a_stocky_web_needs_no_stiffener_area():
    check = transverse("area")
    assert (check.status, check.demand) == ("pass", 0)


def test_area_and_rigidity_are_asked_only_where_they_are_counted_on():
    assert transverse("area", section=SLENDER.but(**HYBRID)).status == "not_applicable"
    assert transverse("inertia", at=(50,)).status == "not_applicable"


@pytest.mark.parametrize("name", ["width", "slenderness", "inertia", "area"])
def test_a_stiffener_without_a_plate_is_not_checked(name):
    model = bridge(SLENDER, girder={"stiffeners": {"at": [5, 10]}})
    assert {check.status for check in checks(model, f"stiffener.{name}")} == {"not_checked"}


def bearing(name, plate, Ru=200, section=STOCKY, **plates):
    dc1 = (Ru - 1.50 * 0.1 * 50 - 1.75 * 0.1 * HL93_SHEAR) / (1.25 * 50)
    girder = {"bearing_stiffeners": {"end": plate, **plates}}
    model = bridge(section, (100,), girder, {"dc1": dc1, "dw": 0.1}, {"shear": 0.1})
    return worst(model, f"stiffener.{name}", x=100)


@around_the_limit
def test_bearing_stiffener_width(share, status):
    check = bearing("bearing_slenderness", f"{share * 0.48 * 0.5 * (E / 36) ** 0.5} x 0.5", fy=36)
    assert_judged(check, "stiffener.bearing_slenderness", share, status)


@around_the_limit
@pytest.mark.parametrize(
    ("bt", "plates", "Br"),
    [
        (6, {}, 2 * 5 * 0.75 * 50),
        (6, {"clip": 1.5, "fy": 36}, 2 * 4.5 * 0.75 * 36),
        (9, {"clip": 0}, (16 - 0.625) * 0.75 * 50),  # wider than the flange
    ],
)
def test_bearing(bt, plates, Br, share, status):
    check = bearing("bearing", f"{bt} x 0.75", share * Br, **plates)
    assert_judged(check, "stiffener.bearing", share, status)


@around_the_limit
@pytest.mark.parametrize(
    ("section", "bt", "fy"),
    [(STOCKY, 6, 50), (STOCKY, 6, 36), (STOCKY, 6, 70), (STOCKY.but(D=120), 1.5, 50)],
)
def test_column(section, bt, fy, share, status):
    Pr = bearing_column(section, bt, 0.75, min(fy, 50))
    check = bearing("bearing_column", f"{bt} x 0.75", share * Pr, section, fy=fy)
    assert_judged(check, "stiffener.bearing_column", share, status)


@pytest.mark.parametrize(("Fy_web", "x", "strip"), [(49, 100, 18), (48, 100, 0), (48, 0, 18)])
def test_a_weak_web_is_left_out_of_the_column_at_a_pier(Fy_web, x, strip):
    section = STOCKY.but(**HYBRID, Fy_web=Fy_web)
    plates = {"end": "6 x 1", "pier": "7 x 1", "fy": 70}
    model = bridge(section, (100, 100), {"bearing_stiffeners": plates})
    Pr = bearing_column(section, 7 if x else 6, 1, Fy_web if strip else 70, strip)
    assert worst(model, "stiffener.bearing_column", x=x).capacity == approx(Pr)


@pytest.mark.parametrize("name", ["bearing_slenderness", "bearing", "bearing_column"])
def test_a_support_without_a_plate_is_not_checked(name):
    model = bridge(STOCKY, (50, 50), {"bearing_stiffeners": {"end": "7 x 1"}})
    found = {check.x: check.status for check in checks(model, f"stiffener.{name}")}
    assert found == {0: "pass", 50: "not_checked", 100: "pass"}
    assert girdercheck.check(model, LRFD).verdicts[LRFD] != "pass"


@pytest.mark.parametrize(("slenderness", "share"), [(2.24, 0.66**2.24), (2.26, 0.88 / 2.26)])
def test_the_column_curve_turns_elastic(slenderness, share):
    area = 2 * 2 * 0.75 + 18 * 0.625**2
    inertia = (0.75 * 4.625**3 + (18 * 0.625 - 0.75) * 0.625**3) / 12
    D = pi * sqrt(slenderness * E / 50 * inertia / area) / 0.75
    check = bearing("bearing_column", "2 x 0.75", section=STOCKY.but(D=D))
    assert check.capacity == approx(0.90 * share * 50 * area)
