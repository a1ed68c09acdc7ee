"""A report as a list of blocks, which the HTML and the PDF templates both draw."""

from collections.abc import Iterable, Sequence
from typing import Any

from checker.report import wording
from checker.report.derivation import Derivation, Step
from checker.results import CheckResult
from rules.engine.citation import Standing

Block = dict[str, Any]
Cell = dict[str, Any]


def heading(text: str, level: int = 2) -> Block:
    return {"kind": "heading", "level": level, "text": text}


def paragraph(text: str, small: bool = False) -> Block:
    return {"kind": "paragraph", "text": text, "small": small}


def bullets(items: Iterable[str]) -> Block:
    return {"kind": "bullets", "entries": list(items)}


def figure(svg: str, caption: str) -> Block:
    return {"kind": "figure", "svg": svg, "caption": caption}


def folded(summary: str, blocks: Iterable[Block]) -> Block:
    """Folded away in HTML. The PDF leaves it out, so `blocks` may be lazy and never built."""
    return {"kind": "folded", "summary": summary, "blocks": blocks}


def calculation(title: str, givens: Iterable[Step], steps: Iterable[Step]) -> Block:
    notes_given: set[str] = set()
    at = ""

    def entry(step: Step) -> dict[str, Any]:
        nonlocal at
        cite = step.cite
        note = cite.note if cite and cite.note not in notes_given else ""
        moved = "" if step.at == at else f"At {step.at}" if step.at else "Back at the place checked"
        notes_given.add(note)
        at = step.at
        return {
            "moved": moved,
            "meaning": ", ".join(filter(None, (step.meaning, step.remark))),
            "answer": step.answer,
            "because": step.because,
            "terms": step.terms,
            "cite": f"{cite.article} [{cite.standing.name}]" if cite else "",
            "note": note,
        }

    return {
        "kind": "calculation",
        "title": title,
        "preamble": [],
        "steps": [entry(step) for step in steps],
        "givens": [entry(step) for step in givens],
        "outcome": None,
    }


def check_calculation(derivation: Derivation, under: str) -> Block:
    cite = derivation.cite
    preamble = [
        f"{under}.",
        f"{cite.article} {derivation.statement}. Source: {cite.source}. Standing "
        f"{cite.standing.name}, {cite.standing.value}. {cite.note}",
    ]
    cites = (step.cite for step in (*derivation.givens, *derivation.steps) if step.cite)
    doubtful = dict.fromkeys(c.article for c in cites if c.standing is Standing.U)
    if doubtful and cite.standing is not Standing.U:
        preamble.append(f"It rests in part on unconfirmed steps: {', '.join(doubtful)}.")
    if derivation.facts:
        facts = "; ".join(f"{meaning.lower()}: {label}" for meaning, label in derivation.facts)
        preamble.append(f"Why it applies. {facts[0].upper()}{facts[1:]}.")
    words = wording.STATUS_WORDS[derivation.status]
    outcome = cell(words, derivation.reason, derivation.status, strong=True)
    return calculation(f"At {derivation.place}", derivation.givens, derivation.steps) | {
        "preamble": preamble,
        "conclusion": derivation.conclusion,
        "outcome": outcome,
    }


def cell(text: str, note: str = "", status: str = "", strong: bool = False) -> Cell:
    return {"text": text, "note": note, "status": status, "strong": strong}


def outcome_cell(check: CheckResult | None, note: str = "") -> Cell:
    if check is None:
        return cell("–", "not asked")
    return cell(wording.outcome(check), note, check.status)


def table(
    headings: Sequence[str | Cell], rows: Iterable[Sequence[str | Cell]], columns: str
) -> Block:
    """`columns` has a letter for each: l left, r right, w left and as wide as there is room for."""

    def cells(row: Sequence[str | Cell]) -> list[Cell]:
        return [cell(item) if isinstance(item, str) else item for item in row]

    assert len(columns) == len(headings)
    return {
        "kind": "table",
        "headings": cells(headings),
        "rows": [cells(row) for row in rows],
        "columns": list(columns),
    }
