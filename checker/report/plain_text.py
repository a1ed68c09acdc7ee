"""Layouts and derivations as plain text."""

from typing import Any

from checker.report.derivation import Derivation, Step
from checker.report.typeset import Layout


def layout_text(layout: Layout) -> str:
    return "".join(_item(item) for item in layout).replace("( − ", "(−").strip()


def _grouped(layout: Layout) -> str:
    text = layout_text(layout)
    simple = len(layout) == 1 and layout[0][0] != "fraction" and not text.startswith("−")
    return text if simple and "×10" not in text else f"({text})"


def _item(item: list[Any]) -> str:
    match item:
        case ["symbol", base, subscript]:
            return f"{base}_{subscript}" if len(base) > 1 and subscript else f"{base}{subscript}"
        case ["number", digits, unit]:
            return f"{digits} {unit}".rstrip()
        case ["operator", ","]:
            return ", "
        case ["operator", sign]:
            return f" {sign} "
        case ["fraction", above, below]:
            return f"{_grouped(above)} / {_grouped(below)}"
        case ["power", base, exponent]:
            return f"{layout_text(base)}^{_grouped(exponent)}"
        case ["root", inner]:
            return f"√({layout_text(inner)})"
        case ["bars", inner]:
            return f"|{layout_text(inner)}|"
        case ["brackets", inner]:
            return f"({layout_text(inner)})"
    return str(item[1])


def _step(step: Step) -> list[str]:
    heading = step.meaning + (f", at {step.at}" if step.at else "")
    heading += f": {step.answer}" if step.answer else ""
    heading += f" ({step.remark})" if step.remark else ""
    heading += f" [{step.cite.article}, {step.cite.standing.name}]" if step.cite else ""
    lines = [heading, *(f"    since {layout_text(reason)}" for reason in step.because)]
    if step.terms:
        lines.append("    " + " = ".join(map(layout_text, step.terms)))
    return lines


def derivation_text(derivation: Derivation) -> str:
    cite = derivation.cite
    lines = [
        f"{derivation.title} at {derivation.place}",
        f"Article {cite.article} {derivation.statement}.",
        f"Source: {cite.source}. Standing {cite.standing.name}: {cite.standing.value}.",
        *(f"{meaning}: {label}" for meaning, label in derivation.facts),
        "Given:",
    ]
    for given in derivation.givens:
        value = " = ".join(map(layout_text, given.terms)) or given.answer
        lines.append(f"    {given.meaning}: {value}")
    for step in derivation.steps:
        lines += _step(step)
    ending = (layout_text(derivation.conclusion), derivation.status.upper(), derivation.reason)
    return "\n".join([*lines, ": ".join(filter(None, ending))])
