"""Section properties against a fibre model and closed forms."""

import numpy as np
import pytest

import girdercheck
from bridge.sections import elastic
from bridge.sections.hybrid import flange_yield_moments
from bridge.sections.plastic import plastic
from tests.bridge.sections.fibres import Fibres, root, sections

HYBRID = {"Fy_top": 70, "Fy_bot": 70}
HUGE_BOTTOM = {"bf_bot": 30, "tf_bot": 3}
HUGE_TOP = {"bf_top": 30, "tf_top": 3}

AXES = [
    (True, "slab", {"b_eff": 120, "A_bars": 10}),
    (True, "top", {"b_eff": 80}),
    (True, "web", {"b_eff": 30, **HYBRID}),
    (True, "bottom", {"b_eff": 12, **HUGE_BOTTOM}),
    (True, "web", {}),
    (True, "top", HUGE_TOP),
    (False, "bars", {"b_eff": 96, "A_bars": 70}),
    (False, "top", {"b_eff": 96, "A_bars": 35}),
    (False, "web", {"b_eff": 96, "A_bars": 8, "d_bars": 2.5, "Fy_bot": 70}),
    (False, "web", {"b_eff": 96}),
    (False, "bottom", {"b_eff": 96, "A_bars": 8, **HUGE_BOTTOM}),
]


@pytest.mark.parametrize(("sagging", "part", "section"), AXES)
def test_plastic_moment_wherever_the_axis_lies(sagging, part, section):
    fibres = Fibres(section)
    Mp, y, axis_in, Dcp = fibres.plastic(sagging)
    found = plastic(sections(section), np.array([sagging]))
    assert axis_in == part
    assert found.Mp[0] == pytest.approx(Mp, rel=1e-6)
    assert (found.y[0], found.Dp[0]) == pytest.approx((y, fibres.slab_top - y), abs=0.02)
    assert found.Dcp[0] == pytest.approx(Dcp, abs=0.02)


def random_section(seed):
    dice = np.random.default_rng(seed)
    ranges = {
        **dict.fromkeys(("bf_top", "bf_bot"), (6, 36)),
        **dict.fromkeys(("tf_top", "tf_bot"), (0.3, 3)),
        **dict.fromkeys(("Fy_web", "Fy_top", "Fy_bot"), (30, 100)),
        **{"D": (12, 100), "tw": (0.25, 1), "b_eff": (20, 150), "A_bars": (0, 30)},
        **{"ts": (6, 12), "haunch": (0, 6), "fc": (3, 8), "n": (5, 10), "d_bars": (1, 5)},
    }
    return {name: dice.uniform(*limits) for name, limits in ranges.items()}


def test_many_plastic_moments_at_once():
    rows, sagging = [random_section(seed) for seed in range(60)], np.arange(60) % 2 == 0
    found = plastic(sections(*rows), sagging)
    expected = [Fibres(row).plastic(sign) for row, sign in zip(rows, sagging, strict=True)]
    assert found.Mp == pytest.approx([Mp for Mp, *_ in expected], rel=1e-6)
    assert found.Dcp == pytest.approx([Dcp for *_, Dcp in expected], abs=0.03)


def test_an_axis_in_the_haunch_gives_the_couple_of_slab_and_steel():
    steel = 50 * (14 * 1 + 48 * 0.5 + 16 * 1.25)
    centroid = (14 * 49.75 + 24 * 25.25 + 20 * 0.625) / 58
    found = plastic(sections({"b_eff": steel / (0.85 * 4 * 8)}), np.array([True]))
    assert found.Mp[0] == pytest.approx(steel * (49.25 + 3 + 4 - centroid))
    assert found.Dcp[0] == 0


@pytest.mark.parametrize("seed", range(5))
def test_elastic_properties_of_each_stage(seed):
    row = random_section(seed)
    s, fibres = sections(row), Fibres(row)
    for found, expected in (
        (elastic.steel(s), fibres.elastic()),
        (elastic.with_slab(s), fibres.elastic(slab=1 / row["n"])),
        (elastic.with_slab(s, 3), fibres.elastic(slab=1 / (3 * row["n"]))),
        (elastic.cracked(s), fibres.elastic(bars=1)),
    ):
        assert (found.area[0], found.y[0], found.I[0]) == pytest.approx(expected)


