"""Every check as a row of CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from checker.results import RuleSetResult

_CHECK_COLUMNS = (
    "id",
    "article",
    "standing",
    "girder",
    "x",
    "side",
    "bending",
    "detail",
    "section",
    "status",
    "demand",
    "capacity",
    "unit",
    "ratio",
    "provision",
    "reason",
)


def _as_text(cell: object) -> object:
    """A spreadsheet would run text that starts like a formula; an apostrophe stops it."""
    if isinstance(cell, str) and (
        cell.lstrip().startswith(("=", "+", "-", "@")) or cell.startswith(("\t", "\r"))
    ):
        return "'" + cell
    return cell


def write_rows(rows: Iterable[Sequence[object]]) -> str:
    output = io.StringIO()
    csv.writer(output).writerows(map(_as_text, row) for row in rows)
    return output.getvalue()


def checks_csv(models: Iterable[tuple[str, Sequence[RuleSetResult]]]) -> str:
    """From each model's name and results."""
    rows: list[Sequence[object]] = [("model", "rule_set", "version", "adopted", *_CHECK_COLUMNS)]
    for name, results in models:
        for result in results:
            start = (name, result.rule_set, result.version, "yes" if result.adopted else "no")
            rows += [(*start, *(getattr(c, k) for k in _CHECK_COLUMNS)) for c in result.checks]
    return write_rows(rows)
