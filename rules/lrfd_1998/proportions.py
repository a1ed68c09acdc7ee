"""Limits on a section's proportions (6.10.2)."""

from bridge.algebra import KSI, Flag, Real, cases, exceeds, greatest, sqrt
from bridge.units import Quantity
from rules.engine.definitions import Definitions
from rules.engine.provision import Check, Guard, Provision, Status
from rules.lrfd_1998.loads import POUR, STRENGTH_I
from rules.lrfd_1998.sources import BARKER, reported, unconfirmed

PROPORTIONS = _D = Definitions()
_NUMBER = Quantity.NUMBER
_FLANGES = reported("6.10.2.1", "Helwig, Egilmez and Jetann (2005)", "chapter 3")
_WEB = unconfirmed("6.10.2.2")


@_D.equation(_NUMBER, "The compression flange's share of the lateral inertia", _FLANGES)
def rho_y(Iyc: Real, Iy: Real) -> Real:
    return Iyc / Iy


@_D.equation(_NUMBER, "The lower side of the nearer of 0.1 ≤ Iyc/Iy ≤ 0.9", _FLANGES)
def rho_low(rho_y: Real) -> Real:
    return cases((0.1 / rho_y > rho_y / 0.9, 0.1), otherwise=rho_y)


@_D.equation(_NUMBER, "Its upper side", _FLANGES)
def rho_high(rho_y: Real) -> Real:
    return cases((0.1 / rho_y > rho_y / 0.9, rho_y), otherwise=0.9)


@_D.equation(
    _NUMBER,
    "Greatest web slenderness",
    unconfirmed("6.10.2.2", "fc is taken as at least 1 ksi, to keep the limit finite."),
)
def lambda_w_max(E: Real, fc: Real) -> Real:
    return 6.77 * sqrt(E / greatest(fc, 1 * KSI))


@_D.condition("The web is slender enough to need stiffeners for handling")
def handling_applies(D: Real, tw: Real) -> Flag:
    return exceeds(D / tw, 150)


@_D.condition("The web has one depth on both sides")
def same_depth(depth_changes: Flag) -> Flag:
    return ~depth_changes


@_D.equation(
    Quantity.SIZE,
    "Stiffener spacing",
    unconfirmed("6.10.7.3.2", "An unstiffened web of unknown length counts as 4 D, which fails."),
)
def do_handling(has_stiffeners: Flag, do: Real, D: Real) -> Real:
    return cases((has_stiffeners, do), otherwise=4 * D)


PROPORTION_PROVISIONS = (
    Provision(
        "proportion.flanges",
        ("proportion.flanges",),
        "keeps the two flanges in proportion",
        _FLANGES,
        "rho_low",
        "rho_high",
        guards=(
            Guard("same_depth", Status.NOT_CHECKED, "a step in the web's depth is outside 6.10.2"),
        ),
        shows=("rho_y", "Iyc", "Iy"),
    ),
    Provision(
        "proportion.web",
        ("proportion.web", "construction.web_slenderness"),
        "limits the web's slenderness",
        _WEB,
        "lambda_w",
        "lambda_w_max",
        shows=("lambda_w_max", "Dc", "fc"),
    ),
    Provision(
        "proportion.handling",
        ("proportion.handling",),
        "limits stiffener spacing on slender webs, for handling",
        reported("6.10.7.3.2", BARKER, "2.3.4"),
        "do_handling",
        "do_max",
        guards=(Guard("handling_applies", Status.NOT_APPLICABLE, "D/tw is at most 150"),),
        shows=("do_max",),
    ),
)

PROPORTION_CHECKS = (
    Check(
        "proportion.flanges",
        "Flange proportions",
        STRENGTH_I,
        "bends",
        once_per="segment",
        detailing=True,
        by_sign=True,
        uses_live_load=False,
        in_tables=True,
    ),
    Check(
        "proportion.web",
        "Web slenderness",
        STRENGTH_I,
        "bends",
        once_per="segment",
        detailing=True,
        by_sign=True,
        in_tables=True,
    ),
    Check(
        "proportion.handling",
        "Stiffener spacing for handling",
        STRENGTH_I,
        "first_row",
        once_per="segment",
        detailing=True,
        uses_live_load=False,
        in_tables=True,
    ),
    Check(
        "construction.web_slenderness",
        "Web slenderness during the pour",
        POUR,
        "bends",
        once_per="segment",
        detailing=True,
        by_sign=True,
        uses_live_load=False,
    ),
)
