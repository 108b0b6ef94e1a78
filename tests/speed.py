"""A pytest plugin: what spares every test some time, and changes no result."""

import gc
import os
import shutil
import sys

_MEMORY = "/dev/shm"
_ROOM_NEEDED = 8 * 2**30  # a run with the corpus keeps several whole catalogues

# Hundreds of commands are started, and each would compile the project again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or each starts threads that spin idly
# As `orrery` does. The libraries of all the tests make a full collection slow.
gc.set_threshold(20_000, 20, 20)


def pytest_configure():
    """In memory, no commit of a database or an index waits for the disk."""
    if (
        os.access(_MEMORY, os.W_OK)
        and shutil.disk_usage(_MEMORY).free > _ROOM_NEEDED
        and not os.statvfs(_MEMORY).f_flag & os.ST_NOEXEC
    ):
        os.environ.setdefault("PYTEST_DEBUG_TEMPROOT", _MEMORY)


def pytest_collection_finish():
    gc.freeze()
