"""Lanes of live load per girder, for a concrete deck on steel beams (4.6.2.2)."""

from bridge.algebra import (
    DEGREE,
    FOOT,
    INCH,
    Flag,
    Real,
    at_most,
    between,
    cases,
    exceeds,
    floor,
    greatest,
    least,
    tan,
)
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.engine.provision import Guard, Status
from rules.lrfd_1998.sources import second_hand, unconfirmed

DISTRIBUTION = _D = Definitions()
_NUMBER, _DISTANCE = Quantity.NUMBER, Quantity.DISTANCE
_LANES = second_hand("3.6.1.1")
_MOMENT = second_hand("4.6.2.2.2")
_SHEAR = second_hand("4.6.2.2.3")
_FATIGUE = second_hand("3.6.1.4.3b")

for _lanes, _factor in enumerate((1.20, 1.00, 0.85, 0.65), start=1):
    _D.parameter(f"m{_lanes}", _factor, f"Multiple presence, lanes loaded: {_lanes}", _LANES)
_D.parameter("gauge", 6 * FOOT, "Distance between a truck's wheels", _LANES, _DISTANCE)
_D.parameter("clearance", 2 * FOOT, "Wheel to the edge of its lane", _LANES, _DISTANCE)
_D.parameter("Kg_least", 1e4, "Least Kg of the equations", _MOMENT, Quantity.INERTIA)
_D.parameter("Kg_most", 7e6, "Greatest Kg of the equations", _MOMENT, Quantity.INERTIA)


@_D.equation(_NUMBER, "Design lanes", _LANES)
def NL(NL_given: Real, w: Real) -> Real:
    return cases(
        (NL_given > 0, NL_given),
        (between(20 * FOOT, w, 24 * FOOT), 2),
        otherwise=greatest(floor(w / (12 * FOOT)), 1),
    )


@_D.equation(_DISTANCE, "Width of a design lane", _LANES)
def w_lane(w: Real, NL: Real) -> Real:
    return least(12 * FOOT, w / NL)


@_D.equation(_DISTANCE, "Exterior web to the curb, positive outward", _MOMENT)
def de(w: Real, Nb: Real, S: Real) -> Real:
    return (w - (Nb - 1) * S) / 2


@_D.equation(Quantity.INERTIA, "Longitudinal stiffness", _MOMENT)
def Kg(Kg_given: Real, Kg_mean: Real) -> Real:
    return cases((Kg_given > 0, Kg_given), otherwise=Kg_mean)


@_D.equation(_NUMBER, "Stiffness term", second_hand("4.6.2.2.2", "Taken as 1 without a deck."))
def kappa(has_slab: Flag, Kg: Real, L: Real, ts: Real) -> Real:
    return cases((has_slab, Kg / (L * ts**3)), otherwise=1)


@_D.condition(
    "The lever rule replaces the equations",
    unconfirmed("4.6.2.2.1", "Also used when the model gives no deck."),
)
def by_lever(has_slab: Flag, Nb: Real, S: Real) -> Flag:
    return ~has_slab | (Nb < 3) | exceeds(S, 16 * FOOT)


def _with_presence(
    m1: Real, g1: Real, m2: Real, g2: Real, m3: Real, g3: Real, m4: Real, g4: Real
) -> Real:
    return greatest(m1 * g1, m2 * g2, m3 * g3, m4 * g4)


for _name, _meaning in (("lever", "Lever rule"), ("rigid", "Rigid cross-section")):
    _shares = {f"g{lanes}": f"{_name}_{lanes}" for lanes in (1, 2, 3, 4)}
    _D.apply(f"g_{_name}", _with_presence, _NUMBER, _meaning, second_hand("4.6.2.2.2d"), **_shares)


@_D.equation(_NUMBER, "Interior moment, one lane", _MOMENT)
def gM_1(S: Real, L: Real, kappa: Real) -> Real:
    return 0.06 + (S / (14 * FOOT)) ** 0.4 * (S / L) ** 0.3 * kappa**0.1


@_D.equation(_NUMBER, "Interior moment, two or more lanes", _MOMENT)
def gM_2(NL: Real, S: Real, L: Real, kappa: Real) -> Real:
    return cases(
        (NL >= 2, 0.075 + (S / (9.5 * FOOT)) ** 0.6 * (S / L) ** 0.2 * kappa**0.1), otherwise=0
    )


