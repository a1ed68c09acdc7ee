"""The ways in which the service says no."""

from collections.abc import Sequence

from checker.reading.problems import Problem


class Refusal(Exception):
    def __init__(self, detail: str, field: str = "", problems: Sequence[Problem] = ()) -> None:
        super().__init__(f"{field}: {detail}" if field else detail)
        self.problems = [Problem(detail, field)] if field else list(problems)


class Invalid(Refusal):
    pass


class Unauthenticated(Refusal):
    pass


class Forbidden(Refusal):
    pass


class NotFound(Refusal):
    """Also for what exists but is another's, so that an id tells nothing."""


class Conflict(Refusal):
    pass


class TooLarge(Refusal):
    pass


class TryLater(Refusal):
    def __init__(self, detail: str, seconds: int) -> None:
        super().__init__(detail)
        self.seconds = seconds


class TooMany(TryLater):
    pass


class Unavailable(TryLater):
    pass
