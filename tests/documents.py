"""Small SPASE and MMD documents for tests of the catalogue and of search."""

from xml.sax.saxutils import escape


def elements(**values):
    """A list repeats an element. A value that starts with `<` and ends with `>` is taken as XML."""
    return "".join(
        f"<{name}>{text if text.startswith('<') and text.endswith('>') else escape(text)}</{name}>"
        for name, value in values.items()
        for text in map(str, value if isinstance(value, list | tuple) else [value])
        if value is not None
    )


def spase(identifier, resource="NumericalData", title=None, header=None, **body):
    fields = {"ResourceName": title or identifier.rpartition("/")[2], "ReleaseDate": "2020-01-01"}
    fields |= {"Description": "A test record."} | (header or {})
    content = elements(ResourceID=identifier, ResourceHeader=elements(**fields), **body)
    return (
        '<Spase xmlns="http://www.spase-group.org/data/schema"><Version>2.6.1</Version>\n'
        f"<{resource}>{content}</{resource}></Spase>"
    )


def observatory(identifier, title=None, groups=(), at=None, **header):
    """`at` is the longitude and latitude of a ground station."""
    location = at and elements(
        ObservatoryRegion="Earth.Surface",
        CoordinateSystemName="GEO",
        Latitude=at[1],
        Longitude=at[0],
    )
    return spase(
        identifier, "Observatory", title, header, ObservatoryGroupID=groups, Location=location
    )


def instrument(identifier, on, title=None):
    return spase(identifier, "Instrument", title, InstrumentType="Magnetometer", ObservatoryID=on)


def time_span(start, stop=None, relative=None):
    """For the `TemporalDescription` of a SPASE dataset."""
    return elements(TimeSpan=elements(StartDate=start, StopDate=stop, RelativeStopDate=relative))


def mmd(identifier, title=None, *, spans=(), box=None, polygon=(), platform=None, **more):
    """`spans` are pairs of dates, `box` is west, south, east, north, `polygon` (lon, lat) pairs."""
    fields = {
        "metadata_identifier": identifier,
        "title": title or identifier,
        "abstract": "A test record.",
        "metadata_status": "Active",
        "temporal_extent": [elements(start_date=start, end_date=end) for start, end in spans],
        "platform": platform and elements(short_name=platform),
    }
    if box:
        extent = elements(
            rectangle=elements(**dict(zip(("west", "south", "east", "north"), box, strict=True)))
        )
        if polygon:
            ring = elements(pos=[f"{lat} {lon}" for lon, lat in [*polygon, polygon[0]]])
            shape = elements(exterior=elements(LinearRing=ring))
            extent += (
                f'<polygon><Polygon xmlns="http://www.opengis.net/gml">{shape}</Polygon></polygon>'
            )
        fields["geographic_extent"] = extent
    return f'<mmd xmlns="http://www.met.no/schema/mmd">\n{elements(**fields | more)}</mmd>'


def pds4(lid, version="1.0", title=None):
    area = elements(logical_identifier=lid, version_id=version, title=title or f"Version {version}")
    content = elements(Identification_Area=area + elements(product_class="Product_Bundle"))
    return f'<Product_Bundle xmlns="http://pds.nasa.gov/pds4/pds/v1">{content}</Product_Bundle>'