@_D.equation(_NUMBER, "Interior shear, one lane", _SHEAR)
def gV_1(S: Real) -> Real:
    return 0.36 + S / (25 * FOOT)


@_D.equation(_NUMBER, "Interior shear, two or more lanes", _SHEAR)
def gV_2(NL: Real, S: Real) -> Real:
    return cases((NL >= 2, 0.2 + S / (12 * FOOT) - (S / (35 * FOOT)) ** 2), otherwise=0)


@_D.equation(_NUMBER, "Exterior moment, two or more lanes", _MOMENT)
def gM_e(de: Real, gM_2: Real) -> Real:
    return (0.77 + de / (9.1 * FOOT)) * gM_2


@_D.equation(_NUMBER, "Exterior shear, two or more lanes", _SHEAR)
def gV_e(de: Real, gV_2: Real) -> Real:
    return (0.6 + de / (10 * FOOT)) * gV_2


@_D.equation(
    _NUMBER,
    "Reduction of moment for skew",
    second_hand("4.6.2.2.2e", "Its range needs four girders, as in WSDOT's WBFL library."),
)
def rM(theta: Real, Nb: Real, kappa: Real, S: Real, L: Real) -> Real:
    return cases(
        (exceeds(30 * DEGREE, theta) | (Nb < 4), 1),
        otherwise=1 - 0.25 * kappa**0.25 * (S / L) ** 0.5 * tan(least(theta, 60 * DEGREE)) ** 1.5,
    )


@_D.equation(
    _NUMBER,
    "Increase of shear for skew",
    second_hand("4.6.2.2.3c", "Applied to every girder along its whole length."),
)
def rV(theta: Real, kappa: Real) -> Real:
    return 1 + 0.20 * (1 / kappa) ** 0.3 * tan(theta)


@_D.equation(_NUMBER, "Moment by the equations", _MOMENT)
def gM_table(
    exterior: Flag, rM: Real, m1: Real, lever_1: Real, gM_e: Real, gM_1: Real, gM_2: Real
) -> Real:
    return cases((exterior, rM * greatest(m1 * lever_1, gM_e)), otherwise=rM * greatest(gM_1, gM_2))


@_D.equation(_NUMBER, "Moment, before the rigid-section check", _MOMENT)
def gM_deck(by_lever: Flag, Nb: Real, g_lever: Real, gM_table: Real) -> Real:
    return cases((by_lever, g_lever), (Nb == 3, least(gM_table, g_lever)), otherwise=gM_table)


@_D.equation(_NUMBER, "Shear, before skew and the rigid-section check", _SHEAR)
def gV_deck(
    by_lever: Flag,
    Nb: Real,
    exterior: Flag,
    g_lever: Real,
    m1: Real,
    lever_1: Real,
    gV_e: Real,
    gV_1: Real,
    gV_2: Real,
) -> Real:
    return cases(
        (by_lever | (Nb == 3), g_lever),
        (exterior, greatest(m1 * lever_1, gV_e)),
        otherwise=greatest(gV_1, gV_2),
    )


@_D.equation(_NUMBER, "Lanes per girder for moment", _MOMENT)
def gM(gM_given: Real, exterior: Flag, gM_deck: Real, g_rigid: Real) -> Real:
    return cases(
        (gM_given > 0, gM_given), (exterior, greatest(gM_deck, g_rigid)), otherwise=gM_deck
    )


@_D.equation(_NUMBER, "Lanes per girder for shear", _SHEAR)
def gV(gV_given: Real, exterior: Flag, rV: Real, gV_deck: Real, g_rigid: Real) -> Real:
    return cases(
        (gV_given > 0, gV_given),
        (exterior, rV * greatest(gV_deck, g_rigid)),
        otherwise=rV * gV_deck,
    )


@_D.equation(_NUMBER, "Trucks per girder for fatigue moment", _FATIGUE)
def gMf(
    gMf_given: Real,
    in_range: Flag,
    gM: Real,
    exterior: Flag,
    by_lever: Flag,
    lever_1: Real,
    rigid_1: Real,
    rM: Real,
    gM_1: Real,
    m1: Real,
) -> Real:
    return cases(
        (gMf_given > 0, gMf_given),
        (~in_range, gM),
        (exterior, greatest(lever_1, rigid_1)),
        (by_lever, lever_1),
        otherwise=rM * gM_1 / m1,
    )


