"""`girdercheck rules`."""

from typing import Annotated

import typer

from checker import catalogue
from girdercheck.cli import output
from rules import catalog
from rules.engine.citation import Standing

app = typer.Typer(rich_markup_mode=None)

_Name = Annotated[str, typer.Argument(help="A rule set, such as lrfd-1998+hybrid-tfa.")]


@app.callback(invoke_without_command=True)
def _rules(context: typer.Context) -> None:
    """List, show and compare rule sets."""
    if context.invoked_subcommand is None:
        list_all()


@app.command("list")
def list_all() -> None:
    """List the editions and amendments."""
    listing = output.table("id", "version", "standing", "what it is")
    listing.columns[0].no_wrap = True
    for name in catalog.names():
        rule_set = catalog.resolve(name)
        standing = "edition" if rule_set.adopted else catalogue.NOT_ADOPTED
        base = f", on {rule_set.edition.id}" if rule_set.amendments else ""
        listing.add_row(name, rule_set.version, standing, rule_set.parts[-1].title + base)
    output.console().print(listing)


@app.command()
def show(
    name: _Name,
    equations: Annotated[bool, typer.Option(help="Also list every equation.")] = False,
) -> None:
    """Show a rule set's provisions, their standing, and what it does not cover."""
    with output.refusing_bad_input():
        about = catalogue.describe(catalog.resolve(name))
    terminal = output.console()
    terminal.print(f"{about.id} {about.version}: {about.title} ({about.standing})", style="bold")
    terminal.print(f"Digest {about.digest}", *about.sources, about.live_load, "", sep="\n")
    provisions = output.table("check", "article", "standing", "from", "provision", "applies when")
    for p in about.provisions:
        standing = p.cite.standing.name
        provisions.add_row(p.checks[0], p.cite.article, standing, p.origin, p.statement, p.when)
    terminal.print(provisions, "")
    terminal.print(*(f"{standing.name}: {standing.value}" for standing in Standing), sep="\n")
    if equations:
        listing = output.table("symbol", "in", "equation", "article")
        for e in (*about.equations, *(e for p in about.provisions for e in p.equations)):
            cite = f"{e.cite.article} [{e.cite.standing.name}]" if e.cite else ""
            listing.add_row(e.symbol, e.scope, e.text, cite)
        terminal.print("", listing)
    terminal.print("\nNot covered:", *(f"  {item}" for item in about.not_covered), sep="\n")


@app.command()
def diff(a: _Name, b: _Name) -> None:
    """Show the provisions, equations and constants that differ, side by side."""
    with output.refusing_bad_input():
        first, second = catalog.resolve(a), catalog.resolve(b)
    headings = catalogue.label_of(a, first.adopted), catalogue.label_of(b, second.adopted)
    listing = output.table("", *headings)
    for change in catalogue.differences(first, second):
        listing.add_row(change.name, change.before or "(none)", change.after or "(none)")
    output.console().print(listing if listing.row_count else "No differences.")
