"""One check's result on every row of a sheet."""

from dataclasses import dataclass

import numpy as np

from bridge.algebra import Array, at_most
from rules.engine.graph import Node, Scope
from rules.engine.provision import Check, Guard, Provision, Status
from rules.engine.rule_set import RuleSet
from rules.engine.sheet import Sheet

# In rising order of concern; `Outcome.status` holds positions in this list.
STATUSES = (Status.NOT_APPLICABLE, Status.PASS, Status.NOT_CHECKED, Status.FAIL)
NOT_APPLICABLE, PASS, NOT_CHECKED, FAIL = range(4)


@dataclass(frozen=True, eq=False)
class Outcome:
    check: Check
    sheet: Sheet
    scope: Scope
    provisions: tuple[Provision, ...]
    tabulated: bool
    asked: Array  # whether the check is made on this row
    chosen: Array  # the number of its provision
    status: Array
    demand: Array  # NaN unless the status is pass or fail, like capacity and ratio
    capacity: Array
    ratio: Array
    reason: Array
    guard: Array  # the guard that ended the check, or None

    def sides(self, provision: Provision) -> tuple[Node, Node]:
        """The nodes of the demand and the capacity."""
        return _sides(self.check, self.scope, provision, self.tabulated)


def _sides(check: Check, scope: Scope, provision: Provision, tabulated: bool) -> tuple[Node, Node]:
    demand, capacity = provision.demand, provision.capacity
    if tabulated and check.table_symbols:
        demand, capacity = check.table_symbols
    return scope.under(provision)[demand], scope.under(provision)[capacity]


def evaluate(
    rule_set: RuleSet, check: Check, sheet: Sheet, tabulated: bool = False, withheld: str = ""
) -> Outcome:
    """`withheld` is the reason, if any, why the check cannot be made anywhere."""
    scope = sheet.scope(rule_set, check.limit_state)
    provisions = rule_set.provisions_for(check.id)
    chosen = sheet[scope.selection(check.id)]
    demand, capacity = np.full((2, sheet.size), np.nan)
    status = np.full(sheet.size, -1)
    reason = np.full(sheet.size, "", dtype=object)
    guards = np.full(sheet.size, None, dtype=object)

    def end(rows: Array, code: int, why: str, guard: Guard | None = None) -> None:
        rows = rows & (status < 0)
        if rows.any():
            status[rows], reason[rows], guards[rows] = code, why, guard

    if withheld:
        end(status < 0, NOT_CHECKED, withheld)
    for index in np.flatnonzero(np.bincount(chosen)):
        provision, rows = provisions[index], chosen == index
        for guard in (*check.limit_state.guards, *provision.guards):
            holds = sheet[scope.under(provision)[guard.requires]]
            end(rows & ~holds, STATUSES.index(guard.status), guard.reason, guard)
        demand_node, capacity_node = _sides(check, scope, provision, tabulated)
        demand[rows], capacity[rows] = sheet[demand_node][rows], sheet[capacity_node][rows]

    end(~np.isfinite(demand + capacity), NOT_CHECKED, "the equations give no finite number here")
    judged = status < 0
    demand = np.where(judged, np.maximum(demand, 0.0), np.nan)
    capacity = np.where(judged, capacity, np.nan)
    end(capacity <= 0, FAIL, "no capacity is left")
    with np.errstate(all="ignore"):
        ratio = np.where(capacity <= 0, np.inf, demand / capacity)
    status = np.where(status >= 0, status, np.where(at_most(ratio, 1.0), PASS, FAIL))
    asked = sheet[scope[check.where]]
    return Outcome(
        check,
        sheet,
        scope,
        provisions,
        tabulated,
        asked,
        chosen,
        status,
        demand,
        capacity,
        ratio,
        reason,
        guards,
    )
