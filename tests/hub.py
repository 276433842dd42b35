"""A server on this computer that answers as Hugging Face does, and fails when it is told to."""

import hashlib
import random
import re
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

WEIGHTS_BYTES = 3_000_000


def content(repository, file):
    is_weights = file.endswith((".safetensors", ".onnx"))
    return random.Random(repository + file).randbytes(WEIGHTS_BYTES if is_weights else 100)


class Hub(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.starts = []
        """The byte from which each request for weights asked for them."""
        self.heeds_ranges, self.tells_sizes, self.damages, self.down = True, True, False, False
        self.etag = None
        self.cut_after = None
        """How many bytes of each answer are sent before the connection breaks."""
        self.flowing = threading.Event()
        """While it is clear, the weights stop half-way."""
        self.flowing.set()
        self.never_stalled = None
        """A model whose weights flow even so."""


class Handler(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.answer()

    def do_GET(self):
        with suppress(ConnectionError):  # the client has cancelled
            body = self.answer()
            flows = self.server.flowing.is_set() or f"/{self.server.never_stalled}/" in self.path
            held_back = 0 if flows else WEIGHTS_BYTES // 2
            body, rest = (body[:-held_back], body[-held_back:]) if 0 < held_back <= len(body) else (body, b"")
            self.wfile.write(body[: self.server.cut_after])
            if rest and self.server.flowing.wait(60):
                self.wfile.write(rest)

    def answer(self):
        hub = self.server
        if hub.down:
            self.send_error(403)
            return b""
        stored, repository, revision, file = re.fullmatch(r"(/cdn)?/(.+)/resolve/(\w+)/(.+)", self.path).groups()
        body = content(repository, file)
        is_weights = len(body) == WEIGHTS_BYTES
        etag = hub.etag or (hashlib.sha256 if is_weights else hashlib.sha1)(body).hexdigest()
        headers = {"X-Repo-Commit": revision, "ETag": f'"{etag}"'}
        if is_weights and not stored:  # large files are on another host
            headers |= {"X-Linked-Etag": etag, "X-Linked-Size": len(body), "Location": f"{hub.url}/cdn{self.path}"}
            return self.begin(302, headers, b"")
        start = int(self.headers.get("Range", "bytes=0-").removeprefix("bytes=").rstrip("-"))
        if is_weights:
            hub.starts.append(start)
            body = body[:-1] + bytes([body[-1] ^ hub.damages])
        if start and hub.heeds_ranges:
            return self.begin(206, {"Content-Range": f"bytes {start}-{len(body) - 1}/{len(body)}"}, body[start:])
        return self.begin(200, headers, body)

    def begin(self, status, headers, body):
        self.send_response(status)
        for name, value in (headers | ({"Content-Length": len(body)} if self.server.tells_sizes else {})).items():
            self.send_header(name, str(value))
        self.end_headers()
        return body

    def log_message(self, *_):
        """Tests print nothing."""
