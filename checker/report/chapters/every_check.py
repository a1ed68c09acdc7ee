"""Every check at every place. The PDF leaves these tables to its attachment."""

from collections.abc import Iterator

from checker.finding import Finding
from checker.report import blocks, wording
from checker.report.blocks import Block, Cell, cell
from checker.report.numbers import number
from checker.results import CheckResult, check_results
from checker.review import Review

_HEADINGS = ("Where", "Article", "Demand", "Capacity", "Outcome", "Values")


def every_check(review: Review) -> Iterator[Block]:
    yield blocks.heading("Every check", 1)
    yield blocks.paragraph(
        "Every check at every place is in the HTML report, and in results.json, which the PDF "
        "carries as an attachment together with the model."
    )
    for result in review.results:
        tables = (_table(finding) for finding in result.findings if len(finding.reported))
        yield blocks.folded(f"{wording.label(result)}: {result.verdict.upper()}", tables)


def _table(finding: Finding) -> Block:
    def row(index: int, check: CheckResult) -> list[str | Cell]:
        scope = finding.outcome.scope.under(finding.provision(index))
        values = (
            f"{name} {number(value)} {scope[name].definition.quantity.unit(finding.units)}".strip()
            for name, value in check.values.items()
        )
        amounts = (check.demand, check.capacity)
        return [
            check.location,
            f"{check.article} [{check.standing}]",
            *("" if a is None else f"{number(a)} {check.unit}" for a in amounts),
            blocks.outcome_cell(check),
            cell("", check.reason or "; ".join(values)),
        ]

    checks = check_results(finding, finding.reported)
    whose = f", {finding.rows.girder} girder" if finding.rows.girder else ""
    status = wording.STATUS_WORDS[finding.status]
    return blocks.folded(
        f"{finding.check.title} ({finding.check.id}){whose}: {status}",
        [blocks.table(_HEADINGS, map(row, finding.reported, checks), "wlrrlw")],
    )
