"""Fetching the newest files of a git repository, within limits on size and time."""

import os
import re
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

from indexing.findings import Code, Refusal
from indexing.ingest import addresses
from indexing.ingest.fetching import opened, past_limit
from indexing.ingest.inputs import printable
from indexing.limits import LIMITS
from indexing.names import version_key

_PINNING_SINCE = (2, 37)  # an older git ignores http.curloptResolve in silence
_DISCOVERY = "/info/refs?service=git-upload-pack"
_PASSED_ON = re.compile("PATH|GIT_EXEC_PATH|GIT_SSL_CA(INFO|PATH)|SSL_CERT_(FILE|DIR)")


def clone(address: str, target: Path, branch: str = "", *, trusted: bool) -> None:
    """Raises a Refusal with git's own last word if it fails."""
    if not shutil.which("git"):
        raise Refusal("git is not installed", code=Code.SOURCE)
    address = address.removeprefix("git+")
    options = ["core.symlinks=false"]
    if trusted:
        environment = os.environ | {"GIT_ALLOW_PROTOCOL": "file:git:http:https:ssh"}
    else:
        address, pinning = _pinned(address)
        options += pinning
        # No proxy, stored password or rewritten address of the account that Orrery runs as.
        environment = {name: v for name, v in os.environ.items() if _PASSED_ON.fullmatch(name)}
        environment |= {"GIT_ALLOW_PROTOCOL": "http:https", "GIT_CONFIG_NOSYSTEM": "1"}
        environment |= {"HOME": os.devnull}
    command = ["git", *(part for option in options for part in ("-c", option))]
    command += ["clone", "--quiet", "--depth=1", *([f"--branch={branch}"] if branch else [])]
    _run([*command, "--", address, str(target)], environment | {"GIT_TERMINAL_PROMPT": "0"}, target)


def _pinned(address: str) -> tuple[str, list[str]]:
    """Where the repository is after checked redirects, and the options that keep git there."""
    version = subprocess.run(["git", "--version"], capture_output=True, text=True).stdout
    if version_key(version) < _PINNING_SINCE:
        raise Refusal("an address from the browser needs git 2.37 or newer", code=Code.SOURCE)
    with opened(address.rstrip("/") + _DISCOVERY, trusted=False, seconds=60) as answer:
        if not answer.response.is_success:
            raise Refusal(answer.status, code=Code.SOURCE)
    url = answer.url
    if not str(url).endswith(_DISCOVERY):
        raise Refusal("it redirects to something that is no git repository", code=Code.SOURCE)
    hosts = ",".join(f"[{h}]" if ":" in h else h for h in addresses.allowed_addresses(url))
    # The * stands for any host, so it does not matter how git reads the name.
    pin = f"http.curloptResolve=*:{addresses.port_of(url)}:{hosts}"
    return str(url).removesuffix(_DISCOVERY), [pin, "http.followRedirects=false"]


def _run(command: list[str], environment: dict[str, str], target: Path) -> None:
    deadline = time.monotonic() + LIMITS.download_seconds
    with subprocess.Popen(
        command,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,  # so that its helpers can be stopped with it
    ) as git:
        try:
            while git.returncode is None:
                if time.monotonic() > deadline:
                    raise past_limit("download_seconds", "cloning takes too long")
                with suppress(subprocess.TimeoutExpired):
                    _, said = git.communicate(timeout=1)
                if _size(target) > LIMITS.download_bytes:
                    raise past_limit("download_bytes", "the repository is too large")
        finally:
            if git.returncode is None:
                os.killpg(git.pid, signal.SIGKILL)
    if git.returncode:
        words = addresses.shown(" ".join(said.decode(errors="replace").split()))
        raise Refusal(f"git cannot clone it: {printable(words[-1_000:])}", code=Code.SOURCE)


def _size(folder: Path) -> int:
    size = 0
    for parent, _, files in os.walk(folder):
        for file in files:
            with suppress(OSError):  # git renames files while it works
                size += Path(parent, file).lstat().st_size
    return size
