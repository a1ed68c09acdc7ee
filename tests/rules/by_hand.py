"""The 1998 provisions and the two proposals for one section, in plain scalar arithmetic.

Nothing is imported from the product. Kip and inch throughout.
"""

from functools import cache
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

E = 29_000


class Section(NamedTuple):
    D: float
    tw: float
    bf_top: float
    tf_top: float
    bf_bot: float
    tf_bot: float
    Fy_web: float = 50
    Fy_top: float = 50
    Fy_bot: float = 50
    ts: float = 0
    b_eff: float = 0
    haunch: float = 0
    fc: float = 0
    n: float = 0
    A_bars: float = 0

    def but(self, **changes):
        return self._replace(**changes)

    @property
    def steel(self):
        return Section(*self[:9])

    @property
    def d(self):
        return self.tf_bot + self.D + self.tf_top

    @property
    def Dt(self):
        return self.tf_bot + self.D + self.haunch + self.ts

    @property
    def hybrid(self):
        return self.Fy_web < max(self.Fy_top, self.Fy_bot)

    @property
    def plates(self):
        """Width, underside, top and yield stress."""
        return [
            (self.bf_bot, 0, self.tf_bot, self.Fy_bot),
            (self.tw, self.tf_bot, self.tf_bot + self.D, self.Fy_web),
            (self.bf_top, self.tf_bot + self.D, self.d, self.Fy_top),
        ]


