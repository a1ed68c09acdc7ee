"""Whether a result made today says what a stored one said."""

import math
from typing import Any

# Two processors may round the last digits of a calculation differently.
_TOLERANCE = 1e-9


def disagreement(stored: dict[str, Any], fresh: dict[str, Any]) -> str | None:
    """The first difference, in words. The software's version, and keys added since, are none."""
    for old, new in zip(stored["results"], fresh["results"], strict=False):
        if old["digest"] != new["digest"]:
            was, now = (f"{each['version']} {each['digest'][:12]}" for each in (old, new))
            return f"{old['rule_set']} was {was} and is now {now}"
    place = _first_difference(stored, fresh | {"girdercheck": stored["girdercheck"]})
    return None if place is None else f"{place.removeprefix('.')} differs"


def _first_difference(old: Any, new: Any) -> str | None:
    if old == new:
        return None
    if isinstance(old, dict) and isinstance(new, dict):
        parts = ((f".{key}", value, new.get(key, ...)) for key, value in old.items())
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        parts = ((f"[{index}]", value, new[index]) for index, value in enumerate(old))
    elif isinstance(old, float) and isinstance(new, float):
        return None if math.isclose(old, new, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE) else ""
    else:
        return ""
    for step, old_part, new_part in parts:
        if (rest := _first_difference(old_part, new_part)) is not None:
            return step + rest
    return None
