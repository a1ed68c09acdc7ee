"""A table of sections from CSV, or every reason why not."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from bridge.algebra import Array
from bridge.model.parsing import Measure, quoted
from bridge.model.section_table import CHOICES, OPTIONAL, REQUIRED, SectionTable
from checker.reading.problems import InputError, Problem, suggestion

_MEASURES = REQUIRED | OPTIONAL
_KNOWN = ("id", *_MEASURES, *CHOICES)
_HEADER = re.compile(r"(?P<name>[^\[]*)(?:\[(?P<unit>[^\]]*)\])?")
_LONGEST_ID = 200


def looks_like_table(text: str) -> bool:
    first = text.lstrip().partition("\n")[0]
    return first.count(",") >= 3 and ":" not in first and not first.startswith(("#", "{"))


def read_table(text: str, source: str) -> SectionTable:
    lines, rows = _rows(text, source)
    problems: list[Problem] = []
    header = _header(rows[0], lines[0], problems)
    if len(rows) == 1:
        problems.append(Problem("the table has a header but no sections", line=lines[0]))
    width = len(rows[0])
    body = []
    for line, row in zip(lines[1:], rows[1:], strict=True):
        if len(row) == width:
            body.append((line, row))
        else:
            problems.append(Problem(f"has {len(row)} cells, but the header has {width}", line=line))
    lines = [line for line, _ in body]

    def cells(name: str) -> list[str]:
        if name not in header:
            return [""] * len(body)
        index = header[name][0]
        return [row[index].strip() for _, row in body]

    columns = {name: _words(name, cells(name), lines, problems) for name in CHOICES}
    for name, measure in _MEASURES.items():
        columns[name] = np.full(len(body), np.nan)
        if name in header:
            columns[name] = _numbers(name, measure, header[name][1], cells(name), lines, problems)
    if "id" in header:
        _check_ids(cells("id"), lines, problems)
    table = SectionTable(Path(source).stem, tuple(cells("id")), columns)
    blamed = {(problem.line, problem.field) for problem in problems}
    for mask, name, message in table.inconsistencies():
        at_fault = (lines[row] for row in np.flatnonzero(mask))
        problems += [Problem(message, name, n) for n in at_fault if (n, name) not in blamed]
    if problems:
        raise InputError(source, problems)
    return table


def _rows(text: str, source: str) -> tuple[list[int], list[list[str]]]:
    reader = csv.reader(io.StringIO(text), strict=True, skipinitialspace=True)
    lines, rows, start = [], [], 1
    try:
        for row in reader:
            if "".join(row).strip():
                lines.append(start)
                rows.append(row)
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(source, [Problem(f"not valid CSV: {error}", line=start)]) from None
    if not rows:
        raise InputError(source, [Problem("the file holds only empty cells")])
    if len(rows[0]) == 1:
        message = "expected a header of column names separated by commas"
        raise InputError(source, [Problem(message, line=lines[0])])
    return lines, rows


def _header(row: list[str], line: int, problems: list[Problem]) -> dict[str, tuple[int, str]]:
    """Each column's position and unit."""
    header: dict[str, tuple[int, str]] = {}
    named = set()
    for index, cell in enumerate(row):
        match = _HEADER.fullmatch(cell.strip())
        name, unit = (match["name"].strip(), (match["unit"] or "").strip()) if match else (cell, "")
        try:
            if name not in _KNOWN:
                raise ValueError(f"unknown column; {suggestion(name, _KNOWN)}")
            if name in named:
                raise ValueError("this column is given twice")
            named.add(name)
            if name in _MEASURES:
                quantity = _MEASURES[name].quantity
                size = quantity.size_of(unit or quantity.unit("US"))
                unit = next(known for known in quantity.sizes if quantity.sizes[known] == size)
            header[name] = index, unit
        except ValueError as error:
            problems.append(Problem(str(error), name[:60] or f"column {index + 1}", line))
    missing = (name for name in ("id", *REQUIRED) if name not in named)
    problems += [Problem("this column is required", name, line) for name in missing]
    return header


def _numbers(
    name: str,
    measure: Measure,
    unit: str,
    cells: list[str],
    lines: Sequence[int],
    problems: list[Problem],
) -> Array:
    # Real tables repeat their plates, so each distinct cell is read once.
    values: dict[str, float] = {}
    faults: dict[str, str] = {"": "is required"} if name in REQUIRED else {}
    for cell in set(cells) - {""}:
        try:
            values[cell] = measure.read(cell, unit)
        except ValueError as error:
            faults[cell] = str(error)
    problems += [
        Problem(faults[cell], name, line)
        for cell, line in zip(cells, lines, strict=True)
        if cell in faults
    ]
    size = measure.quantity.sizes[unit]
    return np.array([values.get(cell, np.nan) * size for cell in cells])


def _words(name: str, cells: list[str], lines: Sequence[int], problems: list[Problem]) -> Array:
    words = [cell.lower() for cell in cells]
    problems += [
        Problem(f"must be {' or '.join(CHOICES[name])}, got {quoted(word)}", name, line)
        for word, line in zip(words, lines, strict=True)
        if word and word not in CHOICES[name]
    ]
    return np.array(words, dtype=object)


def _check_ids(ids: list[str], lines: Sequence[int], problems: list[Problem]) -> None:
    first: dict[str, int] = {}
    for name, line in zip(ids, lines, strict=True):
        if not name:
            problems.append(Problem("is required", "id", line))
        elif len(name) > _LONGEST_ID:
            problems.append(Problem(f"is longer than {_LONGEST_ID} characters", "id", line))
        elif first.setdefault(name, line) != line:
            problems.append(Problem(f"{quoted(name)} is also on line {first[name]}", "id", line))
