"""Small tables and bridges for the tests of provisions, and ways to pick out a check."""

import json
from functools import lru_cache

import pytest

import girdercheck
from tests.rules.by_hand import Section

LRFD = "lrfd-1998"

# Demand as a share of the capacity found by hand: under it, exactly on it, and just over.
around_the_limit = pytest.mark.parametrize(
    ("share", "status"), [(0.9, "pass"), (1.0, "pass"), (1.0001, "fail")]
)

STOCKY = Section(48, 0.625, 16, 1.25, 16, 1.25)  # compact
SLENDER = Section(60, 0.4375, 16, 1, 16, 1)  # noncompact
SLAB = {"ts": 8, "b_eff": 96, "haunch": 2, "fc": 4, "n": 8}
HYBRID = {"Fy_top": 70, "Fy_bot": 70}


def table_checks(rows, rules=LRFD):
    """Each row is (section, other cells). The answer is keyed by (row number, check id)."""
    records = []
    for number, (section, cells) in enumerate(rows):
        record = {name: value or None for name, value in section._asdict().items()}
        if section.ts:
            record |= {"Mu_steel": 0, "Mu_long": 0}
        records.append({"id": number, **record, "Mu": 1, "Vu": 1, "Lb": 0, **cells})
    header = list(dict.fromkeys(name for record in records for name in record))
    lines = [header, *([record.get(name) for name in header] for record in records)]
    text = "\n".join(",".join("" if cell is None else str(cell) for cell in line) for line in lines)
    result = girdercheck.check(girdercheck.loads(text, "t.csv"), rules)[rules]
    return {(int(check.section), check.id): check for check in result.checks}


def row_check(check_id, section, rules=LRFD, **cells):
    return table_checks([(section, cells)], rules)[0, check_id]


def flexure(section, **cells):
    return row_check("strength.flexure", section, **cells)


def shear(section, rules=LRFD, **cells):
    return row_check("strength.shear", section, rules, **cells)


def segment(to, s):
    return {
        "to": to,
        "top": f"{s.bf_top} x {s.tf_top}",
        "web": f"{s.D} x {s.tw}",
        "bottom": f"{s.bf_bot} x {s.tf_bot}",
        "fy_top": s.Fy_top,
        "fy_web": s.Fy_web,
        "fy_bottom": s.Fy_bot,
    }


def bridge(section=STOCKY, spans=(100,), girder=None, loads=None, lanes=None, **fields):
    """Weightless steel and given distribution factors keep the load effects in closed form.

    `section` is one section, or a list of (end, section).
    """
    pieces = section if isinstance(section, list) else [(sum(spans), section)]
    s = pieces[0][1]
    model = {
        "format": 1,
        "units": "US",
        "spans": list(spans),
        "girder": {"segments": [segment(*piece) for piece in pieces], **(girder or {})},
        "loads": {"dc1": 1.0, "self_weight": False, **(loads or {})},
        "distribution": {"moment": 0.5, "shear": 0.5, **(lanes or {})},
    }
    if s.ts:
        model["deck"] = {
            "thickness": s.ts,
            "haunch": s.haunch,
            "fc": s.fc,
            "modular_ratio": s.n,
            "effective_width": s.b_eff,
            "rebar": {"area": s.A_bars},
            "shored": fields.pop("shored", False),
        }
    return model | fields


def every(step, end):
    return list(range(step, end, step))


@lru_cache(maxsize=8)
def _all_checks(model_json, rules):
    return girdercheck.check(json.loads(model_json), rules)[rules].checks


def checks(model, check_id, rules=LRFD, **where):
    return [
        check
        for check in _all_checks(json.dumps(model), rules)
        if check.id == check_id and all(getattr(check, k) == v for k, v in where.items())
    ]


def worst(model, check_id, rules=LRFD, **where):
    return max(checks(model, check_id, rules, **where), key=lambda check: check.ratio or 0)


def assert_judged(check, provision, share, status):
    assert (check.provision, check.status) == (provision, status), check
    assert check.ratio == pytest.approx(share, rel=1e-7), check


# One lane on a simple span of 100 ft, with impact: kip-ft at midspan, and kip at the end.
HL93_MOMENT = 1.33 * (32 * 25 + 32 * 18 + 8 * 18) + 0.64 * 100**2 / 8
HL93_SHEAR = 1.33 * (32 + 32 * 0.86 + 8 * 0.72) + 0.64 * 50
FATIGUE_MOMENT = 1.15 * (32 * 25 + 8 * 18 + 32 * 10)
FATIGUE_SHEAR = 1.15 * (32 + 32 * 0.70 + 8 * 0.56)


def load_for(moment):
    """The kip/ft that gives this many kip-in at the middle of 100 ft."""
    return moment / 12 * 8 / 100**2
