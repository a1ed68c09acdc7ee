"""What a model may opt in to: the Q formula (6.10.4.2.3) and redistribution (6.10.4.4)."""

import pytest
from pytest import approx

from tests.rules.builders import (
    HL93_MOMENT,
    HYBRID,
    SLAB,
    SLENDER,
    STOCKY,
    around_the_limit,
    assert_judged,
    bridge,
    every,
    load_for,
    worst,
)
from tests.rules.by_hand import Bent, E

S50 = (E / 50) ** 0.5


def with_q(section, Mu=30_000, braces=5, on=True):
    dc1 = load_for(Mu - 1.75 * 0.1 * 12 * HL93_MOMENT) / 1.25
    girder, options = {"cross_frames": every(braces, 100)}, {"q_formula": on}
    model = bridge(section, (100,), girder, {"dc1": dc1}, {"moment": 0.1}, options=options)
    return worst(model, "strength.flexure", x=50)


@around_the_limit
@pytest.mark.parametrize(
    ("section", "reaches_Mp"),
    [
        (STOCKY.but(tw=0.5), True),
        (SLENDER, False),
        (SLENDER.but(tf_top=0.7, tf_bot=0.7), False),
        (SLENDER.but(tf_top=1.1), False),
        (SLENDER.but(Fy_web=36), False),
    ],
)
def test_q_formula(section, reaches_Mp, share, status):
    b = Bent(section, M3=60_000)
    assert (b.q_moment == b.Mp) == reaches_Mp
    assert_judged(with_q(section, share * b.q_moment), "flexure.q_formula", share, status)


def flange_for(Q):
    tf = 8 / (4.45 * E / (50 * Q * (60 / 0.4375) ** 0.5)) ** 0.5
    return SLENDER.but(tf_top=tf, tf_bot=tf)


@pytest.mark.parametrize(
    ("within", "outside"),
    [
        (flange_for(0.7), flange_for(0.699)),
        (SLENDER.but(tw=60 / (6.77 * S50)), SLENDER.but(tw=60 / (6.771 * S50))),
        (SLENDER, SLENDER.but(**HYBRID)),
    ],
)
def test_range_of_the_q_formula(within, outside):
    assert with_q(within).provision == "flexure.q_formula"
    assert with_q(outside).provision == "flexure.noncompact"


def test_the_q_formula_needs_the_option_and_compact_bracing():
    assert with_q(SLENDER, on=False).provision == "flexure.noncompact"
    assert with_q(SLENDER, braces=25).provision == "flexure.lateral_noncomposite"
    assert with_q(STOCKY).provision == "flexure.compact"
    assert with_q(SLENDER.but(**SLAB)).provision == "flexure.compact_composite"


def moved(section, check_id, symbol=None, **where):
    """What redistribution adds to a demand on two spans of 100 ft, and the demand without it."""
    girder = {
        "cross_frames": every(5, 200),
        "bearing_stiffeners": {"end": "7 x 1", "pier": "7 x 1"},
    }
    options = ({"redistribution": on} for on in (False, True))
    models = (bridge(section, (100, 100), girder, options=option) for option in options)
    found = (worst(model, check_id, **where) for model in models)
    before, after = (check.values[symbol] if symbol else check.demand for check in found)
    return after - before, before


def test_a_tenth_of_the_pier_moment_moves_and_statics_follow():
    change, pier = moved(STOCKY, "strength.flexure", x=100, bending="negative")
    tenth = 0.1 * pier
    assert change == approx(-tenth)
    for x in (40, 160):
        assert moved(STOCKY, "strength.flexure", x=x, bending="positive")[0] == approx(0.4 * tenth)
    for x in (0, 200):
        assert moved(STOCKY, "strength.shear", x=x)[0] == approx(tenth / 100)
        assert moved(STOCKY, "stiffener.bearing", x=x)[0] == approx(tenth / 100)


@pytest.mark.parametrize(
    "check_id",
    ["strength.shear", "stiffener.bearing", "service.flange_stress", "construction.flexure"],
)
def test_redistribution_relieves_nothing_else_at_the_pier(check_id):
    assert moved(STOCKY, check_id, x=100)[0] == 0


@pytest.mark.parametrize(
    "section", [SLENDER, STOCKY.but(**HYBRID), [(100, STOCKY), (200, STOCKY.but(tw=0.4375))]]
)
def test_only_a_pier_that_is_compact_on_both_sides_sheds_moment(section):
    assert moved(section, "strength.flexure", "Mu", x=100, side="left", bending="negative")[0] == 0
    assert moved(section, "strength.flexure", "Mu", x=40, bending="positive")[0] == 0


def test_a_noncompact_section_near_a_compact_pier_is_not_relieved():
    thin = STOCKY.but(tw=0.4375)
    pieces = [(90, thin), (110, STOCKY), (200, thin)]
    where = {"x": 90, "bending": "negative"}
    assert moved(pieces, "strength.flexure", "Mu", side="left", **where)[0] == 0
    assert moved(pieces, "strength.flexure", "Mu", side="right", **where)[0] < 0


@pytest.mark.parametrize(("pier_web", "limited"), [(0.75, False), (0.4375, True)])
def test_a_noncompact_pier_limits_the_spans_beside_it(pier_web, limited):
    span = STOCKY.but(**SLAB, A_bars=2, tf_top=0.75, tf_bot=0.75)
    pier = STOCKY.but(**SLAB, A_bars=2, tw=pier_web)
    pieces, girder = [(80, span), (120, pier), (200, span)], {"cross_frames": every(5, 200)}
    check = worst(bridge(pieces, (100, 100), girder), "strength.flexure", x=40, bending="positive")
    assert (check.capacity == approx(1.3 * check.values["My"])) == limited
