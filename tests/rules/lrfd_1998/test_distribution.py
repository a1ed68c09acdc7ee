"""Lanes per girder (4.6.2.2) and the slab's effective width (4.6.2.6)."""

from math import radians, sqrt, tan

import pytest
from pytest import approx

import girdercheck
from tests.rules.builders import LRFD, SLAB, SLENDER, bridge, checks, worst
from tests.rules.by_hand import E, elastic

KG = 800_000


def model(Nb=5, S=9, de=1.5, spans=(100,), position="interior", ts=8, given=None, **fields):
    """`de` is from the exterior web out to the curb."""
    layout = {"girders": Nb, "spacing": S, "overhang": max(de, 0) + 1.5}
    layout |= {"roadway": (Nb - 1) * S + 2 * de, "lanes": fields.pop("lanes", None)}
    made = bridge(SLENDER.but(**SLAB), spans, {"position": position}, layout=layout, **fields)
    made["deck"] = {"thickness": ts, "haunch": 2, "fc": 4, "modular_ratio": 8}
    return made | {"distribution": {"kg": KG} if given is None else given}


def factors(made):
    found = girdercheck.analyze(made, LRFD)["distribution"]
    return [found[name] for name in ("moment", "shear", "fatigue_moment", "fatigue_shear")]


def moment(S=9, L=100, Kg=KG):
    """For one lane, and for more."""
    stiffness = (Kg / (12 * L * 8**3)) ** 0.1
    one = 0.06 + (S / 14) ** 0.4 * (S / L) ** 0.3 * stiffness
    return one, 0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * stiffness


def shear(S=9):
    return 0.36 + S / 25, 0.2 + S / 12 - (S / 35) ** 2


def lever(S, *wheels):
    """The wheels' distances from the girder, negative on an overhang."""
    return sum(max(1 - wheel / S, 0) for wheel in wheels) / 2


def rigid(Nb, S, de, lanes):
    offsets = [(i - (Nb - 1) / 2) * S for i in range(Nb)]
    trucks = sum(offsets[-1] + de - 5 - 12 * lane for lane in range(lanes))
    return lanes / Nb + offsets[-1] * trucks / sum(x**2 for x in offsets)


def test_interior_girder():
    expected = [moment()[1], shear()[1], moment()[0] / 1.2, shear()[0] / 1.2]
    assert factors(model()) == approx(expected)


@pytest.mark.parametrize(("de", "lanes"), [(0.95, 1), (1, 2)])
def test_a_roadway_has_two_lanes_from_20_ft(de, lanes):
    assert factors(model(4, 6, de))[:2] == approx([moment(6)[lanes - 1], shear(6)[lanes - 1]])


@pytest.mark.parametrize("composite", [True, False])
def test_longitudinal_stiffness_comes_from_the_section(composite):
    made = model(given={})
    made["deck"]["composite"] = composite
    eg = (31 - 1 + 2 + 4) * composite
    Kg = 8 * (elastic(SLENDER, "steel")[1] + (32 + 60 * 0.4375) * eg**2)
    assert factors(made)[0] == approx(moment(Kg=Kg)[1])


