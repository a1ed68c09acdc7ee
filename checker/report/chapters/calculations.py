"""Each check's governing calculation, in full."""

from collections.abc import Iterator

import numpy as np

from checker.finding import Finding
from checker.report import blocks, wording
from checker.report.blocks import Block
from checker.report.derivation import Derivation, derive
from checker.review import Review


def calculations(review: Review) -> Iterator[Block]:
    yield blocks.heading("Calculations", 1)
    yield blocks.paragraph(
        "Each check where it governs, and where a verdict changes. Subscript c is the flange that "
        "the sign of bending compresses and t the other; moments of that sign are positive. Every "
        "number carries its unit, so convert units when you repeat a line. The article and "
        "standing of each step are at its right; a step without them is mechanics."
    )
    flips = wording.headline_flips(review.comparison.differences)
    derivations: dict[object, Derivation] = {}
    by_check: dict[str, list[tuple[Derivation, list[str]]]] = {}
    for result in review.results:
        for finding in result.findings:
            worked = by_check.setdefault(f"{finding.check.title} ({finding.check.id})", [])
            flipped = (d.row for d in flips if finding in (d.baseline, d.other))
            for row in dict.fromkeys([*_governing_rows(finding), *flipped]):
                provision = finding.provision(row)
                key = (finding.check, finding.rows, row, provision, finding.codes[row])
                sides = finding.outcome.sides(provision)
                derivation = derivations.get((key, sides)) or derive(finding, row)
                derivations[key, sides] = derivation
                # Rule sets that calculate alike share one entry.
                names = next((names for known, names in worked if known == derivation), None)
                if names is None:
                    worked.append((derivation, names := []))
                names.append(wording.label(result))
    for title, worked in by_check.items():
        if worked:
            yield blocks.heading(title)
        for derivation, names in worked:
            yield blocks.check_calculation(derivation, f"Under {', '.join(names)}")


def _governing_rows(finding: Finding) -> list[int]:
    listed = finding.reported
    judged = listed[finding.judged[listed]]
    if finding.check.id != "strength.flexure":
        return [finding.worst(judged)] if len(judged) else []
    sign = finding.rows.series[judged]
    return [finding.worst(judged[sign == each]) for each in np.unique(sign)]
