"""A section cut into thin fibres, sharing no code with the product. Kip and inch."""

import numpy as np

from bridge.sections.geometry import Sections

FIBRES = 4000
PLAIN = {
    **{"D": 48, "tw": 0.5, "bf_top": 14, "tf_top": 1, "bf_bot": 16, "tf_bot": 1.25},
    **{"Fy_web": 50, "Fy_top": 50, "Fy_bot": 50, "Fy_bars": 60, "A_bars": 0, "d_bars": 4},
    **{"ts": 8, "b_eff": 0, "haunch": 3, "fc": 4, "n": 8},
}


def sections(*rows):
    """The product's sections, from changes to PLAIN."""
    return Sections(**{key: np.array([float((PLAIN | r)[key]) for r in rows]) for key in PLAIN})


class Fibres:
    def __init__(self, changes):
        s = self.s = PLAIN | changes
        web_top = s["tf_bot"] + s["D"]
        self.depth, self.slab_top = web_top + s["tf_top"], web_top + s["haunch"] + s["ts"]
        bars = self.slab_top - s["d_bars"]
        layers = {  # area, underside, top, strength
            "bottom": (s["bf_bot"] * s["tf_bot"], 0, s["tf_bot"], s["Fy_bot"]),
            "web": (s["D"] * s["tw"], s["tf_bot"], web_top, s["Fy_web"]),
            "top": (s["bf_top"] * s["tf_top"], web_top, self.depth, s["Fy_top"]),
            "slab": (s["b_eff"] * s["ts"], web_top + s["haunch"], self.slab_top, 0.85 * s["fc"]),
            "bars": (s["A_bars"], bars, bars, s["Fy_bars"]),
        }
        self.part = np.repeat(list(layers), FIBRES)
        area, low, high, self.strength = np.repeat(list(layers.values()), FIBRES, axis=0).T
        self.y = low + (high - low) * np.resize(np.arange(FIBRES) + 0.5, len(low)) / FIBRES
        self.area = area / FIBRES

    def elastic(self, slab=0.0, bars=0.0):
        """Area, centroid and inertia, with these shares of the slab and the bars."""
        area = self.area * np.select([self.part == "slab", self.part == "bars"], [slab, bars], 1)
        y = np.average(self.y, weights=area)
        return area.sum(), y, area @ (self.y - y) ** 2

    def plastic(self, sagging):
        """Mp, the axis's height, the part it lies in, and the depth of web in compression."""
        force = self.area * self.strength * (self.part != ("bars" if sagging else "slab"))
        tension = force * (self.part != "slab")
        order = np.argsort(-self.y if sagging else self.y)
        # Turn fibres from tension to compression, starting at the compressed face.
        turned = np.argmax(np.cumsum((force + tension)[order]) >= tension.sum())
        axis, compressed, stretched = order[turned], order[:turned], order[turned:]
        arm = np.abs(self.y - self.y[axis])
        Mp = force[compressed] @ arm[compressed] + tension[stretched] @ arm[stretched]
        Dcp = np.sum(self.part[compressed] == "web") * self.s["D"] / FIBRES
        return Mp, self.y[axis], self.part[axis], Dcp

    def first_flange_yield(self, web_yields):
        """Bend the steel and elastic bars until the outer face of a flange yields."""
        area = self.area * (self.part != "slab")
        cap = np.where((self.part == "web") & web_yields, self.strength, np.inf)

        def stresses(gradient, axis):
            return np.clip(gradient * (self.y - axis), -cap, cap)

        def axis_at(gradient):
            return root(lambda axis: -area @ stresses(gradient, axis), 0, self.slab_top)

        def overstress(gradient):
            axis = axis_at(gradient)
            top, bottom = abs(self.depth - axis) / self.s["Fy_top"], axis / self.s["Fy_bot"]
            return gradient * max(top, bottom) - 1

        gradient = root(overstress, 0, 300 / self.depth)
        return (area * self.y) @ stresses(gradient, axis_at(gradient))


def root(rising, low, high):
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return middle
