"""Citations of the 1998 edition. Its printed text was not at hand: see each standing."""

from rules.engine.citation import Citation, Standing

EDITION = "AASHTO LRFD Bridge Design Specifications, 2nd edition (1998)"
BARKER = "Barker, Shear Tests of High Performance Steel Hybrid Girders, MoDOT RI99-026 (2005)"
BAK = "Bak, Ultimate Load Capacity of Continuous Composite Plate Girders (1992)"


def reported(article: str, report: str, equations: str, note: str = "") -> Citation:
    """Bak wrote before 1998, so a report vouches for the equation, not for the edition's text."""
    source = f"{EDITION}; the equation is in {report}, {equations}"
    return Citation(article, source, Standing.R, note)


def second_hand(article: str, note: str = "") -> Citation:
    return Citation(article, EDITION, Standing.S, note)


def unconfirmed(article: str, note: str = "") -> Citation:
    return Citation(article, EDITION, Standing.U, note)
