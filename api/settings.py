"""Configuration, read from CLAUSOLA_* environment variables. docs/operations.md describes each."""

from functools import cached_property
from pathlib import Path
from typing import Literal, Self
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

from pydantic import Field, PositiveInt, SecretStr, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict, SettingsError

from api.errors import Invalid
from engine.documents import MOST_LOGO_BYTES, Letterhead, Logo
from engine.model import Message, message_of

EVERY_CONTRACT = "*"
RoleName = Literal["product-manager", "compliance-reviewer", "underwriter", "administrator"]


def is_safe_url(url: str) -> bool:
    parts = urlsplit(url)
    return parts.scheme == "https" or (parts.scheme == "http" and parts.hostname in ("localhost", "127.0.0.1", "::1"))


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="CLAUSOLA_", env_ignore_empty=True, frozen=True)

    database_url: str = "sqlite:///clausola.db"
    database_connections: PositiveInt = 10
    database_wait_seconds: float = Field(default=5, gt=0, le=3600)
    time_zone: ZoneInfo = ZoneInfo("Europe/Rome")
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    session_hours: PositiveInt = 12
    session_idle_minutes: PositiveInt = 120
    sign_in_attempts: PositiveInt = 5
    sign_in_window_minutes: PositiveInt = 15
    password_sign_in: bool = True

    oidc_issuer: str = ""
    oidc_client_id: str = ""
    oidc_client_secret: SecretStr = SecretStr("")
    oidc_redirect_url: str = ""
    oidc_scopes: str = "openid profile email"
    oidc_groups_claim: str = "groups"
    oidc_roles: dict[str, list[RoleName]] = {}
    oidc_contracts: dict[str, list[str]] = {}

    max_body_bytes: PositiveInt = 4 * 1024 * 1024
    max_list_requests: PositiveInt = 1_000
    max_request_objects: PositiveInt = 2_000
    max_list_objects: PositiveInt = 20_000
    max_list_seconds: PositiveInt = 30
    max_check_seconds: PositiveInt = 180

    portfolio_folder: Path | None = None
    portfolio_days: PositiveInt = 14

    insurer_name: str = ""
    insurer_logo: Path | None = None
    complaints_address: str = ""

    @model_validator(mode="after")
    def _somebody_can_sign_in(self) -> Self:
        needed = {"ISSUER": self.oidc_issuer, "CLIENT_ID": self.oidc_client_id, "ROLES": self.oidc_roles}
        if any(needed.values()) or not self.password_sign_in:
            if missing := [f"CLAUSOLA_OIDC_{name}" for name, value in needed.items() if not value]:
                raise Invalid(Message("access.oidc_incomplete", settings=list(missing)), code="invalid_setting")
            if not is_safe_url(self.oidc_issuer):
                raise Invalid(Message("access.oidc_needs_https"), code="invalid_setting")
        return self

    @cached_property
    def letterhead(self) -> Letterhead:
        """Raises Invalid if the logo cannot be used."""
        logo = None
        try:
            if self.insurer_logo:
                with self.insurer_logo.open("rb") as file:
                    logo = Logo(file.read(MOST_LOGO_BYTES + 1))
        except (OSError, ValueError) as error:
            reason = str(error.strerror) if isinstance(error, OSError) else message_of(error)
            raise Invalid(Message("letters.logo_setting", reason=reason), code="invalid_setting") from None
        return Letterhead(self.insurer_name, logo, self.complaints_address)


def read_settings() -> Settings:
    """The environment's settings; a bad one is refused by its variable's name."""
    try:
        return Settings()
    except ValidationError as error:
        faults = [f"CLAUSOLA_{str(fault['loc'][0]).upper()}: {fault['msg']}" for fault in error.errors()]
        raise Invalid("; ".join(faults), code="invalid_setting") from None
    except SettingsError as error:
        name = "CLAUSOLA_" + str(error).split('"')[1].upper()
        raise Invalid(Message("access.setting_is_json", setting=name), code="invalid_setting") from None
