"""How near a web panel is to its flexural resistance (6.10.7.3.3)."""

from bridge.algebra import Flag, Real, at_most, cases, least
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.lrfd_1998.sources import BARKER, reported, unconfirmed

INTERACTION = _D = Definitions()
_NUMBER, _STRESS, _MOMENT = Quantity.NUMBER, Quantity.STRESS, Quantity.MOMENT
_CLAMP = "Added: held between 0 and 1, so that R stays sane when flexure fails."
_IN_MOMENTS = reported("6.10.7.3.3", BARKER, "2-52", _CLAMP)
_IN_STRESSES = unconfirmed("6.10.7.3.3b", f"The flange with the lesser reserve is used. {_CLAMP}")
_FLEXURE = "strength.flexure"

_D.selected("Mr_flexure", _FLEXURE, "Mr", _MOMENT, "Factored flexural resistance")
_D.selected("fu_flexure", _FLEXURE, "fu", _STRESS, "Stress in the governing flange")
_D.selected("Fr_flexure", _FLEXURE, "Fr", _STRESS, "Factored resistance of that flange")
_D.selected("Fyf_flexure", _FLEXURE, "Fyf", _STRESS, "Yield stress of that flange")
_D.selected("fo_flexure", _FLEXURE, "fu_other", _STRESS, "Stress in the other flange")
_D.selected("Fro_flexure", _FLEXURE, "Fr_other", _STRESS, "Factored resistance of the other flange")
_D.selected("Fyo_flexure", _FLEXURE, "Fyf_other", _STRESS, "Yield stress of the other flange")


@_D.condition("Flexure is checked in moments")
def in_moments(compact: Flag, q_section: Flag) -> Flag:
    return compact | q_section


@_D.equation(_MOMENT, "Moment at which interaction begins", _IN_MOMENTS)
def M_onset(phi_f: Real, My: Real) -> Real:
    return 0.75 * phi_f * My


@_D.equation(_STRESS, "Flange stress at which interaction begins", _IN_STRESSES)
def f_onset(phi_f: Real, Fyf_flexure: Real) -> Real:
    return 0.75 * phi_f * Fyf_flexure


OTHER_ONSET = "Stress in the other flange at which interaction begins"
_D.apply("fo_onset", f_onset, _STRESS, OTHER_ONSET, _IN_STRESSES, Fyf_flexure="Fyo_flexure")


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
# A flange held low by buckling can govern flexure while the other is the one near yield.
_D.apply(
    "u_o",
    _reserve,
    _NUMBER,
    "That reserve in the other flange",
    _IN_STRESSES,
    demand="fo_flexure",
    resistance="Fro_flexure",
    onset="fo_onset",
)


@_D.equation(_NUMBER, "Flexural reserve of the section")
def u_section(in_moments: Flag, u_M: Real, u_f: Real, u_o: Real) -> Real:
    return cases((in_moments, u_M), otherwise=least(u_f, u_o))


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


@_D.equation(_NUMBER, "Flexural ratio at which interaction begins")
def onset_ratio(
    in_moments: Flag, M_onset: Real, Mr_flexure: Real, f_onset: Real, Fr_flexure: Real
) -> Real:
    return cases((in_moments, M_onset / Mr_flexure), otherwise=f_onset / Fr_flexure)


_D.lookup("onset_ratio_panel", "onset_ratio", _critical, _NUMBER, "Onset of interaction there")
