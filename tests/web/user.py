"""Someone at the page, who finds things by their labels."""

import io
from pathlib import Path

from playwright.sync_api import expect
from pypdf import PdfReader

PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)

_DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


class User:
    def __init__(self, context, address):
        context.set_default_timeout(PATIENCE_MS)
        self.context, self.address = context, address
        self.arrive()

    def arrive(self):
        self.page = self.context.new_page()
        self.page.goto(self.address)
        self.wait()

    def wait(self):
        self.page.wait_for_selector("body[data-state=current]")

    @property
    def verdict(self):
        return self.page.locator("main .verdict .word").first

    def box(self, label, within=None):
        return (within or self.page).get_by_label(label, exact=True)

    def type(self, values, within=None):
        for label, text in values.items():
            box = self.box(label, within)
            if box.evaluate("box => box.tagName") == "SELECT":
                box.select_option(label=text)
            else:
                box.fill(text)
        self.wait()

    def button(self, name, within=None):
        return (within or self.page).get_by_role("button", name=name, exact=True).first

    def press(self, name, within=None):
        self.button(name, within).click()

    def go(self, view):
        self.press(view, self.page.get_by_role("navigation"))
        expect(self.page.locator("[aria-current]")).to_have_text(view)
        self.wait()

    def unfold(self, title):
        self.page.locator(".sections summary").filter(has=self.page.get_by_text(title, exact=True)).click()

    def example(self, name):
        self.page.locator(f"[data-id={name}]").click()
        expect(self.page.locator("#form")).to_be_visible()
        self.wait()

    def choose(self, *packs):
        self.page.locator("#jurisdictions summary").click()
        for id in packs:
            self.page.locator(f"#menu-{id}").click()
        self.page.keyboard.press("Escape")
        self.wait()

    def drop(self, name, content):
        self.page.evaluate(_DROP, [name, list(content)])

    def download(self, name):
        with self.page.expect_download() as download:
            self.press(name)
        return download.value.suggested_filename, Path(download.value.path()).read_bytes()


def pdf_text(content):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages).split())
