"""The report as PDF/A-3b, with the model and the results attached."""

import json
import re
from importlib import resources

import typst

from checker.report.document import contents
from checker.report.model_file import model_file
from checker.report.user_text import printable
from checker.review import Review

# PDF/A forbids a missing glyph, so characters that the built-in fonts may lack are spelt out.
BEYOND_THE_FONTS = re.compile(
    "[^ -~\u00a0-\u017f\u0218-\u021b\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u1ea0-\u1ef9"
    "\u2010\u2013\u2014\u2018-\u201e\u2026\u2032\u2033\u2070\u2074-\u207b\u20ac\u2153-\u215e"
    "\u2192\u2212\u221e\u2260\u2264\u2265]"
)


def _in_the_fonts(value: object) -> object:
    if isinstance(value, str):
        return BEYOND_THE_FONTS.sub(lambda match: f"[U+{ord(match[0]):04X}]", printable(value))
    if isinstance(value, dict):
        return {key: _in_the_fonts(item) for key, item in value.items()}
    return [_in_the_fonts(item) for item in value] if isinstance(value, list) else value


def render_pdf(review: Review) -> bytes:
    first_page, body = contents(review)
    report = {
        "name": review.model.name,
        "digest": review.model.digest,
        "first_page": first_page,
        "body": [block for block in body if block["kind"] != "folded"],
    }
    name, media_type, text = model_file(review.model)
    # Everything goes in as data, so no user's text is ever read as Typst source.
    return typst.compile(
        resources.files("templates").joinpath("report/report.typ").read_bytes(),
        format="pdf",
        pdf_standards="a-3b",
        ignore_system_fonts=True,
        sys_inputs={
            "report": json.dumps(_in_the_fonts(report)),
            "results": review.to_json(),
            "model": text,
            "model_name": name,
            "model_type": media_type,
        },
    )
