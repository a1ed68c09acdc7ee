"""The web stays unbuckled during the pour (6.10.3.2) and under fatigue load (6.10.6)."""

from bridge.algebra import Real, greatest, least
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.engine.provision import Check, Provision
from rules.lrfd_1998.loads import FATIGUE_WEB, POUR
from rules.lrfd_1998.sources import unconfirmed

WEB_BUCKLING = _D = Definitions()
_POUR, _FATIGUE = unconfirmed("6.10.3.2.2"), unconfirmed("6.10.6.3")
_STRESS = Quantity.STRESS


@_D.equation(Quantity.NUMBER, "Bend-buckling coefficient", _POUR)
def kb(D: Real, Dc: Real, tw: Real) -> Real:
    return greatest(9 * (D / greatest(Dc, tw)) ** 2, 7.2)


_pour, _fatigue = Definitions(), Definitions()


@_pour.equation(_STRESS, "Web bend-buckling stress", _POUR, name="Fcrw")
def _during_pour(E: Real, kb: Real, D: Real, tw: Real, Fyw: Real) -> Real:
    return least(0.9 * E * 1.25 * kb / (D / tw) ** 2, Fyw)


@_fatigue.equation(_STRESS, "Web bend-buckling stress", _FATIGUE, name="Fcrw")
def _under_fatigue(E: Real, kb: Real, D: Real, tw: Real, Fyw: Real) -> Real:
    return least(0.9 * E * kb / (D / tw) ** 2, Fyw)


@_D.equation(Quantity.FORCE, "Factored shear buckling resistance", unconfirmed("6.10.3.2.3"))
def Vr_pour(phi_v: Real, Vcr: Real) -> Real:
    return phi_v * Vcr


WEB_PROVISIONS = (
    Provision(
        "web.pour_bending",
        ("construction.web_bending",),
        "keeps the web from bend-buckling during the pour",
        _POUR,
        "fcw",
        "Fcrw",
        definitions=_pour,
        shows=("Fcrw", "kb", "Dc", "fc"),
    ),
    Provision(
        "web.pour_shear",
        ("construction.shear",),
        "keeps the web from shear buckling during the pour",
        unconfirmed("6.10.3.2.3"),
        "Vu",
        "Vr_pour",
        shows=("Vcr", "C", "k", "Vp"),
    ),
    Provision(
        "web.fatigue_bending",
        ("fatigue.web_bending",),
        "keeps the web from bend-buckling under fatigue load",
        unconfirmed("6.10.6.3", "The flange's stress stands for the web's."),
        "fc",
        "Fcrw",
        definitions=_fatigue,
        shows=("Fcrw", "kb", "Dc"),
    ),
    Provision(
        "web.fatigue_shear",
        ("fatigue.web_shear",),
        "keeps the web from shear buckling under fatigue load",
        unconfirmed("6.10.6.4"),
        "Vu",
        "Vcr",
        shows=("Vcr", "C", "k", "Vp"),
    ),
)

WEB_CHECKS = (
    Check(
        "construction.web_bending",
        "Web bend-buckling during the pour",
        POUR,
        "bends",
        by_sign=True,
        uses_live_load=False,
    ),
    Check("construction.shear", "Shear during the pour", POUR, "first_row", uses_live_load=False),
    Check("fatigue.web_bending", "Web flexing in bending", FATIGUE_WEB, "bends", by_sign=True),
    Check("fatigue.web_shear", "Web flexing in shear", FATIGUE_WEB, "first_row"),
)
