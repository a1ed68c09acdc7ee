"""Bearing stiffeners (6.10.8.2): one pair of plates at each support."""

from bridge.algebra import PI, Flag, Real, at_most, cases, exceeds, greatest, least, sqrt
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.engine.provision import Check, Guard, Provision, Status
from rules.lrfd_1998.loads import STRENGTH_I
from rules.lrfd_1998.sources import second_hand, unconfirmed

BEARING_STIFFENERS = _D = Definitions()
_SIZE, _FORCE, _AREA = Quantity.SIZE, Quantity.FORCE, Quantity.AREA
_WIDTH, _BEARING, _COLUMN = (second_hand(f"6.10.8.2.{clause}") for clause in (2, 3, 4))
_CURVE = second_hand("6.9.4.1")


@_D.equation(_SIZE, "Greatest width", _WIDTH)
def bt_bearing_max(tp: Real, E: Real, Fys: Real) -> Real:
    return 0.48 * tp * sqrt(E / Fys)


@_D.equation(
    _AREA,
    "Area bearing on the bottom flange, outside the clips",
    second_hand("6.10.8.2.3", "Added: a plate wider than the flange bears only on the flange."),
)
def Apn(bt: Real, bf_bot: Real, tw: Real, clip: Real, tp: Real) -> Real:
    return 2 * greatest(least(bt, (bf_bot - tw) / 2) - clip, 0) * tp


@_D.equation(_FORCE, "Factored bearing resistance", _BEARING)
def Br(phi_b: Real, Apn: Real, Fys: Real) -> Real:
    return phi_b * Apn * Fys


@_D.equation(
    _SIZE,
    "Length of web in the column",
    unconfirmed("6.10.8.2.4b", "Added: none at a pier whose web is under 70% of a flange's Fy."),
)
def b_web(at_pier: Flag, Fyw: Real, Fyc: Real, Fyt: Real, tw: Real) -> Real:
    return cases((at_pier & exceeds(0.7 * greatest(Fyc, Fyt), Fyw), 0), otherwise=2 * 9 * tw)


@_D.equation(_AREA, "Area of the column", _COLUMN)
def A_column(bt: Real, tp: Real, b_web: Real, tw: Real) -> Real:
    return 2 * bt * tp + b_web * tw


@_D.equation(Quantity.INERTIA, "Inertia of the column, about the web's centre", _COLUMN)
def I_column(tp: Real, bt: Real, tw: Real, b_web: Real) -> Real:
    return (tp * ((2 * bt + tw) ** 3 - tw**3) + b_web * tw**3) / 12


@_D.equation(_SIZE, "Radius of gyration of the column", _COLUMN)
def rs(I_column: Real, A_column: Real) -> Real:
    return sqrt(I_column / A_column)


@_D.equation(
    Quantity.STRESS,
    "Yield stress of the column",
    unconfirmed("6.10.8.2.4", "Added: the weaker of the steels in the column."),
)
def Fy_column(b_web: Real, Fys: Real, Fyw: Real) -> Real:
    return cases((b_web > 0, least(Fys, Fyw)), otherwise=Fys)


@_D.equation(Quantity.NUMBER, "Column slenderness", _CURVE)
def lambda_c(D: Real, rs: Real, Fy_column: Real, E: Real) -> Real:
    return (0.75 * D / (rs * PI)) ** 2 * Fy_column / E


@_D.equation(_FORCE, "Nominal axial resistance", _CURVE)
def Pn(lambda_c: Real, Fy_column: Real, A_column: Real) -> Real:
    return cases(
        (at_most(lambda_c, 2.25), 0.66**lambda_c * Fy_column * A_column),
        otherwise=0.88 * Fy_column * A_column / lambda_c,
    )


@_D.equation(_FORCE, "Factored axial resistance", _COLUMN)
def Pr(phi_c: Real, Pn: Real) -> Real:
    return phi_c * Pn


_PLATE = Guard(
    "plate_given", Status.NOT_CHECKED, "girder.bearing_stiffeners gives no plate for this support"
)
_ROWS = (
    (
        "bearing_slenderness",
        "Bearing stiffener slenderness",
        _WIDTH,
        "bt",
        "bt_bearing_max",
        ("tp",),
    ),
    ("bearing", "Bearing stiffener in bearing", _BEARING, "Ru", "Br", ("Br", "Apn")),
    (
        "bearing_column",
        "Bearing stiffener as a column",
        _COLUMN,
        "Ru",
        "Pr",
        ("Pn", "rs", "A_column"),
    ),
)
BEARING_PROVISIONS = tuple(
    Provision(
        f"stiffener.{name}",
        (f"stiffener.{name}",),
        f"checks the {title.lower()}",
        cite,
        demand,
        capacity,
        guards=(_PLATE,),
        shows=shows,
    )
    for name, title, cite, demand, capacity, shows in _ROWS
)
BEARING_CHECKS = tuple(
    Check(
        f"stiffener.{name}",
        title,
        STRENGTH_I,
        "at_support",
        once_per="place",
        uses_live_load=demand == "Ru",
        detailing=demand != "Ru",
    )
    for name, title, _, demand, *_ in _ROWS
)
