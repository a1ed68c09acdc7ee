"""Text from a user's file, made safe to show."""

import re

# Control characters and those that reorder text could redraw a terminal or disguise a verdict.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)
