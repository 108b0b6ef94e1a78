"""Django's settings, from environment variables. docs/settings.md describes each.

Reading them creates nothing: `portal.storage` makes the data folder for the commands that write.
"""

from datetime import timedelta
from ipaddress import ip_network
from pathlib import Path
from urllib.parse import unquote, urlsplit

import environ
from csp.constants import NONE, SELF
from django.contrib.messages import constants as messages
from django.core.exceptions import ImproperlyConfigured
from django.utils.functional import lazy

from indexing.limits import LIMITS
from portal.account_settings import SMTP_PORTS, check_provider, group_rights, mail_server
from portal.curate.dois.account import datacite_account
from portal.environment import broker_address, current_secret, database, shipped, whole_address
from portal.site_folder import read_site

env = environ.Env()

# The catalogue and its servers. The demo has a folder of its own and uses no server.
ORRERY_DEMO = env.bool("ORRERY_DEMO", False)
_root = Path(env.str("ORRERY_DATA_DIR", "") or "orrery-data").expanduser()
ORRERY_DATA_DIR = (_root / "demo" if ORRERY_DEMO else _root).resolve()
DATABASES = {
    "default": database("" if ORRERY_DEMO else env.str("DATABASE_URL", ""), ORRERY_DATA_DIR)
}
REDIS_URL = "" if ORRERY_DEMO else env.str("REDIS_URL", "")
REDIS_CA_FILE = env.str("REDIS_CA_FILE", "")
ELASTICSEARCH_URL = whole_address(
    "ELASTICSEARCH_URL", "" if ORRERY_DEMO else env.str("ELASTICSEARCH_URL", ""), ","
)
ELASTICSEARCH_API_KEY = env.str("ELASTICSEARCH_API_KEY", "")
ELASTICSEARCH_USER = env.str("ELASTICSEARCH_USER", "")
ELASTICSEARCH_PASSWORD = env.str("ELASTICSEARCH_PASSWORD", "")
ELASTICSEARCH_CA_FILE = env.str("ELASTICSEARCH_CA_FILE", "")
ELASTICSEARCH_INDEX_PREFIX = env.str("ELASTICSEARCH_INDEX_PREFIX", "orrery")
ELASTICSEARCH_SHARDS = env.int("ELASTICSEARCH_SHARDS", 1)
ELASTICSEARCH_REPLICAS = env.int("ELASTICSEARCH_REPLICAS", 0)
ORRERY_SWEEP_SECONDS = env.int("ORRERY_SWEEP_SECONDS", 30)

# The site
_site_dir = env.str("ORRERY_SITE_DIR", "")
ORRERY_SITE_DIR = Path(_site_dir).expanduser().resolve() if _site_dir else None
_site_folders = [ORRERY_SITE_DIR] if ORRERY_SITE_DIR else []
ORRERY_SITE = read_site(ORRERY_SITE_DIR)
ORRERY_SITE_TABLES = ORRERY_SITE.tables
ORRERY_SITE_NAME = env.str("ORRERY_SITE_NAME", "") or ORRERY_SITE.name or "Orrery"
ORRERY_BASE_URL = env.str("ORRERY_BASE_URL", "").rstrip("/")
_base = urlsplit(ORRERY_BASE_URL)
if ORRERY_BASE_URL and (_base.scheme not in ("http", "https") or not _base.hostname):
    raise ImproperlyConfigured("ORRERY_BASE_URL must look like https://data.example.org")
ORRERY_ADMIN_EMAIL = env.str("ORRERY_ADMIN_EMAIL", "") or "admin@example.org"
# The catalogue keeps a summary of each record's exports, which only the portal can make.
EXPORT_SUMMARIES = "portal.oai.summaries.summarise"
# Called after each sweep's indexing, and with `hurried=True` after a change in the browser.
UPKEEP_HOOKS = [
    "portal.curate.accounts.mail.send_digests",
    "portal.curate.dois.registering.keep_up",
]
_datacite = (
    env.str("ORRERY_DATACITE_URL", ""),
    env.str("ORRERY_DATACITE_REPOSITORY", ""),
    env.str("ORRERY_DATACITE_PASSWORD", ""),
    env.str("ORRERY_DATACITE_PREFIX", ""),
)
DATACITE = None if ORRERY_DEMO else datacite_account(_datacite, ORRERY_BASE_URL)

# Security
DEBUG = env.bool("ORRERY_DEBUG", False)
ORRERY_SECRET_KEY = env.str("ORRERY_SECRET_KEY", "")
SECRET_KEY = ORRERY_SECRET_KEY or lazy(current_secret, str)(ORRERY_DATA_DIR)
ORRERY_METRICS_TOKEN = env.str("ORRERY_METRICS_TOKEN", "")
LOOPBACK_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS = LOOPBACK_HOSTS + env.list("ORRERY_ALLOWED_HOSTS", default=[])
if _base.hostname:
    ALLOWED_HOSTS.append(_base.hostname)
    CSRF_TRUSTED_ORIGINS = [f"{_base.scheme}://{_base.netloc}"]
if _base.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = env.int("ORRERY_HSTS_SECONDS", 31_536_000)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

_schemas = env.str("ORRERY_SCHEMAS", "")
ORRERY_SCHEMAS = Path(_schemas).expanduser().resolve() if _schemas else None
if ORRERY_SCHEMAS and not ORRERY_SCHEMAS.is_dir():
    raise ImproperlyConfigured(f"ORRERY_SCHEMAS: {ORRERY_SCHEMAS} is not a folder")

