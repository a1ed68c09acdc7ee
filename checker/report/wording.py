"""The words that the terminal summary and the reports share."""

from checker.catalogue import NOT_ADOPTED
from checker.comparison import Difference
from checker.report import numbers
from checker.results import CheckResult, RuleSetResult
from rules.engine.outcome import NOT_CHECKED

STATUS_WORDS = {
    "pass": "pass",
    "fail": "FAIL",
    "not_applicable": "n/a",
    "not_checked": "NOT CHECKED",
}


def label(result: RuleSetResult) -> str:
    return result.rule_set if result.adopted else f"{result.rule_set} ({NOT_ADOPTED})"


def outcome(check: CheckResult) -> str:
    words = STATUS_WORDS[check.status]
    return words if check.ratio is None else f"{numbers.ratio(check.ratio)} {words}"


def unchecked(result: RuleSetResult) -> dict[str, list[str]]:
    """The ids of the checks that could not be made, by reason."""
    reasons: dict[str, dict[str, None]] = {}
    for finding in result.findings:
        for reason in dict.fromkeys(finding.outcome.reason[finding.codes == NOT_CHECKED]):
            reasons.setdefault(reason, {})[finding.check.id] = None
    return {reason: list(ids) for reason, ids in reasons.items()}


def flip(difference: Difference) -> str:
    """What changes, and where."""
    return (
        f"{difference.before.id} at {difference.before.location}: {outcome(difference.before)} "
        f"under {difference.baseline_name}, {outcome(difference.after)} under {difference.rule_set}"
    )


def headline_flips(differences: list[Difference]) -> list[Difference]:
    """The worst change of verdict for each check, rule set and direction."""
    worst: dict[tuple[str, ...], tuple[float, Difference]] = {}
    for d in (difference for difference in differences if difference.flips):
        sides = (d.baseline, d.other)
        key = (d.rule_set, d.baseline.check.id, *(side.status_at(d.row) for side in sides))
        concern = max(side.concern[d.row] for side in sides)
        if key not in worst or concern > worst[key][0]:
            worst[key] = concern, d
    return [difference for _, difference in worst.values()]
