"""What an operator can set. Each field is the environment variable GIRDERCHECK_<NAME>."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import (
    BeforeValidator,
    Field,
    IPvAnyNetwork,
    PositiveFloat,
    PositiveInt,
    SecretStr,
    ValidationError,
    field_validator,
)
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

PREFIX = "GIRDERCHECK_"
_MIB = 2**20


class SetupError(Exception):
    """The service cannot start as it is set up. The message is for the operator."""


def _split(given: object) -> object:
    return given.replace(",", " ").split() if isinstance(given, str) else given


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    data: Path = Path("girdercheck-data")
    database_url: str | None = Field(None, repr=False)
    redis_url: str | None = Field(None, repr=False, pattern="^rediss?://")
    admin_token: SecretStr | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    session_hours: PositiveFloat = 12

    max_file_bytes: PositiveInt = 2 * _MIB
    max_batch_bytes: PositiveInt = 64 * _MIB
    max_unzipped_bytes: PositiveInt = 128 * _MIB
    max_batch_files: PositiveInt = 10_000
    requests_per_minute: PositiveInt = 30_000
    uploads_per_minute: PositiveInt = 6_000
    bad_tokens_per_minute: PositiveInt = 300

    job_seconds: PositiveFloat = 45
    lease_seconds: PositiveFloat = 10
    job_attempts: PositiveInt = 4
    report_delay_seconds: PositiveFloat = 600
    report_wait_seconds: PositiveFloat = 60

    webhook_allowed_networks: Annotated[
        tuple[IPvAnyNetwork, ...], NoDecode, BeforeValidator(_split)
    ] = ()
    webhook_attempts: PositiveInt = 9
    webhook_retry_seconds: PositiveFloat = 5
    webhook_timeout_seconds: PositiveFloat = 5

    @field_validator("admin_token")
    @classmethod
    def _fits_a_header(cls, token: SecretStr | None) -> SecretStr | None:
        text = token.get_secret_value().strip() if token else ""
        if token and not (text and text.isascii() and text.isprintable()):
            raise ValueError("must be printable ASCII, since it is sent in a header")
        return SecretStr(text) if text else None


def load_settings(data: Path | None = None) -> Settings:
    try:
        return Settings(data=data) if data else Settings()
    except ValidationError as error:
        lines = (f"{PREFIX}{str(e['loc'][0]).upper()}: {e['msg']}" for e in error.errors())
        raise SetupError("\n".join(lines)) from None
