"""Serves qdrant-client's local-mode engine over Qdrant's REST paths, on loopback, for the tests.

Every request is parsed by Qdrant's own models and answered by its own engine. Nothing here stores, filters or scores.
Prints its URL, and ends when its stdin closes.
"""

import contextlib
import json
import re
import sys
import threading
import warnings
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlparse

import numpy
from pydantic_core import to_jsonable_python
from qdrant_client import models
from qdrant_client.local.qdrant_local import QdrantLocal

# Local mode warns that it needs no payload indexes and always searches exactly.
warnings.simplefilter("ignore", UserWarning)

engine = QdrantLocal(":memory:")
engine_lock = threading.Lock()


def create(name, body):
    config = models.CreateCollection(**body)
    return engine.create_collection(name, config.vectors, config.sparse_vectors, config.metadata)


def retrieve(name, body):
    request = models.PointRequest(**body)
    return engine.retrieve(name, request.ids, with_payload=request.with_payload, with_vectors=request.with_vector)


def scroll(name, body):
    request = models.ScrollRequest(**body)
    points, offset = engine.scroll(
        name, scroll_filter=request.filter, limit=request.limit, offset=request.offset, with_payload=request.with_payload
    )
    return {"points": points, "next_page_offset": offset}


def query(name, body):
    searches = models.QueryRequestBatch(**body).searches
    # The engine takes only the long form of a nearest-neighbour query, which the Python client normally writes.
    for search in [*searches, *(search.prefetch for search in searches if search.prefetch)]:
        search.query = models.NearestQuery(nearest=search.query)
    pad_absent_multivectors(engine.collections[name])
    return engine.query_batch_points(name, searches)


def pad_absent_multivectors(collection):
    """Local mode 1.18 scores every point before it masks those that lack the vector, and trips on their empty arrays."""
    for name, matrices in collection.multivectors.items():
        blank = numpy.zeros((1, collection.get_vector_params(name).size), dtype=numpy.float32)
        matrices[:] = [matrix if matrix.size else blank for matrix in matrices]


ROUTES = {
    ("PUT", ""): create,
    ("GET", ""): lambda name, _: engine.get_collection(name),
    ("DELETE", ""): lambda name, _: engine.delete_collection(name),
    ("GET", "/exists"): lambda name, _: {"exists": engine.collection_exists(name)},
    ("PUT", "/index"): lambda name, body: engine.create_payload_index(name, **dict(models.CreateFieldIndex(**body))),
    ("POST", "/points"): retrieve,
    ("POST", "/points/scroll"): scroll,
    ("POST", "/points/count"): lambda name, body: engine.count(name, models.CountRequest(**body).filter),
    ("POST", "/points/query/batch"): query,
    ("POST", "/points/batch"): lambda name, body: engine.batch_update_points(
        name, models.UpdateOperations(**body).operations
    ),
}


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self):
        # The tests kill clients in the middle of a request.
        with contextlib.suppress(ConnectionError, json.JSONDecodeError):
            super().handle()

    def answer(self):
        body = json.loads(self.rfile.read(int(self.headers.get("content-length", 0))) or "{}")
        path = re.fullmatch(r"/collections/([^/]+)(.*)", urlparse(self.path).path)
        route = path and ROUTES.get((self.command, path[2]))
        if not route:
            return self.reply(404, {})
        try:
            with engine_lock:
                result = to_jsonable_python(route(unquote(path[1]), body))
        except (ValueError, KeyError) as error:
            return self.reply(400, {"status": {"error": str(error)}})
        return self.reply(200, {"status": "ok", "result": result})

    do_GET = do_PUT = do_POST = do_DELETE = answer

    def reply(self, status, content):
        data = json.dumps(content).encode()
        self.send_response(status)
        self.send_header("content-type", "application/json")
        self.send_header("content-length", str(len(data)))
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
threading.Thread(target=server.serve_forever, daemon=True).start()
print(f"http://127.0.0.1:{server.server_port}", flush=True)
sys.stdin.read()
