"""Clients of a running service. Every API answer is checked against the OpenAPI description."""

import io
import re
import secrets
import zipfile
from functools import cache

import httpx
import jsonschema

from tests.service.processes import ADMIN_TOKEN, PATIENCE, ROOT, until

EXAMPLES = ROOT / "examples"
HYBRID = (EXAMPLES / "hybrid-two-span.yaml").read_bytes()
# A thicker web mends the hybrid bridge under 1998.
MENDED = HYBRID.replace(b"web: 60 x 0.5,", b"web: 60 x 0.625,")
INCOMPLETE = MENDED.replace(b"bearing_stiffeners:", b"# bearing_stiffeners:")
TWO_RULE_SETS = "lrfd-1998,hybrid-tfa"

_HEADER = "id,D,tw,bf_top,tf_top,bf_bot,tf_bot,Fy_web,Fy_top,Fy_bot,Mu,Vu,do,Lb\n"


def table(shear=100, web_yield=50):
    """The quickest model to check. With a web of 36 ksi it is hybrid."""
    return f"{_HEADER}A,48,0.375,16,1,16,1,{web_yield},50,50,500,{shear},60,0\n".encode()


PASSING, FAILING = table(), table(shear=2000)
FLIPPING = table(shear=260, web_yield=36)


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


@cache
def described(url):
    return httpx.get(f"{url}/openapi.json", trust_env=False, timeout=PATIENCE).json()


def _closed(schema):
    """The same schema, but a field that it does not name is an error."""
    if isinstance(schema, list):
        return list(map(_closed, schema))
    if not isinstance(schema, dict):
        return schema
    closed = {key: _closed(value) for key, value in schema.items()}
    return {"additionalProperties": False} | closed if schema.get("type") == "object" else closed


@cache
def _components(url):
    return _closed(described(url)["components"])


def _as_described(url, response):
    request, status = response.request, response.status_code
    for template, operations in described(url)["paths"].items():
        pattern = re.sub(r"\\{\w+\\}", "[^/]+", re.escape(template))
        if re.fullmatch(pattern, request.url.path) and request.method.lower() in operations:
            responses = operations[request.method.lower()]["responses"]
            promised = responses.get(str(status)) or responses[f"{status // 100}XX"]
            if response.read():
                media_type = response.headers["content-type"].partition(";")[0]
                schema = promised["content"][media_type]["schema"]
                # Validating a whole bridge's result takes seconds, so only one test does.
                whole = len(response.content) < 100_000 or "x-validate" in request.headers
                if media_type.endswith("json") and whole:
                    validator = jsonschema.Draft202012Validator
                    validator(schema | {"components": _components(url)}).validate(response.json())


class Api(httpx.Client):
    def __init__(self, url, token=ADMIN_TOKEN):
        self.url, self.token = url, token
        described(url)
        super().__init__(
            base_url=f"{url}/api/v1/",
            headers={"Authorization": f"Bearer {token}"} if token else {},
            event_hooks={"response": [lambda response: _as_described(url, response)]},
            # No kept connections: tests restart servers, and leave clients open.
            limits=httpx.Limits(max_keepalive_connections=0),
            timeout=PATIENCE,
            trust_env=False,
            verify=False,
        )

    def read(self, path, **query):
        return body(self.get(path, params=query), 200)

    def create(self, path, **fields):
        return body(self.post(path, json=fields), 201)

    def everything(self, path, **query):
        items, query = [], {"limit": 500, "order": "oldest"} | query
        while True:
            page = self.read(path, **query)
            items += page["items"]
            if not page["next_cursor"]:
                return items
            query["cursor"] = page["next_cursor"]

    def new_user(self, role):
        user = self.create("users", name=f"{role}-{secrets.token_hex(4)}", role=role)
        token = self.create(f"users/{user['id']}/tokens", label="tests")
        client = Api(self.url, token["token"])
        client.user, client.token_id = user, token["id"]
        return client

    def offer(self, model=PASSING, rules="lrfd-1998", headers=None, **query):
        query = {"rules": rules} | query
        return self.post("submissions", params=query, content=model, headers=headers)

    def submit(self, *arguments, **query):
        return body(self.offer(*arguments, **query), 202)["id"]

    def offer_batch(self, files, rules=TWO_RULE_SETS, headers=None, **query):
        parts = [("file", file) for file in files.items()]
        return self.post("batches", params={"rules": rules} | query, files=parts, headers=headers)

    def reaches(self, path, *statuses):
        def look():
            found = self.read(path)
            return found if found["status"] in statuses else None

        return until(look, f"{path} to be {statuses}")

    def ended(self, submission_id):
        return self.reaches(f"submissions/{submission_id}", "done", "error")

    def checked(self, *arguments, **query):
        submission = self.ended(self.submit(*arguments, **query))
        assert submission["status"] == "done", submission["error"]
        return submission

    def checked_batch(self, *arguments, **query):
        batch = body(self.offer_batch(*arguments, **query), 202)
        return self.reaches(f"batches/{batch['id']}", "done")

    def decide(self, submission, outcome, **fields):
        path = f"submissions/{submission['id']}/decision"
        return self.post(path, json={"outcome": outcome, **fields})

    def history(self, submission_id):
        return [event["type"] for event in self.everything(f"submissions/{submission_id}/events")]


class Pages(httpx.Client):
    """A browser without the browser."""

    def __init__(self, url, token=None):
        super().__init__(base_url=url, timeout=PATIENCE, trust_env=False, verify=False)
        self.headers["Connection"] = "close"
        if token:
            assert self.send_form("/sign-in", token=token).status_code == 303

    def csrf(self):
        return re.search(r'name="csrf" value="(\w+)"', self.get("/sign-in").text)[1]

    def send_form(self, path, files=None, **fields):
        return self.post(path, data={"csrf": self.csrf()} | fields, files=files)


def body(response, status):
    assert response.status_code == status, response.text
    return response.json()


def refused(response, status):
    """The fields that the problem names."""
    assert response.headers["content-type"] == "application/problem+json", response.text
    return [error["field"] for error in body(response, status)["errors"]]
