import os
import tempfile

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Tests leave nothing in the user's cache folder.
_cache = tempfile.TemporaryDirectory()
os.environ["SEPTICHECK_CACHE"] = _cache.name
