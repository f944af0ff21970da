"""Stated limits. Input past one is refused before any real work is done on it."""

MEBIBYTE = 1024 * 1024

RULEBOOK_BYTES = 8 * MEBIBYTE
RULEBOOK_FILES = 200
TABLE_FILE_CELLS = 1_000_000
YAML_DEPTH = 32
YAML_NODES = 500_000  # in one file, with every alias expanded
EXTENSION_DEPTH = 16
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 40
EXPANDED_DEPTH, EXPANDED_PARTS = 60, 10_000  # of a formula, with its named formulas and bands written out
PROGRESSIVE_BANDS = 40
NESTED_THINGS = 7
NESTED_AGGREGATES = 3

REQUEST_BYTES = 16 * MEBIBYTE
REQUEST_DEPTH = 16
REQUEST_THINGS = 100_000
TEXT_CHARACTERS = 500
INTEGER_DIGITS = 15
DECIMAL_DIGITS = 30
FIRST_YEAR, LAST_YEAR = 1900, 2199
REPORTED_PROBLEMS = 200
PRODUCTION_REQUESTS = 100  # that are answered together

AGGREGATED_ITEMS = 5_000_000  # visited while answering one request
VALUE_BITS = 1_000_000  # of a computed fraction's numerator and denominator together
