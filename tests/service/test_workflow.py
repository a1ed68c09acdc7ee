import hashlib
from concurrent.futures import ThreadPoolExecutor

from tests.service.clients import (
    FAILING,
    HYBRID,
    INCOMPLETE,
    MENDED,
    PASSING,
    TWO_RULE_SETS,
    Api,
    body,
    refused,
    table,
)
from tests.service.processes import until


def test_a_design_is_returned_revised_and_approved(designer, reviewer):
    project = designer.create("projects", name="Route 9")
    first = designer.checked(HYBRID, TWO_RULE_SETS, project=project["id"])
    assert (first["revision"], first["verdict"], first["review"]) == (1, "fail", "pending")
    comments = f"submissions/{first['id']}/comments"
    reviewer.create(comments, text="The web is thin\r\nat the pier.", check="strength.shear")
    designer.create(comments, text="Agreed.")
    body(reviewer.decide(first, "returned", reason="Fails in shear."), 201)
    assert [(c["check"], c["text"]) for c in designer.everything(comments)] == [
        ("strength.shear", "The web is thin\nat the pier."),
        (None, "Agreed."),
    ]

    second = designer.checked(MENDED, TWO_RULE_SETS, revises=first["id"])
    assert (second["revision"], second["project_id"]) == (2, project["id"])
    changes = reviewer.read(f"submissions/{second['id']}/changes")
    assert changes["inputs"] == [
        {"field": f"girder.segments[{i}].web", "before": "60 x 0.5", "after": "60 x 0.625"}
        for i in range(3)
    ]
    assert [(r["before"]["verdict"], r["after"]["verdict"]) for r in changes["rule_sets"]] == [
        ("fail", "pass"),
        ("pass", "pass"),
    ]
    top = changes["checks"][0]
    assert (top["check"], top["rule_set"]) == ("strength.shear", "lrfd-1998")
    assert top["before"]["ratio"] > 1 > top["after"]["ratio"]

    assert body(reviewer.decide(second, "approved"), 201)["reviewer"] == reviewer.user["name"]
    assert designer.read(f"submissions/{second['id']}")["review"] == "approved"
    events = designer.everything(f"submissions/{first['id']}/events")
    assert [(e["type"].removeprefix("submission."), e["actor"]) for e in events] == [
        ("created", designer.user["name"]),
        ("done", None),
        ("commented", reviewer.user["name"]),
        ("commented", designer.user["name"]),
        ("returned", reviewer.user["name"]),
    ]
    assert events[0]["data"]["source_sha256"] == hashlib.sha256(HYBRID).hexdigest()


def test_any_two_revisions_are_compared(designer):
    first = designer.checked(table(shear=100))
    second = designer.checked(table(shear=120), revises=first["id"])
    third = designer.checked(
        table(shear=100).replace(b",", b", "), "hybrid-tfa", revises=first["id"]
    )

    def changes(submission, **query):
        return designer.get(f"submissions/{submission['id']}/changes", params=query)

    moved = body(changes(second), 200)
    assert moved["inputs"] == [{"field": "A: Vu", "before": "100", "after": "120"}]
    assert "strength.shear" in [change["check"] for change in moved["checks"]]
    same = body(changes(third, since=1), 200)
    assert (same["inputs"], same["checks"]) == ([], [])
    assert [(r["before"] is None, r["after"] is None) for r in same["rule_sets"]] == [
        (False, True),
        (True, False),
    ]
    assert refused(changes(first), 409) == []
    assert refused(changes(third, since=4), 404) == ["since"]


def test_revisions_that_race_are_numbered_in_turn(designer):
    first = designer.submit()
    with ThreadPoolExecutor(6) as pool:
        answers = pool.map(lambda _: body(designer.offer(revises=first), 202), range(6))
    assert sorted(answer["revision"] for answer in answers) == [2, 3, 4, 5, 6, 7]


def test_returning_needs_a_reason_and_approving_a_failure_a_justification(designer, reviewer):
    assert refused(reviewer.decide(designer.checked(), "returned"), 422) == ["reason"]
    failed = designer.checked(FAILING)
    assert refused(reviewer.decide(failed, "approved", reason=" \n"), 422) == ["reason"]
    body(reviewer.decide(failed, "approved", reason="Posted for a lower load."), 201)
    recorded = designer.read(f"submissions/{failed['id']}")
    assert (recorded["verdict"], recorded["decision"]["reason"]) == (
        "fail",
        "Posted for a lower load.",
    )


def test_incomplete_or_passing_only_a_proposal_needs_a_justification(api):
    reviewer = api.new_user("reviewer")
    incomplete = api.checked(INCOMPLETE)
    proposal_only = api.checked(PASSING, "hybrid-tfa")
    assert (incomplete["verdict"], proposal_only["verdict"]) == ("incomplete", "pass")
    assert "does not pass" in body(reviewer.decide(incomplete, "approved"), 422)["detail"]
    assert "not adopted" in body(reviewer.decide(proposal_only, "approved"), 422)["detail"]


