"""A formula as it ran on one row: the branch it took, and the true statements that led there."""

import ast
from dataclasses import dataclass
from functools import cache
from types import CodeType
from typing import Any

import numpy as np

from bridge.algebra import at_most
from rules.engine.formula import Function, expression

# How a comparison reads when it holds, and when it does not.
_RELATIONS: dict[object, tuple[str, str]] = {
    "at_most": ("≤", ">"),
    "exceeds": (">", "≤"),
    ast.LtE: ("≤", ">"),
    ast.Lt: ("<", "≥"),
    ast.GtE: ("≥", "<"),
    ast.Gt: (">", "≤"),
    ast.Eq: ("=", "≠"),
}


@dataclass(frozen=True)
class Relation:
    left: ast.expr
    sign: str
    right: ast.expr


@cache
def _compiled(node: ast.expr) -> CodeType:
    return compile(ast.Expression(node), "<formula>", "eval")


class Run:
    """`expression` is None for a condition. `flags` are the yes-or-no parameters that decided."""

    def __init__(self, function: Function, arguments: dict[str, Any]) -> None:
        self._names = function.__globals__ | arguments
        self.relations: list[Relation] = []
        self.flags: list[str] = []
        self.expression: ast.expr | None = None
        whole = expression(function)
        if np.asarray(self._value(whole)).dtype == bool:
            self._explain(whole)
        else:
            self.expression = self._taken(whole)

    def _value(self, node: ast.expr) -> Any:
        # The tree is the rule set's own source; a user's text never reaches it.
        with np.errstate(all="ignore"):
            return eval(_compiled(node), self._names)  # noqa: S307

    def _taken(self, node: ast.expr) -> ast.expr:
        """`node` with each `cases` replaced by the branch that it took."""
        match node:
            case ast.Call(ast.Name("cases"), branches, [ast.keyword(value=otherwise)]):
                for branch in branches:
                    assert isinstance(branch, ast.Tuple)
                    condition, value = branch.elts
                    self._explain(condition)
                    if self._value(condition):
                        return self._taken(value)
                return self._taken(otherwise)
            case ast.Call(function, arguments):
                return ast.Call(function, [self._taken(argument) for argument in arguments], [])
            case ast.BinOp(left, operator, right):
                return ast.BinOp(self._taken(left), operator, self._taken(right))
            case ast.UnaryOp(sign, operand):
                return ast.UnaryOp(sign, self._taken(operand))
        return node

    def _explain(self, node: ast.expr) -> None:
        holds = bool(self._value(node))
        match node:
            case ast.Name(name):
                self.flags.append(name)
            case ast.UnaryOp(ast.Invert(), operand):
                self._explain(operand)
            case ast.BinOp(left, ast.BitAnd() | ast.BitOr() as joint, right):
                # One false term settles an "and", and one true term an "or".
                settled_by_one = holds == isinstance(joint, ast.BitOr)
                terms = [term for term in (left, right) if bool(self._value(term)) == holds]
                for term in terms[:1] if settled_by_one else terms:
                    self._explain(term)
            case ast.Call(ast.Name("between"), [low, middle, high]):
                for a, b in ((low, middle), (middle, high)):
                    if at_most(self._value(a), self._value(b)) == holds:
                        self.relations.append(Relation(a, _RELATIONS["at_most"][not holds], b))
            case ast.Call(ast.Name(name), [left, right]) if name in _RELATIONS:
                self.relations.append(Relation(left, _RELATIONS[name][not holds], right))
            case ast.Compare(left, [operator], [right]):
                self.relations.append(Relation(left, _RELATIONS[type(operator)][not holds], right))
            case _:
                raise TypeError(f"cannot explain {ast.unparse(node)}")
