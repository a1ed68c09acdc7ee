"""Equations of mechanics that no edition owns."""

from bridge.algebra import Flag, Real, at_most, cases, exceeds, greatest, least, sqrt
from bridge.sections.elastic import moment_at_stress, staged_stress, web_depth_in_compression
from bridge.units import Quantity
from rules.engine.definitions import Definitions

MECHANICS = Definitions()
_COMPRESSION = {"S1": "Sc1", "S2": "Sc2", "S3": "Sc3"}
_TENSION = {"S1": "St1", "S2": "St2", "S3": "St3"}

MECHANICS.apply("fc", staged_stress, Quantity.STRESS, "Compression flange stress", **_COMPRESSION)
MECHANICS.apply("ft", staged_stress, Quantity.STRESS, "Tension flange stress", **_TENSION)
MECHANICS.apply(
    "Dc_staged", web_depth_in_compression, Quantity.SIZE, "Web in compression under summed stresses"
)


def flange_moments(
    group: Definitions, name: str, what: str, compression: str, tension: str
) -> None:
    """Define `name` as the moment at which the first flange reaches its stress."""
    moment = Quantity.MOMENT
    c, t = f"{name}c", f"{name}t"
    group.apply(
        c, moment_at_stress, moment, f"{what}, compression flange", F=compression, **_COMPRESSION
    )
    group.apply(t, moment_at_stress, moment, f"{what}, tension flange", F=tension, **_TENSION)
    group.apply(name, _first_reached, moment, what, Mc=c, Mt=t)


def _first_reached(Mc: Real, Mt: Real, Sc3: Real, M1: Real, M2: Real) -> Real:
    """With the neutral axis above the steel (Sc3 < 0), live load relieves the top flange.

    That flange then matters only if dead load alone has passed its stress, leaving nothing.
    """
    return cases((Sc3 > 0, least(Mc, Mt)), (Mc > M1 + M2, 0), otherwise=Mt)


flange_moments(MECHANICS, "My", "Yield moment", "Fyc", "Fyt")


@MECHANICS.equation(Quantity.MOMENT, "Factored moment")
def Mu(M1: Real, M2: Real, M3: Real) -> Real:
    return M1 + M2 + M3


@MECHANICS.condition("This sign of bending occurs here")
def bends(positive: Flag, Mu: Real, fc: Real) -> Flag:
    return (Mu > 0) | (fc > 0) | (positive & (Mu >= 0))


@MECHANICS.condition("The section is composite and in positive bending")
def composite_positive(composite: Flag, positive: Flag) -> Flag:
    return composite & positive


MECHANICS.fact(
    "bending",
    "Kind of section and sign of moment",
    {"composite positive": "composite_positive", "composite negative": "composite"},
    otherwise="noncomposite",
)


@MECHANICS.equation(Quantity.SIZE, "Depth of the steel")
def d(D: Real, tfc: Real, tft: Real) -> Real:
    return D + tfc + tft


@MECHANICS.equation(Quantity.SIZE, "Depth of web in compression")
def Dc(composite_positive: Flag, Dc_staged: Real, yc: Real, tfc: Real, D: Real) -> Real:
    return cases((composite_positive, Dc_staged), otherwise=least(greatest(yc - tfc, 0), D))


@MECHANICS.equation(Quantity.STRESS, "Greatest compressive stress in the web")
def fcw(fc: Real, Dc: Real, tfc: Real) -> Real:
    return fc * Dc / (Dc + tfc)


def _plate_inertia(b: Real, t: Real) -> Real:
    return t * b**3 / 12


MECHANICS.apply(
    "Iyc", _plate_inertia, Quantity.INERTIA, "Lateral inertia, compression flange", b="bfc", t="tfc"
)
MECHANICS.apply(
    "Iyt", _plate_inertia, Quantity.INERTIA, "Lateral inertia, tension flange", b="bft", t="tft"
)


@MECHANICS.equation(Quantity.INERTIA, "Lateral inertia of the steel")
def Iy(Iyc: Real, Iyt: Real, D: Real, tw: Real) -> Real:
    return Iyc + Iyt + D * tw**3 / 12


@MECHANICS.equation(Quantity.SIZE, "Lateral radius of gyration of the steel")
def ry(Iy: Real, bfc: Real, tfc: Real, bft: Real, tft: Real, D: Real, tw: Real) -> Real:
    return sqrt(Iy / (bfc * tfc + D * tw + bft * tft))


@MECHANICS.equation(Quantity.INERTIA, "St. Venant torsion constant")
def J(D: Real, tw: Real, bfc: Real, tfc: Real, bft: Real, tft: Real) -> Real:
    return (D * tw**3 + bfc * tfc**3 + bft * tft**3) / 3


@MECHANICS.equation(Quantity.NUMBER, "Compression flange slenderness")
def lambda_f(bfc: Real, tfc: Real) -> Real:
    return bfc / (2 * tfc)


@MECHANICS.equation(Quantity.NUMBER, "Elastic web slenderness")
def lambda_w(Dc: Real, tw: Real) -> Real:
    return 2 * Dc / tw


@MECHANICS.equation(Quantity.NUMBER, "Web slenderness at the plastic moment")
def lambda_wp(Dcp: Real, tw: Real) -> Real:
    return 2 * Dcp / tw


@MECHANICS.condition("The web is of weaker steel than a flange")
def hybrid(Fyw: Real, Fyc: Real, Fyt: Real) -> Flag:
    return exceeds(greatest(Fyc, Fyt), Fyw)


@MECHANICS.condition("The steel section is doubly symmetric and acts alone")
def symmetric(
    composite: Flag, bfc: Real, bft: Real, tfc: Real, tft: Real, Fyc: Real, Fyt: Real
) -> Flag:
    return ~composite & at_most(abs(bfc / bft - 1) + abs(tfc / tft - 1) + abs(Fyc / Fyt - 1), 1e-6)
