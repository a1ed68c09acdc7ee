"""YAML or JSON as plain data, with the line of every key and item.

YAML scalars stay text, and the model gives them their types. So YAML's own guesses (010 as eight,
1:30 as ninety, no as false) cannot change a value.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from bridge.model.fields import Place
from checker.reading.problems import InputError, Problem

LONGEST_DOCUMENT = 2**20
DEEPEST = 20
MOST_VALUES = 100_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F][0-9a-fA-F]{2}")
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass
class Document:
    data: Any = None
    lines: dict[Place, int] = field(default_factory=dict)
    duplicates: list[tuple[Place, int]] = field(default_factory=list)

    def line_of(self, place: Place) -> int:
        """The line of this place, or of the nearest one around it that the file has."""
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)


class _Refusal(Exception):
    def __init__(self, message: str, event: yaml.Event) -> None:
        self.problem = Problem(message, line=_line(event))


def _line(event: yaml.Event) -> int:
    return int(event.start_mark.line) + 1 if event.start_mark else 1


def parse(text: str, source: str) -> Document:
    if len(text) > LONGEST_DOCUMENT:
        raise InputError(source, [Problem("a bridge model may be at most 1 MB")])
    as_json = _json(text, source)
    if as_json is not None:
        # JSON is YAML but for these two. This pass only finds lines and repeated keys.
        text = _SURROGATE_ESCAPE.sub("?", text.replace("\t", " "))
    try:
        document = _Builder(yaml.parse(text, _LOADER)).document()
    except _Refusal as refusal:
        raise InputError(source, [refusal.problem]) from None
    except yaml.YAMLError as error:
        raise InputError(source, [_syntax_problem(error, text)]) from None
    if as_json is not None:
        document.data = as_json
    return document


def _json(text: str, source: str) -> Any:
    if not text.lstrip().startswith("{"):
        return None
    try:
        return json.loads(text, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        if source.lower().endswith(".json"):
            problem = Problem(f"not valid JSON: {error.msg}", line=error.lineno)
            raise InputError(source, [problem]) from None
    except RecursionError:
        pass  # The YAML pass names the line.
    return None


def _syntax_problem(error: yaml.YAMLError, text: str) -> Problem:
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        line, message = error.problem_mark.line + 1, f"not valid YAML: {error.problem}"
        if "\t" in "".join(text.split("\n")[line - 1 : line]):
            message += "; indent with spaces, not tabs"
        elif error.context_mark and error.context_mark.line + 1 != line:
            message += f", {error.context} that starts on line {error.context_mark.line + 1}"
        return Problem(message, line=line)
    control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
    line = text.count("\n", 0, control.start()) + 1 if control else 1
    return Problem("not valid YAML: it holds a control character", line=line)


class _Builder:
    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self._events, self._document = events, Document()
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0

    def document(self) -> Document:
        starts = (e for e in self._events if isinstance(e, yaml.DocumentStartEvent))
        if next(starts, None):
            self._document.data = self._value(next(self._events), ())
        if second := next(starts, None):
            raise _Refusal("a file holds one bridge, but a second document starts here", second)
        return self._document

    def _value(self, event: Any, place: Place) -> Any:
        self._document.lines.setdefault(place, _line(event))
        if len(place) > DEEPEST:
            raise _Refusal(f"nested more than {DEEPEST} deep", event)
        before = self._values
        self._values += 1
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _Refusal(f"*{event.anchor} names no earlier anchor", event)
            value, size = self._anchors[event.anchor]
            self._values += size
        elif isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(item, (*place, i)) for i, item in enumerate(self._until_end())]
        else:
            value = self._mapping(place)
        if self._values > MOST_VALUES:
            raise _Refusal(f"more than {MOST_VALUES:,} values, counting aliases", event)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _until_end(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, place: Place) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key in self._until_end():
            if not isinstance(key, yaml.ScalarEvent):
                raise _Refusal("a key must be a word", key)
            here = (*place, key.value)
            if key.value in mapping:
                self._document.duplicates.append((here, _line(key)))
            self._document.lines.setdefault(here, _line(key))
            mapping[key.value] = self._value(next(self._events), here)
        if isinstance(mapping.get("<<"), dict):
            return {**mapping.pop("<<"), **mapping}
        return mapping
