"""The slab that acts with a girder: modular ratio and effective width."""

from bridge.algebra import KSI, Flag, Real, cases, greatest, least, sqrt
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.lrfd_1998.sources import second_hand, unconfirmed

DECK = Definitions()
_WIDTH = second_hand("4.6.2.6.1")

DECK.parameter("creep", 3.0, "Multiple of n for long-term loads", second_hand("6.10.3.1.1b"))


@DECK.equation(
    Quantity.NUMBER, "Modular ratio", unconfirmed("5.4.2.4", "Normal-weight concrete; not rounded.")
)
def n(n_given: Real, E: Real, f_concrete: Real) -> Real:
    return cases((n_given > 0, n_given), otherwise=E / (1820 * KSI * sqrt(f_concrete / (1 * KSI))))


@DECK.equation(Quantity.SIZE, "Effective width of an interior girder", _WIDTH)
def b_interior(Leff: Real, ts: Real, tw: Real, bf_top: Real, S: Real) -> Real:
    return least(Leff / 4, 12 * ts + greatest(tw, bf_top / 2), S)


@DECK.equation(Quantity.SIZE, "Effective width of the overhang", _WIDTH)
def b_overhang(Leff: Real, ts: Real, tw: Real, bf_top: Real, overhang: Real) -> Real:
    return least(Leff / 8, 6 * ts + greatest(tw / 2, bf_top / 4), overhang)


@DECK.equation(Quantity.SIZE, "Effective width", _WIDTH)
def b_eff(b_given: Real, exterior: Flag, b_interior: Real, b_overhang: Real) -> Real:
    return cases(
        (b_given > 0, b_given), (exterior, b_interior / 2 + b_overhang), otherwise=b_interior
    )
