"""How much a design may hold. Each limit is far above any real design, and keeps a bad file cheap."""

MAX_NESTING = 20
MAX_ALIASES = 200
MAX_VALUES = 100_000
"""Keys, values and sections in one file, with every alias spelt out."""
MAX_UNPACKED_BYTES = 10_000_000
MAX_WORKBOOK_TAGS = 300_000
MAX_CELLS = 2_000_000
"""Counting the empty ones that lie before the last cell in use."""
MAX_TEXT = 10_000
MAX_COUNT = 1_000_000
MAX_LIST = 1_000
"""Stations, points of a curve, zones or segments in one list."""
MAX_LATERALS = 5_000
MAX_ORIFICES = 50_000
MAX_EMITTERS = 500_000
MAX_PROBLEMS = 100
