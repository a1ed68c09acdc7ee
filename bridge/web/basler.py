"""Basler's tension field, as derived in Barker (2005), chapter 2; equation numbers are Barker's."""

from dataclasses import dataclass

import numpy as np

from bridge.algebra import Array, Value, sqrt
from bridge.units import STEEL_MODULUS

POISSON = 0.3


@dataclass(frozen=True)
class TensionField:
    tau_cr: Array
    phi: Array
    sigma_t: Array
    V_cr: Array
    V_u: Array


def tension_field(D: Value, tw: Value, do: Value, Fy: Value) -> TensionField:
    """Elastic buckling, then the field stress that just meets von Mises' criterion.

    A web that yields in shear before it buckles has no field, and carries its yield shear.
    """
    aspect = np.asarray(do / D)
    k = np.where(aspect >= 1, 5.34 + 4 / aspect**2, 4 + 5.34 / aspect**2)  # 2-26, 2-27
    elastic = k * np.pi**2 * STEEL_MODULUS / (12 * (1 - POISSON**2)) * (tw / D) ** 2  # 2-25
    tau_cr = np.minimum(elastic, Fy / sqrt(3))
    phi = np.arctan(1 / aspect) / 2  # 2-17
    along = 1.5 * tau_cr * np.sin(2 * phi)
    sigma_t = sqrt(Fy**2 + along**2 - 3 * tau_cr**2) - along  # 2-35
    V_cr = tau_cr * D * tw
    V_u = V_cr + sigma_t * D * tw / (2 * sqrt(1 + aspect**2))  # 2-36
    return TensionField(tau_cr, phi, sigma_t, V_cr, V_u)


def hurst_moment_ratio(shear_ratio: Value, beta: Value = 1.0, Rh: Value = 1.0) -> Array:
    """M/My at V/Vn for Aw/Af = 2 and beta = Fyf/Fyw (2-61); Basler's 2-51 when homogeneous."""
    return np.asarray((beta + (1 - shear_ratio**2) / 2) / (4 / 3 * beta * Rh))
