"""Seeded random tables and continuous bridges, against the scalar calculation."""

import random
from itertools import accumulate

import pytest

import girdercheck
from tests.rules.builders import LRFD, bridge, table_checks
from tests.rules.by_hand import Bent, Flexure, Panel, Section
from tests.rules.girder_by_hand import Girder

RULES = (LRFD, "hybrid-tfa", "no-interaction")
# Web, top flange, bottom flange.
STEELS = [(50, 50, 50)] * 4 + [(36, 36, 36), (36, 50, 50), (50, 70, 70), (50, 50, 70), (70,) * 3]


def random_section(dice, D, slab):
    tw = D / dice.choice([dice.uniform(45, 90), dice.uniform(90, 175)])
    flanges = []
    for _ in range(2):
        width = dice.uniform(12, 22)
        flanges += [width, width / (2 * dice.uniform(4, 12))]
    if dice.random() < 0.3:
        flanges[2:] = flanges[:2]
    return Section(D, *(round(size, 4) for size in (tw, *flanges)), *dice.choice(STEELS), **slab)


def random_slab(dice):
    if dice.random() < 0.35:
        return {}
    slab = {"ts": dice.choice([7, 8, 9]), "b_eff": dice.randint(50, 120), "haunch": 3}
    return slab | {"fc": 4, "n": 8, "A_bars": dice.choice([0, 5, 9])}


def random_row(dice):
    s = random_section(dice, dice.randint(30, 80), random_slab(dice))
    sign = dice.choice([1, -1])
    Mu = dice.uniform(0.4, 1.15) * Bent(s, sign > 0).My
    M1, M2 = (dice.uniform(0, 0.35) * Mu, dice.uniform(0, 0.2) * Mu) if s.ts else (0, 0)
    Ml, Lb = dice.uniform(-1, 1) * Mu, dice.choice([0, dice.uniform(50, 300), dice.uniform(0, 700)])
    Cb, pier = dice.uniform(1, 2.5), dice.random() < 0.5
    do, end = dice.choice([None, *[dice.uniform(0.5, 3.2) * s.D] * 5]), dice.random() < 0.2
    cells = {"Mu": sign * Mu / 12, "Ml": sign * Ml / 12, "Vu": dice.uniform(-600, 600)}
    cells |= {"Lb": Lb, "Cb": Cb, "do": do, "panel": "end" if end else "interior"}
    if s.ts:
        cells |= {"Mu_steel": sign * M1 / 12, "Mu_long": sign * M2 / 12}
        cells["piers"] = "noncompact" if pier else "compact"
    flexure = Flexure(Bent(s, sign > 0, M1, M2, Mu - M1 - M2), Lb, Cb, Ml, noncompact_pier=pier)
    return (s, cells), flexure, Panel(s, do, end)


@pytest.mark.parametrize("rules", RULES)
def test_random_table_rows(rules):
    dice = random.Random(1998)
    cases = [random_row(dice) for _ in range(600)]
    found, seen = table_checks([row for row, _, _ in cases], rules), set()
    for number, (row, flexure, panel) in enumerate(cases):
        for check_id, provision, capacity, demand in (
            ("strength.flexure", flexure.provision, flexure.Mr / 12, row[1]["Mu"]),
            ("strength.shear", *panel.resistance(rules, [flexure]), row[1]["Vu"]),
        ):
            check = found[number, check_id]
            assert check.provision == provision, row
            assert check.capacity == pytest.approx(capacity, rel=1e-7), row
            assert check.status == ("pass" if abs(demand) <= capacity else "fail"), row
            seen.add((provision, check.status))
    # Six provisions of flexure and five of shear, each passing and failing.
    assert len(seen) == 22


def random_bridge(seed):
    dice = random.Random(seed)
    spans = [dice.randint(38, 130) for _ in range(dice.choice([2, 2, 3]))]
    supports = list(accumulate(spans))
    length, D, slab = supports[-1], dice.randint(36, 60), random_slab(dice)
    steps = [pier + side * dice.randint(6, 17) for pier in supports[:-1] for side in (-1, 1)]
    pieces = [(to, random_section(dice, D, slab)) for to in (*steps, length)]
    if seed % 2:  # compact piers, for redistribution
        pier = Section(D, D / 48, 18, 2, 20, 2, **slab)
        pieces[1::2] = [(to, pier) for to, _ in pieces[1::2]]

    def positions(least, most):
        places = accumulate(dice.randint(least, most) for _ in range(length))
        return [x for x in places if x < length and x not in supports]

    girder = {
        "cross_frames": positions(*dice.choice([(6, 14), (12, 34)])),
        "stiffeners": {"at": positions(3, 13), "plate": "5 x 0.25", "sides": 1},
        "bearing_stiffeners": {"end": "5 x 1", "pier": "5 x 1"},
    }
    loads = {"dc1": dice.uniform(0.7, 1.5), "dc2": 0.3, "dw": 0.25, "self_weight": True}
    names = ("moment", "shear", "fatigue_moment", "fatigue_shear")
    model = bridge(
        pieces,
        spans,
        girder,
        loads,
        {name: dice.uniform(0.4, 1.0) for name in names},
        traffic={"adtt_single_lane": dice.choice([100, 400, 3000])},
        options={"q_formula": seed % 3 == 0, "redistribution": seed % 4 != 3},
        **({"shored": seed % 5 == 0} if slab else {}),
    )
    return pieces, model


@pytest.mark.parametrize("seed", range(16))
def test_random_continuous_bridges(seed):
    pieces, model = random_bridge(seed)
    by_hand = Girder(pieces, model, girdercheck.analyze(model, LRFD))
    for result in girdercheck.check(model, RULES).results:
        by_hand.shear(result.rule_set)
        for check_id, ratios in by_hand.ratios.items():
            listed = [check for check in result.checks if check.id == check_id]
            for check in listed:
                place = check.x, check.side, check.bending or check.detail
                if check.x in (0, pieces[-1][0]) and place[2]:
                    continue  # no moment, so round-off decides whether the check is made
                expected = ratios[place] and pytest.approx(ratios[place], rel=1e-6, abs=1e-9)
                assert check.ratio == expected, check
                assert by_hand.provisions[check_id][place] in (None, check.provision), check
            # The worst station is among those listed.
            highest = max(ratio or 0 for ratio in ratios.values())
            assert max(check.ratio or 0 for check in listed) == pytest.approx(highest, rel=1e-6)
