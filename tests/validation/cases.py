"""A published figure, and the product's way of computing it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

import girdercheck


@dataclass(frozen=True)
class Case:
    """Figures are text, to keep their printed digits.

    `recomputed` is an independent calculation from the publication's inputs. It is given where
    that differs from print, and is then the figure to meet. The tolerance is half of that figure's
    last digit, unless one is `stated`.
    """

    source: str
    quantity: str
    published: str
    compute: Callable[[], float]
    recomputed: str | None = None
    stated: float | None = None

    @property
    def expected(self):
        return float((self.recomputed or self.published).replace(",", ""))

    @property
    def decimals(self):
        return len((self.recomputed or self.published).partition(".")[2])

    @property
    def tolerance(self):
        return self.stated or 0.5 * 10**-self.decimals

    @property
    def computed(self):
        return np.asarray(self.compute()).item()


def section_table(**cells):
    text = f"id,{','.join(cells)}\nsection,{','.join(map(str, cells.values()))}\n"
    return girdercheck.loads(text, "section.csv")


def section_checks(rules, **cells):
    """The checks of a one-row table of sections, by id."""
    (result,) = girdercheck.check(section_table(**cells), rules).results
    return {check.id: check for check in result.checks}


def per_lane(analysis, effect, x):
    return analysis["per_lane"][effect][analysis["stations"].index(x)]
