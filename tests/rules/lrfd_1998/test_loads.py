"""Load factors, and the section that carries each stage (3.4.1, 6.10.3.1)."""

import pytest
from pytest import approx

import girdercheck
from tests.rules.builders import HL93_MOMENT, HYBRID, LRFD, SLAB, SLENDER, bridge, checks, worst
from tests.rules.by_hand import Bent

COMPOSITE = SLENDER.but(**SLAB, **HYBRID, A_bars=8)
LOADS = {"dc1": 1.0, "dc2": 0.3, "dw": 0.2}


@pytest.mark.parametrize("shored", [False, True])
def test_each_stage_acts_on_its_own_section(shored):
    M1, M2, M3 = 1.25 * 1250, (1.25 * 0.3 + 1.50 * 0.2) * 1250, 1.75 * 0.5 * HL93_MOMENT
    b = Bent(COMPOSITE, True, 12 * M1, 12 * M2, 12 * M3, shored)
    check = worst(bridge(COMPOSITE, loads=LOADS, shored=shored), "strength.flexure", x=50)
    values = check.values
    assert (check.demand, check.capacity) == approx((b.ft, b.Rh * 70))
    assert [values[name] for name in ("fc", "ft", "Dc")] == approx([b.fc, b.ft, b.Dc])
    assert (values["Mu"], values["My"]) == approx((b.Mu / 12, b.My / 12))


def test_both_signs_are_checked_where_stress_reverses_with_dead_load_at_its_least():
    model = bridge(COMPOSITE, (100, 100), loads=LOADS)
    effects = girdercheck.analyze(model, LRFD)
    at = effects["stations"].index(70)
    high, low = (effects["per_lane"][name][at] for name in ("moment_max", "moment_min"))
    unit = 70 * (37.5 - 35)  # kip-ft for each kip/ft, sagging
    found = {c.bending: c.values["Mu"] for c in checks(model, "strength.flexure", x=70)}
    assert found == {
        "positive": approx((1.25 * 1.3 + 1.50 * 0.2) * unit + 1.75 * 0.5 * high),
        "negative": approx(-(0.90 * 1.3 + 0.65 * 0.2) * unit - 1.75 * 0.5 * low),
    }


def test_a_simple_span_is_never_checked_for_hogging():
    assert {check.bending for check in checks(bridge(), "strength.flexure")} == {"positive"}


def test_the_tandem_governs_a_short_span():
    check = worst(bridge(spans=(20,), loads={"dc1": 0}), "strength.shear", x=0)
    assert check.demand == approx(1.75 * 0.5 * (1.33 * 25 * (1 + 16 / 20) + 0.64 * 10))


def test_two_trucks_govern_over_a_pier():
    def hogging(from_pier):
        """Of two spans of 70 ft, under one kip."""
        a = max(70 - abs(from_pier), 0)
        return a * (70**2 - a**2) / (4 * 70**2)

    def trucks(front, gap):
        axles = zip((0, 14, 28, 28 + gap, 42 + gap, 56 + gap), (8, 32, 32) * 2, strict=True)
        return sum(load * hogging(front + behind) for behind, load in axles)

    most = max(trucks(tenths / 10, gap) for tenths in range(-700, -300) for gap in (50, 51, 52))
    model = bridge(spans=(70, 70), loads={"dc1": 0})
    Mu = worst(model, "strength.flexure", x=70, bending="negative").values["Mu"]
    # Vehicles move in steps, which loses a little of the peak.
    assert Mu == approx(1.75 * 0.5 * 0.90 * (1.33 * most + 0.64 * 70**2 / 8), rel=1e-3)