@_D.equation(_NUMBER, "Trucks per girder for fatigue shear", _FATIGUE)
def gVf(
    gVf_given: Real,
    in_range: Flag,
    gV: Real,
    exterior: Flag,
    by_lever: Flag,
    Nb: Real,
    lever_1: Real,
    rigid_1: Real,
    rV: Real,
    gV_1: Real,
    m1: Real,
) -> Real:
    return cases(
        (gVf_given > 0, gVf_given),
        (~in_range, gV),
        (exterior, rV * greatest(lever_1, rigid_1)),
        (by_lever | (Nb == 3), rV * lever_1),
        otherwise=rV * gV_1 / m1,
    )


@_D.equation(_NUMBER, "Multiple presence with all lanes loaded", _LANES)
def m(NL: Real, m1: Real, m2: Real, m3: Real, m4: Real) -> Real:
    return cases((NL == 1, m1), (NL == 2, m2), (NL == 3, m3), otherwise=m4)


@_D.equation(
    _NUMBER,
    "Lanes per girder for deflection",
    second_hand("2.5.2.6.2", "As in civilpy 0.6.1, for later editions."),
)
def gD(gD_given: Real, has_layout: Flag, m: Real, NL: Real, Nb: Real, gM: Real) -> Real:
    return cases((gD_given > 0, gD_given), (has_layout, m * NL / Nb), otherwise=gM)


@_D.condition("The spacing suits the equations", _MOMENT)
def spacing_in_range(by_lever: Flag, S: Real) -> Flag:
    return by_lever | at_most(3.5 * FOOT, S)


@_D.condition("The span suits the equations", _MOMENT)
def span_in_range(by_lever: Flag, L: Real) -> Flag:
    return by_lever | between(20 * FOOT, L, 240 * FOOT)


@_D.condition("The slab suits the equations", _MOMENT)
def slab_in_range(by_lever: Flag, ts: Real) -> Flag:
    return by_lever | between(4.5 * INCH, ts, 12 * INCH)


@_D.condition("The stiffness suits the equations", _MOMENT)
def stiffness_in_range(by_lever: Flag, Kg_least: Real, Kg: Real, Kg_most: Real) -> Flag:
    return by_lever | between(Kg_least, Kg, Kg_most)


@_D.condition("The curb suits the equations", _MOMENT)
def curb_in_range(by_lever: Flag, exterior: Flag, de: Real) -> Flag:
    return by_lever | ~exterior | between(-1 * FOOT, de, 5.5 * FOOT)


@_D.condition("The skew suits the equations", _SHEAR)
def skew_in_range(theta: Real) -> Flag:
    return at_most(theta, 60 * DEGREE)


@_D.condition("The bridge is within the range of the equations", _MOMENT)
def in_range(
    has_layout: Flag,
    spacing_in_range: Flag,
    span_in_range: Flag,
    slab_in_range: Flag,
    stiffness_in_range: Flag,
    curb_in_range: Flag,
    skew_in_range: Flag,
) -> Flag:
    return (
        has_layout
        & spacing_in_range
        & span_in_range
        & slab_in_range
        & stiffness_in_range
        & curb_in_range
        & skew_in_range
    )


DISTRIBUTION_GUARDS = tuple(
    Guard(f"{name}_in_range", Status.NOT_CHECKED, f"{fault}, outside the range of 4.6.2.2")
    for name, fault in (
        ("spacing", "the girder spacing is under 3.5 ft (1.07 m)"),
        ("span", "a span is not within 20 to 240 ft (6.1 to 73.2 m)"),
        ("slab", "the slab is not 4.5 to 12 in (114 to 305 mm) thick"),
        ("stiffness", "Kg is not within 10,000 to 7,000,000 in⁴ (4.2e9 to 2.9e12 mm⁴)"),
        ("curb", "the curb is not within -1 to 5.5 ft (-0.3 to 1.68 m) of the exterior web"),
        ("skew", "the skew exceeds 60°"),
    )
)
