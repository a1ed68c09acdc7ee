"""The product against published figures."""

import pytest

from tests.validation.catalogue import MANUAL, MARK, PUBLICATIONS, tables


@pytest.mark.parametrize(
    "case",
    [
        pytest.param(case, id=f"{publication.TITLE}, {case.source}: {case.quantity}")
        for publication in PUBLICATIONS
        for case in publication.CASES
    ],
)
def test_published_figure(case):
    assert case.computed == pytest.approx(case.expected, abs=case.tolerance)


def test_the_manual_shows_what_the_product_computes():
    shown = MANUAL.read_text(encoding="utf-8").partition(MARK)[2]
    assert shown == tables(), "run python -m tests.validation.catalogue"
