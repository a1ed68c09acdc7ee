"""What must hold for any valid bridge."""

import json

import numpy as np
import pytest

import girdercheck
from rules.engine.outcome import NOT_CHECKED
from tests.properties.bridges import FOOT, in_si, random_bridge, random_table, turned_round
from tests.properties.peaks import shortfalls

RULES = ["lrfd-1998", "hybrid-tfa", "no-interaction"]
STEEL_WEIGHT = 0.490 / 144  # kip/ft for each in² of section


def seeds(count):
    return pytest.mark.parametrize("seed", range(count))


def ratios_by_place(result, place):
    """The status and ratio of every check at every station, listed or not."""
    found = {}
    for finding in result.findings:
        rows, outcome = finding.rows, finding.outcome
        for row in np.flatnonzero(outcome.asked):
            where = place(float(finding.x[row]), int(rows.stations.side[row]))
            key = finding.check.id, rows.girder, finding.series(row), *where
            found[key] = finding.status_at(row), outcome.ratio[row]
    return found


def assert_same_checks(one, other):
    assert not one.keys() ^ other.keys()
    differing = {key: (one[key], other[key]) for key in one if one[key][0] != other[key][0]}
    assert not differing
    mine, theirs = (np.array([found[key][1] for key in one]) for found in (one, other))
    close = np.isclose(mine, theirs, rtol=1e-5, atol=1e-7, equal_nan=True)
    assert not {key: (one[key], other[key]) for key, ok in zip(one, close, strict=True) if not ok}


def as_given(x, side):
    return round(x + 1e-5, 3), side


def seen_from_the_far_end(model):
    return lambda x, side: as_given(sum(model["spans"]) - x, -side)


def applied_loads(model):
    """Each dead load's resultant and its place, as (case, kip, ft)."""
    loads, girder = model["loads"], model["girder"]
    own = loads.get("exterior", {}) if girder["position"] == "exterior" else {}
    length = sum(model["spans"])
    for case in ("dc1", "dc2", "dw"):
        yield case, own.get(case, loads[case]) * length, length / 2
    yield from ((point["case"], point["force"], point["at"]) for point in loads["points"])
    start = 0
    for segment in girder["segments"] if loads["self_weight"] else ():
        area = sum(segment[p]["width"] * segment[p]["thickness"] for p in ("top", "web", "bottom"))
        yield "dc1", STEEL_WEIGHT * area * (segment["to"] - start), (start + segment["to"]) / 2
        start = segment["to"]


@seeds(15)
def test_reactions_balance_the_dead_loads(seed):
    model = random_bridge(seed, spans=12 if seed == 0 else None)
    reactions = girdercheck.analyze(model, "lrfd-1998")["reactions"]
    for name in ("dc", "dw"):
        loads = [(force, x) for case, force, x in applied_loads(model) if case.startswith(name)]
        assert sum(r[name] for r in reactions) == pytest.approx(sum(f for f, _ in loads))
        assert sum(r[name] * r["x"] for r in reactions) == pytest.approx(
            sum(force * x for force, x in loads)
        )


@seeds(6)
def test_a_symmetric_bridge_has_symmetric_results(seed):
    model = random_bridge(seed, symmetric=True)
    (result,) = girdercheck.check(model, RULES[seed % 3]).results
    assert_same_checks(
        ratios_by_place(result, as_given), ratios_by_place(result, seen_from_the_far_end(model))
    )


@seeds(6)
def test_a_bridge_turned_round_has_the_same_results(seed):
    model = random_bridge(seed)
    one, other = (
        girdercheck.check(m, RULES[seed % 3]).results[0] for m in (model, turned_round(model))
    )
    assert_same_checks(
        ratios_by_place(one, as_given), ratios_by_place(other, seen_from_the_far_end(model))
    )


@seeds(6)
def test_us_and_si_give_the_same_results(seed):
    model = random_bridge(seed, symmetric=seed % 4 == 0)
    us, si = (girdercheck.check(m, RULES[seed % 3]).results[0] for m in (model, in_si(model)))
    assert_same_checks(
        ratios_by_place(us, as_given), ratios_by_place(si, lambda x, s: as_given(x / FOOT, s))
    )


def assert_shear_resistances_are_ordered(review):
    by_rule_set = [
        np.concatenate([f.outcome.capacity for f in r.findings if f.check.id == "strength.shear"])
        for r in review.results
    ]
    for lower, higher in ((0, 1), (1, 2), (0, 2)):
        assert not (by_rule_set[higher] < by_rule_set[lower] * (1 - 1e-12)).any()


def assert_sound(review):
    """Numbers wherever there is a verdict, a reason wherever there is none."""
    for result in json.loads(review.to_json())["results"]:
        statuses = {check["status"] for check in result["checks"]}
        unchecked = "incomplete" if "not_checked" in statuses else "pass"
        assert result["verdict"] == ("fail" if "fail" in statuses else unchecked)
        for check in result["checks"]:
            if check["status"] == "pass":
                assert 0 <= check["demand"] <= check["capacity"] * (1 + 1e-8), check
                assert 0 <= check["ratio"] <= 1 + 1e-8, check
            elif check["status"] == "fail":
                assert check["demand"] > check["capacity"] or check["capacity"] <= 0, check
            else:
                assert check["reason"] and "no finite number" not in check["reason"], check


def assert_nothing_worse_is_left_unlisted(review):
    for finding in (finding for result in review.results for finding in result.findings):
        asked, listed = finding.outcome.asked, finding.reported
        assert finding.codes[listed].max(initial=0) == finding.codes.max(initial=0)
        if not (finding.codes == NOT_CHECKED).any():
            ratio = np.nan_to_num(finding.outcome.ratio)
            assert ratio[listed].max(initial=0) == pytest.approx(ratio[asked].max(initial=0))


@seeds(4)
@pytest.mark.parametrize("extreme", [False, True])
def test_any_valid_bridge_gets_sound_results(seed, extreme):
    model = random_bridge(seed, spans=1 + seed % 3 if extreme else None, extreme=extreme)
    assert json.dumps(girdercheck.analyze(model, RULES[0]), allow_nan=False)
    review = girdercheck.check(model, RULES)
    assert_sound(review)
    assert_nothing_worse_is_left_unlisted(review)
    assert_shear_resistances_are_ordered(review)


@seeds(1)
def test_a_long_bridge_gets_sound_results(seed):
    review = girdercheck.check(random_bridge(seed, spans=20 - seed % 15), RULES[seed % 3])
    assert_sound(review)
    assert_nothing_worse_is_left_unlisted(review)


@seeds(6)
def test_no_peak_is_lost_between_stations(seed):
    for key, shortfall in shortfalls(random_bridge(seed, spans=1 + seed % 3)).items():
        assert shortfall < 0.001, key


@pytest.mark.parametrize("seed", [63, 132])
def test_no_fatigue_peak_is_lost_where_a_flange_stops_seeing_tension(seed):
    found = shortfalls(random_bridge(seed))
    assert max(value for key, value in found.items() if key[0] == "fatigue.detail") < 0.001


@seeds(10)
@pytest.mark.parametrize("extreme", [False, True])
def test_any_valid_table_gets_sound_results(seed, extreme):
    table = girdercheck.loads(random_table(seed, extreme=extreme), "sections.csv")
    review = girdercheck.check(table, RULES)
    assert_sound(review)
    assert_shear_resistances_are_ordered(review)
