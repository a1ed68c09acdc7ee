"""Classes of section and their flexural resistance (6.10.4), on tables of sections."""

from math import sqrt

import pytest
from pytest import approx

from tests.rules.builders import (
    HYBRID,
    SLAB,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    flexure,
    row_check,
)
from tests.rules.by_hand import Bent, E, Flexure, Section, root

S50 = sqrt(E / 50)
MP = 50 * (16 * 1.25 * 49.25 + 0.625 * 48**2 / 4)
PIER = SLENDER.but(**SLAB, A_bars=8)
THIN_SLAB = {**SLAB, "b_eff": 36}


@around_the_limit
@pytest.mark.parametrize(
    ("provision", "section", "sign", "Lb"),
    [
        ("compact", STOCKY, 1, 0),
        ("compact", STOCKY.but(**SLAB, A_bars=1, tw=0.75), -1, 60),
        ("compact_composite", SLENDER.but(**SLAB), 1, 600),
        ("noncompact_composite", SLENDER.but(**SLAB, **HYBRID), 1, 600),
        ("noncompact", SLENDER, 1, 100),
        ("noncompact", SLENDER.but(tf_top=0.625), 1, 100),
        ("noncompact", SLENDER.but(tf_top=1.75, **HYBRID), 1, 100),
        ("noncompact", PIER, -1, 100),
        ("lateral_composite", PIER, -1, 300),
        ("lateral_composite", PIER, -1, 600),
        ("lateral_noncomposite", STOCKY, 1, 500),
        ("lateral_noncomposite", SLENDER.but(tw=0.375), 1, 300),
        ("lateral_noncomposite", SLENDER.but(tw=0.375), -1, 600),
    ],
)
def test_resistance(provision, section, sign, Lb, share, status):
    def by_hand(Mu):
        return Flexure(Bent(section, sign > 0, M3=Mu), Lb)

    # Rb and Rh depend on the stress, so the limit is found by iteration.
    Mu = share * root(lambda M: by_hand(M).ratio - 1, 1, 1e6)
    check = flexure(section, Mu=sign * Mu / 12, Lb=Lb)
    assert_judged(check, f"flexure.{provision}", Mu / by_hand(Mu).Mr, status)


def test_a_compact_section_reaches_the_closed_form_plastic_moment():
    assert flexure(STOCKY).capacity == approx(MP / 12)


def slenderness(web, flange):
    """A symmetric section whose 2Dcp/tw and bf/2tf are these multiples of sqrt(E/Fy)."""
    tf = 8 / (flange * S50)
    return Section(48, 48 / (web * S50), 16, tf, 16, tf)


@pytest.mark.parametrize(
    ("at_limit", "beyond"),
    [
        (slenderness(3.76, 0.2), slenderness(3.761, 0.2)),
        (slenderness(2.0, 0.382), slenderness(2.0, 0.3821)),
        (slenderness(6.25 - 9.35 * 0.33, 0.33), slenderness(6.251 - 9.35 * 0.33, 0.33)),
        (slenderness(0.75 * 3.76, 0.38), slenderness(0.7501 * 3.76, 0.38)),
        (slenderness(3.7, 0.75 * 0.382), slenderness(3.7, 0.7501 * 0.382)),
        (STOCKY.but(Fy_top="345 MPa"), STOCKY.but(Fy_top="346 MPa")),
        (STOCKY, STOCKY.but(Fy_bot=51)),
        (STOCKY, STOCKY.but(Fy_web=51)),
    ],
)
def test_limits_of_a_compact_section(at_limit, beyond):
    assert flexure(at_limit).provision == "flexure.compact"
    assert flexure(beyond).provision == "flexure.noncompact"


@pytest.mark.parametrize(("Ml", "counted"), [(0.8, 0.8), (0, 0), (-0.5, -0.5), (-2, -1), (2, 1)])
def test_compact_bracing_limit(Ml, counted):
    Lpd = (0.124 - 0.0759 * counted) * Bent(STOCKY).ry * E / 50
    for sign in (1, -1):
        cells = {"Mu": sign * 4000, "Ml": sign * Ml * MP / 12}
        assert flexure(STOCKY, Lb=Lpd, **cells).provision == "flexure.compact"
        assert flexure(STOCKY, Lb=1.001 * Lpd, **cells).provision != "flexure.compact"


def test_without_an_end_moment_the_moment_is_uniform():
    Lpd = (0.124 - 0.0759 * 0.9) * Bent(STOCKY).ry * E / 50
    assert flexure(STOCKY, Mu=0.9 * MP / 12, Lb=50).values["Lpd"] == approx(Lpd)


@pytest.mark.parametrize(
    ("section", "depths"),
    [
        (SLENDER.but(**{**SLAB, "b_eff": 200}), (0, 1)),
        (SLENDER.but(**SLAB), (1, 5)),
        (SLENDER.but(**SLAB, Fy_web=36, Fy_top=36, Fy_bot=36), (0, 1)),
        (SLENDER.but(**THIN_SLAB, Fy_web=36, Fy_top=36, Fy_bot=36, tf_bot=1.5), (1, 5)),
        (STOCKY.but(**THIN_SLAB, tf_bot=2.5), (5, 9)),
        (STOCKY.but(**THIN_SLAB, tf_bot=2.5, Fy_web=36), (5, 9)),
    ],
)
@pytest.mark.parametrize("piers", ["none", "compact", "noncompact", None])
def test_compact_composite_section_by_depth_of_plastic_axis(section, depths, piers):
    b = Bent(section, True, 12 * 1500, 12 * 500, 12 * 4000)
    assert depths[0] < b.ductility < depths[1]
    check = flexure(section, Mu=6000, Mu_steel=1500, Mu_long=500, piers=piers)
    assert check.capacity == approx(b.composite_moment(piers in ("noncompact", None)) / 12)


