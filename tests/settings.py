"""The real settings, cut off from any catalogue that the developer's environment names."""

import atexit
import os
import re
import shutil
import tempfile

for name in list(os.environ):
    if re.match("ORRERY_(?!TEST_)|ELASTICSEARCH_|DATABASE_URL|REDIS_URL", name):
        del os.environ[name]
os.environ["ORRERY_DATA_DIR"] = tempfile.mkdtemp(prefix="orrery-tests-")
atexit.register(shutil.rmtree, os.environ["ORRERY_DATA_DIR"], ignore_errors=True)
# Playwright keeps an event loop running in the thread that tests use the database from.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"

from portal.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = [
    "django.contrib.auth.hashers.MD5PasswordHasher"
]  # the real one is slow by design
WHITENOISE_AUTOREFRESH = True  # or every test client begins by listing all the static files
