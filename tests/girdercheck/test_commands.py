import csv
import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import girdercheck
from girdercheck.cli import app
from tests.samples import ALL_RULES, HYBRID, SI, TABLE, edited, line_with, reviewed

RULES = ",".join(ALL_RULES)


def run(*arguments):
    return CliRunner().invoke(app, [str(a) for a in arguments], catch_exceptions=False)


def test_exit_status_follows_the_verdicts(tmp_path):
    incomplete = tmp_path / "incomplete.yaml"
    incomplete.write_text(edited(HYBRID, "  bearing_stiffeners", "  #"))
    assert run("check", HYBRID, "--rules", "hybrid-tfa").exit_code == 0
    assert run("check", HYBRID, "--rules", RULES).exit_code == 1
    result = run("check", incomplete, "--rules", "hybrid-tfa")
    assert result.exit_code == 1
    assert "INCOMPLETE" in result.stdout
    assert "not checked: stiffener.bearing" in result.stdout


def test_standard_output_holds_the_json_alone():
    result = run("check", HYBRID, "--rules", RULES, "--json", "-")
    data = json.loads(result.stdout)
    assert data == reviewed(HYBRID).to_dict()
    assert {"format", "model", "units", "comparison", "results"} <= data.keys()
    assert [r["rule_set"] for r in data["results"]] == ALL_RULES
    fields = {"id", "article", "x", "section", "status", "demand", "capacity", "ratio", "values"}
    assert fields <= data["results"][0]["checks"][0].keys()
    assert "FAIL" in result.stderr


def test_several_files(tmp_path):
    out = tmp_path / "new folder"
    options = [
        a for kind in ("html", "pdf", "json", "csv") for a in (f"--{kind}", out / f"r.{kind}")
    ]
    assert run("check", TABLE, HYBRID, "--rules", "hybrid-tfa", *options).exit_code == 0
    assert (out / "r-sections.pdf").read_bytes().startswith(b"%PDF")
    assert "HPS 70W" in (out / "r-hybrid-two-span.html").read_text(encoding="utf-8")
    names = [result["model"]["name"] for result in json.loads((out / "r.json").read_text())]
    rows = csv.DictReader((out / "r.csv").read_text(encoding="utf-8").splitlines())
    assert list(dict.fromkeys(row["model"] for row in rows)) == names
    assert len(names) == 2


def test_bad_models_exit_2_with_every_problem_and_write_nothing(tmp_path):
    bad, report = tmp_path / "bad.yaml", tmp_path / "report.html"
    text = edited(HYBRID, "  fc: 4", "  fc: strong", "dw: 0.22", "dw: -1")
    bad.write_text(text)
    result = run("check", bad, HYBRID, tmp_path / "absent.yaml", "--rules", RULES, "--html", report)
    assert result.exit_code == 2
    assert f"bad.yaml, line {line_with(text, 'strong')}: deck.fc: expected a" in result.stderr
    assert "loads.dw" in result.stderr
    assert "absent.yaml: cannot be read" in result.stderr
    assert list(tmp_path.iterdir()) == [bad]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (("check", HYBRID), "--rules"),
        (("check", HYBRID, "--rules", ""), "at least one"),
        (("check", HYBRID, "--rules", "hybrid"), "did you mean hybrid-tfa"),
        (("check", HYBRID, "--rules", "lrfd-1998,lrfd-1998"), "twice"),
        (("check", HYBRID, "--rules", RULES, "--json", "-", "--csv", "-"), "two outputs"),
        (("check", HYBRID, "--rules", RULES, "--json", HYBRID / "x"), "cannot write"),
        (("analyze", TABLE, "--rules", "lrfd-1998"), "nothing to analyse"),
        (("analyze", HYBRID, "--rules", RULES), "exactly one"),
        (("rules", "show", "lfd"), "unknown rule set"),
    ],
)
def test_bad_usage(arguments, complaint):
    result = run(*arguments)
    assert result.exit_code == 2
    assert complaint in result.stderr


def test_an_input_is_never_overwritten(tmp_path):
    table = tmp_path / "sections.csv"
    table.write_bytes(TABLE.read_bytes())
    assert run("check", table, "--rules", RULES, "--csv", table).exit_code == 2
    assert table.read_bytes() == TABLE.read_bytes()


def test_a_name_cannot_redraw_the_terminal(tmp_path):
    path = tmp_path / "named.yaml"
    path.write_text(edited(HYBRID, "name: Two", 'name: "[red]\\e[2J\\nPASS" #'))
    assert run("check", path, "--rules", "lrfd-1998").stdout.startswith("[red] [2J PASS\n")


def test_analyze():
    data = json.loads(run("analyze", SI, "--rules", "lrfd-1998", "--json", "-").stdout)
    assert data == girdercheck.analyze(SI, "lrfd-1998")
    assert {3.0 * tenth for tenth in range(11)} <= set(data["stations"])
    assert [reaction["x"] for reaction in data["reactions"]] == [0, 30, 70, 100]
    assert "kN-m" in run("analyze", SI, "--rules", "lrfd-1998").stdout


def test_rules():
    listing = run("rules").stdout
    assert listing == run("rules", "list").stdout
    assert all(name in listing for name in girdercheck.rule_sets())
    shown = run("rules", "show", "hybrid-tfa", "--equations").stdout
    assert all(text in shown for text in ("not adopted", "0.58 * Fyw * D * tw", "Not covered"))
    assert "0.45 + 0.55 * u" in run("rules", "diff", "lrfd-1998", "hybrid-tfa").stdout
    assert run("rules", "diff", "hybrid-tfa", "lrfd-1998+hybrid-tfa").stdout == "No differences.\n"


def test_a_check_does_not_pay_for_the_service_or_the_reports():
    command = [sys.executable, "-X", "importtime", "-m", "girdercheck", "check", str(TABLE)]
    done = subprocess.run([*command, "--rules", "hybrid-tfa"], capture_output=True, text=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "numpy" in imported
    assert not {"fastapi", "celery", "sqlalchemy", "typst", "jinja2"} & imported
