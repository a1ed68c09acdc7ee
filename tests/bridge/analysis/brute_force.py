"""A direct-stiffness beam and axle-by-axle stepping, sharing no code with the product.

Kip and foot. Nodes are equally spaced and every load stands on one, so the beam is exact there.
"""

from itertools import accumulate

import numpy as np

E = 29_000 * 144


class StiffnessBeam:
    """`inertia(x)` is in in⁴. Lines are arrays [node of the effect, node of the unit load]."""

    def __init__(self, spans, inertia, step):
        self.step = h = step
        self.supports = [round(x / h) for x in accumulate([0, *spans])]
        self.size = n = self.supports[-1] + 1
        self.x = np.arange(n) * h
        element = np.array(
            [
                [12, 6 * h, -12, 6 * h],
                [6 * h, 4 * h * h, -6 * h, 2 * h * h],
                [-12, -6 * h, 12, -6 * h],
                [6 * h, 2 * h * h, -6 * h, 4 * h * h],
            ]
        )
        K = np.zeros((2 * n, 2 * n))
        for i in range(n - 1):
            EI = E * inertia((i + 0.5) * h) / 12**4
            K[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += EI / h**3 * element
        held = 2 * np.array(self.supports)
        free = np.setdiff1d(np.arange(2 * n), held)
        flexibility = np.zeros_like(K)
        flexibility[np.ix_(free, free)] = np.linalg.inv(K[np.ix_(free, free)])
        # Reactions to a unit force or couple at each node. Forces and deflections are downward.
        self._reactions = np.eye(2 * n)[held] - K[held] @ flexibility
        self.reaction_lines = self._reactions[:, ::2]
        self.deflection_lines = 12 * flexibility[::2, ::2]

    def node(self, x):
        return round(x / self.step)

    def moment_line(self, node):
        arms = np.maximum(self.x[node] - self.x, 0)
        return arms[self.supports] @ self.reaction_lines - arms

    def shear_lines(self, node, side):
        """With a load on the node itself taken as left of the cut, and as right of it."""
        left = [i for i, s in enumerate(self.supports) if s < node or (s == node and side > 0)]
        upward, load = self.reaction_lines[left].sum(axis=0), np.arange(self.size)
        return upward - (load <= node), upward - (load < node)

    def static(self, line_load, points=()):
        """Reactions, and a function of (x, side) that gives moment and shear."""
        h = self.step
        w = np.array([line_load(x + h / 2) for x in self.x[:-1]])
        nodal = np.zeros(2 * self.size)
        for i, intensity in enumerate(w):
            nodal[2 * i : 2 * i + 4] += intensity * np.array(
                [h / 2, h * h / 12, h / 2, -h * h / 12]
            )
        for x, force in points:
            nodal[2 * self.node(x)] += force
        reactions = self._reactions @ nodal
        upward = [*zip(self.x[self.supports], reactions, strict=True)]
        upward += [(x, -force) for x, force in points]
        upward += zip(self.x[:-1] + h / 2, -w * h, strict=True)

        def effects(x, side):
            left = [(at, force) for at, force in upward if at < x + side * 1e-6]
            return sum(force * (x - at) for at, force in left), sum(force for _, force in left)

        return reactions, effects


def stepped(ordinates, step, axles, offsets):
    """The greatest effect of axles at these offsets, driven over the line in both directions."""
    shifts = [round(offset / step) for offset in offsets]
    off_the_bridge = np.zeros(shifts[-1])
    best = 0.0
    for line in (ordinates, ordinates[::-1]):
        road = np.concatenate([off_the_bridge, np.maximum(line, 0), off_the_bridge])
        positions = len(road) - shifts[-1]
        effect = sum(P * road[s : s + positions] for P, s in zip(axles, shifts, strict=True))
        best = max(best, effect.max())
    return best


def truck(line, step):
    rear_gaps = np.arange(14, 30 + step / 2, step)
    return max(stepped(line, step, (8, 32, 32), (0, 14, 14 + gap)) for gap in rear_gaps)


def tandem(line, step):
    return stepped(line, step, (25, 25), (0, 4))


def fatigue_truck(line, step):
    return stepped(line, step, (8, 32, 32), (0, 14, 44))


def two_trucks(line, step):
    return max(
        stepped(line, step, (8, 32, 32) * 2, (0, 14, 28, 28 + gap, 42 + gap, 56 + gap))
        for gap in np.arange(50, 51 + len(line) * step, step)
    )


def lane(starts, ends, step):
    """0.64 kip/ft on the adverse lengths, from the ordinates at each element's two ends."""
    share = (np.arange(20)[:, None] + 0.5) / 20
    return 0.64 * step * np.maximum(starts + (ends - starts) * share, 0).mean(axis=0).sum()


def hl93(before, after, step, near_pier=False):
    """One lane with impact. `before` and `after` differ only where the line steps at a node."""
    line, uniform = np.maximum(before, after), lane(after[:-1], before[1:], step)
    single = 1.33 * max(truck(line, step), tandem(line, step)) + uniform
    return max(single, 0.9 * (1.33 * two_trucks(line, step) + uniform)) if near_pier else single
