"""Installs a certificate authority where Chromium looks for a user's own: `nss.py HOME < DER`.

It calls the NSS library that Chromium itself needs, so that no `certutil` has to be installed.
"""

import ctypes
import sys
from pathlib import Path

TRUSTED_FOR_SERVERS = 8 | 16  # CERTDB_VALID_CA and CERTDB_TRUSTED_CA


def install(home, certificate):
    folder = home / ".pki/nssdb"
    folder.mkdir(parents=True)
    nss, smime = ctypes.CDLL("libnss3.so"), ctypes.CDLL("libsmime3.so")
    nss.PK11_GetInternalKeySlot.restype = ctypes.c_void_p
    smime.CERT_DecodeCertFromPackage.restype = ctypes.c_void_p
    assert nss.NSS_InitReadWrite(f"sql:{folder}".encode()) == 0
    slot = ctypes.c_void_p(nss.PK11_GetInternalKeySlot())
    assert nss.PK11_InitPin(slot, None, b"") == 0
    decoded = ctypes.c_void_p(smime.CERT_DecodeCertFromPackage(certificate, len(certificate)))
    assert nss.PK11_ImportCert(slot, decoded, ctypes.c_ulong(0), b"On scene", 0) == 0
    trust = (ctypes.c_uint * 3)(TRUSTED_FOR_SERVERS, 0, 0)
    assert nss.CERT_ChangeCertTrust(None, decoded, trust) == 0


if __name__ == "__main__":
    install(Path(sys.argv[1]), sys.stdin.buffer.read())
