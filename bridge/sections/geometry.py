"""The plates and slab of many sections. Heights are measured up from the underside of the steel."""

from dataclasses import dataclass, fields, replace

import numpy as np

from bridge.algebra import Array

DEFAULT_BAR_YIELD = 60.0


@dataclass(frozen=True)
class Sections:
    """Arrays of equal length. A noncomposite section has b_eff = 0 and no bars."""

    D: Array
    tw: Array
    bf_top: Array
    tf_top: Array
    bf_bot: Array
    tf_bot: Array
    Fy_web: Array
    Fy_top: Array
    Fy_bot: Array
    ts: Array
    b_eff: Array
    haunch: Array  # top of web to underside of slab
    fc: Array
    n: Array
    A_bars: Array
    Fy_bars: Array
    d_bars: Array  # below the top of the slab

    def take(self, index: Array) -> "Sections":
        return Sections(**{f.name: getattr(self, f.name)[index] for f in fields(self)})

    def steel_alone(self) -> "Sections":
        none = np.zeros_like(self.D)
        return replace(self, b_eff=none, A_bars=none)

    @property
    def composite(self) -> Array:
        return self.b_eff > 0

    @property
    def web_top(self) -> Array:
        return np.asarray(self.tf_bot + self.D)

    @property
    def depth(self) -> Array:
        return np.asarray(self.web_top + self.tf_top)

    @property
    def slab_top(self) -> Array:
        return np.asarray(self.web_top + self.haunch + self.ts)

    @property
    def bar_height(self) -> Array:
        return np.asarray(self.slab_top - self.d_bars)

    @property
    def steel_area(self) -> Array:
        return np.asarray(self.bf_top * self.tf_top + self.D * self.tw + self.bf_bot * self.tf_bot)