# What sources that were set up in the browser, and the link check, may reach besides the internet.
ORRERY_FOLDER_ROOTS = [
    Path(root.strip()) for root in env.list("ORRERY_FOLDER_ROOTS", default=[]) if root.strip()
]
try:
    ORRERY_ALLOWED_NETWORKS = [
        ip_network(network.strip()) for network in env.list("ORRERY_ALLOWED_NETWORKS", default=[])
    ]
except ValueError as error:
    raise ImproperlyConfigured(f"ORRERY_ALLOWED_NETWORKS: {error}") from None
DATA_UPLOAD_MAX_MEMORY_SIZE = LIMITS.file_bytes
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000  # the record form has inputs for each contact and link
DATA_UPLOAD_MAX_NUMBER_FILES = 500  # each is an open file while its request lasts
LOGIN_URL = "curate:login"
LOGIN_REDIRECT_URL = "curate:home"
LOGOUT_REDIRECT_URL = LOGIN_URL
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]

ORRERY_OIDC_ISSUER = env.str("ORRERY_OIDC_ISSUER", "")
ORRERY_OIDC_CLIENT_ID = env.str("ORRERY_OIDC_CLIENT_ID", "")
ORRERY_OIDC_CLIENT_SECRET = env.str("ORRERY_OIDC_CLIENT_SECRET", "")
check_provider(ORRERY_OIDC_ISSUER, ORRERY_OIDC_CLIENT_ID, ORRERY_OIDC_CLIENT_SECRET)
ORRERY_OIDC_NAME = env.str("ORRERY_OIDC_NAME", "") or "your institute"
ORRERY_OIDC_SCOPES = env.str("ORRERY_OIDC_SCOPES", "") or "openid profile email"
ORRERY_OIDC_GROUPS_CLAIM = env.str("ORRERY_OIDC_GROUPS_CLAIM", "") or "groups"
ORRERY_OIDC_RIGHTS = group_rights(env.str("ORRERY_OIDC_RIGHTS", ""))

# Failed logins count per name and address, so that nobody can lock others out from afar.
ORRERY_PROXY_COUNT = env.int("ORRERY_PROXY_COUNT", 0)
AXES_CLIENT_IP_CALLABLE = "portal.curate.accounts.clients.client_address"
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_TEMPLATE = "curate/accounts/locked.html"
AXES_RESET_ON_SUCCESS = AXES_ENABLE_RETRY_AFTER_HEADER = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_ENABLE_ADMIN = AXES_VERBOSE = False

# Mail
ORRERY_MAIL_URL = env.str("ORRERY_MAIL_URL", "")
_mail = mail_server(ORRERY_MAIL_URL, ORRERY_BASE_URL)
EMAIL_HOST, EMAIL_PORT = _mail.hostname, _mail.port or SMTP_PORTS.get(_mail.scheme)
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_mail.username or ""), unquote(_mail.password or "")
EMAIL_USE_TLS, EMAIL_USE_SSL = _mail.scheme == "smtp+tls", _mail.scheme == "smtp+ssl"
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = ORRERY_ADMIN_EMAIL

# Django
INSTALLED_APPS = [
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_htmx",
    "indexing.catalog",
    "portal",
    "portal.curate",
]
MIDDLEWARE = [
    "portal.access_log.log_requests",
    "portal.middleware.trust_loopback",
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "django.middleware.http.ConditionalGetMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "portal.api.cors.allow_reading",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "portal.middleware.drop_null_bytes",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "portal.curate.adding.middleware.limit_uploads",
    "axes.middleware.AxesMiddleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [*(folder / "templates" for folder in _site_folders), shipped("templates")],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "portal.site.context",
            ],
        },
    }
]
FORM_RENDERER = "portal.forms.Renderer"
MESSAGE_TAGS = {messages.SUCCESS: "good", messages.ERROR: "danger"}
ROOT_URLCONF = "portal.urls"
WSGI_APPLICATION = "portal.wsgi.application"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
LANGUAGE_CODE = "en-gb"
TIME_ZONE = "UTC"
USE_I18N = False

# Static files are served from where they are, so there is no collect step.
STATIC_URL = "/static/"
STATICFILES_DIRS = [
    *(folder / "static" for folder in _site_folders if (folder / "static").is_dir()),
    shipped("static"),
]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0 if DEBUG else 600

ORRERY_ACCESS_LOG = env.bool("ORRERY_ACCESS_LOG", False)
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": env.str("ORRERY_LOG_LEVEL", "WARNING").upper()},
    "loggers": {
        "django.request": {"level": "ERROR"},
        "elastic_transport": {"level": "ERROR"},
        "portal.access_log": {"level": "INFO"},
    },
}

# Celery. The database holds the state of all work, so messages carry only ids and may be lost.
CELERY_BROKER_URL = broker_address(REDIS_URL, REDIS_CA_FILE)
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 3, "socket_timeout": 10}
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_REJECT_ON_WORKER_LOST = True
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BEAT_SCHEDULE_FILENAME = str(ORRERY_DATA_DIR / "beat-schedule")
CELERY_BEAT_SCHEDULE = {
    name: {
        "task": task,
        "schedule": ORRERY_SWEEP_SECONDS,
        "options": {"expires": 10 * ORRERY_SWEEP_SECONDS},
    }
    for name, task in {
        "sweep": "indexing.ingest.tasks.sweep",
        "uploads": "portal.curate.adding.tasks.read_waiting",
    }.items()
}
