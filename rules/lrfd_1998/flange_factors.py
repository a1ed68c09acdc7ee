"""The hybrid and load-shedding factors (6.10.4.3)."""

from bridge.algebra import Flag, Real, at_most, cases, greatest, least, sqrt
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.lrfd_1998.sources import BAK, reported, unconfirmed

FLANGE_FACTORS = _D = Definitions()
_NUMBER = Quantity.NUMBER
_HYBRID = unconfirmed("6.10.4.3.1")
_SHEDDING = reported("6.10.4.3.2", BAK, "3.9 with Yura's coefficient")


@_D.equation(_NUMBER, "Web over flange yield stress", _HYBRID)
def rho(composite_positive: Flag, Fyw: Real, Fyc: Real, Fyt: Real) -> Real:
    return cases(
        (composite_positive, least(Fyw / Fyt, 1)), otherwise=least(Fyw / greatest(Fyc, Fyt), 1)
    )


@_D.equation(
    _NUMBER,
    "Web over flange area",
    unconfirmed("6.10.4.3.1", "Of unequal flanges, the smaller is used."),
)
def beta_h(
    composite_positive: Flag, D: Real, tw: Real, bfc: Real, tfc: Real, bft: Real, tft: Real
) -> Real:
    return cases(
        (composite_positive, D * tw / (bft * tft)), otherwise=D * tw / least(bfc * tfc, bft * tft)
    )


@_D.equation(_NUMBER, "Height of the neutral axis over the steel's depth", _HYBRID)
def psi(d: Real, yc: Real) -> Real:
    return least((d - yc) / d, 1)


@_D.equation(_NUMBER, "Hybrid factor", _HYBRID)
def Rh(
    hybrid: Flag,
    fc: Real,
    ft: Real,
    Fyw: Real,
    composite_positive: Flag,
    beta_h: Real,
    psi: Real,
    rho: Real,
    Dc: Real,
    D: Real,
    My_yielded: Real,
    My_elastic: Real,
) -> Real:
    return cases(
        (~hybrid, 1),
        (at_most(greatest(fc, ft), Fyw), 1),
        (
            composite_positive,
            1
            - beta_h
            * psi
            * (1 - rho) ** 2
            * (3 - psi + rho * psi)
            / (6 + beta_h * psi * (3 - psi)),
        ),
        (at_most(abs(Dc - D / 2), 0.1 * D), (12 + beta_h * (3 * rho - rho**3)) / (12 + 2 * beta_h)),
        otherwise=least(My_yielded / My_elastic, 1),
    )


@_D.equation(
    _NUMBER, "Web bend-buckling coefficient", unconfirmed("6.10.4.3.2", "Bak has 5.70 for 5.76.")
)
def lambda_b(Dc: Real, D: Real) -> Real:
    return cases((at_most(Dc, D / 2), 5.76), otherwise=4.64)


@_D.equation(_NUMBER, "Twice the web's area in compression over the flange's", _SHEDDING)
def ar(Dc: Real, tw: Real, bfc: Real, tfc: Real) -> Real:
    return 2 * Dc * tw / (bfc * tfc)


@_D.equation(_NUMBER, "Load-shedding factor of the compression flange", _SHEDDING)
def Rb(fc: Real, lambda_w: Real, lambda_b: Real, E: Real, ar: Real) -> Real:
    return cases(
        (fc <= 0, 1),
        (at_most(lambda_w, lambda_b * sqrt(E / fc)), 1),
        otherwise=1 - ar / (1200 + 300 * ar) * (lambda_w - lambda_b * sqrt(E / fc)),
    )
