"""Signing in through OpenID Connect: the authorization code flow, with PKCE. Authlib speaks the protocol.

Nothing is stored between the two steps. The browser keeps one secret, from which state, nonce and verifier are derived.
"""

import hmac
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import httpx2
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.httpx_client import OAuth2Client
from authlib.oidc.core import CodeIDToken
from joserfc import jwt
from joserfc.errors import JoseError
from joserfc.jwk import KeySet
from joserfc.jws import JWSRegistry

from api.errors import NotSignedIn, Unavailable
from api.services.users import ExternalUser
from api.settings import EVERY_CONTRACT, Settings, is_safe_url
from engine.model import Message

Json = dict[str, Any]
_SECONDS = 10
_CLOCK_LEEWAY_SECONDS = 60
# Only the provider's published keys sign: neither `none` nor the client's own secret.
_ALGORITHMS = [f"{family}{bits}" for family in ("RS", "PS", "ES") for bits in (256, 384, 512)]


class OpenIdProvider:
    """Its settings and keys are read at each sign-in, so a change of keys needs no restart."""

    def __init__(self, settings: Settings, redirect_url: str) -> None:
        self._settings, self._redirect_url = settings, settings.oidc_redirect_url or redirect_url

    def sign_in_url(self, secret: str) -> str:
        with self._client() as (client, metadata):
            url, _ = client.create_authorization_url(
                metadata["authorization_endpoint"],
                state=_derived(secret, "state"),
                nonce=_derived(secret, "nonce"),
                code_verifier=_derived(secret, "verifier"),
            )
        return str(url)

    def user(self, secret: str, answer: Mapping[str, str]) -> ExternalUser:
        """`answer` is the query with which the provider sent the browser back."""
        state = answer.get("state", "").encode(errors="replace")
        if not (secret and hmac.compare_digest(state, _derived(secret, "state").encode())):
            raise NotSignedIn(Message("access.oidc_not_started"), code="oidc_refused")
        if "code" not in answer:
            raise _refused(answer.get("error", "no code"))
        with self._client() as (client, metadata):
            token = client.fetch_token(
                metadata["token_endpoint"], code=answer["code"], code_verifier=_derived(secret, "verifier")
            )
            claims = self._verified(token, _get(client, metadata["jwks_uri"]), _derived(secret, "nonce"))
            if self._groups(claims) is None and "userinfo_endpoint" in metadata:
                more = client.get(metadata["userinfo_endpoint"]).raise_for_status().json()
                claims = more | claims if more.get("sub") == claims["sub"] else claims
        return self._user(claims)

    @contextmanager
    def _client(self) -> Iterator[tuple[Any, Json]]:
        settings = self._settings
        try:
            with OAuth2Client(
                settings.oidc_client_id,
                settings.oidc_client_secret.get_secret_value() or None,
                scope=settings.oidc_scopes,
                redirect_uri=self._redirect_url,
                code_challenge_method="S256",
                timeout=_SECONDS,
            ) as client:
                metadata = _get(client, f"{settings.oidc_issuer.rstrip('/')}/.well-known/openid-configuration")
                endpoints = (metadata[name] for name in ("authorization_endpoint", "token_endpoint", "jwks_uri"))
                if metadata["issuer"] != settings.oidc_issuer or not all(map(is_safe_url, endpoints)):
                    raise Unavailable(Message("access.oidc_other_issuer", issuer=repr(metadata["issuer"])[:200]))
                yield client, metadata
        except (AuthlibBaseError, JoseError) as error:
            raise _refused(str(error.error)) from error
        except (httpx2.HTTPError, ValueError, KeyError, TypeError) as error:
            raise Unavailable(Message("access.oidc_unreachable")) from error

    def _verified(self, token: Json, keys: Any, nonce: str) -> Json:
        issuer, client_id = self._settings.oidc_issuer, self._settings.oidc_client_id
        registry = JWSRegistry(algorithms=_ALGORITHMS, strict_check_header=False)
        decoded = jwt.decode(token["id_token"], KeySet.import_key_set(keys), registry=registry)
        CodeIDToken(
            decoded.claims,
            decoded.header,
            {"iss": {"essential": True, "value": issuer}, "aud": {"essential": True, "value": client_id}},
            {"nonce": nonce, "client_id": client_id, "access_token": token.get("access_token")},
        ).validate(leeway=_CLOCK_LEEWAY_SECONDS)
        return decoded.claims

    def _groups(self, claims: Json) -> list[str] | None:
        """The claim's name may lead into an object, as `realm_access.roles`."""
        name = self._settings.oidc_groups_claim
        found: Any = claims
        for step in [name] if name in claims else name.split("."):
            found = found.get(step) if isinstance(found, dict) else None
        return [found] if isinstance(found, str) else list(map(str, found)) if isinstance(found, list) else None

    def _user(self, claims: Json) -> ExternalUser:
        settings, groups = self._settings, self._groups(claims) or []
        contracts = sorted({name for group in groups for name in settings.oidc_contracts.get(group, ())})
        return ExternalUser(
            external_id=f"{settings.oidc_issuer} {claims['sub']}",
            username=str(claims.get("preferred_username") or claims.get("email") or claims["sub"]),
            display_name=str(claims.get("name") or ""),
            roles=[role for group in groups for role in settings.oidc_roles.get(group, ())],
            contracts=None if not settings.oidc_contracts else "all" if EVERY_CONTRACT in contracts else contracts,
        )


def _get(client: Any, url: str) -> Any:
    return client.request("GET", url, withhold_token=True).raise_for_status().json()


def _derived(secret: str, purpose: str) -> str:
    return hmac.new(secret.encode(errors="replace"), purpose.encode(), "sha256").hexdigest()


def _refused(reason: str) -> NotSignedIn:
    return NotSignedIn(Message("access.oidc_refused", reason=reason[:60]), code="oidc_refused")
