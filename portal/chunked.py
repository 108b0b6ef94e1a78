"""Request bodies that come in chunks, which Django would take to be empty."""

from collections.abc import Iterable
from tempfile import SpooledTemporaryFile
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from indexing.limits import LIMITS, MIB


def with_content_length(application: WSGIApplication) -> WSGIApplication:
    """Read such a body first, to tell its length. It stops once `limit_uploads` will refuse it."""

    def measured(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        chunked = "chunked" in environ.get("HTTP_TRANSFER_ENCODING", "").lower()
        if not (chunked and environ.get("wsgi.input_terminated")):
            return application(environ, start_response)
        with SpooledTemporaryFile(MIB) as body:
            most = LIMITS.upload_bytes + MIB
            while body.tell() <= most and (chunk := environ["wsgi.input"].read(2**16)):
                body.write(chunk)
            environ.update({"CONTENT_LENGTH": str(body.tell()), "wsgi.input": body})
            body.seek(0)
            return application(environ, start_response)

    return measured
