"""A SPASE dataset that has no findings, for tests of quality."""

from tests.documents import elements, spase


def sound_dataset(identifier, title=None, *, links=("ftp://example.org/",), style=None, **body):
    urls = [elements(URL=link, Style=style) for link in links]
    access = elements(RepositoryID="spase://X/Repository/Main", AccessURL=urls, Format="CDF")
    header = {"Contact": elements(PersonID="spase://X/Person/Sample.Team", Role="Publisher")}
    body = {"AccessInformation": access, "MeasurementType": "MagneticField"} | body
    return spase(identifier, title=title, header=header, **body)
