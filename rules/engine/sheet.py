"""Columns of inputs, and every value computed from them so far."""

from collections.abc import Mapping

import numpy as np

from bridge.algebra import Array
from rules.engine.definitions import Input
from rules.engine.graph import Node, Scope, scope
from rules.engine.provision import LimitState
from rules.engine.rule_set import RuleSet


class Sheet:
    def __init__(self, size: int, columns: Mapping[str, Array | float]) -> None:
        self.size = size
        self.columns = {name: self._spread(values) for name, values in columns.items()}
        self._names = frozenset(columns)
        self._values: dict[Node, Array] = {}

    def scope(self, rule_set: RuleSet, limit_state: LimitState | None = None) -> Scope:
        return scope(rule_set, self._names, limit_state, None)

    def __getitem__(self, node: Node) -> Array:
        if node not in self._values:
            # Every branch is computed on every row, also where it has no meaning and is not taken.
            with np.errstate(all="ignore"):
                self._compute(node)
        return self._values[node]

    def _compute(self, node: Node) -> Array:
        values = self._values.get(node)
        if values is None:
            definition = node.definition
            if isinstance(definition, Input):
                values = self.columns[definition.name]
            else:
                values = self._spread(definition.compute(*map(self._compute, node.needs)))
            self._values[node] = values
        return values

    def _spread(self, values: Array | float) -> Array:
        array = np.asarray(values)
        return array if array.ndim else np.full(self.size, array)
