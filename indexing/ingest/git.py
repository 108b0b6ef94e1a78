"""Fetching the newest files of a git repository."""

import os
import subprocess
from pathlib import Path

from indexing.findings import Code, Refusal
from indexing.limits import LIMITS


def clone(address: str, target: Path, branch: str = "") -> None:
    """Raises a Refusal with git's own last word if it fails."""
    command = ["git", "-c", "core.symlinks=false", "clone", "--quiet", "--depth=1"]
    command += [f"--branch={branch}"] if branch else []
    environment = os.environ | {
        "GIT_TERMINAL_PROMPT": "0",
        "GIT_ALLOW_PROTOCOL": "file:git:http:https:ssh",
    }
    try:
        subprocess.run(
            [*command, "--", address.removeprefix("git+"), str(target)],
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=True,
            timeout=LIMITS.download_seconds,
        )
    except FileNotFoundError:
        raise Refusal("git is not installed", code=Code.SOURCE) from None
    except subprocess.TimeoutExpired:
        cause = f"cloning takes too long: {LIMITS.describe('download_seconds')}"
        raise Refusal(cause, code=Code.LIMIT) from None
    except subprocess.CalledProcessError as error:
        said = " ".join(error.stderr.decode(errors="replace").split())
        raise Refusal(f"git cannot clone it: {said}", code=Code.SOURCE) from None
