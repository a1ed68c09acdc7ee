"""Staged dead loads against closed forms and a direct-stiffness beam."""

import pytest

import girdercheck
from tests.bridge.analysis.brute_force import StiffnessBeam
from tests.bridge.models import area_centroid_inertia, bridge, rectangles, segment, station

DECK = {"thickness": 8, "haunch": 2, "fc": 4, "modular_ratio": 8, "effective_width": 96}
SEGMENTS = [
    segment(45, (12, 0.75), (14, 1)),
    segment(82, (22, 2), (24, 2.5), web=(48, 0.75)),
    segment(160, (12, 1), (18, 1)),
    segment(190, (16, 1.5), (16, 1.5)),
]
POINTS = [
    {"at": at, "force": force, "case": case}
    for at, force, case in (
        (0, 7, "dc1"),
        (21, 30, "dc1"),
        (60, 12, "dc2"),
        (82, 9, "dc2"),
        (111, 20, "dw"),
        (190, 5, "dw"),
    )
]
LINE_LOADS = {"dc1": 1.1, "dc2": 0.3, "dw": 0.2}


@pytest.mark.parametrize(
    ("deck", "creep_by_case"),
    [
        (DECK, {"dc1": None, "dc2": 3, "dw": 3}),
        (DECK | {"shored": True}, {"dc1": 3, "dc2": 3, "dw": 3}),
        (DECK | {"composite": False}, {"dc1": None, "dc2": None, "dw": None}),
    ],
    ids=["unshored", "shored", "noncomposite"],
)
def test_each_load_acts_on_the_stiffness_of_its_stage(deck, creep_by_case):
    model = bridge([60, 100, 30], SEGMENTS, deck=deck, loads=LINE_LOADS | {"points": POINTS})
    analysis = girdercheck.analyze(model, "lrfd-1998")
    reactions = {}
    for case, creep in creep_by_case.items():

        def inertia(x, creep=creep):
            return area_centroid_inertia(rectangles(model, x, creep))[2]

        def line_load(x, case=case):
            steel = 0.490 / 144 * area_centroid_inertia(rectangles(model, x))[0]
            return LINE_LOADS[case] + steel * (case == "dc1")

        points = [(p["at"], p["force"]) for p in POINTS if p["case"] == case]
        reactions[case], effects = StiffnessBeam(model["spans"], inertia, 1).static(
            line_load, points
        )
        found = analysis["dead_load"][case]
        for i, (x, side) in enumerate(zip(analysis["stations"], analysis["sides"], strict=True)):
            if x == round(x):
                expected = effects(x, -1 if side == "left" else 1)
                assert (found["moment"][i], found["shear"][i]) == pytest.approx(expected, abs=1e-3)
    found = analysis["reactions"]
    assert [r["dc"] for r in found] == pytest.approx(reactions["dc1"] + reactions["dc2"], abs=1e-4)
    assert [r["dw"] for r in found] == pytest.approx(reactions["dw"], abs=1e-4)


@pytest.mark.parametrize(
    ("spans", "pier_moment", "reactions"),
    [
        (2, -1 / 8, [3 / 8, 5 / 4, 3 / 8]),
        (3, -1 / 10, [0.4, 1.1, 1.1, 0.4]),
        (4, -3 / 28, [11 / 28, 32 / 28, 26 / 28, 32 / 28, 11 / 28]),
    ],
)
def test_equal_spans_under_uniform_load(spans, pier_moment, reactions):
    analysis = girdercheck.analyze(bridge([80] * spans, loads={"dw": 1}), "lrfd-1998")
    moment = analysis["dead_load"]["dw"]["moment"][station(analysis, 80)]
    assert moment == pytest.approx(pier_moment * 80**2)
    assert [r["dw"] / 80 for r in analysis["reactions"]] == pytest.approx(reactions)


def test_the_middle_of_twenty_spans_acts_as_a_fixed_beam():
    analysis = girdercheck.analyze(bridge([60] * 20, loads={"dw": 1}), "lrfd-1998")
    moment = analysis["dead_load"]["dw"]["moment"]
    assert moment[station(analysis, 600)] == pytest.approx(-(60**2) / 12, rel=1e-5)
    assert moment[station(analysis, 630)] == pytest.approx(60**2 / 24, rel=1e-5)


def test_a_point_of_contraflexure_has_no_moment_of_either_sign():
    analysis = girdercheck.analyze(bridge([165] * 3, loads={"dw": 1}), "lrfd-1998")
    moment = analysis["dead_load"]["dw"]["moment"]
    assert moment[station(analysis, 132)] == moment[station(analysis, 363)] == 0
