"""Asking the CSW endpoint in this process."""

from django.test import Client
from lxml import etree

CSW, ISO = "http://www.opengis.net/cat/csw/2.0.2", "http://www.isotc211.org/2005/gmd"
CLIENT = Client(enforce_csrf_checks=True)


def parsed(response):
    assert (response.status_code, response["Content-Type"]) == (
        200,
        "application/xml; charset=utf-8",
    )
    return etree.fromstring(response.content)


def get(request="GetRecords", **parameters):
    given = {"service": "CSW", "version": "2.0.2", "request": request, "resultType": "results"}
    return parsed(CLIENT.get("/csw", given | parameters))


def post(body, media_type="application/xml"):
    return parsed(CLIENT.post("/csw", body, media_type))


def get_records(condition="", element_set="brief", types="csw:Record", **attributes):
    """The XML of a request. `condition` is the content of its filter."""
    given = "".join(f' {name}="{value}"' for name, value in attributes.items())
    constraint = (
        '<csw:Constraint version="1.1.0">'
        f'<Filter xmlns="http://www.opengis.net/ogc">{condition}</Filter></csw:Constraint>'
    )
    return (
        f'<csw:GetRecords xmlns:csw="{CSW}" service="CSW" version="2.0.2"'
        f' resultType="results"{given}>'
        f'<csw:Query typeNames="{types}"><csw:ElementSetName>{element_set}</csw:ElementSetName>'
        f"{constraint if condition else ''}</csw:Query></csw:GetRecords>"
    )


def comparison(operator, name, value, attributes=""):
    operands = f"<PropertyName>{name}</PropertyName><Literal>{value}</Literal>"
    return f"<PropertyIs{operator} {attributes}>{operands}</PropertyIs{operator}>"


def bbox(lower, upper, crs=""):
    named = f' srsName="{crs}"' if crs else ""
    return (
        "<BBOX><PropertyName>ows:BoundingBox</PropertyName>"
        f'<Envelope xmlns="http://www.opengis.net/gml"{named}>'
        f"<lowerCorner>{lower}</lowerCorner><upperCorner>{upper}</upperCorner></Envelope></BBOX>"
    )


def results(answer):
    assert answer.find("{*}Exception") is None, answer.findtext(".//{*}ExceptionText")
    return next(answer.iterfind("{*}SearchResults"), answer)


def ids(answer):
    return [
        r.findtext("{*}identifier") or r.findtext("{*}fileIdentifier/*") for r in results(answer)
    ]


def refusal(answer):
    (exception,) = answer.findall("{*}Exception")
    return exception.get("exceptionCode"), exception.get("locator"), exception[0].text
