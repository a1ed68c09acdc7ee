"""First flange yield of a section whose web may yield earlier."""

import numpy as np

from bridge.algebra import Array
from bridge.sections.elastic import cracked
from bridge.sections.geometry import Sections

_BISECTIONS = 45


def flange_yield_moments(s: Sections) -> tuple[Array, Array]:
    """The moment at first flange yield of steel and bars: with web yielding, and without."""
    elastic = cracked(s)
    without = elastic.I * _stress_gradient(s, elastic.y)
    with_yielding = without.copy()
    hybrid = np.flatnonzero(s.Fy_web < np.maximum(s.Fy_top, s.Fy_bot))
    if len(hybrid):
        with_yielding[hybrid] = _moment_with_web_yielding(s.take(hybrid))
    return with_yielding, without


def _stress_gradient(s: Sections, y: Array) -> Array:
    """Stress per inch of height when the first flange yields, the neutral axis being at y."""
    return np.asarray(1 / np.maximum(y / s.Fy_bot, (s.depth - y) / s.Fy_top))


def _moment_with_web_yielding(s: Sections) -> Array:
    elastic = cracked(s)

    def force_and_moment(y: Array) -> tuple[Array, Array]:
        gradient = _stress_gradient(s, y)
        force = gradient * elastic.area * (elastic.y - y)
        moment = gradient * (elastic.I + elastic.area * (elastic.y - y) ** 2)
        reach = s.Fy_web / gradient
        for sign, near, far in (
            (1, s.tf_bot - y, s.web_top - y),
            (-1, y - s.web_top, y - s.tf_bot),
        ):
            # Take off the wedge of elastic stress that the yielded part of the web cannot carry.
            a, b = np.maximum(near - reach, 0), np.maximum(far - reach, 0)
            wedge = gradient * s.tw * (b**2 - a**2) / 2
            force = force - sign * wedge
            moment = moment - wedge * reach - gradient * s.tw * (b**3 - a**3) / 3
        return force, moment

    low, high = np.zeros_like(s.D), np.maximum(s.depth, s.bar_height)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        too_low = force_and_moment(middle)[0] > 0
        low, high = np.where(too_low, middle, low), np.where(too_low, high, middle)
    return force_and_moment((low + high) / 2)[1]
