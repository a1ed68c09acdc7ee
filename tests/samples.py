"""The examples, and small changes to them."""

from functools import cache
from pathlib import Path

import yaml

import girdercheck

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
HYBRID = EXAMPLES / "hybrid-two-span.yaml"
SI = EXAMPLES / "si-three-span.yaml"
FHWA = EXAMPLES / "fhwa-two-span.yaml"
TABLE = EXAMPLES / "sections.csv"
ALL_RULES = ["lrfd-1998", "hybrid-tfa", "no-interaction"]


@cache
def reviewed(path):
    return girdercheck.check(path, ALL_RULES)


def as_dict(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def edited(path, *replacements):
    text = path.read_text(encoding="utf-8")
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def line_with(text, fragment):
    return text[: text.index(fragment)].count("\n") + 1
