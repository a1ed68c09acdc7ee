"""The full tension field in every girder, whatever the moment (Barker 5.2)."""

import pytest

from tests.rules.builders import HYBRID, SLENDER, around_the_limit, assert_judged, shear
from tests.rules.by_hand import Bent, Panel

RULES = "no-interaction"


@around_the_limit
@pytest.mark.parametrize(
    ("section", "kind"), [(SLENDER, "homogeneous"), (SLENDER.but(**HYBRID), "hybrid")]
)
@pytest.mark.parametrize("Lb", [0, None])
def test_the_full_field_at_the_yield_moment(section, kind, Lb, share, status):
    Vu = share * Panel(section, 90).with_field
    check = shear(section, RULES, Mu=Bent(section).My / 12, Vu=Vu, do=90, Lb=Lb)
    assert_judged(check, f"shear.interior_{kind}", share, status)


@pytest.mark.parametrize(
    ("section", "do", "panel"),
    [(SLENDER, None, None), (SLENDER, 60, "end"), (SLENDER.but(tw=0.3125), 150, None)],
)
def test_panels_that_cannot_anchor_a_field_still_get_none(section, do, panel):
    check = shear(section, RULES, do=do, panel=panel)
    assert check.capacity == pytest.approx(Panel(section, do).Vcr)
