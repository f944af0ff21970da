"""Stated limits of the files that are read. Those of one request are the engine's."""

from engine.model.limits import MEBIBYTE

ROWS_ABOVE_HEADER = 50
COLUMNS = 1_000
ROW_CHARACTERS = MEBIBYTE
SHEETS = 100
REPEATED_CELLS = 1_000_000  # filled ones that an OpenDocument file writes once, with a count of rows
REQUEST_ROW_BYTES = 32 * MEBIBYTE  # all the rows of one request

# A workbook is a zip archive. Real ones unpack to 5 to 30 times their size.
UNPACKED_BYTES = 4096 * MEBIBYTE
UNPACKED_RATIO = 200
SHARED_TEXT_BYTES = 128 * MEBIBYTE
SMALL_PART_BYTES = 16 * MEBIBYTE  # the list of sheets, the styles
MERGED_RANGES = 500_000
OLD_WORKBOOK_BYTES = 64 * MEBIBYTE
