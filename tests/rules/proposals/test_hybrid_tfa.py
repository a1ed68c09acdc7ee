"""The tension field in hybrid girders, with Hurst's interaction (Barker 2-55 and 2-63)."""

import pytest
from pytest import approx

from tests.rules.builders import (
    HYBRID,
    LRFD,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    shear,
    worst,
)
from tests.rules.by_hand import Bent, Flexure, Panel

RULES = "hybrid-tfa"
NONCOMPACT = STOCKY.but(**HYBRID, tw=0.4375)  # with Rb = 1 up to yield
COMPACT = STOCKY.but(Fy_web=36)


def moment(section, used):
    """In kip-ft, this share of the way from the onset of interaction to the resistance."""
    b = Bent(section, M3=Bent(section).My)
    onset = 0.75 * b.Rh * b.My
    return (onset + used * (Flexure(b).Mr - onset)) / 12


@around_the_limit
@pytest.mark.parametrize(("used", "R"), [(0, 1), (0.2, 0.89)])
def test_resistance(used, R, share, status):
    Vu = share * R * Panel(NONCOMPACT, 96).with_field
    check = shear(NONCOMPACT, RULES, Mu=moment(NONCOMPACT, used), Vu=Vu, do=96)
    assert_judged(check, "shear.interior_hybrid", share, status)


@pytest.mark.parametrize("section", [NONCOMPACT, COMPACT])
@pytest.mark.parametrize(("used", "R"), [(-1, 1), (0, 1), (0.5, 0.725), (1, 0.45), (2, 0.45)])
def test_interaction_begins_at_three_quarters_of_the_hybrid_yield_moment(section, used, R):
    check, panel = shear(section, RULES, Mu=moment(section, used), do=96), Panel(section, 96)
    assert check.values["R"] == approx(R)
    assert check.capacity == approx(max(R * panel.with_field, panel.Vcr))


@pytest.mark.parametrize(
    ("section", "cells"),
    [
        (NONCOMPACT, {}),
        (NONCOMPACT, {"do": 48, "panel": "end"}),
        (SLENDER.but(**HYBRID, tw=0.3125), {"do": 150}),
        (SLENDER, {"do": 90, "Mu": 4500}),
    ],
)
def test_other_panels_are_as_in_1998(section, cells):
    proposed, adopted = (shear(section, rules, **cells) for rules in (RULES, LRFD))
    assert (proposed.provision, proposed.capacity) == (adopted.provision, adopted.capacity)


def test_interaction_needs_the_unbraced_length():
    Vu = 1.01 * Panel(NONCOMPACT, 96).Vcr
    check = shear(NONCOMPACT, RULES, Mu=moment(NONCOMPACT, 0.1), Vu=Vu, do=96, Lb=None)
    assert check.status == "not_checked"


def test_the_tension_field_brings_a_check_of_stiffener_area():
    girder = {"stiffeners": {"at": [5, 10], "plate": "2 x 0.125"}}
    model = bridge(SLENDER.but(**HYBRID, tw=0.3125), girder=girder, lanes={"shear": 1.2})
    assert worst(model, "stiffener.area", LRFD).status == "not_applicable"
    assert worst(model, "stiffener.area", RULES).status == "fail"