@pytest.mark.parametrize(
    ("Nb", "S", "de", "L", "governs"),
    [(5, 9, 1.5, 100, "rigid"), (4, 9, 4, 100, "lever"), (12, 16, 4, 40, "e")],
)
def test_exterior_girder(Nb, S, de, L, governs):
    one = lever(S, 2 - de, 8 - de)
    presence = enumerate((1.2, 1, 0.85, 0.65)[: int(((Nb - 1) * S + 2 * de) // 12)], start=1)
    statics = {"lever": 1.2 * one, "rigid": max(m * rigid(Nb, S, de, n) for n, m in presence)}
    by_e = (0.77 + de / 9.1) * moment(S, L)[1], (0.6 + de / 10) * shear(S)[1]
    options = [statics | {"e": value} for value in by_e]
    assert {max(option, key=option.get) for option in options} == {governs}
    truck = max(one, rigid(Nb, S, de, 1))
    expected = [*(max(option.values()) for option in options), truck, truck]
    assert factors(model(Nb, S, de, (L,), "exterior")) == approx(expected)


def test_two_girders_share_by_the_lever_rule():
    one, two = lever(20, 0, 6), lever(20, 0, 6, 12, 18)
    assert factors(model(2, 20, 2, position="exterior")) == approx([two, two, one, one])
    narrow = lever(12, 0, 6)
    assert factors(model(2, 12, 2, position="exterior")) == approx(
        [1.2 * narrow] * 2 + [narrow] * 2
    )


@pytest.mark.parametrize(("L", "lever_is_less"), [(100, False), (25, True)])
def test_three_girders_take_the_lesser_moment_and_the_lever_rule_for_shear(L, lever_is_less):
    two = lever(9, 2, 8, 2, 8)
    assert (two < moment(L=L)[1]) == lever_is_less
    expected = [min(two, moment(L=L)[1]), two, moment(L=L)[0] / 1.2, lever(9, 0, 6)]
    assert factors(model(3, 9, 3, (L,))) == approx(expected)


def test_the_lever_rule_takes_over_beyond_16_ft_or_without_a_deck():
    def by_lever(S):
        return approx([lever(S, 0, 6, 4, 10)] * 2 + [lever(S, 0, 6)] * 2)

    assert factors(model(S=16, lanes=2))[:2] == approx([moment(16)[1], shear(16)[1]])
    assert factors(model(S=16.1, lanes=2)) == by_lever(16.1)
    assert factors(model(S=12, lanes=2) | {"deck": None}) == by_lever(12)


@pytest.mark.parametrize(("skew", "reduces"), [(29.9, False), (30, True), (-45, True), (60, True)])
def test_skew(skew, reduces):
    stiffness, slope = KG / (12 * 100 * 8**3), tan(radians(abs(skew)))
    rM = 1 - reduces * 0.25 * stiffness**0.25 * sqrt(9 / 100) * slope**1.5
    rV = 1 + 0.20 * stiffness**-0.3 * slope
    square = [moment()[1], shear()[1], moment()[0] / 1.2, shear()[0] / 1.2]
    expected = [g * r for g, r in zip(square, (rM, rV, rM, rV), strict=True)]
    assert factors(model(skew=skew)) == approx(expected)


@pytest.mark.parametrize(("Nb", "de", "position"), [(3, 3, "interior"), (5, 1.5, "exterior")])
def test_skew_relieves_neither_three_girders_nor_the_rigid_section(Nb, de, position):
    square, skewed = (factors(model(Nb, de=de, position=position, skew=s)) for s in (0, 45))
    rV = 1 + 0.20 * (12 * 100 * 8**3 / KG) ** 0.3
    assert skewed == approx([square[0], rV * square[1], square[2], rV * square[3]])


def test_hogging_near_a_pier_takes_the_mean_of_its_spans():
    made = model(spans=(80, 120), loads={"dc1": 0})
    effects = girdercheck.analyze(made, LRFD)
    for x, bending, L in ((80, "negative", 100), (32, "negative", 80), (140, "positive", 120)):
        envelope = effects["per_lane"]["moment_max" if bending == "positive" else "moment_min"]
        expected = 1.75 * moment(L=L)[1] * abs(envelope[effects["stations"].index(x)])
        assert worst(made, "strength.flexure", x=x, bending=bending).values["Mu"] == approx(
            expected
        )


@pytest.mark.parametrize(
    ("made", "lanes"),
    [
        (model(4, 4, 0), 1.2 * 1 / 4),
        (model(4, 12, -0.05), 1.0 * 2 / 4),
        (model(4, 12, 0), 0.85 * 3 / 4),
        (model(5, 12, 0), 0.65 * 4 / 5),
        (model(6, 12, 0), 0.65 * 5 / 6),
        (model(4, 11, 0, lanes=3), 0.85 * 3 / 4),
        (model(given={"deflection": 0.3}), 0.3),
        (bridge(lanes={"moment": 0.7}), 0.7),
    ],
)
def test_all_girders_deflect_alike_with_every_lane_loaded(made, lanes):
    assert girdercheck.analyze(made, LRFD)["distribution"]["deflection"] == approx(lanes)


def test_skew_raises_the_shear_of_a_bridge_without_a_deck():
    made = model(S=12, lanes=2, skew=45) | {"deck": None}
    assert factors(made)[1] == approx(1.2 * lever(12, 0, 6, 4, 10))


@pytest.mark.parametrize(
    ("within", "outside", "word"),
    [
        ({"S": 3.5}, {"S": 3.4}, "spacing"),
        ({"spans": (20,)}, {"spans": (19.9,)}, "span"),
        ({"spans": (240,)}, {"spans": (100, 241)}, "span"),
        ({"ts": 4.5}, {"ts": 4.4}, "slab"),
        ({"ts": 12}, {"ts": 12.1}, "slab"),
        ({"given": {"kg": 1e4}}, {"given": {"kg": 9990}}, "Kg"),
        ({"given": {"kg": 7e6}}, {"given": {"kg": 7.01e6}}, "Kg"),
        ({"de": -1, "position": "exterior"}, {"de": -1.1, "position": "exterior"}, "curb"),
        ({"de": 5.5, "position": "exterior"}, {"de": 5.51, "position": "exterior"}, "curb"),
        ({"skew": 60}, {"skew": 60.1}, "skew"),
    ],
)
def test_outside_the_range_of_the_equations_live_load_is_not_checked(within, outside, word):
    assert "not_checked" not in {c.status for c in checks(model(**within), "strength.shear")}
    found = girdercheck.check(model(**outside), LRFD)[LRFD].checks
    for check in found:
        if check.id.startswith(("strength.", "service.", "fatigue.")):
            assert check.status == "not_checked" and word in check.reason
        elif check.id.startswith("construction."):
            assert check.status in ("pass", "fail")


def test_given_factors_stand_in_outside_the_range_only_when_both_are_given():
    both = model(spans=(250,), given={"moment": 0.7, "shear": 0.9})
    assert factors(both) == [0.7, 0.9, 0.7, 0.9]
    assert worst(both, "strength.shear").status in ("pass", "fail")
    one = model(spans=(250,), given={"moment": 0.7})
    assert worst(one, "strength.shear").status == "not_checked"


def section(made):
    return girdercheck.analyze(made, LRFD)["sections"][0]


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({"S": 8}, 96),
        ({"S": 10}, 12 * 8 + 16 / 2),
        ({"spans": (30,)}, 360 / 4),
        ({"spans": (40, 40)}, 0.75 * 480 / 4),
        ({"S": 8, "position": "exterior"}, 48 + 36),
        ({"S": 8, "position": "exterior", "de": 4}, 48 + 6 * 8 + 16 / 4),
        ({"spans": (30,), "position": "exterior", "de": 4}, 45 + 360 / 8),
    ],
)
def test_effective_width(changes, width):
    assert section(model(**changes))["b_eff"] == approx(width)


def test_bars_at_a_pier_are_those_within_the_width_for_hogging():
    made = model(spans=(40, 40))
    made["deck"]["rebar"] = {"ratio": 0.01}
    assert section(made)["A_bars"] == approx(0.01 * 8 * (2 * 0.25 * 480) / 4)


def test_modular_ratio_from_the_strength_of_the_concrete():
    made = model(S=8)
    made["deck"] |= {"modular_ratio": None, "fc": 5}
    by_hand = SLENDER.but(**SLAB | {"n": E / (1820 * sqrt(5))})
    found = section(made)
    assert found["I_short_term"] == approx(elastic(by_hand, 1)[1])
    assert found["I_long_term"] == approx(elastic(by_hand, 3)[1])
