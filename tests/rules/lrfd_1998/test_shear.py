"""Shear resistance and its interaction with moment (6.10.7)."""

from math import sqrt

import pytest
from pytest import approx

from tests.rules.builders import (
    HL93_SHEAR,
    HYBRID,
    SLAB,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    checks,
    every,
    shear,
    worst,
)
from tests.rules.by_hand import Bent, E, Flexure, Panel

THIN = SLENDER.but(tw=60 / 180)
LONGEST = 60 * (260 / 180) ** 2
NONCOMPACT = STOCKY.but(tw=0.375)  # with Rb = 1 up to yield
MY = Bent(NONCOMPACT).My / 12


@around_the_limit
@pytest.mark.parametrize(
    ("provision", "section", "do", "panel"),
    [
        ("unstiffened", SLENDER, None, None),
        ("end_panel", SLENDER, 60, "end"),
        ("long_panel", THIN, 150, None),
        ("interior_hybrid", SLENDER.but(**HYBRID), 90, None),
        ("interior_homogeneous", SLENDER, 90, None),
    ],
)
def test_resistance(provision, section, do, panel, share, status):
    web = Panel(section, do)
    Vn = web.with_field if provision == "interior_homogeneous" else web.Vcr
    check = shear(section, Vu=-share * Vn, do=do, panel=panel)
    assert_judged(check, f"shear.{provision}", share, status)


@pytest.mark.parametrize(
    ("x", "C"),
    [(0.8, 1), (1.10, 1), (1.101, 1.10 / 1.101), (1.38, 1.10 / 1.38), (1.381, 1.52 / 1.381**2)],
)
@pytest.mark.parametrize(("do", "k"), [(None, 5), (48, 10), (96, 6.25)])
def test_buckling_ratio(x, C, do, k):
    tw = 48 / (x * sqrt(E * k / 50))
    values = shear(STOCKY.but(tw=tw), do=do).values
    assert (values["k"], values["C"], values["Vp"]) == approx((k, C, 0.58 * 50 * 48 * tw))


@pytest.mark.parametrize(
    ("section", "do", "panel", "at_limit", "beyond"),
    [
        (SLENDER, 180, None, "interior_homogeneous", "unstiffened"),
        (SLENDER, 90, "end", "end_panel", "unstiffened"),
        (THIN, LONGEST, None, "interior_homogeneous", "long_panel"),
    ],
)
def test_longest_panels(section, do, panel, at_limit, beyond):
    assert shear(section, do=do, panel=panel).provision == f"shear.{at_limit}"
    assert shear(section, do=1.001 * do, panel=panel).provision == f"shear.{beyond}"


def test_a_panel_of_three_depths_in_millimetres_is_still_stiffened():
    section = SLENDER.but(D="1370 mm", tw="11 mm")
    assert shear(section, do="4110 mm").provision == "shear.interior_homogeneous"


@pytest.mark.parametrize(
    ("steels", "kind"),
    [({"Fy_top": 70}, "hybrid"), ({"Fy_bot": 70}, "hybrid"), ({"Fy_web": 70}, "homogeneous")],
)
def test_either_stronger_flange_makes_a_hybrid(steels, kind):
    assert shear(SLENDER.but(**steels), do=90).provision == f"shear.interior_{kind}"


RESERVES = pytest.mark.parametrize(("used", "R"), [(-1, 1), (0, 1), (0.5, 0.8), (1, 0.6), (2, 0.6)])


@RESERVES
def test_interaction_of_a_compact_section(used, R):
    b = Bent(STOCKY)
    Mu = 0.75 * b.My + used * (b.Mp - 0.75 * b.My)
    assert shear(STOCKY, Mu=Mu / 12, do=140).values["R"] == approx(R)


@RESERVES
def test_interaction_of_a_noncompact_section(used, R):
    check = shear(NONCOMPACT, Mu=-(0.75 + 0.25 * used) * MY, do=48)
    web = Panel(NONCOMPACT, 48)
    assert check.values["R"] == approx(R)
    assert check.capacity == approx(max(R * web.with_field, web.Vcr))


def test_interaction_never_takes_the_panel_below_its_buckling_load():
    check = shear(STOCKY, Mu=Bent(STOCKY).Mp / 12, do=140)
    assert check.values["R"] == approx(0.6)
    assert check.capacity == approx(Panel(STOCKY, 140).Vcr)


