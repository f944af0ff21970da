"""Passwords, hashed with Argon2id."""

import secrets
import threading
import unicodedata
from functools import cache

from pwdlib import PasswordHash

from api.errors import Invalid
from engine.model import Message

MIN_LENGTH = 12
MAX_LENGTH = 256

_argon2 = PasswordHash.recommended()
# Each hash takes 64 MB, so a crowd at the door must queue.
_slots = threading.BoundedSemaphore(4)


def hash_password(password: str) -> str:
    if not MIN_LENGTH <= len(password) <= MAX_LENGTH:
        raise Invalid.at(
            "/password", Message("access.weak_password", least=MIN_LENGTH, most=MAX_LENGTH), "weak_password"
        )
    with _slots:
        return _argon2.hash(_as_bytes(password))


def password_matches(password: str, stored: str | None) -> bool:
    """Takes as long with no stored hash, so that timing does not tell which names exist."""
    with _slots:
        return _argon2.verify(_as_bytes(password), stored or _decoy()) and stored is not None


@cache
def _decoy() -> str:
    return _argon2.hash(secrets.token_bytes())


def _as_bytes(password: str) -> bytes:
    # Keyboards differ in how they compose an accented letter.
    return unicodedata.normalize("NFKC", password).encode(errors="surrogatepass")
