import pytest

import girdercheck
from checker.agreement import disagreement
from tests.service.clients import PASSING


@pytest.fixture
def results():
    return [girdercheck.check(girdercheck.loads(PASSING), "lrfd-1998").to_dict() for _ in range(2)]


def test_round_off_a_new_version_and_new_keys_are_no_disagreement(results):
    stored, fresh = results
    fresh["results"][0]["governing"]["ratio"] *= 1 + 1e-13
    assert disagreement(stored, fresh | {"girdercheck": "99.0", "added": 1}) is None


@pytest.mark.parametrize(("key", "value"), [("ratio", 0.123), ("ratio", None), ("status", "fail")])
def test_a_moved_result_disagrees_even_under_the_same_digest(results, key, value):
    stored, fresh = results
    fresh["results"][0]["governing"][key] = value
    assert disagreement(stored, fresh) == f"results[0].governing.{key} differs"


def test_an_added_check_disagrees(results):
    stored, fresh = results
    fresh["results"][0]["checks"].append(fresh["results"][0]["checks"][0])
    assert disagreement(stored, fresh) == "results[0].checks differs"
