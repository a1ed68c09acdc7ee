"""What the pages send, where no browser is needed to see it."""

import re

import pytest

from checker.report.wording import TABLE_SCOPE
from tests.service.clients import (
    EXAMPLES,
    FLIPPING,
    INCOMPLETE,
    PASSING,
    TWO_RULE_SETS,
    Pages,
    body,
)

MARKUP = '</textarea><i a="b">&'


def test_signing_in_replaces_the_cookie_and_guards_it(api):
    browser = Pages(api.url)
    assert (
        browser.get("/queue?cursor=a").headers["location"] == "/sign-in?next=%2Fqueue%3Fcursor%3Da"
    )
    assert browser.send_form("/sign-in", token="wrong").status_code == 401
    before = dict(browser.cookies)
    answer = browser.send_form("/sign-in", token=api.token, next="/queue?cursor=a")
    assert answer.headers["location"] == "/queue?cursor=a" and dict(browser.cookies) != before
    assert (
        "HttpOnly" in answer.headers["set-cookie"]
        and "SameSite=lax" in answer.headers["set-cookie"]
    )
    behind_tls = browser.get("/sign-in", headers={"X-Forwarded-Proto": "https"})
    assert "Secure" in behind_tls.headers["set-cookie"]


@pytest.mark.parametrize("target", ["//a.example", "/\\a.example", "https://a.example", "/\t/a"])
def test_signing_in_leads_only_to_this_site(api, target):
    answer = Pages(api.url).send_form("/sign-in", token=api.token, next=target)
    assert answer.headers["location"] == "/"


def test_a_session_ends_on_signing_out_and_with_its_token(admin, designer):
    leaving, staying = Pages(admin.url, designer.token), Pages(admin.url, designer.token)
    copied = dict(leaving.cookies)
    leaving.send_form("/sign-out")
    leaving.cookies = copied
    assert (leaving.get("/").status_code, staying.get("/").status_code) == (303, 200)
    admin.delete(f"tokens/{designer.token_id}")
    assert staying.get("/").status_code == 303


def test_pages_and_the_report_each_have_their_policy(api):
    browser, submission = Pages(api.url, api.token), api.checked()["id"]
    for path in ("/", "/sign-in", "/missing", f"/submissions/{submission}"):
        policy = browser.get(path).headers["content-security-policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy
    report = browser.get(f"/submissions/{submission}/report.html").headers[
        "content-security-policy"
    ]
    assert "style-src 'unsafe-inline'" in report and "script-src" not in report


def test_users_text_stays_text_on_every_page(api):
    designer, reviewer = api.new_user("submitter"), api.new_user("reviewer")
    project = designer.create("projects", name=MARKUP)["id"]
    model = FLIPPING.replace(b"\nA,", b"\n<i>,")
    options = {"rules": TWO_RULE_SETS, "filename": f"{MARKUP}.csv"}
    first = designer.checked(model, project=project, **options)
    designer.create(f"submissions/{first['id']}/comments", text=MARKUP)
    body(reviewer.decide(first, "returned", reason=MARKUP), 201)
    second = designer.checked(PASSING, revises=first["id"], **options)["id"]
    files = {"<i>.csv": model, "<i>.yaml": MARKUP.encode()}
    batch = designer.checked_batch(files, name=MARKUP, project=project)["id"]
    browser = Pages(api.url, designer.token)
    paths = ["/", "/projects", f"/projects/{project}", "/batches", f"/batches/{batch}"]
    paths += [f"/submissions/{first['id']}", f"/submissions/{second}/changes", "/rules/<i>"]
    paths += [f"/submissions/new?revises={first['id']}", "/batches/new"]
    answers = [browser.get(path) for path in paths]
    answers.append(browser.send_form("/submissions", text=f"{MARKUP}: 1", composed=MARKUP))
    for answer in answers:
        assert "&lt;i" in answer.text and not re.search("<i[ >]", answer.text), answer.url


def test_a_proposal_is_marked_wherever_a_page_names_it(api):
    designer = api.new_user("submitter")
    first = designer.checked(FLIPPING, TWO_RULE_SETS)["id"]
    second = designer.checked(PASSING, TWO_RULE_SETS, revises=first)["id"]
    batch = designer.checked_batch({"a.csv": FLIPPING})["id"]
    browser = Pages(api.url, designer.token)
    paths = ["/", f"/submissions/{first}", f"/submissions/{second}/changes", f"/batches/{batch}"]
    for path in (*paths, "/submissions/new", "/rules?baseline=lrfd-1998&compared=hybrid-tfa"):
        text = " ".join(re.sub("<[^>]*>", " ", browser.get(path).text).split())
        # A cause names it in a sentence, in a row whose own label says so.
        mentions = re.findall("hybrid-tfa (?!allows)(.{0,40})", text)
        assert mentions and all("not adopted" in rest for rest in mentions), (path, mentions)


def test_an_unchecked_check_is_shown_as_such(api):
    submission = api.checked(INCOMPLETE)["id"]
    page = Pages(api.url, api.token).get(f"/submissions/{submission}").text
    assert ">INCOMPLETE<" in page and "NOT CHECKED" in page and ">PASS<" not in page


def test_a_page_says_what_its_verdict_is_about(api):
    browser = Pages(api.url, api.token)
    for model, scope in ((PASSING, TABLE_SCOPE), (INCOMPLETE, "Girders checked: interior.")):
        assert scope in browser.get(f"/submissions/{api.checked(model)['id']}").text


def test_the_examples_offered_are_those_of_the_repository(api):
    page = Pages(api.url, api.token).get("/submissions/new").text
    models = sorted(p.name for p in EXAMPLES.iterdir() if p.suffix in (".yaml", ".json", ".csv"))
    assert re.findall(r"example=([\w.-]+)", page) == models != []


def test_a_form_sent_twice_submits_once(api):
    designer = api.new_user("submitter")
    browser = Pages(api.url, designer.token)
    fields = {
        "text": PASSING.decode(),
        "baseline": "lrfd-1998",
        "compared": "lrfd-1998",
        "nonce": "n",
    }
    places = {browser.send_form("/submissions", **fields).headers["location"] for _ in range(2)}
    assert [f"/submissions/{each['id']}" for each in designer.everything("submissions")] == [
        *places
    ]
