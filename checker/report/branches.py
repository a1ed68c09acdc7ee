"""A formula as it ran on one row: the branch it took, and the true statements that led there."""

import ast
import copy
from dataclasses import dataclass
from typing import Any

import numpy as np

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


class Run(ast.NodeTransformer):
    """`expression` is None for a condition. `flags` are the yes-or-no parameters that decided."""

    def __init__(self, function: Function, arguments: dict[str, Any]) -> None:
        self._names = function.__globals__ | arguments
        self.relations: list[Relation] = []
        self.flags: list[str] = []
        self.expression: ast.expr | None = None
        whole = copy.deepcopy(expression(function))
        if np.asarray(self._value(whole)).dtype == bool:
            self._explain(whole)
        else:
            self.expression = self.visit(whole)

    def _value(self, node: ast.expr) -> Any:
        # The tree is the rule set's own source; a user's text never reaches it.
        with np.errstate(all="ignore"):
            return eval(compile(ast.Expression(node), "<formula>", "eval"), self._names)  # noqa: S307

    def visit_Call(self, node: ast.Call) -> Any:
        match node:
            case ast.Call(ast.Name("cases"), branches, [ast.keyword(value=otherwise)]):
                for branch in branches:
                    assert isinstance(branch, ast.Tuple)
                    condition, value = branch.elts
                    self._explain(condition)
                    if self._value(condition):
                        return self.visit(value)
                return self.visit(otherwise)
        return self.generic_visit(node)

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
                    call = ast.Call(ast.Name("at_most", ast.Load()), [a, b], [])
                    if bool(self._value(ast.fix_missing_locations(call))) == holds:
                        self._explain(call)
            case ast.Call(ast.Name(name), [left, right]) if name in _RELATIONS:
                self.relations.append(Relation(left, _RELATIONS[name][not holds], right))
            case ast.Compare(left, [operator], [right]):
                self.relations.append(Relation(left, _RELATIONS[type(operator)][not holds], right))
            case _:
                raise TypeError(f"cannot explain {ast.unparse(node)}")