def test_a_noncompact_pier_holds_the_span_to_130_percent_of_yield():
    check = flexure(SLENDER.but(**SLAB), Mu=6000, Mu_steel=3000, piers="noncompact")
    assert check.capacity == approx(1.3 * check.values["My"])
    assert check.capacity < check.values["Mp"]


@around_the_limit
def test_ductility(share, status):
    def section(tf_bot):
        return STOCKY.but(**THIN_SLAB, tf_bot=tf_bot)

    tf_bot = root(lambda t: Bent(section(t)).ductility - 5 * share, 1, 3)
    check = row_check("strength.ductility", section(tf_bot), Mu=12_000)
    assert_judged(check, "flexure.ductility", share, status)


@pytest.mark.parametrize(
    ("section", "reason"),
    [
        (STOCKY.but(**THIN_SLAB, tf_bot=2.5), "no flange yields"),
        (STOCKY.but(**SLAB, **HYBRID), "not used beyond first yield"),
    ],
)
def test_ductility_is_not_asked_of_a_section_that_stays_elastic(section, reason):
    check = row_check("strength.ductility", section, Mu=3000)
    assert check.status == "not_applicable"
    assert reason in check.reason


def test_hybrid_factor_of_a_symmetric_section():
    section, beta, rho = STOCKY.but(**HYBRID), 1.5, 50 / 70
    web_yields = 50 * Bent(section).Sc[2] / 12
    Rh = (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)
    assert flexure(section, Mu=web_yields).values["Rh"] == 1
    assert flexure(section, Mu=1.001 * web_yields).values["Rh"] == approx(Rh)


@pytest.mark.parametrize(
    ("section", "sign"),
    [
        (SLENDER.but(**SLAB, Fy_bot=70), 1),
        (SLENDER.but(**SLAB, **HYBRID, A_bars=12), -1),
        (SLENDER.but(**HYBRID, tf_bot=1.92), 1),  # the axis just within 0.1 D of mid-depth
        (SLENDER.but(**HYBRID, tf_bot=1.94), 1),  # and just beyond
    ],
)
def test_hybrid_factor_of_other_sections(section, sign):
    Rh = Bent(section, sign > 0, M3=12 * 8000).Rh
    assert Rh < 1
    assert flexure(section, Mu=sign * 8000).values["Rh"] == approx(Rh)


@pytest.mark.parametrize(("tf_bot", "lambda_b"), [(1, 5.76), (1.01, 4.64)])
def test_load_shedding_begins_where_the_web_buckles(tf_bot, lambda_b):
    section = SLENDER.but(tw=0.375, tf_bot=tf_bot)
    b = Bent(section)
    onset, ar = E * (lambda_b / b.web) ** 2 * b.Sc[2] / 12, 2 * b.Dc * 0.375 / 16
    assert flexure(section, Mu=onset).values["Rb"] == 1
    Rb = 1 - ar / (1200 + 300 * ar) * b.web * (1 - 1 / 1.1)
    assert flexure(section, Mu=1.21 * onset).values["Rb"] == approx(Rb)


def test_a_slender_flange_buckles_before_it_yields():
    check = flexure(SLENDER.but(tf_top=0.5, tf_bot=0.5))
    assert check.values["Frc"] == approx(1.904 * E / (16**2 * sqrt(60 / 0.4375)))


@pytest.mark.parametrize(("Mu_steel", "status"), [(300, "pass"), (1500, "fail")])
def test_a_top_flange_below_the_neutral_axis_is_judged_on_dead_load(Mu_steel, status):
    section = Section(20, 0.5, 8, 0.5, 10, 0.75, 70, 70, 70, **{**SLAB, "b_eff": 150})
    assert Bent(section).Sc[2] < 0
    assert flexure(section, Mu=Mu_steel + 100, Mu_steel=Mu_steel).status == status


@pytest.mark.parametrize(
    ("section", "Mu", "status"),
    [
        (STOCKY, MP / 12, "not_checked"),
        (STOCKY, 1.001 * MP / 12, "fail"),
        (PIER, -100, "not_checked"),
        (PIER, 100, "pass"),
    ],
)
def test_a_row_without_an_unbraced_length(section, Mu, status):
    assert flexure(section, Mu=Mu, Lb=None).status == status


@pytest.mark.parametrize(("Fy", "beta"), [("250 MPa", 0.9), ("251 MPa", 0.7)])
def test_grade_36_is_the_more_ductile(Fy, beta):
    check = flexure(SLENDER.but(**SLAB, Fy_web=Fy, Fy_top=36, Fy_bot=36))
    assert check.values["D_prime"] == approx(beta * (1 + 60 + 2 + 8) / 7.5)
