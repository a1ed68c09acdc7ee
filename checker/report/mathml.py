"""Layouts as MathML."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from checker.report.typeset import Layout

_JOIN = Markup("").join


def mathml(layout: Layout) -> Markup:
    """Browsers cannot break a line inside <math>, so each term gets its own."""
    terms: list[Layout] = [[]]
    for item in _unnested(layout):
        terms[-1].append(item)
        if item[0] in ("operator", "phrase") and len(terms[-1]) > 1:
            terms.append([])
    template = Markup('<math displaystyle="true">{}</math>')
    return Markup("<wbr>").join(template.format(_JOIN(map(_item, t))) for t in terms if t)


def _unnested(layout: Layout) -> Iterator[list[Any]]:
    """A list of arguments may be long, so it is opened up and can break between them."""
    for item in layout:
        if item[0] == "brackets" and ["operator", ","] in item[1]:
            yield from (["word", "("], *item[1], ["word", ")"])
        else:
            yield item


def _row(layout: Layout) -> Markup:
    return Markup("<mrow>{}</mrow>").format(_JOIN(map(_item, layout)))


def _item(item: list[Any]) -> Markup:
    match item:
        case ["symbol", base, ""]:
            return Markup("<mi>{}</mi>").format(base)
        case ["symbol", base, subscript]:
            return Markup("<msub><mi>{}</mi><mtext>{}</mtext></msub>").format(base, subscript)
        case ["number", digits, unit]:
            return Markup("<mn>{}</mn>").format(f"{digits}\u00a0{unit}" if unit else digits)
        case ["operator", sign]:
            return Markup('<mo form="infix">{}</mo>').format(sign)
        case ["fraction", above, below]:
            return Markup("<mfrac>{}{}</mfrac>").format(_row(above), _row(below))
        case ["power", base, exponent]:
            return Markup("<msup>{}{}</msup>").format(_row(base), _row(exponent))
        case ["root", inner]:
            return Markup("<msqrt>{}</msqrt>").format(_row(inner))
        case ["bars", inner]:
            return Markup("<mrow><mo>|</mo>{}<mo>|</mo></mrow>").format(_row(inner))
        case ["brackets", inner]:
            return Markup("<mrow><mo>(</mo>{}<mo>)</mo></mrow>").format(_row(inner))
    return Markup("<mtext>{}</mtext>").format(item[1].replace(" ", "\u00a0"))
