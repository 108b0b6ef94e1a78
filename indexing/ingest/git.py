"""Fetching the newest files of a git repository, within limits on size and time."""

import io
import os
import re
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path

from httpx import URL

from indexing import redaction
from indexing.findings import Code, Refusal
from indexing.ingest import addresses
from indexing.ingest.credentials import Credentials
from indexing.ingest.fetching import Session, past_limit
from indexing.ingest.inputs import printable
from indexing.ingest.retrying import Transient, retried
from indexing.limits import LIMITS
from indexing.names import version_key

Options = list[tuple[str, str]]

_PINNING_SINCE = (2, 37)  # an older git ignores http.curloptResolve in silence
_DISCOVERY = "/info/refs?service=git-upload-pack"
_PASSED_ON = re.compile("PATH|GIT_EXEC_PATH|GIT_SSL_CA(INFO|PATH)|SSL_CERT_(FILE|DIR)")
_UNATTENDED = {"GIT_TERMINAL_PROMPT": "0", "LC_ALL": "C"}  # its messages are matched below
_HELPER = """!f() { printf %s "$ORRERY_GIT_LOGIN"; }; f"""
_REFERENCES = re.compile(rb"001e# service=git-upload-pack|[\da-f]{40,64}\trefs/")
_SUBMODULE_MODE = "160000"
_PASSING = re.compile(
    r"error: (408|429|50[0234])|timed out|Connection reset|Empty reply|early EOF|transfer closed"
)


def clone(
    address: str, target: Path, branch: str = "", *, trusted: bool, credentials: str = ""
) -> None:
    """Raises a Refusal with git's own last word if it fails."""
    if not shutil.which("git"):
        raise Refusal("git is not installed", code=Code.SOURCE)
    address = address.removeprefix("git+")
    options = [("core.symlinks", "false")]
    login: dict[str, str] = {}
    if trusted:
        environment = os.environ | {"GIT_ALLOW_PROTOCOL": "file:git:http:https:ssh"}
    else:
        # No proxy, stored password or rewritten address of the account that Orrery runs as.
        environment = {name: v for name, v in os.environ.items() if _PASSED_ON.fullmatch(name)}
        environment |= {"GIT_ALLOW_PROTOCOL": "http:https", "GIT_CONFIG_NOSYSTEM": "1"}
        environment |= {"HOME": os.devnull}
    if not trusted or re.match("https?://", address, re.I):
        session = Session(address, trusted=trusted, credentials=credentials)
        address = _plain(session.home)
        if not trusted:
            address, pinning = _pinned(session)
            options += pinning
        signing_in, login = _signing_in(session.home, address, Credentials.named(credentials))
        options += signing_in
    if (public := redaction.bare(address)) != address:
        # So neither the list of processes nor the clone's own settings have a token in a path.
        options.append((f"url.{address}.insteadOf", public))
    environment |= _configured(options, environment) | login | _UNATTENDED

    def attempt(*depth: str) -> None:
        command = ["git", "clone", "--quiet", *depth, *([f"--branch={branch}"] if branch else [])]
        _run([*command, "--", public, str(target)], environment, target)

    try:
        retried(lambda: attempt("--depth=1"))
    except Refusal as refusal:
        if "does not support shallow" not in str(refusal):
            raise
        retried(attempt)  # a plain web server can only hand out the whole history


def is_repository(session: Session) -> bool:
    """Whether the address of a web page is also that of a repository."""
    references = io.BytesIO()
    try:
        session.download(_plain(session.home) + _DISCOVERY, references, "file_bytes")
    except Refusal:
        return False
    return bool(_REFERENCES.match(references.getvalue()))


def submodules(checkout: Path) -> list[str]:
    if not (checkout / ".gitmodules").exists():
        return []
    rows = _ask(checkout, "ls-files", "--stage").splitlines()
    return [row.partition("\t")[2] for row in rows if row.startswith(_SUBMODULE_MODE)]


