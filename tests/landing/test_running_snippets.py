"""Each kind of snippet is run with its real library, which is pointed at loopback."""

import json
import socket
import threading
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from unittest.mock import create_autospec

import pytest

from indexing.record import (
    AccessPoint,
    DataFile,
    Kind,
    Protocol,
    Record,
    ServiceOptions,
    Span,
    Variable,
)
from portal.landing.selection import Selection
from portal.landing.snippets import snippets
from tests.data_servers import asked_of_hapi, serve_dap, serve_hapi, serve_tree
from tests.upstreams import Reply, Web

pytestmark = pytest.mark.slow

STORM = Selection("2003-10-28", "2003-10-31", "0,40,30,70", ("V", "B", "sst"))
EXCLUSIVE = ("2003-10-28T00:00:00Z", "2003-11-01T00:00:00Z")
ARCHIVE = [
    "readme.txt",
    "2002/mag_20021028_v01.cdf",
    *(f"2003/mag_2003{day}_v01.cdf" for day in ("1027", "1028", "1031", "1101")),
    "2004/mag_20041028_v01.cdf",
]
OF_THE_STORM = ["2003/mag_20031028_v01.cdf", "2003/mag_20031031_v01.cdf"]
VOTABLE = """<VOTABLE version="1.3" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">
<RESOURCE type="results"><INFO name="QUERY_STATUS" value="OK"/><TABLE>
<FIELD name="ra" datatype="double"/><DATA><TABLEDATA><TR><TD>83.8</TD></TR></TABLEDATA></DATA>
</TABLE></RESOURCE></VOTABLE>"""


