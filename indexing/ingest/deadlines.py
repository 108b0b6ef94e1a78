"""A limit on the whole time that a fetch takes."""

import socket
import threading
from contextlib import suppress
from typing import Any

from indexing.findings import Code, Refusal


class TooSlow(Refusal):
    def __init__(self, seconds: float) -> None:
        super().__init__(f"the server did not answer in {seconds:g} seconds", code=Code.LIMIT)


class Deadline:
    """Cuts connections when time is up. A timeout alone lets a server trickle for ever."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._passed = False
        self._sockets: list[socket.socket] = []
        self._timer = threading.Timer(seconds, self._cut)

    def __enter__(self) -> "Deadline":
        self._timer.start()
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self._timer.cancel()
        self.release()
        if self._passed:  # a body that was cut off can look complete
            raise TooSlow(self.seconds) from None

    def trace(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith(".connect_tcp.complete"):
            self._sockets.append(details["return_value"].get_extra_info("socket").dup())
            if self._passed:
                self._cut()

    def release(self) -> None:
        """Stop watching the connections so far, which are done with."""
        done, self._sockets = self._sockets, []
        for each in done:
            each.close()

    def _cut(self) -> None:
        self._passed = True
        for each in self._sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
