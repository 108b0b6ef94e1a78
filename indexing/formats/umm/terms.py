"""The permitted values of UMM-S, from its specification to version 1.5."""

from indexing.vocab.vocabulary import Term, Vocabulary

SERVICE_TYPES = Vocabulary(
    "service type",
    [
        *"OPeNDAP THREDDS ESI WMS WMTS WCS CSW Harmony SWODLR TOOL MODEL".split(),
        Term("WFS", aliases=("Web Feature Service",)),
        Term("WPS", aliases=("Web Geoprocessing Service",)),
        *("WEB SERVICES", "WEB PORTAL", "International Web Portal", "SOFTWARE PACKAGE"),
        *("ECHO ORDERS", "EGI - No Processing", "ArcGIS Image Service"),
    ],
)
SUBSET_TYPES = Vocabulary("subset type", ["spatial", "temporal", "variable"])
AGGREGATIONS = Vocabulary(
    "aggregation method",
    [*"AVG COUNT SUM MIN MAX VAR".split(), Term("ANOMOLY", aliases=("ANOMALY",))],
)
INTERPOLATIONS = Vocabulary(
    "interpolation type",
    [
        *("Nearest Neighbor", "Bilinear Interpolation", "Bicubic Interpolation"),
        *("Cubic Convolution", "Distance-weighted average resampling"),
        "Elliptical Weighted Averaging",
    ],
)
QUALITY_FLAGS = Vocabulary(
    "quality flag", ["Available", "Unavailable", "Reviewed", "Not Reviewed", "Other"]
)
ORGANISATION_ROLES = Vocabulary(
    "organisation role", ["SERVICE PROVIDER", "DEVELOPER", "PUBLISHER", "AUTHOR", "ORIGINATOR"]
)
OPERATION_NAMES = Vocabulary(
    "operation",
    (
        "GetCapabilities DescribeCoverage GetCoverage GetMap GetLegendGraphic GetTile "
        "GetFeatureInfo DescribeFeatureType GetPropertyValue GetFeature GetFeatureWithLock "
        "LockFeature Transaction CreateStoredQuery DropStoredQuery ListStoredQueries "
        "DescribeStoredQueries SPATIAL_SUBSETTING TEMPORAL_SUBSETTING VARIABLE_SUBSETTING "
        "VARIABLE_AGGREGATION"
    ).split(),
)