@pytest.mark.parametrize(("Mu", "R"), [(0.75, 1), (0.76, 0.6)])
def test_interaction_where_the_resistance_is_below_its_onset(Mu, R):
    assert Flexure(Bent(NONCOMPACT), Lb=900).Mr < 0.75 * 12 * MY
    assert shear(NONCOMPACT, Mu=Mu * MY, do=48, Lb=900).values["R"] == approx(R)


def test_a_tension_flange_near_yield_counts_when_buckling_governs_flexure():
    section = NONCOMPACT.but(tf_top=1.75)
    b = Bent(section, M3=0.9 * Bent(section).My)
    (fc, Frc, _), (ft, Frt, _) = Flexure(b, Lb=560).flanges
    assert fc < 0.75 * 50 and fc / Frc > ft / Frt
    check = shear(section, Mu=b.Mu / 12, do=48, Lb=560)
    assert check.values["R"] == approx(0.6 + 0.4 * (1 - 0.9) / 0.25)


@pytest.mark.parametrize(
    ("Mu", "Vu", "status"),
    [(0.7, 380, "pass"), (0.8, 380, "not_checked"), (0.8, 200, "pass"), (0.8, 500, "fail")],
)
def test_a_row_without_an_unbraced_length(Mu, Vu, status):
    assert shear(NONCOMPACT, Mu=Mu * MY, Vu=Vu, do=48, Lb=None).status == status


def test_a_row_without_an_unbraced_length_may_not_be_compact():
    section = STOCKY.but(**SLAB, A_bars=3, tf_top=1, tf_bot=1.5)
    b = Bent(section, False, M1=12 * 3350)
    assert b.compact(braced=True) and b.Mu < 0.75 * b.My and b.ft > 0.75 * 50
    Vu = Panel(section, 140).with_field
    assert shear(section, Mu=-3350, Mu_steel=-3350, Vu=Vu, do=140, Lb=None).status == "not_checked"


def test_factored_shear_at_the_ends_of_a_span():
    model = bridge(loads={"dc2": 0.3, "dw": 0.2}, lanes={"shear": 0.8})
    Vu = 1.25 * 1.3 * 50 + 1.50 * 0.2 * 50 + 1.75 * 0.8 * HL93_SHEAR
    assert [worst(model, "strength.shear", x=x).demand for x in (0, 100)] == approx([Vu, Vu])


def test_kinds_of_panel_along_a_girder():
    girder = {"stiffeners": {"at": [5, 15, 90, 110, 190]}, "cross_frames": [25]}
    model = bridge(SLENDER, (100, 100), girder)
    kinds = {
        c.x: c.provision for c in checks(model, "strength.shear") if c.x in (0, 10, 20, 100, 200)
    }
    assert kinds == {
        0: "shear.end_panel",
        10: "shear.interior_homogeneous",
        20: "shear.unstiffened",
        100: "shear.interior_homogeneous",
        200: "shear.unstiffened",
    }


def test_a_cross_frame_is_a_stiffener_only_on_request():
    for counted, provision in ((False, "unstiffened"), (True, "interior_homogeneous")):
        girder = {"cross_frames": every(10, 100), "stiffeners": {"at_cross_frames": counted}}
        check = worst(bridge(SLENDER, girder=girder), "strength.shear", x=50)
        assert check.provision == f"shear.{provision}"


def test_a_panel_that_is_hybrid_in_part_gets_no_tension_field():
    pieces = [(28, SLENDER), (100, SLENDER.but(**HYBRID))]
    model = bridge(pieces, girder={"stiffeners": {"at": every(10, 100)}})
    sides = [check.provision for check in checks(model, "strength.shear", x=20)]
    assert sides == ["shear.interior_homogeneous", "shear.interior_hybrid"]


def test_the_greatest_moment_of_a_panel_reduces_all_of_it():
    girder = {"stiffeners": {"at": [90, 110]}, "cross_frames": every(5, 200)}
    model = bridge(NONCOMPACT, (100, 100), girder, {"dc1": 1.1})
    at_pier = worst(model, "strength.flexure", x=100, bending="negative").ratio
    assert 0.75 < at_pier < 1
    R = worst(model, "strength.shear", x=90, side="right").values["R"]
    assert R == approx(0.6 + 0.4 * (1 - at_pier) / 0.25)
