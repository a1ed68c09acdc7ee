"""Users' words, as the store accepts them."""

from checker.report.user_text import printable
from worker.refusals import Invalid

LONGEST_NAME = 200
LONGEST_TEXT = 10_000


def one_line(text: str, field: str) -> str:
    return _within(printable(text).strip(), field, LONGEST_NAME)


def paragraphs(text: str, field: str) -> str:
    return _within("\n".join(map(printable, text.splitlines())).strip(), field, LONGEST_TEXT)


def _within(text: str, field: str, longest: int) -> str:
    if not text:
        raise Invalid("is required", field)
    if len(text) > longest:
        raise Invalid(f"may be at most {longest:,} characters", field)
    return text
