"""A package index and a proxy for it, on this machine's loopback address."""

import base64
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

_PAUSE_AT = 30_000_000  # bytes of a wheel


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        with suppress(ConnectionError):
            self.server.serve(self)

    do_CONNECT = do_GET

    def log_message(self, *arguments):
        pass


class _Server(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address, self.asked = f"127.0.0.1:{self.server_port}", []
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *error):
        self.shutdown()
        self.server_close()


class Index(_Server):
    def __init__(self, wheels):
        super().__init__()
        self.files = {path.name: path for path in wheels}
        self.fault = None  # an HTTP status, or "cut short"
        self.go_on = threading.Event()  # while it is clear, a large wheel stops part of the way
        self.go_on.set()

    def serve(self, request):
        path = urlsplit(request.path).path
        self.asked.append(path)
        if isinstance(self.fault, int):
            return request.send_error(self.fault)
        name = path.strip("/").rpartition("/")[2]
        wheel = self.files.get(name)
        links = [
            f'<a href="/{file}">{file}</a>' for file in self.files if file.startswith(name.replace("-", "_") + "-")
        ]
        if not wheel and not links:
            return request.send_error(404)
        body = wheel.read_bytes() if wheel else "".join(["<!DOCTYPE html>", *links]).encode()
        request.send_response(200)
        request.send_header("Content-Type", "application/zip" if wheel else "text/html")
        request.send_header("Content-Length", str(len(body)))
        request.end_headers()
        request.wfile.write(body[:_PAUSE_AT])
        if len(body) > _PAUSE_AT and self.fault != "cut short":
            self.go_on.wait(60)
            request.wfile.write(body[_PAUSE_AT:])


class Proxy(_Server):
    """It leads to its one index and nowhere else."""

    def __init__(self, index, password=""):
        super().__init__()
        self.index, self.key = index, password and "Basic " + base64.b64encode(password.encode()).decode()

    def serve(self, request):
        if request.headers.get("Proxy-Authorization", "") != self.key:
            return request.send_error(407)
        if urlsplit(request.path).netloc != self.index.address:
            return request.send_error(502)
        self.asked.append(urlsplit(request.path).path)
        self.index.serve(request)
