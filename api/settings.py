"""Configuration, read from CLAUSOLA_* environment variables. docs/operations.md describes each."""

from pathlib import Path
from typing import Literal
from zoneinfo import ZoneInfo

from pydantic import PositiveInt, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from api.errors import Invalid


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="CLAUSOLA_", env_ignore_empty=True, frozen=True)

    database_url: str = "sqlite:///clausola.db"
    database_connections: PositiveInt = 10
    time_zone: ZoneInfo = ZoneInfo("Europe/Rome")
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    session_hours: PositiveInt = 12
    session_idle_minutes: PositiveInt = 120
    sign_in_attempts: PositiveInt = 5
    sign_in_window_minutes: PositiveInt = 15

    max_body_bytes: PositiveInt = 4 * 1024 * 1024
    max_list_requests: PositiveInt = 1_000
    max_request_objects: PositiveInt = 2_000
    max_list_objects: PositiveInt = 20_000
    max_list_seconds: PositiveInt = 30

    portfolio_folder: Path | None = None
    portfolio_days: PositiveInt = 14


def read_settings() -> Settings:
    """The environment's settings; a bad one is refused by its variable's name."""
    try:
        return Settings()
    except ValidationError as error:
        faults = [f"CLAUSOLA_{str(fault['loc'][0]).upper()}: {fault['msg']}" for fault in error.errors()]
        raise Invalid("; ".join(faults), code="invalid_setting") from None