def root(rising, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return middle


@cache
def elastic(s, stage):
    """Height of the neutral axis, and I. The stage is "steel", "cracked", or the multiple of n."""
    parts = [(b * (hi - lo), (lo + hi) / 2, hi - lo) for b, lo, hi, _ in s.plates]
    if stage == "cracked":
        parts.append((s.A_bars, s.Dt - s.ts / 2, 0))
    elif stage != "steel" and s.ts:
        parts.append((s.b_eff * s.ts / (stage * s.n), s.Dt - s.ts / 2, s.ts))
    axis = sum(A * y for A, y, _ in parts) / sum(A for A, _, _ in parts)
    return axis, sum(A * (h**2 / 12 + (y - axis) ** 2) for A, y, h in parts)


@cache
def plastic(s, positive):
    """Mp, Dcp and Dp."""

    def forces(axis):
        """Positive below the axis, each with its height."""
        for b, lo, hi, Fy in s.plates:
            cut = min(max(axis, lo), hi)
            yield Fy * b * (cut - lo), (lo + cut) / 2
            yield -Fy * b * (hi - cut), (cut + hi) / 2
        cut = min(max(axis, s.Dt - s.ts), s.Dt)
        if positive:
            yield -0.85 * s.fc * s.b_eff * (s.Dt - cut), (cut + s.Dt) / 2
        else:
            yield -60 * s.A_bars, s.Dt - s.ts / 2

    axis = root(lambda y: sum(F for F, _ in forces(y)), 0, max(s.d, s.Dt))
    below = min(max(axis - s.tf_bot, 0), s.D)
    Mp = sum(F * (axis - y) for F, y in forces(axis))
    return Mp, s.D - below if positive else below, s.Dt - axis


@cache
def web_yield_ratio(s):
    """The moment at first flange yield with the web yielding, over that with it elastic."""

    def resultants(axis, web_limit):
        slope = min(s.Fy_bot / axis, s.Fy_top / (s.d - axis))
        arm = axis - (s.Dt - s.ts / 2)
        force, moment = s.A_bars * slope * arm, s.A_bars * slope * arm**2
        for (b, lo, hi, _), limit in zip(s.plates, (1e9, web_limit, 1e9), strict=True):
            kinks = [y for y in (axis - limit / slope, axis + limit / slope) if lo < y < hi]
            for y0, y1 in pairwise([lo, *kinks, hi]):
                for y, weight in ((y0, 1), ((y0 + y1) / 2, 4), (y1, 1)):  # Simpson's rule is exact
                    dF = min(max(slope * (axis - y), -limit), limit) * b * (y1 - y0) * weight / 6
                    force, moment = force + dF, moment + dF * (axis - y)
        return force, moment

    def moment(limit):
        return resultants(root(lambda y: resultants(y, limit)[0], 0, s.d), limit)[1]

    return moment(s.Fy_web) / moment(1e9)


class Bent:
    """A section under one sign of bending. Moments of that sign are positive."""

    def __init__(self, s, positive=True, M1=0, M2=0, M3=0, shored=False):
        self.s, self.positive, self.M = s, positive, (M1, M2, M3)
        self.Mu, self.slab_acts = M1 + M2 + M3, bool(s.ts) and positive
        top, bottom = (s.bf_top, s.tf_top, s.Fy_top), (s.bf_bot, s.tf_bot, s.Fy_bot)
        self.bc, self.tc, self.Fyc = top if positive else bottom
        self.bt, self.tt, self.Fyt = bottom if positive else top
        long, short = (3, 1) if positive else ("cracked", "cracked")
        stages = [elastic(s, stage) for stage in (long if shored else "steel", long, short)]
        S_top, S_bot = [I / (s.d - y) for y, I in stages], [I / y for y, I in stages]
        self.Sc, self.St = (S_top, S_bot) if positive else (S_bot, S_top)
        self.fc = sum(M / S for M, S in zip(self.M, self.Sc, strict=True))
        self.ft = sum(M / S for M, S in zip(self.M, self.St, strict=True))
        self.axis = stages[2][0]
        if not self.slab_acts:
            to_axis = s.d - self.axis if positive else self.axis
        elif self.fc > 0:
            to_axis = s.d * self.fc / (self.fc + max(self.ft, 0))
        else:
            to_axis = 0
        self.Dc = min(max(to_axis - self.tc, 0), s.D)
        self.Mp, self.Dcp, self.Dp = plastic(s, positive)
        self.My = self.moment_at(self.Fyc, self.Fyt)
        self.unit = sqrt(E / self.Fyc)
        self.flange, self.web = self.bc / (2 * self.tc), 2 * self.Dc / s.tw
        self.plastic_web = 2 * self.Dcp / s.tw
        self.lambda_b = 5.76 if self.Dc <= s.D / 2 + 1e-9 else 4.64
        self.Iyc = self.tc * self.bc**3 / 12
        self.Iy = self.Iyc + self.tt * self.bt**3 / 12 + s.D * s.tw**3 / 12
        self.ry = sqrt(self.Iy / (self.bc * self.tc + self.bt * self.tt + s.D * s.tw))
        third = self.Dc / 3
        self.rt = sqrt((self.Iyc + third * s.tw**3 / 12) / (self.bc * self.tc + third * s.tw))
        self.Lp = 1.76 * self.rt * self.unit
        self.grade_50 = max(s.Fy_web, s.Fy_top, s.Fy_bot) <= 50
        self.bends = self.Mu > 0 or self.fc > 0

    def moment_at(self, Fc, Ft):
        M1, M2, _ = self.M
        flanges = [(F, S) for F, S in ((Fc, self.Sc), (Ft, self.St)) if S[2] > 0]
        return M1 + M2 + min((F - M1 / S[0] - M2 / S[1]) * S[2] for F, S in flanges)

    @property
    def Rh(self):
        s = self.s
        if not s.hybrid or max(self.fc, self.ft) <= s.Fy_web:
            return 1
        if self.slab_acts:
            rho, beta = min(s.Fy_web / s.Fy_bot, 1), s.D * s.tw / (s.bf_bot * s.tf_bot)
            psi = min(self.axis / s.d, 1)
            loss = beta * psi * (1 - rho) ** 2 * (3 - psi + rho * psi)
            return 1 - loss / (6 + beta * psi * (3 - psi))
        if abs(self.Dc - s.D / 2) > 0.1 * s.D:
            return web_yield_ratio(s)
        rho = s.Fy_web / max(s.Fy_top, s.Fy_bot)
        beta = s.D * s.tw / min(self.bc * self.tc, self.bt * self.tt)
        return (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)

    @property
    def Rb(self):
        if self.fc <= 0:
            return 1
        ar = 2 * self.Dc * self.s.tw / (self.bc * self.tc)
        return min(1 - ar / (1200 + 300 * ar) * (self.web - self.lambda_b * sqrt(E / self.fc)), 1)

    def Lpd(self, Ml):
        return (0.124 - 0.0759 * min(max(Ml / self.Mp, -1), 1)) * self.ry * E / self.Fyc

    def compact(self, braced):
        web, flange = self.plastic_web / self.unit, self.flange / self.unit
        if not self.grade_50 or web > 3.76:
            return False
        both_near = web > 0.75 * 3.76 and flange > 0.75 * 0.382
        together = not both_near or web + 9.35 * flange <= 6.25
        return self.slab_acts or (flange <= 0.382 and together and braced)

    @property
    def ductility(self):
        beta = 0.9 if max(self.s.Fy_web, self.Fyc, self.Fyt) <= 36 else 0.7
        return self.Dp / (beta * self.s.Dt / 7.5)

    def composite_moment(self, noncompact_pier):
        Mp, My, depth = self.Mp, self.My, self.ductility
        Mn = (5 * Mp - 0.85 * My) / 4 + (0.85 * My - Mp) * depth / 4
        Mn = Mp if depth <= 1 else min(Mn if depth <= 5 else 0.85 * self.Rh * My, Mp)
        return min(Mn, 1.3 * self.Rh * My) if noncompact_pier else Mn

    @property
    def Q(self):
        flange = max(self.flange, 0.382 * self.unit)
        return 4.45 * E / (sqrt(max(self.plastic_web, 1)) * flange**2 * self.Fyc)

    @property
    def q_moment(self):
        """None where the section is outside the formula's range."""
        if not self.grade_50 or self.plastic_web > 6.77 * self.unit or self.Q < 0.7:
            return None
        twins = (self.bc, self.tc, self.Fyc) == (self.bt, self.tt, self.Fyt)
        Qp = 3.0 if twins and not self.s.ts else 5.47 * self.Mp / self.My - 3.13
        return self.Mp - (self.Mp - 0.7 * self.Rh * self.My) * max(Qp - self.Q, 0) / (Qp - 0.7)

    def lateral_stress(self, Lb):
        """Under uniform moment, before Rb and Rh."""
        s, Sxc = self.s, self.Sc[2]
        if s.ts:
            if Lb <= 4.44 * self.rt * self.unit:
                return self.Fyc * (1.33 - 0.187 * Lb / self.rt / self.unit)
            return 9.86 * E / (Lb / self.rt) ** 2
        if self.web <= self.lambda_b * self.unit:
            J = (s.D * s.tw**3 + self.bc * self.tc**3 + self.bt * self.tt**3) / 3
            twist = sqrt(0.772 * J / self.Iyc + 9.87 * (s.d / Lb) ** 2)
            return 3.14 * E * self.Iyc / Lb * twist / Sxc
        Lr = 4.44 * sqrt(self.Iyc * s.d * E / (Sxc * self.Fyc))
        if Lb <= Lr:
            return self.Fyc * (1 - 0.5 * (Lb - self.Lp) / (Lr - self.Lp))
        return self.Fyc / 2 * (Lr / Lb) ** 2


class Flexure:
    """`bay` holds the sections of the unbraced length, of which the weakest governs."""

    def __init__(self, b, Lb=0, Cb=1, Ml=None, bay=None, noncompact_pier=True, q_formula=False):
        bay = bay or [b]
        braced = Lb <= min(other.Lpd(b.Mu if Ml is None else Ml) for other in bay)
        self.b, self.compact, self.flanges = b, b.compact(braced), []
        if self.compact and b.slab_acts:
            name, self.Mr = "compact_composite", b.composite_moment(noncompact_pier)
        elif self.compact:
            name, self.Mr = "compact", b.Mp
        elif q_formula and braced and not b.slab_acts and b.q_moment:
            name, self.Mr = "q_formula", b.q_moment
        else:
            name, Frc = "noncompact_composite", b.Rb * b.Rh * b.Fyc
            if not b.slab_acts:
                name, Frc = "noncompact", min(Frc, 1.904 * E / (b.flange**2 * sqrt(b.web)))
                if Lb > min(other.Lp for other in bay):
                    name = "lateral_composite" if b.s.ts else "lateral_noncomposite"
                    weakest = min(other.lateral_stress(Lb) for other in bay)
                    Frc = min(Frc, min(Cb, 2.3) * b.Rb * b.Rh * weakest)
            self.flanges = [(b.fc, Frc, b.Fyc), (b.ft, b.Rh * b.Fyt, b.Fyt)]
            self.Mr = b.moment_at(Frc, b.Rh * b.Fyt)
        self.provision = f"flexure.{name}"
        self.ratio = max((f / Fr for f, Fr, _ in self.flanges), default=b.Mu / self.Mr)

    def reserve(self, with_Rh=False):
        """1 where interaction begins, 0 at the resistance."""
        onset = 0.75 * (self.b.Rh if with_Rh else 1)
        return min(
            1 if demand <= onset * y else 0 if demand >= r else (r - demand) / (r - onset * y)
            for demand, r, y in self.flanges or [(self.b.Mu, self.Mr, self.b.My)]
        )


class Panel:
    def __init__(self, s, do=None, end=False):
        self.s, self.do, self.end = s, do, end
        self.stiffened = do is not None and do <= (1.5 if end else 3) * s.D
        k = 5 + 5 / (do / s.D) ** 2 if self.stiffened else 5
        x = s.D / s.tw / sqrt(E * k / s.Fy_web)
        self.C = 1 if x <= 1.10 else 1.10 / x if x <= 1.38 else 1.52 / x**2
        self.Vp = 0.58 * s.Fy_web * s.D * s.tw
        self.Vcr = self.C * self.Vp

    @property
    def with_field(self):
        return self.Vcr + self.Vp * 0.87 * (1 - self.C) / sqrt(1 + (self.do / self.s.D) ** 2)

    def resistance(self, rules, flexures):
        """The provision and Vn, given the flexure of every section in the panel."""
        s, hybrid = self.s, any(f.b.s.hybrid for f in flexures)
        if not self.stiffened:
            return "shear.unstiffened", self.Vcr
        if self.end:
            return "shear.end_panel", self.Vcr
        if self.do / s.D > (260 / (s.D / s.tw)) ** 2:
            return "shear.long_panel", self.Vcr
        if rules == "no-interaction":
            R = 1
        elif not hybrid:
            R = 0.6 + 0.4 * min(f.reserve() for f in flexures)
        elif rules == "hybrid-tfa":
            R = 0.45 + 0.55 * min(f.reserve(with_Rh=True) for f in flexures)
        else:
            R = 0
        name = "shear.interior_hybrid" if hybrid else "shear.interior_homogeneous"
        return name, max(R * self.with_field, self.Vcr)


# The constant A in ksi³, and the threshold in ksi.
CATEGORIES = {
    "A": (250e8, 24),
    "B": (120e8, 16),
    "B'": (61e8, 12),
    "C": (44e8, 10),
    "C'": (44e8, 12),
    "D": (22e8, 7),
    "E": (11e8, 4.5),
    "E'": (3.9e8, 2.6),
}


def fatigue_resistance(category, adtt, cycles=1):
    A, threshold = CATEGORIES[category]
    return max((A / (365 * 75 * cycles * adtt)) ** (1 / 3), threshold / 2)


def bearing_column(s, bt, tp, Fy, strip=18):
    """Factored; `strip` is the length of web that counts, in web thicknesses."""
    area = 2 * bt * tp + strip * s.tw**2
    inertia = 2 * (tp * bt**3 / 12 + bt * tp * ((bt + s.tw) / 2) ** 2) + strip * s.tw**4 / 12
    slenderness = (0.75 * s.D / 3.141592653589793) ** 2 * area / inertia * Fy / E
    return 0.90 * Fy * area * (0.66**slenderness if slenderness <= 2.25 else 0.88 / slenderness)