def test_nobody_approves_their_own_submission(admin, reviewer):
    for author, other in ((admin, reviewer), (reviewer, admin)):
        own = author.checked()
        assert refused(author.decide(own, "approved"), 403) == []
        body(other.decide(own, "approved"), 201)
    sent_in_for_them = admin.checked(project=reviewer.create("projects", name="Own")["id"])
    assert refused(reviewer.decide(sent_in_for_them, "approved"), 403) == []


def test_of_decisions_that_race_exactly_one_stands(designer, reviewer):
    submission = designer.checked()
    with ThreadPoolExecutor(6) as pool:
        outcomes = ["approved", "returned"] * 3
        answers = list(pool.map(lambda o: reviewer.decide(submission, o, reason="r"), outcomes))
    assert sorted(answer.status_code for answer in answers) == [201, *[409] * 5]
    assert len(designer.history(submission["id"])) == 3


def test_only_the_latest_revision_with_a_result_is_decided(designer, reviewer):
    first = designer.checked()
    designer.submit(revises=first["id"])
    assert "revision 2" in body(reviewer.decide(first, "approved"), 409)["detail"]
    batch = designer.checked_batch({"empty.csv": b""})
    (broken,) = designer.everything("submissions", batch=batch["id"])
    assert "no result" in body(reviewer.decide(broken, "approved", reason="r"), 409)["detail"]
    assert refused(designer.get(f"submissions/{broken['id']}/report.pdf"), 409) == []


def test_a_comment_names_a_check_of_the_result(designer):
    path = f"submissions/{designer.checked()['id']}/comments"
    misspelt = designer.post(path, json={"text": "t", "check": "strength.sheer"})
    assert "did you mean strength.shear" in body(misspelt, 422)["detail"]
    assert refused(designer.post(path, json={"text": " "}), 422) == ["text"]
    assert refused(designer.post(path, json={"text": "x" * 10_001}), 422) == ["text"]


def test_a_key_makes_a_project_comment_decision_or_batch_once(designer, reviewer):
    path = f"submissions/{designer.checked()['id']}"
    for target, options in (
        ("projects", {"json": {"name": "Once"}}),
        (f"{path}/comments", {"json": {"text": "Once"}}),
        (f"{path}/decision", {"json": {"outcome": "approved"}}),
        ("batches?rules=lrfd-1998", {"content": PASSING}),
    ):
        first, again = (
            reviewer.post(target, headers={"Idempotency-Key": target}, **options) for _ in range(2)
        )
        assert first.is_success and again.status_code == first.status_code
        assert again.json()["created_at"] == first.json()["created_at"]


def test_projects_have_one_owner(admin, designer, reviewer):
    name = designer.user["name"]
    project = admin.create("projects", name="Route 9", owner=name)
    assert designer.everything("projects") == [project]
    assert refused(designer.post("projects", json={"name": "Route 9"}), 409) == ["name"]
    assert refused(reviewer.post("projects", json={"name": "x", "owner": name}), 403) == []
    assert refused(admin.post("projects", json={"name": "x", "owner": "none"}), 422) == ["owner"]
    assert refused(reviewer.offer(project=project["id"]), 403) == ["project"]
    outside = designer.submit()
    assert refused(reviewer.offer(revises=outside), 403) == ["revises"]
    assert refused(designer.offer(revises=outside, project=project["id"]), 422) == ["project"]


def test_a_token_stops_when_revoked_or_its_user_is_disabled(admin, designer):
    user = f"users/{designer.user['id']}"
    second = Api(admin.url, admin.create(f"{user}/tokens", label="laptop")["token"])
    assert second.delete(f"tokens/{designer.token_id}").status_code == 204
    assert refused(designer.get("me"), 401) == []
    assert [bool(token["revoked_at"]) for token in second.everything("tokens")] == [True, False]
    assert body(admin.patch(user, json={"role": "reviewer"}), 200) == second.read("me")
    admin.patch(user, json={"disabled": True})
    assert refused(second.get("me"), 401) == []
    recent = admin.read("events", type="token.revoked", limit=1)["items"][0]
    assert (recent["actor"], recent["data"]["token_id"]) == (
        designer.user["name"],
        designer.token_id,
    )


def test_an_admin_cannot_lock_themselves_out_or_reuse_a_name(admin):
    own = f"users/{admin.read('me')['id']}"
    assert refused(admin.patch(own, json={"role": "submitter"}), 409) == []
    assert refused(admin.post("users", json={"name": "admin", "role": "admin"}), 409) == ["name"]
    assert refused(admin.post("users", json={"name": "Admin ", "role": "admin"}), 422) == ["name"]


def test_no_token_is_on_disk_or_in_the_log(api, on_sqlite):
    designer = api.new_user("submitter")
    made = designer.checked()["id"]
    until(lambda: made in on_sqlite.log.read_text(), "the job's log line")
    written = b"".join(path.read_bytes() for path in (on_sqlite.log, *on_sqlite.data.iterdir()))
    assert hashlib.sha256(designer.token.encode()).hexdigest().encode() in written
    assert designer.token.encode() not in written and api.token.encode() not in written
