"""The system's proxy settings, for processes that fork."""

import os
import sys
from urllib import request


def pin_system_proxies() -> None:
    """Copy macOS's proxies into the environment. Call it before forking.

    Python asks macOS only if the environment says nothing of proxies, and that question can crash
    a forked process.
    """
    if sys.platform == "darwin" and not request.getproxies_environment():
        proxies = {"no": "localhost,127.0.0.1"} | request.getproxies()
        os.environ.update({f"{scheme}_proxy": address for scheme, address in proxies.items()})
