import os
import tempfile

import pytest
from hypothesis import settings

from tests.tools import need_pango

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Tests leave nothing in the user's cache folder.
_cache = tempfile.TemporaryDirectory()
os.environ["SEPTICHECK_CACHE"] = _cache.name


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    if item.get_closest_marker("pango"):
        need_pango()
