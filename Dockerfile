FROM python:3.11-slim

# git reads sources that are repositories.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends git \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home orrery \
    && install --directory --owner orrery --mode 700 /data

WORKDIR /app
COPY requirements.txt ./
RUN pip install --no-cache-dir --requirement requirements.txt

COPY pyproject.toml README.md ./
COPY indexing indexing
COPY portal portal
COPY samples samples
COPY static static
COPY templates templates
RUN pip install --no-cache-dir --no-deps .

ENV ORRERY_DATA_DIR=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=15s --start-period=5m \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
CMD ["orrery", "serve", "--host", "0.0.0.0"]
