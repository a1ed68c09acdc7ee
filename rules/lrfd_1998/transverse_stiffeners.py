"""Transverse intermediate stiffeners (6.10.8.1), against the panel on each side."""

from bridge.algebra import INCH, Flag, Real, cases, exceeds, greatest, least, sqrt
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.engine.provision import Check, Guard, Provision, Status
from rules.lrfd_1998.loads import STRENGTH_I
from rules.lrfd_1998.sources import unconfirmed

TRANSVERSE_STIFFENERS = _D = Definitions()
_SIZE, _FORCE, _NUMBER = Quantity.SIZE, Quantity.FORCE, Quantity.NUMBER
_WIDTH, _INERTIA, _AREA = (unconfirmed(f"6.10.8.1.{clause}") for clause in (2, 3, 4))


@_D.equation(_SIZE, "Least width", unconfirmed("6.10.8.1.2", "bf is the wider flange."))
def bt_min(d: Real, bfc: Real, bft: Real) -> Real:
    return greatest(2 * INCH + d / 30, greatest(bfc, bft) / 4)


@_D.equation(_SIZE, "Greatest width", _WIDTH)
def bt_max(tp: Real, E: Real, Fys: Real) -> Real:
    return least(0.48 * tp * sqrt(E / Fys), 16 * tp)


@_D.equation(Quantity.INERTIA, "Stiffener inertia, about the web's face or centre", _INERTIA)
def It(paired: Flag, tp: Real, bt: Real, tw: Real) -> Real:
    return cases((paired, tp * ((2 * bt + tw) ** 3 - tw**3) / 12), otherwise=tp * bt**3 / 3)


@_D.equation(Quantity.INERTIA, "Required inertia", _INERTIA)
def It_min(do: Real, tw: Real, D: Real) -> Real:
    return do * tw**3 * greatest(0.5, 2.5 * (D / do) ** 2 - 2)


_D.selected("Vr_shear", "strength.shear", "Vr", _FORCE, "Factored shear resistance")


@_D.equation(_NUMBER, "Shear over resistance")
def v_section(Vu: Real, Vr_shear: Real) -> Real:
    return Vu / Vr_shear


_D.lookup(
    "v",
    "v_section",
    _D.row_of_greatest("row_shear", "v_section", "panel"),
    _NUMBER,
    "Greatest Vu/Vr in the panel",
)


@_D.equation(_NUMBER, "Eccentricity factor", _AREA)
def B(paired: Flag) -> Real:
    return cases((paired, 1.0), otherwise=2.4)


@_D.equation(Quantity.AREA, "Stiffener area", _AREA)
def As(paired: Flag, bt: Real, tp: Real) -> Real:
    return cases((paired, 2 * bt * tp), otherwise=bt * tp)


@_D.equation(Quantity.AREA, "Required area", _AREA)
def As_min(B: Real, D: Real, tw: Real, C: Real, v: Real, Fyw: Real, Fys: Real) -> Real:
    return greatest((0.15 * B * D * tw * (1 - C) * v - 18 * tw**2) * Fyw / Fys, 0)


@_D.condition("The panel counts as stiffened")
def stiffened(unstiffened: Flag) -> Flag:
    return ~unstiffened


@_D.condition("The panel's resistance includes a tension field")
def anchors_field(Vr_shear: Real, phi_v: Real, Vcr: Real) -> Flag:
    return exceeds(Vr_shear, phi_v * Vcr)


_PLATE = Guard("plate_given", Status.NOT_CHECKED, "girder.stiffeners.plate is not given")
_COUNTED = Guard("stiffened", Status.NOT_APPLICABLE, "the web is checked as unstiffened here")
_FIELD = Guard("anchors_field", Status.NOT_APPLICABLE, "no tension field is counted on")

_ROWS = (
    ("width", "Stiffener width", _WIDTH, "bt_min", "bt", (_PLATE,), ("bt_min",)),
    ("slenderness", "Stiffener slenderness", _WIDTH, "bt", "bt_max", (_PLATE,), ("bt_max", "tp")),
    ("inertia", "Stiffener rigidity", _INERTIA, "It_min", "It", (_COUNTED, _PLATE), ("do",)),
    ("area", "Stiffener area", _AREA, "As_min", "As", (_FIELD, _PLATE), ("As_min", "v", "C", "B")),
)
TRANSVERSE_PROVISIONS = tuple(
    Provision(
        f"stiffener.{name}",
        (f"stiffener.{name}",),
        f"sets a limit on {title.lower()}",
        cite,
        demand,
        capacity,
        guards=guards,
        shows=shows,
    )
    for name, title, cite, demand, capacity, guards, shows in _ROWS
)
TRANSVERSE_CHECKS = tuple(
    Check(
        f"stiffener.{name}",
        title,
        STRENGTH_I,
        "at_stiffener",
        once_per="place",
        uses_live_load=name == "area",
        detailing=name != "area",
    )
    for name, title, *_ in _ROWS
)
