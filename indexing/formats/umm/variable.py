"""UMM-Var: one variable of a collection."""

from indexing.formats.report import Report
from indexing.formats.umm import common
from indexing.formats.umm.members import Member
from indexing.record import Detail, Record, Variable

REQUIRED = ("Name", "LongName", "Definition")
_DETAILS = {
    "VariableType": "Variable type",
    "VariableSubType": "Variable subtype",
    "Scale": "Scale",
    "Offset": "Offset",
    "FillValues/Value": "Fill values",
    "AcquisitionSourceName": "Acquired by",
    "MeasurementIdentifiers/MeasurementContextMedium": "Medium",
    "MeasurementIdentifiers/MeasurementObject": "Measured object",
    "MeasurementIdentifiers/MeasurementName/MeasurementObject": "Measured object",
    "MeasurementIdentifiers/MeasurementQuantities/Value": "Measured quantity",
    "MeasurementIdentifiers/MeasurementName/MeasurementQuantity": "Measured quantity",
}


def read(umm: Member, record: Record, report: Report) -> None:
    record.description = umm.paragraphs("Definition")
    record.alternate_names += umm.texts("Alias")
    record.variables = [
        Variable(
            record.title,
            key=umm.text("Name"),
            description=umm.text("Definition"),
            units=umm.text("Units"),
            quantities=tuple(umm.texts("StandardName")),
            group=umm.text("Sets/Name").strip("/"),
            data_type=umm.text("DataType"),
            fill_value=", ".join(dict.fromkeys(v.written for v in umm.all("FillValues/Value"))),
            valid_min=umm.first("ValidRanges").text("Min"),
            valid_max=umm.first("ValidRanges").text("Max"),
            shape=" × ".join(size.value for size in umm.cells("Dimensions/Size")),
        )
    ]
    record.details = umm.details(_DETAILS)
    record.details += [
        Detail("Dimension", dimension.phrase("Name", "Size"))
        for dimension in umm.all("Dimensions")
        if dimension.text("Name")
    ]
    record.details += [
        Detail("Valid range", f"{limits.text('Min')} to {limits.text('Max')}")
        for limits in umm.all("ValidRanges")
        if limits.text("Min") and limits.text("Max")
    ]
    common.read(umm, record, report)