@pytest.fixture(autouse=True)
def _kept_on_this_machine(monkeypatch, tmp_path):
    def look_up(host, *arguments, real=socket.getaddrinfo, **options):
        assert host in ("127.0.0.1", "localhost"), f"a snippet tried to reach {host}"
        return real(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("AWS_EC2_METADATA_DISABLED", "true")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def web():
    with Web() as server:
        yield server


def dataset(*access, **fields):
    usual = {
        "id": "x",
        "standard": "spase",
        "spans": [Span(datetime(1997, 9, 2, tzinfo=UTC))],
        "variables": [Variable(name) for name in ("V", "N", "B", "sst")],
    }
    return Record(kind=Kind.DATASET, title="X", access=[*access], **usual | fields)


def run(record, selection=STORM, services=(), number=0):
    """What the snippet leaves in `data`."""
    names = {}
    exec(snippets(record, selection.within(record), services)[number].code, names)
    return names["data"]


def body_of(request):
    return request.rfile.read(int(request.headers["Content-Length"])).decode()


def contents(paths):
    return [Path(path).read_text() for path in paths]


def test_hapi_is_asked_for_the_range_and_the_ticked_parameters_that_it_has(web):
    data = run(dataset(AccessPoint(serve_hapi(web, "AC"), Protocol.HAPI, keys=["AC"])))
    assert asked_of_hapi(web) == {"AC": EXCLUSIVE}
    assert data.dtype.names == ("Time", "B", "V")


def test_hapi_without_a_key_lists_its_datasets(web):
    data = run(dataset(AccessPoint(serve_hapi(web, "AC"), Protocol.HAPI)))
    assert data["catalog"] == [{"id": "AC"}]


def test_cdaweb_is_asked_for_the_range_and_its_file_is_read(web, monkeypatch, tmp_path):
    import cdasws
    import cdflib

    with cdflib.cdfwrite.CDF(tmp_path / "made.cdf") as made:
        shape = {"Data_Type": 45, "Num_Elements": 1, "Rec_Vary": True, "Dim_Sizes": []}
        made.write_var({"Variable": "B"} | shape, {"VAR_TYPE": "data"}, [1.5, 2.5])
    file = web.put("/made.cdf", (tmp_path / "made.cdf").read_bytes())
    posted = []

    def xml(root, *items):
        return f'<{root} xmlns="http://cdaweb.gsfc.nasa.gov/schema">{"".join(items)}</{root}>'

    def result(request):
        posted.append(body_of(request))
        empty = "<MimeType/><StartTime/><EndTime/><LastModified/><Length>1</Length>"
        return Reply(xml("DataResult", xml("FileDescription", f"<Name>{file}</Name>", empty)))

    texts = "<ShortDescription/><LongDescription/>"
    offered = (xml("VariableDescription", f"<Name>{name}</Name>", texts) for name in "BN")
    web.put("/datasets/AC_H0_MFI/variables", xml("Variables", *offered))
    web.put("/datasets", result)
    monkeypatch.setattr(cdasws, "CdasWs", partial(cdasws.CdasWs, endpoint=f"{web.url}/"))
    form = "https://cdaweb.gsfc.nasa.gov/cgi-bin/eval2.cgi?dataset=ac_h0_mfi"

    data = run(dataset(AccessPoint(form, Protocol.HTTP)))

    assert list(data["B"].values) == [1.5, 2.5]
    for asked in ("2003-10-28T00:00:00", "2003-11-01T00:00:00", ">AC_H0_MFI<", ">B<"):
        assert asked in posted[0]
    assert ">N<" not in posted[0]


def test_earthaccess_is_called_as_its_signatures_and_its_query_builder_allow(monkeypatch):
    """Its login has fixed hosts, so it cannot be pointed at loopback."""
    import earthaccess

    for name in ("login", "search_data", "download"):
        monkeypatch.setattr(earthaccess, name, create_autospec(getattr(earthaccess, name)))

    run(dataset(standard="umm", doi="10.5067/X", alternate_names=["MOD04"], version="6"))

    asked = dict(earthaccess.search_data.call_args.kwargs)
    assert asked.pop("count") == 10
    assert earthaccess.DataGranules().parameters(**asked).params == {
        "short_name": "MOD04",
        "version": "6",
        "temporal": ["2003-10-28T00:00:00Z,2003-10-31T23:59:59Z"],
        "bounding_box": "0.0,40.0,30.0,70.0",
    }
    earthaccess.download.assert_called_once_with(earthaccess.search_data.return_value, "data/x")


def test_harmony_is_asked_for_the_subset_and_its_result_is_saved(web, monkeypatch):
    import harmony

    def local_client(real=harmony.Client):
        client = real(env=harmony.Environment.LOCAL, should_validate_auth=False, token="made-up")
        client.config.localhost_port = web.server_port
        return client

    def job(request):
        posted.append(body_of(request))
        links = [{"rel": "data", "href": web.put("/out/cut.nc", "cut")}]
        return Reply(json.dumps({"status": "successful", "links": links}))

    posted = []
    web.put("/C1234-X/ogc-api-coverages/1.0.0/collections/parameter_vars/coverage/rangeset", job)
    monkeypatch.setattr(harmony, "Client", local_client)
    service = dataset(service=ServiceOptions("Harmony", ["spatial", "temporal", "variable"]))

    data = run(dataset(id="C1234-X", standard="umm"), services=[service], number=1)

    assert contents(data) == ["cut"]
    for asked in ("lat(40.0:70.0)", "lon(0.0:30.0)", 'time("2003-10-28T00:00:00+00:00":', "sst"):
        assert asked in posted[0]


def test_files_are_downloaded_once_whatever_their_mirrors(web):
    urls = [web.put(path, path) for path in ("/a.nc", "/b.csv", "/mirror/a.nc")]
    data = run(dataset(*(AccessPoint(url, Protocol.HTTP) for url in urls)))
    assert sorted(contents(data)) == ["/a.nc", "/b.csv"]


@pytest.mark.parametrize(
    ("paths", "expected"),
    [
        (ARCHIVE, OF_THE_STORM),
        ([f"m_2003{month}01.cdf" for month in ("09", "10", "11")], ["m_20031001.cdf"]),
        ([f"v2/2003/{day}/a.dat" for day in (101, 301, 305)], ["v2/2003/301/a.dat"]),
        ([f"2003/10/{day}/a.fits" for day in (27, 28)], ["2003/10/28/a.fits"]),
        (["events.csv"], ["events.csv"]),
    ],
)
def test_a_web_folder_gives_the_files_of_the_chosen_days(web, paths, expected):
    data = run(dataset(AccessPoint(serve_tree(web, "/pub/mag/", paths), Protocol.HTTP)))
    assert contents(data) == expected
    assert not [request for request in web.requests if "2004" in request.route]


def test_a_large_folder_is_not_downloaded_whole(web, capsys):
    top = serve_tree(web, "/pub/mag/", [f"{number:03}.dat" for number in range(100)])
    assert len(run(dataset(AccessPoint(top, Protocol.HTTP)), Selection())) == 3
    assert "Stopped early" in capsys.readouterr().out


def test_an_ftp_folder_gives_the_files_of_the_chosen_days(tmp_path):
    from pyftpdlib.authorizers import DummyAuthorizer
    from pyftpdlib.handlers import FTPHandler
    from pyftpdlib.servers import FTPServer

    for path in ARCHIVE:
        (file := tmp_path / "ftp" / "mag" / path).parent.mkdir(parents=True, exist_ok=True)
        file.write_text(path)
    handler = type("Handler", (FTPHandler,), {"authorizer": DummyAuthorizer()})
    handler.authorizer.add_anonymous(str(tmp_path / "ftp"))
    with FTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        top = f"ftp://127.0.0.1:{server.address[1]}/mag/"
        assert contents(run(dataset(AccessPoint(top, Protocol.FTP)))) == OF_THE_STORM


def test_an_s3_folder_gives_the_files_of_the_chosen_days_and_a_key_its_file(web, monkeypatch):
    def listing(request):
        prefix = request.query["prefix"]
        below = (f"mag/{p}".removeprefix(prefix) for p in ARCHIVE if f"mag/{p}".startswith(prefix))
        items = {
            f"<CommonPrefixes><Prefix>{prefix}{name.partition('/')[0]}/</Prefix></CommonPrefixes>"
            if "/" in name
            else f"<Contents><Key>{prefix}{name}</Key><Size>1</Size></Contents>"
            for name in below
        }
        return Reply(f"<ListBucketResult>{''.join(items)}</ListBucketResult>")

    web.put("/bucket", listing)
    for path in ARCHIVE:
        web.put(f"/bucket/mag/{path}", Reply(path, headers=[("Content-Length", len(path))]))
    monkeypatch.setenv("AWS_ENDPOINT_URL", web.url)

    assert contents(run(dataset(AccessPoint("s3://bucket/mag/", Protocol.S3)))) == OF_THE_STORM
    one = run(dataset(AccessPoint("s3://bucket/mag/readme.txt", Protocol.S3)))
    assert one.read_text() == "readme.txt"


def test_opendap_is_cut_to_the_selection_and_a_hyrax_folder_is_listed(web):
    arrays = {
        "time": ("time", [26, 27, 30, 31]),
        "sst": ("time", [1, 2, 3, 4]),
        "other": ("time", [0, 0, 0, 0]),
    }
    units = 'time { String units "days since 2003-10-01"; }'
    url = serve_dap(web, "/opendap/sst/2003/a_20031028.nc", arrays, units)
    grid = serve_dap(web, "/opendap/b.nc", {"lon": ("lon", [10, 175, 185, 350])}, "")
    web.put("/opendap/sst/contents.html", '<a href="2003/contents.html"><a href="../">')
    web.put("/opendap/sst/2003/contents.html", '<a href="a_20031028.nc.dmr.html">')

    data = run(dataset(AccessPoint(f"{url}.html", Protocol.OPENDAP)))
    assert (list(data.data_vars), list(data.sst.values)) == (["sst"], [2, 3])
    pacific = run(dataset(AccessPoint(grid, Protocol.OPENDAP)), Selection(bbox="170,0,-170,10"))
    assert list(pacific.lon.values) == [175, 185]
    (granule,) = run(dataset(AccessPoint(f"{web.url}/opendap/sst/", Protocol.OPENDAP)))
    assert granule.sizes == {"time": 4}


def test_wms_is_asked_for_the_layer_and_version_of_its_address(web):
    link = f'<OnlineResource xmlns:x="http://www.w3.org/1999/xlink" x:href="{web.url}/wms"/>'
    layers = "".join(
        f"<Layer><Name>{name}</Name><Title>{name}</Title>"
        '<Extent name="time">2003-10-01,2003-10-29</Extent></Layer>'
        for name in ("first", "ozone")
    )
    capabilities = (
        '<WMT_MS_Capabilities version="1.1.1"><Service><Name>WMS</Name>'
        f"{link}</Service><Capability><Request><GetMap><DCPType><HTTP><Get>{link}</Get></HTTP>"
        f"</DCPType></GetMap></Request>{layers}</Capability></WMT_MS_Capabilities>"
    )
    png = Reply("map", headers=[("Content-Type", "image/png")])
    url = web.put("/wms", lambda r: png if r.query["request"] == "GetMap" else Reply(capabilities))

    data = run(dataset(AccessPoint(f"{url}?VERSION=1.1.1&LAYERS=ozone&BBOX=1,2,3,4", Protocol.WMS)))

    assert data.read_text() == "map"
    asked = [web.requests[-1].query[name] for name in ("layers", "version", "bbox", "time")]
    assert asked == ["ozone", "1.1.1", "0.0,40.0,30.0,70.0", "2003-10-29"]


def test_features_are_downloaded_for_the_area(web):
    data = run(dataset(AccessPoint(web.put("/wfs", "features"), Protocol.WFS, keys=["buoys"])))
    assert contents(data) == ["features"]
    assert web.requests[0].query["bbox"].startswith("40,0,70,30")


@pytest.mark.parametrize(
    "protocol", [Protocol.TAP, Protocol.CONE_SEARCH, Protocol.SIA, Protocol.SSA]
)
def test_virtual_observatory_services_give_a_table(web, protocol):
    web.put("/vo/sync", lambda request: body_of(request) and Reply(VOTABLE))
    data = run(dataset(AccessPoint(web.put("/vo", VOTABLE), protocol)))
    assert list(data["ra"]) == [83.8]


def test_a_pds4_table_is_read_from_the_folder():
    Path("mag.csv").write_bytes(b"1.5\r\n")
    Path("mag.xml").write_text(
        '<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1"><File_Area_Observational>'
        "<File><file_name>mag.csv</file_name></File><Table_Delimited><offset>0</offset>"
        "<records>1</records><record_delimiter>Carriage-Return Line-Feed</record_delimiter>"
        "<field_delimiter>Comma</field_delimiter><Record_Delimited><fields>1</fields>"
        "<groups>0</groups><Field_Delimited><name>B</name><data_type>ASCII_Real</data_type>"
        "</Field_Delimited></Record_Delimited></Table_Delimited></File_Area_Observational>"
        "</Product_Observational>"
    )
    assert list(run(dataset(standard="pds4", files=[DataFile("mag.csv")]))[0]["B"]) == [1.5]
