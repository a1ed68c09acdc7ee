"""Lateral-torsional buckling of noncompact sections (6.10.4.2.5, 6.10.4.2.6)."""

from bridge.algebra import Flag, Real, at_most, cases, exceeds, greatest, least, sqrt
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.lrfd_1998.sources import second_hand, unconfirmed

MOMENT_GRADIENT = _D = Definitions()
COMPOSITE_CITE = unconfirmed("6.10.4.2.5")
NONCOMPOSITE_CITE = second_hand("6.10.4.2.6", "Written as a flange stress, Mn/Sxc.")
_FORCE, _STRESS, _SIZE = Quantity.FORCE, Quantity.STRESS, Quantity.SIZE

_D.parameter("Cb_max", 2.3, "Greatest moment gradient factor, computed or given", COMPOSITE_CITE)


@_D.equation(_FORCE, "Force in the compression flange")
def P(fc: Real, bfc: Real, tfc: Real) -> Real:
    return fc * bfc * tfc


_D.lookup("P_start", "P", "row_bay_start", _FORCE, "Flange force at the left brace")
_D.lookup("P_end", "P", "row_bay_end", _FORCE, "Flange force at the right brace")
_D.lookup(
    "P_max", "P", _D.row_of_greatest("row_P", "P", "bay"), _FORCE, "Greatest flange force between"
)


@_D.equation(Quantity.NUMBER, "Lesser over greater end force", COMPOSITE_CITE)
def r(P_start: Real, P_end: Real) -> Real:
    return least(P_start, P_end) / greatest(P_start, P_end)


@_D.equation(
    Quantity.NUMBER,
    "Moment gradient factor",
    unconfirmed("6.10.4.2.5", "The end forces are envelope values of the same sign of bending."),
)
def Cb(P_max: Real, P_start: Real, P_end: Real, r: Real, Cb_max: Real) -> Real:
    return cases(
        ((P_max <= 0) | exceeds(P_max, greatest(P_start, P_end)), 1),
        otherwise=least(1.75 - 1.05 * r + 0.3 * r**2, Cb_max),
    )


def _weakest_section(group: Definitions) -> None:
    group.lookup(
        "F_LTB_least",
        "F_LTB",
        group.row_of_least("row_LTB", "F_LTB", "bay"),
        _STRESS,
        "Least buckling stress along the unbraced length",
        unconfirmed("6.10.4.2.5", "Added for stepped flanges."),
        follow=True,
    )


COMPOSITE = Definitions()
_weakest_section(COMPOSITE)


@COMPOSITE.equation(_SIZE, "Length beyond which buckling is elastic", COMPOSITE_CITE, name="Lr")
def _composite_Lr(rt: Real, s: Real) -> Real:
    return 4.44 * rt * s


@COMPOSITE.equation(_STRESS, "Buckling stress under uniform moment", COMPOSITE_CITE, name="F_LTB")
def _composite_stress(Lb: Real, Lr: Real, Fyc: Real, rt: Real, s: Real, E: Real) -> Real:
    return cases(
        (at_most(Lb, Lr), Fyc * (1.33 - 0.187 * (Lb / rt) / s)),
        otherwise=9.86 * E / (Lb / rt) ** 2,
    )


NONCOMPOSITE = Definitions()
_weakest_section(NONCOMPOSITE)


@NONCOMPOSITE.condition("The web is stocky enough to lend its torsion", NONCOMPOSITE_CITE)
def stocky_web(lambda_w: Real, lambda_b: Real, s: Real) -> Flag:
    return at_most(lambda_w, lambda_b * s)


@NONCOMPOSITE.equation(
    _SIZE, "Length beyond which buckling is elastic", NONCOMPOSITE_CITE, name="Lr"
)
def _noncomposite_Lr(Iyc: Real, d: Real, E: Real, Sc3: Real, Fyc: Real) -> Real:
    return 4.44 * sqrt(Iyc * d * E / (Sc3 * Fyc))


@NONCOMPOSITE.equation(
    _STRESS, "Buckling stress under uniform moment", NONCOMPOSITE_CITE, name="F_LTB"
)
def _noncomposite_stress(
    stocky_web: Flag,
    E: Real,
    Iyc: Real,
    Lb: Real,
    J: Real,
    d: Real,
    Sc3: Real,
    Fyc: Real,
    Lp: Real,
    Lr: Real,
) -> Real:
    return cases(
        (stocky_web, 3.14 * E * Iyc / (Lb * Sc3) * sqrt(0.772 * J / Iyc + 9.87 * (d / Lb) ** 2)),
        (at_most(Lb, Lr), Fyc * (1 - 0.5 * (Lb - Lp) / (Lr - Lp))),
        otherwise=Fyc / 2 * (Lr / Lb) ** 2,
    )
