"""All that the browser keeps, as it comes with each request, and what follows from it."""

from base64 import b64decode
from datetime import date
from functools import cached_property
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BaseModel, Field, ValidationError

from checker.design import Design
from checker.design.catalog import Entry
from checker.design.fields import Kind
from checker.design.tree import tree_of
from checker.errors import InputError, Problem
from checker.hydraulics import Analysis, analyse
from checker.language.pack import Pack
from checker.review.checking import check_design
from checker.review.needs import label_of
from checker.review.record import Record, apply, parse_record
from checker.review.record.applying import check_belongs
from checker.review.result import Review
from checker.web.boxes import Box, box_for, sentence
from checker.web.shelf import Shelf
from checker.web.typed import Reading, at, filled, read_form

View = Literal["start", "design", "compare", "review", "resubmittal", "inspection", "documents"]


def _bounded(typed: dict[str, Any]) -> dict[str, Any]:
    tree_of(typed, "The form")
    return typed


Boxes = Annotated[dict[str, Any], AfterValidator(_bounded)]


class Upload(BaseModel):
    name: str = Field(max_length=300)
    data: str
    """In base64."""

    @property
    def content(self) -> bytes:
        try:
            return b64decode(self.data, validate=True)
        except ValueError:
            raise InputError(Problem("did not arrive whole. Open it again.", self.name)) from None


class Earlier(BaseModel):
    name: str = ""
    design: Boxes


class Work(BaseModel):
    view: View = "start"
    design: Boxes | None = None
    packs: list[str] = []
    pack: str = ""
    """Of the chosen packs, the one whose results are shown."""
    file: str = ""
    """The name of the file that the design came from."""
    records: dict[str, str] = {}
    """The text of each pack's review record."""
    earlier: Earlier | None = None
    readings: Boxes = {}
    """By kind of visit."""
    visit: Literal["as_built", "service"] = "as_built"
    drafts: Boxes = {}
    """Notes, waivers and items that are typed and not yet recorded."""
    settings: Boxes = {}
    everything: bool = False


class Message(BaseModel):
    work: Work = Work()
    touched: list[str] = Field([], max_length=5000)
    refused: dict[str, str] = {}
    """By box, why the last action was not done."""
    upload: Upload | None = None
    given: dict[str, str] = {}
    """The particulars of an action."""


def parse_message(body: bytes) -> Message:
    try:
        return Message.model_validate_json(body)
    except ValidationError as error:
        faults = error.errors()[:10]
        raise InputError(
            Problem(f"{one['msg']}.", field=".".join(map(str, one["loc"]))) for one in faults
        ) from None


class Desk:
    """One request's work, read and checked as far as it is asked for."""

    def __init__(self, message: Message, shelf: Shelf) -> None:
        self.message, self.work, self.shelf = message, message.work, shelf
        self.typed = self.work.design or {}
        chosen = dict.fromkeys(self.work.packs)
        self.packs = [shelf.packs[id] for id in chosen if id in shelf.packs]
        self.gone = [id for id in chosen if id not in shelf.packs]
        """Chosen when the server was last started with other packs."""
        shown = [pack for pack in self.packs if pack.id == self.work.pack] or self.packs
        self.pack = shown[0] if shown else None
        self._plain: dict[str, Review] = {}
        self._standing: dict[str, Review] = {}

    def given(self, name: str) -> str:
        return self.message.given.get(name, "")

    def text(self, path: str) -> str:
        """What is typed in a box."""
        typed = at(vars(self.work), path)
        return typed.strip() if isinstance(typed, str) else ""

    def box(self, path: str, label: str, help: str = "", kind: Kind | None = None, **looks: Any) -> Box:
        """A box that is no input of the design. Its error may be why an action was refused."""
        entry = Entry(path, label, help, (), kind)
        error = self.message.refused.get(path, "")
        if kind and not error:
            try:
                kind.read(self.text(path))
            except ValueError as wrong:
                error = str(wrong)
        return box_for(path, entry, self.text(path), error)._replace(**looks)

    def day(self, path: str) -> date | None:
        try:
            day: date | None = Kind("date").read(self.text(path))
        except ValueError as error:
            raise InputError(Problem(str(error), field=path)) from None
        return day

    @cached_property
    def reading(self) -> Reading:
        return read_form(self.typed, self.packs)

    @property
    def design(self) -> Design:
        return self.reading.design

    @cached_property
    def blank(self) -> bool:
        return not set(filled(self.typed)) - {"format"}

    @cached_property
    def analysis(self) -> Analysis:
        return analyse(self.design)

    @cached_property
    def wrong(self) -> dict[str, str]:
        """By path, a sentence on each value that is left out."""
        said = {}
        for path, cause in self.reading.errors.items():
            label = label_of(path, self.design, self.pack)
            said[path] = sentence(label, cause) if cause[:1].islower() else f"{label}: {cause}"
        return said

    def whole_design(self) -> Design:
        """For anything that is recorded or leaves the page, which must not rest on part of the form."""
        if self.wrong:
            raise InputError(f"Put the design right first. {' '.join(list(self.wrong.values())[:3])}")
        return self.design

    def chosen_pack(self) -> Pack:
        if self.pack is None:
            raise InputError("Choose a jurisdiction first.")
        return self.pack

    @cached_property
    def records(self) -> dict[str, Record]:
        texts = {pack.id: self.work.records.get(pack.id) for pack in self.packs}
        return {id: parse_record(text, "The review record") for id, text in texts.items() if text}

    @property
    def record(self) -> Record | None:
        return self.records.get(self.pack.id) if self.pack else None

    def plain(self, pack: Pack) -> Review:
        """The check alone. A record fixes the date of the rules."""
        if pack.id not in self._plain:
            day = self.records[pack.id].as_of if pack.id in self.records else None
            self._plain[pack.id] = check_design(self.design, pack, day, self.analysis)
        return self._plain[pack.id]

    def review(self, pack: Pack) -> Review:
        """With the reviewer's decisions and waivers, unless they were made on another site."""
        if pack.id not in self._standing:
            review = self.plain(pack)
            if pack.id in self.records and not self.of_another_site(pack):
                review = apply(self.records[pack.id], review)
            self._standing[pack.id] = review
        return self._standing[pack.id]

    def of_another_site(self, pack: Pack) -> bool:
        try:
            check_belongs(self.records[pack.id], self.plain(pack))
        except InputError:
            return True
        return False


class Done(NamedTuple):
    """What an action changes in the browser's work, by path, and what to tell the user."""

    changes: dict[str, Any]
    said: str
