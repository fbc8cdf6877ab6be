"""`rules show`."""

from argparse import Namespace
from dataclasses import asdict, replace

from checker.cli.output import check_output, print_json, say, wrote
from checker.errors import InputError, hint
from checker.report.rulebook import rule_book
from checker.report.rulebook_text import book_text
from checker.resources import folder
from checker.review.packs import load_pack


def show(arguments: Namespace) -> int:
    check_output(arguments.output, (".pdf", ".html"))
    pack = load_pack(arguments.pack)
    if arguments.as_of and not pack.in_force(arguments.as_of):
        raise InputError(f"'{pack.id}' was not in force on {arguments.as_of.isoformat()}.")
    pack = pack.on(arguments.as_of) if arguments.as_of else pack.nearest_edition()
    only = [name.lower() for name in arguments.names]
    known = {block.name for layer in pack.layers.values() for block in layer.blocks}
    for name in only:
        if name not in known:
            raise InputError(f"'{pack.id}' has nothing called '{name}'.{hint(name, known)}")
    book = rule_book(pack, own=arguments.own, only=only, examples=not arguments.no_examples)
    if only and not book.chapters:
        raise InputError(f"That is not among the rules shown, which are those of '{pack.id}' {pack.period}.")
    if arguments.output:
        from checker.report.documents import render, save_document

        shipped = any(layer.path.is_relative_to(folder("rules")) for layer in pack.layers.values())
        save_document(render("rulebook.html", book=book, shipped=shipped), arguments.output)
        wrote(arguments.output)
    if arguments.format == "json":
        print_json(asdict(book))
    elif not arguments.output:
        about = [*book.about, ("Files", str(pack.top.path))]
        say(book_text(replace(book, about=about), about=not only))
    return 0
