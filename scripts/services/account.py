"""Running a server as somebody else: Elasticsearch and PostgreSQL refuse to run as root."""

import os
import pwd
import stat
from pathlib import Path
from typing import Any

UNPRIVILEGED_USER = "nobody"


def is_root() -> bool:
    return os.geteuid() == 0


def process_options() -> dict[str, Any]:
    """The arguments that make `subprocess` give up root's privileges."""
    if not is_root():
        return {}
    user = pwd.getpwnam(UNPRIVILEGED_USER)
    return {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []}


def can_reach(path: Path) -> bool:
    """Whether the server's user may pass through the folders above the path."""
    return not is_root() or all(
        folder.stat().st_mode & stat.S_IXOTH for folder in path.resolve().parents
    )


def hand_over(path: Path) -> None:
    """Makes the server's user the owner of the path."""
    if is_root():
        user = pwd.getpwnam(UNPRIVILEGED_USER)
        os.chown(path, user.pw_uid, user.pw_gid)
