"""Unbraced lengths and moment gradient (6.10.4.1.7, 6.10.4.1.9, 6.10.4.2.5, 6.10.4.2.6)."""

import pytest
from pytest import approx

from tests.rules.builders import SLAB, SLENDER, STOCKY, bridge, flexure, worst
from tests.rules.by_hand import Bent, E

THIN_WEB = SLENDER.but(tw=0.375)
PIER = SLENDER.but(**SLAB, A_bars=8)


@pytest.mark.parametrize(("section", "kind"), [(SLENDER, "noncomposite"), (PIER, "composite")])
def test_buckling_is_checked_beyond_Lp(section, kind):
    Lp = Bent(section, positive=False).Lp
    assert flexure(section, Mu=-100, Lb=Lp).provision == "flexure.noncompact"
    assert flexure(section, Mu=-100, Lb=1.001 * Lp).provision == f"flexure.lateral_{kind}"


@pytest.mark.parametrize("section", [PIER, THIN_WEB])
@pytest.mark.parametrize("multiple", [0.999, 1.001, 2])
def test_buckling_turns_elastic_at_Lr(section, multiple):
    b = Bent(section, positive=False)
    Lr = 4.44 * (b.rt * b.unit if section.ts else (b.Iyc * section.d * E / (b.Sc[2] * 50)) ** 0.5)
    values = flexure(section, Mu=-100, Lb=multiple * Lr).values
    assert values["Lr"] == approx(Lr)
    assert values["Frc"] == approx(b.lateral_stress(multiple * Lr))
    assert values["Frc"] == approx(25 / multiple**2, rel=0.005)


@pytest.mark.parametrize("web", [5.759, 5.761])
def test_only_a_stocky_web_lends_its_torsion(web):
    section = SLENDER.but(tw=60 / (web * (E / 50) ** 0.5))
    assert flexure(section, Lb=400).values["Frc"] == approx(Bent(section).lateral_stress(400))


@pytest.mark.parametrize(("given", "counted"), [(None, 1), (1.5, 1.5), (2.3, 2.3), (4, 2.3)])
def test_a_given_Cb_counts_up_to_its_limit(given, counted):
    expected = counted * Bent(THIN_WEB).lateral_stress(900)
    assert flexure(THIN_WEB, Lb=900, Cb=given).values["Frc"] == approx(expected)


def test_Cb_cannot_lift_the_flange_above_yield():
    assert flexure(THIN_WEB, Lb=250, Cb=2).values["Frc"] == approx(50)


def during_the_pour(model, x, **where):
    return worst(model, "construction.flexure", x=x, **where)


@pytest.mark.parametrize(
    ("braces", "x", "r"),
    [([20, 40], 10, 0), ([20, 40], 30, (20 * 80) / (40 * 60)), ([20, 70], 50, 1), ([], 50, 1)],
)
def test_Cb_from_the_flange_forces_of_a_uniform_load(braces, x, r):
    check = during_the_pour(bridge(THIN_WEB, girder={"cross_frames": braces}), x)
    assert check.values["Cb"] == approx(1.75 - 1.05 * r + 0.3 * r**2)


def test_Cb_in_reverse_curvature_stops_at_its_limit():
    model = bridge(THIN_WEB, (100, 100), {"cross_frames": [40]})
    assert during_the_pour(model, 90, bending="negative").values["Cb"] == 2.3


def test_the_weakest_section_of_an_unbraced_length_governs_all_of_it():
    narrow = THIN_WEB.but(bf_top=12)
    model = bridge([(32, narrow), (100, THIN_WEB)], girder={"cross_frames": [30, 70]})
    assert during_the_pour(model, 50).values["Frc"] == approx(Bent(narrow).lateral_stress(480))
    beyond = during_the_pour(model, 80).values["F_LTB_least"]
    assert beyond == approx(Bent(THIN_WEB).lateral_stress(360))


def test_a_narrow_flange_within_the_length_denies_compact_bracing_to_the_rest():
    girder = {"cross_frames": [38, 53]}
    assert during_the_pour(bridge(STOCKY, girder=girder), 50).provision == "flexure.compact"
    stepped = bridge([(39, STOCKY.but(bf_top=10, bf_bot=10)), (100, STOCKY)], girder=girder)
    assert during_the_pour(stepped, 50).provision == "flexure.lateral_noncomposite"


def test_compact_bracing_takes_the_smaller_end_moment_in_reverse_curvature():
    # Two equal spans: M = w x (3 L/8 - x/2), so 175 w at 70 ft and -1,250 w at the pier.
    section = STOCKY.but(bf_top=24, tf_top=2, bf_bot=24, tf_bot=2)
    model = bridge(section, (100, 100), {"cross_frames": [70]})
    Lpd = Bent(section).Lpd(-1.25 * 175 * 12)
    assert during_the_pour(model, 70, side="right").values["Lpd"] == approx(Lpd)
    assert during_the_pour(model, 90, bending="negative").values["Lpd"] == approx(Lpd)
