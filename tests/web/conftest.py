import json
import os
import shutil
import subprocess
import sys

import pytest
from starlette.testclient import TestClient

from checker.web.app import create_app
from tests.tools import lacking
from tests.web.user import User

FLAGS = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


@pytest.fixture(scope="session")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1:8470")


@pytest.fixture(scope="session")
def address():
    """The real command, on a free port of this machine."""
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--format", "json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield json.loads(server.stdout.readline())["url"]
        finally:
            server.terminate()


@pytest.fixture(scope="session")
def browser():
    named = os.environ.get("SEPTICHECK_BROWSER")
    names = [named] if named else ["chromium", "chromium-browser", "google-chrome"]
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        lacking("The browser tests need Chromium on PATH, or its path in SEPTICHECK_BROWSER.")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=FLAGS.split())


@pytest.fixture
def user(browser, address):
    """Any script error, breach of the content policy or request to another host fails the test."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    context.on("request", lambda sent: sent.url.startswith((address, "blob:")) or faults.append(sent.url))
    yield User(context, address)
    context.close()
    assert not faults
