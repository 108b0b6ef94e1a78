"""Real Elasticsearch, Redis and PostgreSQL servers on loopback, without Docker."""

from scripts.services.elasticsearch import Elasticsearch
from scripts.services.postgres import Postgres
from scripts.services.redis import Redis
from scripts.services.server import Server, ServerError

__all__ = ["Elasticsearch", "Postgres", "Redis", "Server", "ServerError"]
