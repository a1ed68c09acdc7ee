"""How near a web panel is to its flexural resistance (6.10.7.3.3)."""

from bridge.algebra import Flag, Real, at_most, cases
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.lrfd_1998.sources import BARKER, reported, unconfirmed

INTERACTION = _D = Definitions()
_NUMBER, _STRESS, _MOMENT = Quantity.NUMBER, Quantity.STRESS, Quantity.MOMENT
_CLAMP = "Added: held between 0 and 1, so that R stays sane when flexure fails."
_IN_MOMENTS = reported("6.10.7.3.3", BARKER, "2-52", _CLAMP)
_IN_STRESSES = unconfirmed("6.10.7.3.3b", f"The flange that governs flexure is used. {_CLAMP}")
_FLEXURE = "strength.flexure"

_D.selected("Mr_flexure", _FLEXURE, "Mr", _MOMENT, "Factored flexural resistance")
_D.selected("fu_flexure", _FLEXURE, "fu", _STRESS, "Stress in the governing flange")
_D.selected("Fr_flexure", _FLEXURE, "Fr", _STRESS, "Factored resistance of that flange")
_D.selected("Fyf_flexure", _FLEXURE, "Fyf", _STRESS, "Yield stress of that flange")


@_D.condition("Flexure is checked in moments")
def in_moments(compact: Flag, q_section: Flag) -> Flag:
    return compact | q_section


@_D.equation(_MOMENT, "Moment at which interaction begins", _IN_MOMENTS)
def M_onset(phi_f: Real, My: Real) -> Real:
    return 0.75 * phi_f * My


@_D.equation(_STRESS, "Flange stress at which interaction begins", _IN_STRESSES)
def f_onset(phi_f: Real, Fyf_flexure: Real) -> Real:
    return 0.75 * phi_f * Fyf_flexure


def _reserve(demand: Real, resistance: Real, onset: Real) -> Real:
    return cases(
        (at_most(demand, onset), 1),
        (at_most(resistance, demand), 0),
        otherwise=(resistance - demand) / (resistance - onset),
    )


_RESERVE = "Flexural reserve: 1 at the onset of interaction, 0 at the resistance"
_D.apply(
    "u_M",
    _reserve,
    _NUMBER,
    _RESERVE,
    _IN_MOMENTS,
    demand="Mu",
    resistance="Mr_flexure",
    onset="M_onset",
)
_D.apply(
    "u_f",
    _reserve,
    _NUMBER,
    _RESERVE,
    _IN_STRESSES,
    demand="fu_flexure",
    resistance="Fr_flexure",
    onset="f_onset",
)


@_D.equation(_NUMBER, "Flexural reserve of the section")
def u_section(in_moments: Flag, u_M: Real, u_f: Real) -> Real:
    return cases((in_moments, u_M), otherwise=u_f)


@_D.equation(_NUMBER, "Flexural demand over resistance")
def flexure_ratio(
    in_moments: Flag, Mu: Real, Mr_flexure: Real, fu_flexure: Real, Fr_flexure: Real
) -> Real:
    return cases((in_moments, Mu / Mr_flexure), otherwise=fu_flexure / Fr_flexure)


@_D.equation(_NUMBER, "Orders a panel's sections: by reserve, then by flexural demand")
def panel_order(u_section: Real, flexure_ratio: Real) -> Real:
    return u_section - 1e-9 * flexure_ratio


_critical = _D.row_of_least("row_critical", "panel_order", "panel")
_D.lookup(
    "u",
    "u_section",
    _critical,
    _NUMBER,
    "Least flexural reserve in the panel, under either sign of moment",
    follow=True,
)
_D.lookup("Mu_panel", "Mu", _critical, _MOMENT, "Factored moment at the panel's critical section")
_D.lookup("Mr_panel", "Mr_flexure", _critical, _MOMENT, "Flexural resistance there")
_D.lookup("flexure_ratio_panel", "flexure_ratio", _critical, _NUMBER, "Flexural ratio there")
