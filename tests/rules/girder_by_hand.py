"""Every load-dependent check along a girder, station by station, from unfactored load effects."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import accumulate
from math import sqrt

from tests.rules.by_hand import (
    Bent,
    E,
    Flexure,
    Panel,
    bearing_column,
    elastic,
    fatigue_resistance,
)

SIGNS = {"positive": 1, "negative": -1}


def adverse(effect, high, low):
    return effect * (high if effect > 0 else low)


class Girder:
    """`ratios[id][x, side, series]` is demand over capacity, or None where it does not apply."""

    def __init__(self, pieces, model, effects):
        self.model, self.effects, self.g = model, effects, model["distribution"]
        self.places = list(zip(effects["stations"], effects["sides"], strict=True))
        self.stations = range(len(self.places))
        self.supports = [0, *accumulate(model["spans"])]
        self.stiffeners = model["girder"]["stiffeners"]["at"]
        self.braces = sorted({*self.supports, *model["girder"]["cross_frames"]})
        self.edges = sorted({*self.supports, *self.stiffeners})
        self.span, self.bay, self.panel = map(
            self.intervals, (self.supports, self.braces, self.edges)
        )
        self.sections = [pieces[k][1] for k in self.intervals([0, *(to for to, _ in pieces)])]
        self.shored = model.get("deck", {}).get("shored", False)
        self.ratios, self.provisions = defaultdict(dict), defaultdict(dict)
        self.strength()
        self.pour()
        for i in self.stations:
            self.service_and_web_fatigue(i)
            self.details(i)

    def intervals(self, edges):
        return [
            (bisect_left if side == "left" else bisect_right)(edges, x) - 1
            for x, side in self.places
        ]

    def record(self, check, i, series, ratio, provision=None):
        key = (*self.places[i], series)
        self.ratios[check][key], self.provisions[check][key] = ratio, provision

    def dead(self, kind, i, sign=1):
        scale = sign * (12 if kind == "moment" else 1)
        return [scale * self.effects["dead_load"][case][kind][i] for case in ("dc1", "dc2", "dw")]

    def live(self, load, kind, i, sign):
        extreme = self.effects[load][f"{kind}_{'max' if sign > 0 else 'min'}"][i]
        return sign * extreme * (12 if kind == "moment" else 1)

    def web_panel(self, i):
        k = self.panel[i]
        do = 12 * (self.edges[k + 1] - self.edges[k])
        return Panel(self.sections[i], do, end=k in (0, len(self.edges) - 2))

    def factored(self, i, sign, shift=0):
        dc1, dc2, dw = self.dead("moment", i, sign)
        M1, M2 = adverse(dc1, 1.25, 0.9), adverse(dc2, 1.25, 0.9) + adverse(dw, 1.5, 0.65)
        M3 = 1.75 * self.g["moment"] * self.live("per_lane", "moment", i, sign) + shift
        return Bent(self.sections[i], sign > 0, M1, M2, M3, self.shored)

    def flexures(self, bent, elastic_bent, limited=()):
        found = []
        for k in range(len(self.braces) - 1):
            rows = [i for i in self.stations if self.bay[i] == k]
            forces = [bent[i].fc * bent[i].bc * bent[i].tc for i in rows]
            low, high = sorted((forces[0], forces[-1]))
            Cb = 1
            if high > 0 and max(forces) <= high * (1 + 1e-9):
                Cb = 1.75 - 1.05 * low / high + 0.3 * (low / high) ** 2
            ends = elastic_bent[rows[0]].Mu, elastic_bent[rows[-1]].Mu
            Ml = min(map(abs, ends)) * (1 if ends[0] * ends[1] > 0 else -1)
            Lb, bay = 12 * (self.braces[k + 1] - self.braces[k]), [bent[i] for i in rows]
            q_formula = self.model["options"]["q_formula"]
            found += [
                Flexure(bent[i], Lb, Cb, Ml, bay, self.span[i] in limited, q_formula) for i in rows
            ]
        return found

    def record_flexure(self, check, web_check, name, flexures):
        for i, f in enumerate(flexures):
            if f.b.bends:
                self.record(check, i, name, max(f.ratio, 0), f.provision)
                self.record(web_check, i, name, f.b.web / (6.77 * sqrt(E / max(f.b.fc, 1))))

    def strength(self):
        before = {sign: [self.factored(i, sign) for i in self.stations] for sign in (1, -1)}
        hogging = self.flexures(before[-1], before[-1])
        moved, limited = [0] * len(self.supports), set()
        for k, pier in enumerate(self.supports[1:-1], start=1):
            sides = [hogging[i] for i in self.stations if self.places[i][0] == pier]
            if not all(f.compact for f in sides):
                limited |= {k - 1, k}
            elif self.model["options"]["redistribution"]:
                moved[k] = 0.1 * sides[0].b.Mu
        self.V_shift = [(moved[k + 1] - moved[k]) / (12 * L) for k, L in enumerate(self.spans)]
        self.in_panel = defaultdict(list)
        for name, sign in SIGNS.items():
            bent = []
            for i, k in enumerate(self.span):
                shift = moved[k] + self.V_shift[k] * 12 * (self.places[i][0] - self.supports[k])
                counts = sign > 0 or hogging[i].compact
                bent.append(self.factored(i, sign, sign * shift * counts))
            flexures = self.flexures(bent, before[sign], limited)
            self.record_flexure("strength.flexure", "proportion.web", name, flexures)
            for i, f in enumerate(flexures):
                self.in_panel[self.panel[i]].append(f)
        self.bearings()

    @property
    def spans(self):
        return self.model["spans"]

    def Vu(self, i, sign):
        dc1, dc2, dw = self.dead("shear", i, sign)
        live = 1.75 * self.g["shear"] * self.live("per_lane", "shear", i, sign)
        shift = max(sign * self.V_shift[self.span[i]], 0)
        return adverse(dc1 + dc2, 1.25, 0.9) + adverse(dw, 1.5, 0.65) + live + shift

    def shear(self, rules):
        """Shear, and the area of single 5 x 0.25 stiffeners, under one rule set."""
        counts_on_field, most = {}, defaultdict(float)
        for i in self.stations:
            panel = self.web_panel(i)
            provision, Vn = panel.resistance(rules, self.in_panel[self.panel[i]])
            ratio = max(self.Vu(i, 1), self.Vu(i, -1)) / Vn
            self.record("strength.shear", i, None, ratio, provision)
            counts_on_field[i] = Vn > panel.Vcr * (1 + 1e-9)
            most[self.panel[i]] = max(most[self.panel[i]], ratio)
        for i, s in enumerate(self.sections):
            if self.places[i][0] in self.stiffeners:
                field = (1 - self.web_panel(i).C) * most[self.panel[i]]
                needed = max(0.15 * 2.4 * s.D * s.tw * field - 18 * s.tw**2, 0)
                ratio = needed / (5 * 0.25) if counts_on_field[i] else None
                self.record("stiffener.area", i, None, ratio)

    def bearings(self):
        """Pairs of 5 x 1 plates with 1 in clips."""
        shears = [0, *self.V_shift, 0]
        for k, R in enumerate(self.effects["reactions"]):
            Ru = adverse(R["dc"], 1.25, 0.9) + adverse(R["dw"], 1.5, 0.65)
            Ru += 1.75 * (R["truck"] + R["lane"]) + max(shears[k + 1] - shears[k], 0)
            for i, s in enumerate(self.sections):
                if self.places[i][0] == R["x"]:
                    weak = 0 < k < len(self.spans) and s.Fy_web < 0.7 * max(s.Fy_top, s.Fy_bot)
                    column = bearing_column(s, 5, 1, s.Fy_web, 0 if weak else 18)
                    self.record("stiffener.bearing", i, None, Ru / (2 * 4 * s.Fy_web))
                    self.record("stiffener.bearing_column", i, None, Ru / column)

    def pour(self):
        if self.shored:
            return
        for name, sign in SIGNS.items():
            bent = [
                Bent(s.steel, sign > 0, 1.25 * self.dead("moment", i, sign)[0])
                for i, s in enumerate(self.sections)
            ]
            flexures = self.flexures(bent, bent)
            self.record_flexure(
                "construction.flexure", "construction.web_slenderness", name, flexures
            )
            for i, b in enumerate(bent):
                if b.bends:
                    stress = b.fc * b.Dc / (b.Dc + b.tc)
                    self.record("construction.web_bending", i, name, stress / buckles(b, 1.25))
        for i in self.stations:
            Vu = 1.25 * abs(self.dead("shear", i)[0])
            self.record("construction.shear", i, None, Vu / self.web_panel(i).Vcr)

    def service_and_web_fatigue(self, i):
        s, shears = self.sections[i], []
        for name, sign in SIGNS.items():
            dc1, dc2, dw = self.dead("moment", i, sign)
            live = 1.30 * self.g["moment"] * self.live("per_lane", "moment", i, sign)
            b = Bent(s, sign > 0, dc1, dc2 + dw, live, self.shored)
            if b.bends:
                ratio = max(b.fc / b.Fyc, b.ft / b.Fyt) / ((0.95 if s.ts else 0.80) * b.Rh)
                self.record("service.flange_stress", i, name, max(ratio, 0))
            truck = self.g["fatigue_moment"] * self.live("fatigue_truck", "moment", i, sign)
            b = Bent(s, sign > 0, dc1, dc2 + dw, 2 * 0.75 * truck, self.shored)
            if b.bends:
                self.record("fatigue.web_bending", i, name, max(b.fc, 0) / buckles(b, 1))
            truck = self.g["fatigue_shear"] * self.live("fatigue_truck", "shear", i, sign)
            shears.append(sum(self.dead("shear", i, sign)) + 2 * 0.75 * truck)
        self.record("fatigue.web_shear", i, None, max(shears) / self.web_panel(i).Vcr)

    def details(self, i):
        """A weld along the girder is checked up to the first station past its tension."""
        x = self.places[i][0]
        near = [j for j in (i - 1, i + 1) if 0 <= j < len(self.places) and self.places[j][0] != x]
        beside = {name for j in near for name, _, stretched in self.ranges(j) if stretched}
        for name, ratio, stretched in self.ranges(i):
            checked = stretched or (name in beside and not name.startswith("stiffener"))
            self.record("fatigue.detail", i, name, ratio if checked else None)

    def ranges(self, i):
        s, x, L = self.sections[i], self.places[i][0], self.spans[self.span[i]]
        details = [("flange weld", "bottom", "B", 0), ("flange weld", "top", "B", s.d)]
        if x in (*self.stiffeners, *self.braces[1:-1]):
            details.append(("stiffener weld", "bottom", "C'", s.tf_bot))
            details.append(("stiffener weld", "top", "C'", s.d - s.tf_top))
        if s.ts:
            details.append(("stud weld", "top", "C", s.d))
        near_pier = any(abs(x - pier) <= L / 10 + 1e-7 for pier in self.supports[1:-1])
        cycles = 2 if L <= 40 else 1.5 if near_pier else 1
        dc1, dc2, dw = self.dead("moment", i)
        factor = 0.75 * self.g["fatigue_moment"]
        sag, hog = (sign * self.live("fatigue_truck", "moment", i, sign) for sign in (1, -1))
        for name, flange, category, height in details:

            def tension(M, sagging_stage, height=height):
                hogs = M < 0 and sagging_stage != "steel"
                axis, I = elastic(s, "cracked" if hogs else sagging_stage)
                return M * (axis - height) / I

            dead = tension(dc1, 3 if self.shored else "steel") + tension(dc2 + dw, 3)
            live = [0, factor * tension(sag, 1), factor * tension(hog, 1)]
            adtt = self.model["traffic"]["adtt_single_lane"]
            ratio = (max(live) - min(live)) / fatigue_resistance(category, adtt, cycles)
            series = f"{name}, {flange} flange, category {category}"
            yield series, ratio, dead + 2 * max(live) > 0


def buckles(b, alpha):
    """The web's bend-buckling stress."""
    k = max(9 * (b.s.D / max(b.Dc, 1e-3)) ** 2, 7.2)
    return min(0.9 * E * alpha * k / (b.s.D / b.s.tw) ** 2, b.s.Fy_web)
