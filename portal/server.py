"""Gunicorn, set up for `orrery serve`."""

import gc
import socket
import threading
from collections.abc import Callable
from typing import Any
from wsgiref.types import WSGIApplication

from django.urls import get_resolver
from gunicorn.app.base import BaseApplication

from indexing.ingest import dispatch, upkeep
from portal.curate.adding import reading
from portal.proxies import pin_system_proxies


class Server(BaseApplication):  # type: ignore[misc]  # gunicorn has no type information
    def __init__(self, listener: socket.socket, workers: int, on_ready: Callable[[], None]) -> None:
        self.options = {
            "bind": f"fd://{listener.detach()}",
            "workers": workers,
            "worker_class": "gthread",
            "threads": 8,
            "preload_app": True,
            "graceful_timeout": 5,
            "limit_request_line": 0,  # so that a long query meets Orrery's own, clearer limit
            "loglevel": "warning",
            "control_socket_disable": True,
            "when_ready": lambda arbiter: on_ready(),
            "post_worker_init": _start_upkeep,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> WSGIApplication:
        from portal.wsgi import application

        get_resolver().check()  # imports every view once, before the workers fork
        pin_system_proxies()
        gc.freeze()  # or each full collection, every few requests, goes through all the modules
        return application


def _start_upkeep(worker: Any) -> None:
    if not dispatch.uses_workers():
        threading.Thread(target=upkeep.work_for_ever, name="upkeep", daemon=True).start()
        threading.Thread(target=reading.read_for_ever, name="uploads", daemon=True).start()
