"""Prints each row of a workbook as its sheet and its typed cells, by a reader that is not ours."""
import sys

import openpyxl

for sheet in openpyxl.load_workbook(sys.argv[1]):
    for row in sheet.iter_rows():
        print(sheet.title, *(f"{cell.data_type}:{cell.value}" for cell in row), sep="|")
