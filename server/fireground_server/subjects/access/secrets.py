"""Tokens, codes and ids. The database holds only the hashes of the first two."""

import hashlib
import secrets

ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # Crockford's base 32, with no lookalike letters
LOOKALIKES = str.maketrans("OIL", "011")
SHORT_CODE, LONG_CODE = 6, 12


def new_id() -> str:
    return _random(12).lower()


def new_token() -> str:
    return secrets.token_urlsafe(32)


def new_code(length: int) -> str:
    code, group = _random(length), 3 if length == SHORT_CODE else 4
    return "-".join(code[start : start + group] for start in range(0, length, group))


def bare_code(typed: str) -> str:
    return "".join(filter(str.isalnum, typed)).upper().translate(LOOKALIKES)


def hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


def _random(length: int) -> str:
    return "".join(secrets.choice(ALPHABET) for _ in range(length))
