"""Every failure as a status and a problem document (RFC 9457)."""

from dataclasses import asdict, dataclass, field
from http import HTTPStatus

from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from checker.reading.problems import InputError, Problem
from checker.report.user_text import printable
from worker import refusals
from worker.store.database import OUTAGES
from worker.store.endings import MOST_PROBLEMS

PROBLEM_JSON = "application/problem+json"
EXPECTED = (refusals.Refusal, InputError, RequestValidationError, HTTPException)

_STATUSES: dict[type[refusals.Refusal], int] = {
    refusals.Unauthenticated: 401,
    refusals.Forbidden: 403,
    refusals.NotFound: 404,
    refusals.Conflict: 409,
    refusals.TooLarge: 413,
    refusals.Invalid: 422,
    refusals.TooMany: 429,
    refusals.Unavailable: 503,
}


@dataclass(frozen=True)
class Failure:
    status: int
    detail: str
    problems: list[Problem] = field(default_factory=list)
    headers: dict[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return HTTPStatus(self.status).phrase

    def as_json(self) -> JSONResponse:
        errors = [
            asdict(Problem(printable(p.message), printable(p.field), p.line))
            for p in self.problems[:MOST_PROBLEMS]
        ]
        body = {"type": "about:blank", "title": self.title, "status": self.status}
        said = {"detail": printable(self.detail), "errors": errors}
        return JSONResponse(body | said, self.status, self.headers, PROBLEM_JSON)


def failure_of(error: Exception) -> Failure:
    if isinstance(error, refusals.Refusal):
        headers = {}
        if isinstance(error, refusals.TryLater):
            headers["Retry-After"] = str(error.seconds)
        if isinstance(error, refusals.Unauthenticated):
            headers["WWW-Authenticate"] = "Bearer"
        return Failure(_STATUSES[type(error)], str(error), error.problems, headers)
    if isinstance(error, InputError):
        first, count = str(error).partition("\n")[0], len(error.problems)
        return Failure(
            422, f"{first} (and {count - 1:,} more)" if count > 1 else first, error.problems
        )
    if isinstance(error, RequestValidationError):
        problems = [_problem(each["type"], each["loc"], each["msg"]) for each in error.errors()]
        return Failure(422, "; ".join(f"{p.field}: {p.message}" for p in problems[:5]), problems)
    if isinstance(error, HTTPException):
        return Failure(error.status_code, error.detail, headers=dict(error.headers or {}))
    if isinstance(error, OUTAGES):
        return Failure(503, "the database does not answer; try again", headers={"Retry-After": "2"})
    return Failure(500, "girdercheck failed; the log has the cause under this X-Request-Id")


def _problem(kind: str, place: tuple[str | int, ...], message: str) -> Problem:
    if kind == "json_invalid":
        return Problem(f"is not valid JSON, at character {place[-1]}", "body")
    if tuple(place) == ("body",):
        return Problem("expected a JSON object, sent as application/json", "body")
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:60]}" for step in place[1:])
    plain = {"missing": "is required", "extra_forbidden": "is not known here"}
    return Problem(plain.get(kind, message), "".join(steps).removeprefix("."))
