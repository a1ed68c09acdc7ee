"""The steel alone under the wet deck (6.10.3.2)."""

import pytest

from tests.rules.builders import (
    SLAB,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    checks,
    every,
    load_for,
    worst,
)
from tests.rules.by_hand import Bent, E, Flexure, Panel, root

THIN = SLENDER.but(tw=0.3125)


def pouring(section, M, **girder):
    """The factored moment at midspan is M. Later loads are there to be ignored."""
    loads = {"dc1": load_for(M / 1.25), "dc2": 0.3, "dw": 0.2}
    return bridge(section.but(**SLAB), girder=girder, loads=loads)


@around_the_limit
@pytest.mark.parametrize(
    ("provision", "section", "braces"),
    [
        ("compact", STOCKY, every(4, 100)),
        ("noncompact", SLENDER, every(4, 100)),
        ("lateral_noncomposite", SLENDER, [30, 70]),
    ],
)
def test_flexure(provision, section, braces, share, status):
    Lb = 12 * (braces[1] - braces[0])
    M = root(lambda M: Flexure(Bent(section, M1=M), Lb).ratio - share, 1, 1e6)
    check = worst(pouring(section, M, cross_frames=braces), "construction.flexure", x=50)
    assert_judged(check, f"flexure.{provision}", share, status)


@around_the_limit
@pytest.mark.parametrize(("section", "yields"), [(THIN.but(tf_bot=2), False), (STOCKY, True)])
def test_web_bend_buckling(section, yields, share, status):
    b = Bent(section)
    buckles = 0.9 * E * 1.25 * 9 * (section.tw / b.Dc) ** 2
    assert (buckles > 50) == yields
    M = share * min(buckles, 50) * (b.Dc + b.tc) / b.Dc * b.Sc[0]
    check = worst(pouring(section, M), "construction.web_bending")
    assert_judged(check, "web.pour_bending", share, status)


@around_the_limit
@pytest.mark.parametrize(
    ("stiffeners", "x", "do"), [([], 0, None), ([5], 0, 60), ([5, 15], 10, 120)]
)
def test_shear_gets_no_tension_field(stiffeners, x, do, share, status):
    dc1 = share * Panel(THIN, do).Vcr / (1.25 * (50 - x))
    model = bridge(THIN.but(**SLAB), girder={"stiffeners": {"at": stiffeners}}, loads={"dc1": dc1})
    assert_judged(worst(model, "construction.shear", x=x), "web.pour_shear", share, status)


@around_the_limit
def test_web_slenderness(share, status):
    M = E * (share * 6.77 / (60 / 0.3125)) ** 2 * Bent(THIN).Sc[0]
    check = worst(pouring(THIN, M), "construction.web_slenderness")
    assert_judged(check, "proportion.web", share, status)


@pytest.mark.parametrize("name", ["flexure", "web_bending", "shear", "web_slenderness"])
def test_shores_carry_the_wet_deck(name):
    found = checks(bridge(THIN.but(**SLAB), shored=True), f"construction.{name}")
    assert {check.status for check in found} == {"not_applicable"}
