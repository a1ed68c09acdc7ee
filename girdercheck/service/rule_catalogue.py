"""The rule catalogue as plain data, for the API and the pages alike."""

from typing import Any

from checker import catalogue
from checker.summary import heading
from rules import catalog
from rules.engine.citation import Citation
from rules.engine.rule_set import RuleSet, RuleSetError
from worker.refusals import NotFound

Json = dict[str, Any]


def _resolve(name: str) -> RuleSet:
    try:
        return catalog.resolve(name)
    except RuleSetError as error:
        raise NotFound(str(error)) from None


def entry(name: str) -> Json:
    rule_set = _resolve(name)
    return heading(name, rule_set.adopted) | {
        "version": rule_set.version,
        "digest": rule_set.digest,
        "title": rule_set.title,
        "base": rule_set.edition.id if rule_set.amendments else None,
    }


def entries() -> list[Json]:
    return [entry(name) for name in catalog.names()]


def _cited(cite: Citation | None) -> Json:
    return {"article": cite and cite.article, "standing": cite and cite.standing.name}


def description(name: str) -> Json:
    about = catalogue.describe(_resolve(name))
    equations = (*about.equations, *(e for p in about.provisions for e in p.equations))
    return entry(name) | {
        "sources": about.sources,
        "live_load": about.live_load,
        "provisions": [
            {"id": p.id, "checks": p.checks, "statement": p.statement, "when": p.when}
            | {"compares": p.compares, "origin": p.origin, **_cited(p.cite)}
            for p in about.provisions
        ],
        "equations": [
            {"symbol": e.symbol, "scope": e.scope, "meaning": e.meaning, "text": e.text}
            | _cited(e.cite)
            for e in equations
        ],
        "methods": about.methods,
        "not_covered": about.not_covered,
    }


def differences(baseline: str, compared: str) -> Json:
    changes = catalogue.differences(_resolve(baseline), _resolve(compared))
    return {
        "baseline": entry(baseline),
        "compared": entry(compared),
        "differences": [
            {"name": c.name, "baseline": c.before or None, "compared": c.after or None}
            for c in changes
        ],
    }
