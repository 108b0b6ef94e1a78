"""The Observation_Area or Context_Area: what was observed, when, and with what result."""

from indexing.formats.pds4 import coverage
from indexing.formats.pds4.terms import (
    PROCESSING_LEVELS,
    REGIME_FACETS,
    REGIMES,
    WAVELENGTH_RANGES,
)
from indexing.formats.pds4.values import details, prose, text, texts
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.record import Detail, Keyword, Record
from indexing.vocab.inference import SCIENCE_FACETS

_REQUIRED = ("Time_Coordinates", "Investigation_Area", "Observing_System", "Target_Identification")
_DETAILS = {
    "comment": "Comment",
    "Time_Coordinates/local_mean_solar_time": "Local mean solar time",
    "Time_Coordinates/local_true_solar_time": "Local true solar time",
    "Time_Coordinates/solar_longitude": "Solar longitude",
    "Observing_System/name": "Observing system",
    "Primary_Result_Summary/purpose": "Purpose",
    "Primary_Result_Summary/type": "Result type",
    "Primary_Result_Summary/Science_Facets/domain": "Domain",
    "Primary_Result_Summary/Science_Facets/subfacet1|subfacet2": "Science subfacet",
}


def read(area: Node, record: Record, report: Report) -> None:
    if area.name == "Observation_Area":
        report.require(area, *_REQUIRED)
    for times in area.all("Time_Coordinates"):
        record.spans += coverage.spans(times, record.kind, report)
    record.projects += texts(area, "Investigation_Area/name")
    for target in area.all("Target_Identification"):
        record.regions += coverage.regions(text(target, "name"), texts(target, "type"))
    for summary in area.all("Primary_Result_Summary"):
        _read_summary(summary, record, report)
    targets = {name.lower() for name in texts(area, "Target_Identification/name")}
    for cartography in area.descendants("Cartography"):
        coverage.read_bounds(cartography, targets, record, report)
    record.details += details(area, _DETAILS)
    phases = area.descendants("mission_phase_name")
    record.details += [Detail("Mission phase", phase.value) for phase in phases if phase.value]


def _read_summary(summary: Node, record: Record, report: Report) -> None:
    levels = summary.all("processing_level|processing_level_id|reduction_level")
    record.processing_levels += report.choices(levels, PROCESSING_LEVELS)
    if not record.description:
        record.description = prose(summary.all("description"))
    elif result := text(summary, "description"):
        record.details.append(Detail("Result", result))
    for facets in summary.all("Science_Facets"):
        record.wavebands += report.choices(facets.all("wavelength_range"), WAVELENGTH_RANGES)
        if path := tuple(texts(facets, "discipline_name|facet1|facet2")):
            record.keywords.append(Keyword(path, SCIENCE_FACETS))
    for regime in texts(summary, "data_regime"):
        if band := WAVELENGTH_RANGES.match(regime):
            record.wavebands.append(band)
        elif known := REGIMES.match(regime):
            record.keywords.append(Keyword(REGIME_FACETS[known], SCIENCE_FACETS))
        else:
            record.details.append(Detail("Data regime", regime))
