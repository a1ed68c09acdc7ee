import csv
import io
import zipfile

import girdercheck
from tests.service.clients import FAILING, FLIPPING, HYBRID, PASSING, body, refused, zipped


def test_an_inventory_says_which_bridges_change_verdict_and_by_which_clause(designer):
    bad = HYBRID.replace(b"fc: 4", b"fc: -4")
    inside = {"north/hybrid.yaml": HYBRID, "bad.yaml": bad, "north/": b"", "__MACOSX/._a": b"x"}
    files = {
        "=1+1.csv": PASSING,
        "weak.csv": FAILING,
        "pier.csv": FLIPPING,
        "a.zip": zipped(inside),
    }
    batch = designer.checked_batch(files, name="District 4")
    assert (batch["total"], batch["done"], batch["errors"]) == (5, 4, 1)

    summary = designer.read(f"batches/{batch['id']}/summary")
    assert [each["verdicts"] for each in summary["rule_sets"]] == [
        {"pass": 1, "fail": 3, "incomplete": 0},
        {"pass": 3, "fail": 1, "incomplete": 0},
    ]
    assert [(c["filename"], c["baseline_verdict"], c["verdict"]) for c in summary["changed"]] == [
        ("pier.csv", "fail", "pass"),
        ("north/hybrid.yaml", "fail", "pass"),
    ]
    article = girdercheck.check(girdercheck.loads(HYBRID), "lrfd-1998").results[0].governing.article
    assert [(c["check"], c["baseline_article"], c["bridges"]) for c in summary["clauses"]] == [
        ("strength.shear", article, 2)
    ]
    assert "denies the tension field" in summary["changed"][1]["clauses"][0]["cause"]

    (failed,) = summary["failed"]
    (error,) = designer.read(f"submissions/{failed['submission_id']}")["error"]["errors"]
    assert (error["field"], error["line"]) == ("deck.fc", bad.split(b"\n").index(b"  fc: -4") + 1)

    text = designer.get(f"batches/{batch['id']}/summary.csv").text
    rows = {(r["filename"], r["rule_set"]): r for r in csv.DictReader(io.StringIO(text))}
    assert len(rows) == 10 and rows["'=1+1.csv", "lrfd-1998"]["verdict"] == "pass"
    changed = rows["north/hybrid.yaml", "hybrid-tfa"]
    assert (changed["changes_verdict"], changed["baseline_articles"]) == ("yes", article)
    assert changed["standing"] == "research proposal, not adopted"
    assert rows["weak.csv", "hybrid-tfa"]["changes_verdict"] == "no"
    unchecked = rows["bad.yaml", "lrfd-1998"]
    assert (unchecked["status"], unchecked["verdict"]) == ("error", "")


def test_a_zip_may_be_the_body(api):
    content = zipped({"../../a.csv": PASSING, "b.csv": PASSING})
    batch = body(api.post("batches?rules=lrfd-1998", content=content), 202)
    assert api.reaches(f"batches/{batch['id']}", "done")["done"] == 2


def test_each_unusable_file_fails_alone_with_its_reason(designer):
    damaged = zipped({"damaged.csv": PASSING}, zipfile.ZIP_STORED).replace(b"0.375", b"0.875")
    locked = bytearray(zipped({"locked.csv": PASSING}))
    locked[locked.index(b"PK\x01\x02") + 8] |= 1
    files = {
        "good.csv": PASSING,
        "1.zip": damaged,
        "2.zip": bytes(locked),
        "3.zip": zipped({"lzma.csv": PASSING}, zipfile.ZIP_LZMA),
        "4.zip": zipped({"huge.csv": b" " * 2**22, "inner.zip": zipped({"a.csv": PASSING})}),
        "cut.zip": zipped({"a.csv": PASSING})[:40],
    }
    batch = designer.checked_batch(files)
    failed = designer.read(f"batches/{batch['id']}/summary")["failed"]
    reasons = {
        "damaged.csv": "damaged",
        "locked.csv": "encrypted",
        "lzma.csv": "compression",
        "huge.csv": "larger than the limit",
        "inner.zip": "archive",
        "cut.zip": "cannot be read",
    }
    assert batch["done"] == 1 and [file["filename"] for file in failed] == list(reasons)
    assert all(reasons[file["filename"]] in file["detail"] for file in failed), failed


def test_a_batch_with_nothing_to_check_is_refused(api):
    for content in (b"", zipped({}), zipped({".hidden": b"x"}), b"PK\x03\x04 cut short"):
        assert refused(api.post("batches?rules=lrfd-1998", content=content), 422) == ["file"]
