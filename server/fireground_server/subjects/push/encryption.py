"""A message that only one browser can read (RFC 8291), and the sender's token (RFC 8292)."""

import base64
import os
import struct

import msgspec
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.asymmetric.utils import decode_dss_signature
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

CURVE = ec.SECP256R1()
RECORD_BYTES = 4096
AUTH_BYTES = 16


def to_base64(raw: bytes) -> str:
    return base64.urlsafe_b64encode(raw).rstrip(b"=").decode()


def from_base64(text: str) -> bytes:
    return base64.urlsafe_b64decode(text + "==")


def new_key_pair() -> tuple[str, str]:
    """The public key as a browser takes it, and the private one."""
    key = ec.generate_private_key(CURVE)
    return to_base64(_point(key)), to_base64(key.private_numbers().private_value.to_bytes(32))


def encrypt(text: bytes, p256dh: str, auth: str) -> bytes:
    """Takes up to 3,993 bytes. Raises `ValueError` if the keys are not a browser's."""
    theirs, secret = from_base64(p256dh), from_base64(auth)
    if len(secret) != AUTH_BYTES:
        raise ValueError(f"The secret is not of {AUTH_BYTES} bytes.")
    key, salt = ec.generate_private_key(CURVE), os.urandom(16)
    ours = _point(key)
    shared = key.exchange(ec.ECDH(), ec.EllipticCurvePublicKey.from_encoded_point(CURVE, theirs))
    material = HKDF(SHA256(), 32, secret, b"WebPush: info\0" + theirs + ours).derive(shared)
    cipher = AESGCM(HKDF(SHA256(), 16, salt, b"Content-Encoding: aes128gcm\0").derive(material))
    nonce = HKDF(SHA256(), 12, salt, b"Content-Encoding: nonce\0").derive(material)
    header = salt + struct.pack("!IB", RECORD_BYTES, len(ours)) + ours
    return header + cipher.encrypt(nonce, text + b"\2", None)  # 2 marks the last record


def authorization(private_key: str, audience: str, contact: str, expires: int) -> str:
    """The header that tells a push service who is sending. `expires` is in seconds."""
    key = ec.derive_private_key(int.from_bytes(from_base64(private_key)), CURVE)
    parts = [{"typ": "JWT", "alg": "ES256"}, {"aud": audience, "exp": expires, "sub": contact}]
    signed = ".".join(to_base64(msgspec.json.encode(part)) for part in parts)
    r, s = decode_dss_signature(key.sign(signed.encode(), ec.ECDSA(SHA256())))
    signature = to_base64(r.to_bytes(32) + s.to_bytes(32))
    return f"vapid t={signed}.{signature}, k={to_base64(_point(key))}"


def _point(key: ec.EllipticCurvePrivateKey) -> bytes:
    return key.public_key().public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
