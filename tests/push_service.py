"""A push service on loopback. It checks the sender's token, and decrypts as a browser would."""

import base64
import json
import os
import re
import secrets
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import http_ece
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.asymmetric.utils import encode_dss_signature
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat


def encode(raw):
    return base64.urlsafe_b64encode(raw).decode().rstrip("=")


def decode(text):
    return base64.urlsafe_b64decode(text + "==")


class Mailbox:
    """One browser's subscription."""

    def __init__(self, origin, server_key):
        self.origin = origin
        self.server_key = server_key
        self.endpoint = f"{origin}/{secrets.token_hex(8)}"
        self._key, self._secret = ec.generate_private_key(ec.SECP256R1()), os.urandom(16)
        point = self._key.public_key().public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
        self.keys = {"p256dh": encode(point), "auth": encode(self._secret)}
        self.messages = []  # those that it took, decrypted
        self.posts = 0
        self.answers = []  # a status and headers for each of the next posts, in place of 201
        self.open = threading.Event()  # clear it to stall
        self.open.set()

    @property
    def shown(self):
        return [json.loads(message)["notification"] for message in self.messages]

    @property
    def titles(self):
        return [notification["title"] for notification in self.shown]

    def receive(self, headers, body):
        self._check_token(headers["authorization"])
        assert headers["content-encoding"] == "aes128gcm"
        assert (headers["urgency"], headers["topic"]) == ("high", None)
        assert 60 <= int(headers["ttl"]) <= 900
        assert len(body) <= 4096
        text = http_ece.decrypt(body, private_key=self._key, auth_secret=self._secret).decode()
        assert json.loads(text)["web_push"] == 8030
        self.posts += 1
        self.open.wait(60)
        if self.answers:
            return self.answers.pop(0)
        self.messages.append(text)
        return 201, {}

    def _check_token(self, header):
        token, key = re.fullmatch(r"vapid t=(\S+), k=(\S+)", header).groups()
        assert key == self.server_key
        signed, _, signature = token.rpartition(".")
        r, s = (int.from_bytes(decode(signature)[start : start + 32]) for start in (0, 32))
        public = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), decode(key))
        public.verify(encode_dss_signature(r, s), signed.encode(), ec.ECDSA(SHA256()))
        kind, claims = (json.loads(decode(part)) for part in signed.split("."))
        assert (kind["alg"], claims["aud"]) == ("ES256", self.origin)
        assert time.time() < claims["exp"] < time.time() + 24 * 3600
        assert claims["sub"].startswith("https://")


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["content-length"]))
        try:
            mailbox = self.server.mailboxes[self.server.origin + self.path]
            status, headers = mailbox.receive(self.headers, body)
        except Exception as fault:
            self.server.faults.append(fault)
            status, headers = 400, {}
        self.send_response(status)
        for name, value in {**headers, "content-length": "0"}.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, *_):
        pass


class PushService(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.mailboxes = {}
        self.faults = []

    def subscribe(self, server_key):
        mailbox = Mailbox(self.origin, server_key)
        self.mailboxes[mailbox.endpoint] = mailbox
        return mailbox


@contextmanager
def push_service():
    with PushService() as service:
        threading.Thread(target=service.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield service
        finally:
            for mailbox in service.mailboxes.values():
                mailbox.open.set()
            service.shutdown()
    if service.faults:
        raise service.faults[0]
