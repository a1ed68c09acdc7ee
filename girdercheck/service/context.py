"""What every request handler shares."""

import math
import time
from typing import Annotated

from fastapi import Depends, Request
from limits import RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter

from worker.broker import Broker
from worker.refusals import TooMany, Unauthenticated
from worker.settings import Settings
from worker.store import accounts
from worker.store.database import Store
from worker.store.tables import Token


class RateLimit:
    """Counted in this process's memory, so that it holds while Redis is down."""

    def __init__(self, per_minute: int, what: str) -> None:
        self._limit, self._what = RateLimitItemPerMinute(per_minute), what
        self._counter = FixedWindowRateLimiter(MemoryStorage())

    def require_room(self, who: str) -> None:
        if not self._counter.test(self._limit, who):
            raise self._refusal(who)

    def count(self, who: str) -> None:
        if not self._counter.hit(self._limit, who):
            raise self._refusal(who)

    def _refusal(self, who: str) -> TooMany:
        reset = self._counter.get_window_stats(self._limit, who).reset_time
        seconds = max(math.ceil(reset - time.time()), 1)
        detail = f"the limit is {self._limit.amount:,} {self._what} a minute; wait {seconds} s"
        return TooMany(detail, seconds)


class Context:
    def __init__(self, settings: Settings, store: Store, broker: Broker) -> None:
        self.settings, self.store, self.broker = settings, store, broker
        self.requests = RateLimit(settings.requests_per_minute, "requests")
        self.uploads = RateLimit(settings.uploads_per_minute, "uploads")
        self._bad_tokens = RateLimit(settings.bad_tokens_per_minute, "bad tokens")

    def authenticate(self, request: Request, secret: str) -> Token:
        address = request.client.host if request.client else ""
        # A generated token cannot be guessed, so a neighbour's guessing need not lock it out.
        if not secret.startswith(accounts.TOKEN_PREFIX):
            self._bad_tokens.require_room(address)
        with self.store.reading() as db:
            token = accounts.find_token(db, secret)
        if token is None:
            self._bad_tokens.count(address)
            raise Unauthenticated("the token is unknown or revoked")
        return token


async def _context(request: Request) -> Context:
    context: Context = request.app.state.context
    return context


Service = Annotated[Context, Depends(_context)]
