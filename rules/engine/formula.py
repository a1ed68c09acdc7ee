"""The expression inside a formula function, so that what is printed is what was computed."""

import ast
import linecache
from collections.abc import Callable
from functools import cache
from typing import Any

Function = Callable[..., Any]


@cache
def _functions_in(filename: str) -> dict[int, ast.FunctionDef]:
    tree = ast.parse("".join(linecache.getlines(filename)))
    return {
        min([node.lineno, *(decorator.lineno for decorator in node.decorator_list)]): node
        for node in tree.body
        if isinstance(node, ast.FunctionDef)
    }


@cache
def expression(function: Function) -> ast.expr:
    """A formula is a module-level function whose body is one `return`, after any docstring."""
    code = function.__code__
    node = _functions_in(code.co_filename).get(code.co_firstlineno)
    body = node.body[1:] if node and ast.get_docstring(node) else node.body if node else []
    match body:
        case [ast.Return(value=ast.expr() as value)]:
            return value
    raise TypeError(f"{function.__qualname__} is not a module-level function of one return")


def parameters(function: Function) -> tuple[str, ...]:
    return tuple(function.__code__.co_varnames[: function.__code__.co_argcount])
