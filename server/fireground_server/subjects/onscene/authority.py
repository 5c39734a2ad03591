"""The laptop's own certificate authority, and the certificates that it signs for itself.

A phone trusts the authority once, and then accepts the laptop at any new local address. The
authority's name constraints stop a stolen key from being used for a site on the internet.
"""

import os
import secrets
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from fireground_server.core.errors import SetupError

from .addresses import LOCAL_DOMAINS, LOCAL_NETWORKS, as_address

AUTHORITY_LIFE = timedelta(days=3650)
CERTIFICATE_LIFE = timedelta(days=390)  # phones refuse much more
RENEW_WITHIN = timedelta(days=90)
CLOCK_SLACK = timedelta(days=7)  # neither a laptop nor a phone with no signal sets its clock
SERVERS_ONLY = x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH])


class Authority:
    def __init__(self, folder: Path, now: int) -> None:
        self.server_file = folder / "server.pem"  # each file is a key and its certificate
        path = folder / "authority.pem"
        try:
            if not path.exists():
                folder.mkdir(parents=True, exist_ok=True, mode=0o700)
                _save(path, *_new_authority(_moment(now)))
            self._key, self.certificate = _read(path)
        except OSError as error:
            raise SetupError(f"Cannot use {path}: {error.strerror}.") from None
        except (ValueError, TypeError):
            raise SetupError(
                f"{path} is damaged. Restore it, or delete it and have each phone trust a new one."
            ) from None

    @property
    def name(self) -> str:
        return str(self.certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)[0].value)

    @property
    def fingerprint(self) -> str:
        return self.certificate.fingerprint(hashes.SHA256()).hex(" ").upper()

    @property
    def download(self) -> bytes:
        return self.certificate.public_bytes(serialization.Encoding.DER)

    def renew(self, hosts: list[str], now: int) -> bool:
        """Makes `server_file` good for these hosts. True if it was not already."""
        names = [
            x509.IPAddress(address) if (address := as_address(host)) else x509.DNSName(host)
            for host in dict.fromkeys([*hosts, "localhost", "127.0.0.1"])
        ]
        if self._is_good(names, _moment(now)):
            return False
        key = ec.generate_private_key(ec.SECP256R1())
        issuer = x509.AuthorityKeyIdentifier.from_issuer_public_key(self._key.public_key())
        certificate = (
            _draft(key, _named("Fireground on-scene server"), _moment(now), CERTIFICATE_LIFE)
            .issuer_name(self.certificate.subject)
            .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
            .add_extension(_usage(signs_certificates=False), critical=True)
            .add_extension(x509.SubjectAlternativeName(names), critical=False)
            .add_extension(issuer, critical=False)
            .sign(self._key, hashes.SHA256())
        )
        _save(self.server_file, key, certificate)
        return True

    def _is_good(self, names: list[x509.IPAddress | x509.DNSName], now: datetime) -> bool:
        try:
            _, current = _read(self.server_file)
        except (OSError, ValueError, TypeError):
            return False
        named = current.extensions.get_extension_for_class(x509.SubjectAlternativeName).value
        return (
            current.issuer == self.certificate.subject
            and set(named) == set(names)
            and current.not_valid_before_utc <= now <= current.not_valid_after_utc - RENEW_WITHIN
        )


def _new_authority(now: datetime) -> tuple[ec.EllipticCurvePrivateKey, x509.Certificate]:
    key = ec.generate_private_key(ec.SECP256R1())
    name = _named(f"Fireground on scene {secrets.token_hex(3).upper()}")
    permitted: list[x509.GeneralName] = [
        *map(x509.DNSName, LOCAL_DOMAINS),
        *map(x509.IPAddress, LOCAL_NETWORKS),
        x509.RFC822Name("invalid"),  # a kind of name that is not listed would be unconstrained
    ]
    return key, (
        _draft(key, name, now, AUTHORITY_LIFE)
        .issuer_name(name)
        .add_extension(x509.BasicConstraints(ca=True, path_length=0), critical=True)
        .add_extension(_usage(signs_certificates=True), critical=True)
        .add_extension(x509.NameConstraints(permitted, None), critical=True)
        .sign(key, hashes.SHA256())
    )


def _draft(
    key: ec.EllipticCurvePrivateKey, subject: x509.Name, now: datetime, life: timedelta
) -> x509.CertificateBuilder:
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - CLOCK_SLACK)
        .not_valid_after(now + life)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(SERVERS_ONLY, critical=False)
    )


def _usage(*, signs_certificates: bool) -> x509.KeyUsage:
    return x509.KeyUsage(
        digital_signature=not signs_certificates,
        key_cert_sign=signs_certificates,
        crl_sign=signs_certificates,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )


def _named(name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])


def _moment(now: int) -> datetime:
    return datetime.fromtimestamp(now // 1000, UTC)


def _read(path: Path) -> tuple[ec.EllipticCurvePrivateKey, x509.Certificate]:
    content = path.read_bytes()
    key = serialization.load_pem_private_key(content, None)
    if not isinstance(key, ec.EllipticCurvePrivateKey):
        raise TypeError(path)
    return key, x509.load_pem_x509_certificate(content)


def _save(path: Path, key: ec.EllipticCurvePrivateKey, certificate: x509.Certificate) -> None:
    """Writes both to one file in one step, so that a power cut cannot mismatch them."""
    pem = serialization.Encoding.PEM
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    draft = path.with_suffix(".new")
    with open(draft, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(certificate.public_bytes(pem) + secret)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)
