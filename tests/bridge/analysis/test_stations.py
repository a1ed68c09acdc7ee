"""How a model is laid out along the girder, and where its stations fall."""

import pytest

import girdercheck
from tests.bridge.models import bridge, segment

LIGHT, MEDIUM, HEAVY = ((12, 1), (14, 1)), ((16, 1.25), (18, 1.5)), ((22, 2), (24, 2.5))


def analysis_of(model):
    return girdercheck.analyze(model, "lrfd-1998")


def test_a_symmetric_girder_is_the_girder_written_out():
    detail = {"flange": "top", "category": "E"}
    half = bridge(
        [80, 100, 80],
        [segment(60, *LIGHT), segment(95, *HEAVY), segment(130, *MEDIUM)],
        girder={
            "symmetric": True,
            "cross_frames": [25, 130],
            "stiffeners": {"at": [4, 88]},
            "fatigue_details": [detail | {"at": 70}, detail | {"at": 130}],
        },
    )
    plates = {60: LIGHT, 95: HEAVY, 165: MEDIUM, 200: HEAVY, 260: LIGHT}
    whole = bridge(
        [80, 100, 80],
        [segment(to, *flanges) for to, flanges in plates.items()],
        girder={
            "cross_frames": [25, 130, 235],
            "stiffeners": {"at": [4, 88, 172, 256]},
            "fatigue_details": [detail | {"at": x} for x in (70, 190, 130)],
        },
    )
    assert analysis_of(half) | {"model": None} == analysis_of(whole) | {"model": None}
    one, other = (girdercheck.check(model, "lrfd-1998").results[0] for model in (half, whole))
    assert one.checks == other.checks


def test_every_change_has_a_station_on_each_side():
    model = bridge(
        [80, 100],
        [segment(61.3, *LIGHT), segment(180, *HEAVY)],
        girder={"cross_frames": [27.1], "stiffeners": {"at": [90]}},
        loads={"points": [{"at": 133.3, "force": 5, "case": "dw"}]},
    )
    analysis = analysis_of(model)
    places = list(zip(analysis["stations"], analysis["sides"], strict=True))
    inside = [(x, side) for x in (27.1, 61.3, 80, 90, 133.3) for side in ("left", "right")]
    assert [place for place in places if place[1]] == [(0, "right"), *inside, (180, "left")]
    assert analysis["stations"] == sorted(analysis["stations"])
    assert {*range(0, 80, 8), *range(80, 181, 10)} <= set(analysis["stations"])


def test_a_point_of_contraflexure_has_a_station():
    pier_moment = (80**3 + 100**3) / (8 * 180)
    stations = analysis_of(bridge([80, 100]))["stations"]
    assert pytest.approx(80 - 2 * pier_moment / 80) in stations
    assert pytest.approx(80 + 2 * pier_moment / 100) in stations


def test_a_change_within_a_sixteenth_of_an_inch_of_a_pier_is_at_the_pier():
    model = bridge([80, 100], [segment(80.004, *LIGHT), segment(180, *HEAVY)])
    assert [(s["from"], s["to"]) for s in analysis_of(model)["sections"]] == [(0, 80), (80, 180)]


def test_a_segment_that_shrinks_to_nothing_at_a_pier_leaves_the_next_its_own_plates():
    reach = 1.0000005 / 16 / 12
    segments = [segment(80 - reach, *LIGHT), segment(80 + reach, *HEAVY), segment(180, *LIGHT)]
    first, second = analysis_of(bridge([80, 100], segments))["sections"]
    assert second["I_steel"] == pytest.approx(first["I_steel"])
