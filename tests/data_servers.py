"""Small data servers on loopback, for generated code to be run against."""

import json
import re
import struct

from tests.upstreams import Reply

_OK = {"HAPI": "2.0", "status": {"code": 1200, "message": "OK"}}
_PARAMETERS = [
    {"name": "Time", "type": "isotime", "units": "UTC", "length": 20, "fill": None},
    *({"name": name, "type": "double", "units": "nT", "fill": None} for name in ("B", "N", "V")),
]


def serve_hapi(web, *datasets):
    """Gives the server's address. Each dataset has one sample, at the start of any range."""
    times = {"startDate": "1997-09-02T00:00:00Z", "stopDate": "2020-01-01T00:00:00Z"}

    def info(request):
        known = request.query["id"] in datasets
        return Reply(json.dumps(_OK | times | {"parameters": _PARAMETERS}), 200 if known else 404)

    def data(request):
        names = set(request.query.get("parameters", "").split(",")) - {"", "Time"}
        return Reply(request.query["time.min"] + ",1.5" * (len(names) or 3) + "\n")

    web.put("/hapi/capabilities", json.dumps(_OK | {"outputFormats": ["csv"]}))
    web.put("/hapi/catalog", json.dumps(_OK | {"catalog": [{"id": name} for name in datasets]}))
    web.put("/hapi/info", info)
    web.put("/hapi/data", data)
    return f"{web.url}/hapi"


def asked_of_hapi(web):
    """The range of each request for data, by dataset."""
    queries = (request.query for request in web.requests if request.route == "/hapi/data")
    return {query["id"]: (query["time.min"], query["time.max"]) for query in queries}


def serve_tree(web, top, paths):
    """Files that hold their own path, below index pages like Apache's."""
    listings = {}
    for path in paths:
        web.put(top + path, path)
        folder = top
        for step in re.findall(r"[^/]+/?", path):
            listings.setdefault(folder, {"?C=N;O=D", "../", "/"}).add(step)
            folder += step
    for folder, names in listings.items():
        page = "".join(f'<a href="{name}">{name}</a>\n' for name in sorted(names))
        reply = Reply(page, headers=[("Content-Type", "text/html")])
        web.put(folder, reply)
        web.put(folder.rstrip("/"), reply)
    return web.url + top


def serve_dap(web, path, arrays, attributes):
    """DAP2 for arrays of doubles. `arrays` maps a name to its one dimension and its values."""

    def structure(chosen):
        lines = (f"Float64 {n}[{arrays[n][0]} = {len(values)}];" for n, values in chosen.items())
        return f"Dataset {{\n{''.join(lines)}\n}} test;\n"

    def data(request):
        chosen = {}
        constraint = re.sub("%5[bd]", lambda m: "[]"[m[0][2] == "d"], request.path.lower())
        for name, cut in re.findall(r"(\w+)(?:\[([\d:]+)\])?", constraint.partition("?")[2]):
            ends = [int(number) for number in cut.split(":")] if cut else [0, 999]
            chosen[name] = arrays[name][1][ends[0] : ends[-1] + 1]
        packed = (struct.pack(f">ii{len(v)}d", len(v), len(v), *v) for v in chosen.values())
        return Reply(structure(chosen).encode() + b"Data:\n" + b"".join(packed))

    web.put(f"{path}.dds", structure({name: values for name, (_, values) in arrays.items()}))
    web.put(f"{path}.das", f"Attributes {{\n{attributes}\n}}\n")
    web.put(f"{path}.dods", data)
    return web.url + path
