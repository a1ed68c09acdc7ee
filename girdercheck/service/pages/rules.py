"""The rule catalogue."""

from fastapi import APIRouter, Request, Response

from girdercheck.service import rule_catalogue
from girdercheck.service.pages.rendering import render
from girdercheck.service.pages.visitor import Visitor
from rules.engine.citation import Standing

router = APIRouter(prefix="/rules")


@router.get("")
def catalogue_page(
    request: Request, _: Visitor, baseline: str = "", compared: str = ""
) -> Response:
    names = [name.replace(" ", "+") for name in (baseline, compared)]
    found = rule_catalogue.differences(*names) if all(names) else None
    return render(request, "rules.html", offered=rule_catalogue.entries(), found=found)


@router.get("/{name}")
def rule_set_page(request: Request, _: Visitor, name: str) -> Response:
    about = rule_catalogue.description(name)
    return render(request, "rule_set.html", about=about, standings=Standing)
