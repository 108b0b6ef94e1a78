"""Finding a Java runtime that is new enough."""

import os
import re
import shutil
from pathlib import Path

_INSTALLED = {"/usr/lib/jvm": "*", "/Library/Java/JavaVirtualMachines": "*/Contents/Home"}


def java_home(minimum: int) -> Path | None:
    """The first suitable one of ES_JAVA_HOME, JAVA_HOME, the PATH's and those installed."""
    homes = [Path(home) for name in ("ES_JAVA_HOME", "JAVA_HOME") if (home := os.getenv(name))]
    if java := shutil.which("java"):
        homes.append(Path(java).resolve().parent.parent)
    for folder, pattern in _INSTALLED.items():
        homes += sorted(Path(folder).glob(pattern))
    return next((home for home in homes if _major_version(home) >= minimum), None)


def _major_version(home: Path) -> int:
    try:
        release = (home / "release").read_text()
    except OSError:
        return 0
    match = re.search(r'^JAVA_VERSION="(\d+)', release, re.MULTILINE)
    return int(match[1]) if match else 0