@pytest.mark.parametrize(
    "section",
    [
        HYBRID,
        HYBRID | {"A_bars": 12},
        HYBRID | HUGE_TOP | {"D": 20, "bf_bot": 8},  # the axis lies in the top flange
        HYBRID | HUGE_BOTTOM | {"D": 16, "bf_top": 8},  # in the bottom flange
        HYBRID | {"D": 12, "A_bars": 120},  # above the steel
        {"Fy_bot": 70},
        {"Fy_top": 100, "Fy_web": 36},
        *(random_section(seed) | {"Fy_web": 30} for seed in range(4)),
    ],
)
def test_first_flange_yield_of_a_hybrid_section(section):
    fibres = Fibres(section)
    expected = fibres.first_flange_yield(True), fibres.first_flange_yield(False)
    assert np.ravel(flange_yield_moments(sections(section))) == pytest.approx(expected, rel=1e-5)


def test_thin_equal_flanges_give_the_classical_hybrid_factor():
    flanges = {"bf_top": 12_000, "tf_top": 0.001, "bf_bot": 12_000, "tf_bot": 0.001}
    yielded, unyielded = flange_yield_moments(sections(HYBRID | flanges))
    beta, rho = 24 / 12, 50 / 70
    expected = (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)
    assert yielded / unyielded == pytest.approx([expected], rel=1e-5)


@pytest.mark.parametrize(
    ("Mu", "steel", "long_term", "top"),
    [(4000, 1200, 500, 14), (4000, 2400, 500, 8), (-3000, -1500, -400, 14)],
)
def test_yield_moment_and_web_in_compression_follow_the_loading_sequence(Mu, steel, long_term, top):
    row = {"b_eff": 96, "A_bars": 8, "bf_top": top, "Fy_top": 70, "Fy_web": 70, "Fy_bot": 70}
    fibres = Fibres(row)
    cells = fibres.s | {"Mu": Mu, "Mu_steel": steel, "Mu_long": long_term, "Vu": 0, "Lb": 0}
    text = f"id,{','.join(cells)}\nA,{','.join(map(str, cells.values()))}\n"
    checks = girdercheck.check(girdercheck.loads(text, "t.csv"), "lrfd-1998").results[0].checks
    values = next(check.values for check in checks if check.id == "strength.flexure")

    later = [{"slab": 1 / 24}, {"slab": 1 / 8}] if Mu > 0 else [{"bars": 1}] * 2
    stages = [fibres.elastic(**shares) for shares in ({}, *later)]

    def stress(total, height):
        moments = steel, long_term, total - steel - long_term
        return sum(12 * M * (height - y) / I for M, (_, y, I) in zip(moments, stages, strict=True))

    def overstress(moment):
        return max(abs(stress(np.sign(Mu) * moment, face)) for face in (0, fibres.depth)) - 70

    assert values["My"] == pytest.approx(root(overstress, abs(steel + long_term), 20_000), rel=1e-5)
    if Mu > 0:
        axis = root(lambda height: stress(Mu, height), 0, fibres.depth)
        assert values["Dc"] == pytest.approx(49.25 - axis, abs=1e-3)
    else:
        assert values["Dc"] == pytest.approx(stages[2][1] - 1.25)


@pytest.mark.parametrize(
    ("fc", "ft", "Dc"), [(-5, 30, 0), (0.1, 40, 0), (30, -5, 48), (20, 20, 24)]
)
def test_depth_of_web_in_compression_stays_within_the_web(fc, ft, Dc):
    arguments = (np.array([value], dtype=float) for value in (fc, ft, 50, 1, 48))
    assert elastic.web_depth_in_compression(*arguments) == pytest.approx([Dc])
