"""Random secrets. They are too long to guess, so a fast hash is enough to store them."""

import hashlib
import secrets

KEY_PREFIX = "clk_"
SESSION_PREFIX = "cls_"
SETUP_PREFIX = "cl1_"


def new_token(prefix: str) -> str:
    return prefix + secrets.token_urlsafe(32)


def hashed(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
