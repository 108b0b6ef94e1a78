"""Small SPASE documents for tests to vary."""

from indexing.formats.files import parse
from indexing.formats.spase import READER

HEADER = """<ResourceHeader><ResourceName>Name</ResourceName><ReleaseDate>2020-01-01</ReleaseDate>
<Description>Text.</Description>
<Contact><PersonID>spase://X/Team</PersonID><Role>Author</Role></Contact></ResourceHeader>"""
ACCESS = """<AccessInformation><RepositoryID>spase://X/Archive</RepositoryID><Format>CDF</Format>
<AccessURL><URL>https://example.org/data</URL></AccessURL></AccessInformation>"""
FULL = """<Spase xmlns="http://www.spase-group.org/data/schema"><Version>2.7.1</Version>
<Status>Ongoing</Status>
<MetadataRightsList><Rights><RightsURI>https://example.org/m</RightsURI></Rights></MetadataRightsList>
<NumericalData><ResourceID>
  spase://X/Data/S+E 1 </ResourceID>
<ResourceHeader><ResourceName>Field  data</ResourceName><AlternateName>FD</AlternateName>
<DOI>https://doi.org/10.5072/fd</DOI><ReleaseDate>2021-02-03T04:05:06</ReleaseDate>
<RevisionHistory><RevisionEvent><ReleaseDate>2020-01-01T00:00:00</ReleaseDate><Note>First.</Note>
</RevisionEvent></RevisionHistory><ExpirationDate>2030-01-01T00:00:00</ExpirationDate>
<Description>One.<!-- aside -->

* Two.</Description><Acknowledgement>Thank us.</Acknowledgement>
<PublicationInfo><Authors>Team A; Team B</Authors><PublishedBy>Archive</PublishedBy>
<PublicationDate>2019-05-01T00:00:00</PublicationDate></PublicationInfo>
<Funding><Agency>Council</Agency><Project>Fields</Project><AwardNumber>7</AwardNumber></Funding>
<Contact><PersonID>spase://X/Team</PersonID><Role>Co-Investigator</Role></Contact>
<Contact><PersonID>spase://X/Team</PersonID><Role>Author</Role></Contact>
<InformationURL><Name>Guide</Name><URL>https://example.org/guide</URL></InformationURL>
<Association><AssociationID>spase://X/All</AssociationID><AssociationType>PartOf</AssociationType>
<Note>Whole</Note></Association><PriorID>spase://X/Old</PriorID></ResourceHeader>
<AccessInformation><RepositoryID>spase://X/Archive</RepositoryID>
<AccessRights>Restricted</AccessRights><AccessURL><Name>Server</Name>
<URL>https://example.org/api</URL><Style>HAPI</Style><ProductKey>A</ProductKey>
<ProductKey>B</ProductKey></AccessURL><Format>CSV</Format><Acknowledgement>Cite.</Acknowledgement>
<RightsList><Rights><RightsIdentifier>CC0-1.0</RightsIdentifier><RightsName>Zero</RightsName>
<RightsURI>https://example.org/zero</RightsURI></Rights></RightsList></AccessInformation>
<ProcessingLevel>Calibrated</ProcessingLevel><ProviderName>Lab</ProviderName>
<ProviderResourceName>fd_l2</ProviderResourceName><ProviderVersion>3</ProviderVersion>
<InstrumentID>spase://X/MAG</InstrumentID><InstrumentID>spase://X/MAG</InstrumentID>
<MeasurementType> magnetic field </MeasurementType>
<TemporalDescription><TimeSpan><StartDate>1807-12-31T24:00:00</StartDate>
<RelativeStopDate>P2D</RelativeStopDate></TimeSpan><Cadence>PT0.1875S</Cadence></TemporalDescription>
<SpectralRange>Optical</SpectralRange><ObservedRegion>Earth.Magnetosphere</ObservedRegion>
<SpatialCoverage><CoordinateSystem><CoordinateSystemName>GEO</CoordinateSystemName></CoordinateSystem>
<NorthernmostLatitude>70</NorthernmostLatitude><SouthernmostLatitude>60</SouthernmostLatitude>
<EasternmostLongitude>190</EasternmostLongitude><WesternmostLongitude>170</WesternmostLongitude>
</SpatialCoverage><Caveats>Gaps.</Caveats><Keyword>storms</Keyword><Keyword>TBD</Keyword>
<InputResourceID>spase://X/Raw</InputResourceID>
<Parameter><Name>Field</Name><Set>Vectors</Set><ParameterKey>B</ParameterKey><!-- aside -->
<Description>Mean.</Description><Caveats>Noisy.</Caveats><Units>nT</Units>
<CoordinateSystem><CoordinateSystemName>GSE</CoordinateSystemName></CoordinateSystem>
<Structure><Size>3</Size><Element><Name>Bx</Name><Index>1</Index><Units>T</Units></Element></Structure>
<Field><Qualifier>Vector</Qualifier><FieldQuantity>Magnetic</FieldQuantity></Field></Parameter>
</NumericalData></Spase>"""


def read(document):
    """What the reader states, before any value is folded or inferred."""
    parsed, _ = parse("record.xml", document if isinstance(document, bytes) else document.encode())
    assert READER.recognises(parsed)
    return list(READER.read(parsed))


def resource(name, body, identifier="spase://X/A"):
    return f"<{name}><ResourceID>{identifier}</ResourceID>{body}</{name}>"


def spase(*children):
    return f"<Spase><Version>2.6.1</Version>{''.join(children)}</Spase>"


def one(name, body):
    return read(spase(resource(name, body)))[0]


def dataset(body="", header=HEADER, access=ACCESS):
    return one("NumericalData", f"{header}{access}<MeasurementType>Dust</MeasurementType>{body}")


def element(path, text):
    for name in reversed(path.split("/")):
        text = f"<{name}>{text}</{name}>"
    return text


def problems(reading):
    return [(finding.code, finding.element) for finding in reading.findings]


def links(record):
    return [(link.relation, link.target or link.name) for link in record.references]
