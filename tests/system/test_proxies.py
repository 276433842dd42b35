"""Downloads through a proxy on this computer, which answers for the hub itself."""

import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from voicecontrol import SPEECH_MODELS

MODEL = SPEECH_MODELS["faster"]


class Proxy(BaseHTTPRequestHandler):
    def handle(self):
        if self.rfile.peek(1)[:1] == b"\x05":  # SOCKS 5: a greeting, then a request for an IPv4 address
            self.rfile.read(self.rfile.read(2)[1])
            self.wfile.write(b"\x05\x00")
            self.wfile.write(b"\x05\x00" + self.rfile.read(10)[2:])
        super().handle()

    def do_HEAD(self):
        self.server.asked.append(self.path)
        self.send_response(200)
        for header in (
            ("X-Repo-Commit", MODEL.revision),
            ("ETag", f'"{abs(hash(self.path))}"'),
            ("Content-Length", "4"),
        ):
            self.send_header(*header)
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        self.wfile.write(b"data")


@pytest.mark.parametrize("scheme", ["http", "socks5", "socks"])
def test_a_pinned_revision_is_fetched_through_a_proxy(scheme, tmp_path):
    with (
        ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as proxy,
        ThreadingHTTPServer(("127.0.0.1", 0), BaseHTTPRequestHandler) as deaf_hub,
    ):
        proxy.asked = []
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        environment = {
            key: value for key, value in os.environ.items() if "proxy" not in key.lower() and "HF_" not in key
        }
        environment |= {
            "HF_HOME": str(tmp_path),
            "HF_ENDPOINT": f"http://127.0.0.1:{deaf_hub.server_port}",
            "ALL_PROXY": f"{scheme}://127.0.0.1:{proxy.server_port}",
        }
        program = (
            "import voicecontrol; model, sizes = voicecontrol.SPEECH_MODELS['faster'], []\n"
            "model.fetch(sizes.append); print(sum(sizes), bool(model.stored()))"
        )
        done = subprocess.run(
            [sys.executable, "-c", program], env=environment, capture_output=True, text=True, timeout=60
        )
        proxy.shutdown()
    assert done.stdout == f"{4 * len(MODEL.files)} True\n", done.stderr
    assert all(f"/{MODEL.revision}" in path for path in proxy.asked if "/resolve/" in path)
