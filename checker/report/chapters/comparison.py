"""The rule sets side by side, and the cause of each difference."""

from collections.abc import Iterator
from functools import partial

from bridge.units import Quantity
from checker.comparison import Difference, SideBySide
from checker.report import blocks, wording
from checker.report.blocks import Block, Cell, cell
from checker.report.chapters.summary import rule_set_cell
from checker.report.numbers import number
from checker.review import Review

_BY_SPAN_IN_PRINT = ("strength.flexure", "strength.shear")
_FLIPS_IN_PRINT = 30
_FLIPS = "verdict changes"


def comparison(review: Review) -> Iterator[Block]:
    compared = review.comparison
    yield blocks.heading("Comparison" if len(review.results) > 1 else "Checks", 1)
    for girder in dict.fromkeys(line.girder for line in compared.by_check):
        whose = f", {girder} girder" if girder else ""
        yield blocks.heading(f"Each check at its worst place{whose}")
        yield _side_by_side(review, [line for line in compared.by_check if line.girder == girder])
        by_span = [line for line in compared.by_location if line.girder == girder]
        if len({line.location for line in by_span}) > 1:
            yield blocks.heading(f"Strength, span by span{whose}")
            yield _side_by_side(review, [s for s in by_span if s.check.id in _BY_SPAN_IN_PRINT])
            yield blocks.folded("Every check, span by span", [_side_by_side(review, by_span)])
    if len(review.results) > 1:
        yield from _differences(review)


def _side_by_side(review: Review, lines: list[SideBySide]) -> Block:
    def row(line: SideBySide) -> list[str | Cell]:
        title = ", ".join(filter(None, (line.check.title, line.location)))
        cells: list[str | Cell] = [
            cell(title, line.check.id + f"; {_FLIPS}" * line.flips, strong=line.flips)
        ]
        for result, place in zip(line.results, line.rows, strict=True):
            note = ""
            if result and place:
                note = result.reason or f"{result.article}; {place[0].place(place[1])}"
            cells.append(blocks.outcome_cell(result, note))
        return cells

    families = list(dict.fromkeys(line.check.id.partition(".")[0] for line in lines))
    ordered = sorted(lines, key=lambda line: families.index(line.check.id.partition(".")[0]))
    headings: list[str | Cell] = ["Check", *map(rule_set_cell, review.results)]
    return blocks.table(headings, map(row, ordered), "w" * len(headings))


def _differences(review: Review) -> Iterator[Block]:
    differences = review.comparison.differences
    yield blocks.heading(f"Differences from {review.comparison.baseline}, and their causes")
    if not differences:
        yield blocks.paragraph("None: every ratio is the same under every rule set.")
        return
    printed = [d for d in differences if d.flips][:_FLIPS_IN_PRINT]
    printed += wording.worst_of_each_kind(d for d in differences if not d.flips)
    yield _difference_table(review, printed)
    shown = set(printed)
    if rest := [d for d in differences if d not in shown]:
        flips = sum(difference.flips for difference in rest)
        yield blocks.paragraph(
            f"The HTML report and the JSON hold {len(rest):,} more differences; "
            f"{f'{flips:,}' if flips else 'none'} of them change a verdict."
        )
        yield blocks.folded(
            "The other differences", map(partial(_difference_table, review), [rest])
        )


def _difference_table(review: Review, differences: list[Difference]) -> Block:
    def row(d: Difference) -> list[str | Cell]:
        x, place = d.baseline.x, d.before.location
        if x is not None and x[d.run[0]] != x[d.run[-1]]:
            unit = Quantity.DISTANCE.unit(review.model.units)
            place = f"{number(x[d.run[0]])} to {number(x[d.run[-1]])} {unit}; worst at {place}"
        return [
            cell(d.baseline.check.title + f": {_FLIPS}" * d.flips, place, strong=d.flips),
            blocks.outcome_cell(d.before, wording.short_label(d.baseline_name, d.baseline)),
            blocks.outcome_cell(d.after, wording.short_label(d.rule_set, d.other)),
            d.cause,
        ]

    return blocks.table(["Check", "Baseline", "Compared", "Cause"], map(row, differences), "wllw")
