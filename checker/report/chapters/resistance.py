"""Demand against resistance, as charts."""

from collections.abc import Iterator

import numpy as np

from bridge.units import Quantity
from checker.finding import Finding
from checker.report import blocks, numbers, wording
from checker.report.blocks import Block, Cell
from checker.report.chapters.inputs import ROWS_IN_PRINT
from checker.report.chapters.summary import rule_set_cell
from checker.report.figures.envelopes import envelope_chart
from checker.report.figures.interaction import Panel, interaction_chart, panels, uses_field
from checker.results import check_result
from checker.review import Review

_ENVELOPES = (
    (
        "strength.flexure",
        "Moment",
        ("Mu", "Mr"),
        Quantity.MOMENT,
        "Positive moment is up. Where flexure is checked in stresses, the resistance is the "
        "moment at which a flange reaches its limit, with the dead loads already in place.",
    ),
    ("strength.shear", "Shear", ("Vu", "Vr"), Quantity.FORCE, "Shear of either sign is up."),
)


def resistance(review: Review) -> Iterator[Block]:
    yield blocks.heading("Demand against resistance", 1)
    for girder in dict.fromkeys(finding.rows.girder for finding in review.results[0].findings):
        if girder:
            yield blocks.heading(f"Strength envelopes, {girder} girder")
            for check, name, symbols, quantity, note in _ENVELOPES:
                svg = envelope_chart(_findings(review, girder, check), name, symbols, quantity)
                missing = blocks.paragraph(f"{name} is not drawn, as it could not be checked.")
                yield blocks.figure(svg, f"{name}. {note}") if svg else missing
        yield blocks.heading("Moment-shear interaction" + (f", {girder} girder" if girder else ""))
        yield from _interaction(review, _findings(review, girder, "strength.shear"))


def _findings(review: Review, girder: str | None, check: str) -> list[tuple[str, Finding]]:
    return [
        (wording.short_label(result.rule_set, finding), finding)
        for result in review.results
        for finding in result.findings
        if (finding.rows.girder, finding.check.id) == (girder, check)
    ]


def _interaction(review: Review, findings: list[tuple[str, Finding]]) -> Iterator[Block]:
    baseline = findings[0][1]
    every = panels(baseline)
    if not every:
        yield blocks.paragraph("Not drawn, as shear could not be checked.")
        return
    ratios = np.nan_to_num([finding.outcome.ratio for _, finding in findings])
    highest = ratios.max(axis=0)
    ranked = sorted(every, key=lambda panel: -round(highest[panel.rows].max(), 9))[:ROWS_IN_PRINT]
    # The limits are drawn for the panel that makes the most use of a tension field.
    on_field = np.max(ratios * [uses_field(finding) for _, finding in findings], axis=0)
    chosen = max(ranked, key=lambda p: (p.has_field, round(on_field[p.row], 9)))
    shown = sorted(ranked, key=lambda panel: panel.row)
    which = "" if len(shown) == len(every) else f" The {len(shown)} highest ratios are shown."
    yield blocks.figure(
        interaction_chart(findings, shown, chosen),
        f"Each panel's greatest shear against its most critical moment. The limits are those of "
        f"{chosen.name}; other panels have their own, so take verdicts from the table.{which}",
    )

    def row(panel: Panel) -> list[str | Cell]:
        extent = ""
        if baseline.x is not None:
            ends = " to ".join(numbers.number(baseline.x[panel.rows[i]]) for i in (0, -1))
            extent = f", {ends} {Quantity.DISTANCE.unit(baseline.units)}"
        return [
            panel.name + extent,
            numbers.ratio(panel.shear),
            numbers.ratio(panel.flexure),
            *(blocks.outcome_cell(check_result(f, f.worst(panel.rows))) for _, f in findings),
        ]

    yield blocks.table(
        ["Panel", "Shear axis", "Flexure axis", *map(rule_set_cell, review.results)],
        map(row, shown),
        "wrr" + "w" * len(findings),
    )
