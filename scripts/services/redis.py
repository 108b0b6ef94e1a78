"""A Redis server that saves nothing, so that it always starts empty."""

import shutil
import socket

from scripts.services.server import HOST, Server


class Redis(Server):
    name = "Redis"

    @classmethod
    def missing(cls) -> str | None:
        return None if shutil.which("redis-server") else "Redis needs the redis-server package"

    @property
    def url(self) -> str:
        return f"redis://{HOST}:{self.port}/0"

    def answers(self) -> bool:
        try:
            with socket.create_connection((HOST, self.port), timeout=2) as connection:
                connection.sendall(b"PING\r\n")
                return connection.recv(16).startswith(b"+PONG")
        except OSError:
            return False

    def _prepare(self) -> list[str]:
        return ["redis-server", "--bind", HOST, "--port", str(self.port), "--save", ""]
