"""Bytes to text."""

import codecs

from checker.reading.problems import InputError, Problem


def decode(data: bytes, source: str) -> str:
    """UTF-8, or UTF-16 with its byte-order mark. Line ends become \\n."""
    if data.startswith(b"PK\x03\x04"):
        message = "this is a spreadsheet or an archive; save a table of sections as CSV"
        raise InputError(source, [Problem(message)])
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        message = "is not UTF-8 text; save the file as UTF-8"
        raise InputError(source, [Problem(message, line=line)]) from None
    if "\0" in text:
        raise InputError(source, [Problem("is not UTF-8 text; save the file as UTF-8")])
    if not text.strip():
        raise InputError(source, [Problem("the file is empty")])
    return text.replace("\r\n", "\n").replace("\r", "\n")