def why_empty(checkout: Path) -> str:
    if _ask(checkout, "rev-parse", "--verify", "--quiet", "HEAD"):
        return "its newest commit has no files"
    return (
        "its HEAD names a branch that does not exist, or it has no commit yet; "
        "mend HEAD on the server, or name a branch"
    )


def _ask(checkout: Path, *arguments: str) -> str:
    command = ["git", f"--git-dir={checkout / '.git'}", *arguments]
    return subprocess.run(command, capture_output=True, text=True, errors="replace").stdout


def _plain(url: URL) -> str:
    """Git adds steps to the end of an address, so a query could not work."""
    return str(url.copy_with(userinfo=b"", query=None, fragment=None)).rstrip("/")


def _configured(options: Options, environment: dict[str, str]) -> dict[str, str]:
    """As variables, which other accounts cannot read as they can a command line."""
    first = int(environment.get("GIT_CONFIG_COUNT") or 0)
    variables = {"GIT_CONFIG_COUNT": str(first + len(options))}
    for number, (key, value) in enumerate(options, first):
        variables |= {f"GIT_CONFIG_KEY_{number}": key, f"GIT_CONFIG_VALUE_{number}": value}
    return variables


def _signing_in(home: URL, address: str, given: Credentials) -> tuple[Options, dict[str, str]]:
    """Options and variables with which git signs in to the server at `home`, and to no other."""
    server = f"{home.scheme}://{home.netloc.decode()}"
    if given.query:
        raise Refusal("git cannot send credentials in a query", code=Code.SOURCE)
    if given.header and f"{address}/".startswith(f"{server}/"):
        [(name, value)] = given.header.items()
        return [("http.extraHeader", f"{name}: {value}"), ("http.followRedirects", "false")], {}
    # Forges take a token as the password of any user.
    user, password = given.login or (
        ("oauth2", given.token) if given.token else (home.username, home.password)
    )
    if not (user or password):
        return [], {}
    if not (user + password).isprintable():
        raise Refusal("its user or password has a control character", code=Code.SOURCE)
    # An empty helper turns off the account's own, which would store the password.
    first = ("credential.helper", "") if password else (f"credential.{server}.username", user)
    variables = {"ORRERY_GIT_LOGIN": f"username={user}\npassword={password}\n"}
    return [first, (f"credential.{server}.helper", _HELPER)], variables


def _pinned(session: Session) -> tuple[str, Options]:
    """Where the repository is after checked redirects, and the options that keep git there."""
    version = subprocess.run(["git", "--version"], capture_output=True, text=True).stdout
    if version_key(version) < _PINNING_SINCE:
        raise Refusal("an address from the browser needs git 2.37 or newer", code=Code.SOURCE)

    def discover() -> URL:
        with session.opened(_plain(session.home) + _DISCOVERY, seconds=60) as answer:
            # A forge may take a token from git alone, which sends it as a password.
            if answer.response.status_code != HTTPStatus.UNAUTHORIZED:
                answer.require_success()
        return answer.url.copy_with(userinfo=b"")

    url = retried(discover)
    if not str(url).endswith(_DISCOVERY):
        raise Refusal("it redirects to something that is no git repository", code=Code.SOURCE)
    hosts = ",".join(f"[{h}]" if ":" in h else h for h in addresses.allowed_addresses(url))
    # The * stands for any host, so it does not matter how git reads the name.
    pin = ("http.curloptResolve", f"*:{addresses.port_of(url)}:{hosts}")
    return str(url).removesuffix(_DISCOVERY), [pin, ("http.followRedirects", "false")]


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
        words = redaction.scrubbed(" ".join(said.decode(errors="replace").split()))
        cause = f"git cannot clone it: {printable(words[-1_000:])}"
        raise Transient(cause) if _PASSING.search(words) else Refusal(cause, code=Code.SOURCE)


def _size(folder: Path) -> int:
    size = 0
    for parent, _, files in os.walk(folder):
        for file in files:
            with suppress(OSError):  # git renames files while it works
                size += Path(parent, file).lstat().st_size
    return size
