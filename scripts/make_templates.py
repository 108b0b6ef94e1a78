"""Write the spreadsheet templates from the item table: `python -m scripts.make_templates`."""

from pathlib import Path

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from indexing.formats.ivoa.items import ITEMS, OBJECT_TYPES, QUALITIES, VALIDATION_LEVELS, Item

FOLDER = Path(__file__).parent.parent / "static" / "templates"
CHOICES = {
    "Type": OBJECT_TYPES,
    "Relationship": "primary mirror-of service-for derived-from copy-of served-by".split(),
    "DataQuality": list(QUALITIES),
    "ResourceValidationLevel": list(VALIDATION_LEVELS),
}


def advice(item: Item) -> str:
    sentences = [
        item.meaning,
        f"Unit: {item.unit}." if item.unit else "",
        f"Values: {', '.join(CHOICES[item.name])}." if item.name in CHOICES else "",
        "Put semicolons between values." if item.several else "",
    ]
    return " ".join(filter(None, sentences))


def add_headings(sheet: Worksheet) -> None:
    for number, item in enumerate(ITEMS.values(), start=1):
        column = get_column_letter(number)
        cell = sheet.cell(1, number, item.name)
        cell.font = Font(bold=True)
        cell.fill = PatternFill("solid", fgColor="FFE699" if item.required else "E7ECF4")
        cell.comment = Comment(advice(item), "Orrery", height=140, width=320)
        sheet.column_dimensions[column].width = max(20, len(item.name) + 3)
        if item.unit is None:
            # As text, or a spreadsheet turns version 1.10 into 1.1.
            sheet.column_dimensions[column].number_format = "@"
        if item.name in CHOICES:
            choices = DataValidation("list", f'"{",".join(CHOICES[item.name])}"', allow_blank=True)
            choices.add(f"{column}2:{column}10000")
            sheet.add_data_validation(choices)
    sheet.freeze_panes = "B2"


def add_guide(sheet: Worksheet) -> None:
    sheet.append(["Fill in a row per data object on the sheet Objects. Yellow is required."])
    sheet.append(["Item", "Required", "Meaning", "Example"])
    for item in ITEMS.values():
        sheet.append([item.name, "yes" if item.required else None, advice(item), item.example])
        sheet.cell(sheet.max_row, 3).alignment = Alignment(wrap_text=True)
    for cell in sheet[2]:
        cell.font = Font(bold=True)
    for column, width in zip("ABCD", (38, 10, 80, 40), strict=True):
        sheet.column_dimensions[column].width = width


def main() -> None:
    # The byte-order mark keeps Excel in UTF-8 when the file is saved again.
    (FOLDER / "discovery-template.csv").write_text(",".join(ITEMS) + "\n", "utf-8-sig")
    book = Workbook()
    book.remove(book.worksheets[0])
    add_headings(book.create_sheet("Objects"))
    add_guide(book.create_sheet("Guide"))
    book.save(FOLDER / "discovery-template.xlsx")


if __name__ == "__main__":
    main()
