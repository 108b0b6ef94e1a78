"""Run with `N COMMAND...`, this is `orrery COMMAND...`, but gets SIGKILL at its Nth step.

A step ends with each SQL statement and each write, commit or swap of the index. Counting them puts
a kill at the same place on any machine, where a timer would not. A survivor prints its count.
"""

import os
import signal
import sys
from functools import wraps
from itertools import count

import django
from django.db.backends.utils import CursorWrapper

from portal.cli import main


def doom(last_step):
    from indexing.search.engines.embedded.engine import EmbeddedEngine, _Writer

    steps, parent = count(1), os.getpid()

    def counted(method):
        @wraps(method)
        def step(*arguments, **options):
            result = method(*arguments, **options)
            if os.getpid() == parent and next(steps) == last_step:
                os.kill(parent, signal.SIGKILL)
            return result

        return step

    for owner, names in (
        (CursorWrapper, ["execute", "executemany"]),
        (EmbeddedEngine, ["create", "promote"]),
        (_Writer, ["write", "commit"]),
    ):
        for name in names:
            setattr(owner, name, counted(getattr(owner, name)))
    return steps


if __name__ == "__main__":
    django.setup()
    steps = doom(int(sys.argv.pop(1)))
    main()
    print(next(steps) - 1, file=sys.stderr)
