"""Proportions of a section (6.10.2), and stiffeners for handling (6.10.7.3.2)."""

import pytest
from pytest import approx

from tests.rules.builders import (
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    checks,
    every,
    row_check,
    worst,
)
from tests.rules.by_hand import Bent, E, root

THIN = SLENDER.but(tw=60 / 200)


@around_the_limit
@pytest.mark.parametrize("limit", [0.1, 0.9])
def test_share_of_the_compression_flange_in_lateral_inertia(limit, share, status):
    def rho(width):
        b = Bent(STOCKY.but(bf_top=width))
        return b.Iyc / b.Iy

    target = 0.1 / share if limit == 0.1 else 0.9 * share
    section = STOCKY.but(bf_top=root(lambda width: rho(width) - target, 2, 60))
    assert_judged(row_check("proportion.flanges", section), "proportion.flanges", share, status)


def test_a_step_in_the_depth_of_the_web_is_not_checked_and_not_compact():
    model = bridge([(30, STOCKY), (100, STOCKY.but(D=50))], girder={"cross_frames": every(5, 100)})
    assert "not_checked" in {check.status for check in checks(model, "proportion.flanges")}
    assert {check.provision for check in checks(model, "strength.flexure")} == {
        "flexure.noncompact"
    }


@around_the_limit
def test_web_slenderness(share, status):
    Mu = E * (share * 6.77 / 200) ** 2 * Bent(THIN).Sc[2] / 12
    assert_judged(row_check("proportion.web", THIN, Mu=Mu), "proportion.web", share, status)


def test_the_limit_on_an_unstressed_web_stays_finite():
    assert row_check("proportion.web", THIN, Mu=0).capacity == approx(6.77 * E**0.5)


@around_the_limit
def test_stiffener_spacing_for_handling(share, status):
    check = row_check("proportion.handling", THIN, do=share * 60 * (260 / 200) ** 2)
    assert_judged(check, "proportion.handling", share, status)


@pytest.mark.parametrize(("slenderness", "status"), [(150, "not_applicable"), (150.01, "fail")])
def test_a_web_beyond_150_needs_stiffeners(slenderness, status):
    section = SLENDER.but(tw=60 / slenderness)
    assert row_check("proportion.handling", section).status == status
    assert worst(bridge(section), "proportion.handling").status == status
