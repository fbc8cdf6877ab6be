"""`rules new`: a folder that loads and passes every tool, for its owner to fill in."""

import re
from argparse import Namespace
from pathlib import Path

from checker.cli.output import print_json, say
from checker.errors import InputError, Problem
from checker.files import write_file
from checker.language.loading import locate, read_layer, shipped_ids
from checker.resources import folder

_HEADING = """\
# What this pack is. Reports print these lines, so put your own words between the quotes.

pack {id} "{title}"
  format 1
{base}
  source "The full name of your ordinance or manual"
  short "{title}"
  kind code  # or guidance, draft, makers_manual
  edition "Its edition, or the date it was adopted"
  scope "The systems that it covers"
  # effective 2026-01-31
  partial "This pack is still being written."  # when nothing is left out, write: complete
"""

_LAYERING = """\
# To alter {parent}, take the # off a line and edit it. To see its rules and values:
#   septicheck rules show {parent}
#
# change a_value = 3 ft cite "Your section"
#   example passes a_rule_that_reads_it: lateral.residual_head = 3 ft
#   example fails a_rule_that_reads_it: lateral.residual_head = 2.99 ft
#
# drop a_rule cite "Your section"
#
# To put your own rule in the place of one, start it with: replace rule a_rule "Its title"

"""

_RULES = """\
# A sample, with an invented limit. Edit it or take it out. For the names that a rule can read:
#   septicheck rules names

rule {name} "Sample: length of each lateral"
  topic "Laterals"
  cite "Your section"
  for each lateral
  must lateral.length <= 500 ft
  remedy "Shorten the laterals, or feed them from the center."
  example passes: lateral.length = 500 ft
  example fails: lateral.length = 501 ft
"""


def new(arguments: Namespace) -> int:
    home: Path = arguments.folder
    id = _id_for(home)
    parent = _parent(arguments.extends, home) if arguments.extends else ""
    base = f"  extends {parent}" if parent else "  applies when system is pressure"
    name = f"{id.replace('-', '_')}_sample"
    files = {
        home / "00-pack.rules": _HEADING.format(id=id, title=id.replace("-", " ").title(), base=base),
        home / "10-rules.rules": (_LAYERING.format(parent=parent) if parent else "")
        + _RULES.format(name=name),
    }
    try:
        if home.exists() and (not home.is_dir() or any(home.iterdir())):
            raise InputError(Problem("already exists and isn't an empty folder. Choose another.", str(home)))
        home.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Problem(f"can't be made: {error.strerror}.", str(home))) from None
    for file, text in files.items():
        write_file(file, text)
    if arguments.format == "json":
        print_json({"id": id, "files": [str(file) for file in files]})
    else:
        typed = f'"{home}"' if " " in str(home) else home
        say(
            "\n".join(
                [*(f"Wrote {file}" for file in files), f"Edit them, then: septicheck rules test {typed}"]
            )
        )
    return 0


def _id_for(home: Path) -> str:
    id = "-".join(re.findall(r"[a-z0-9]+", home.resolve().name.lower()))
    if not id[:1].isalpha():
        raise InputError(Problem("The folder's name is the pack's id, so start it with a letter.", str(home)))
    if id in shipped_ids():
        raise InputError(Problem(f"'{id}' is a shipped pack. Give yours another name.", str(home)))
    return id


def _parent(name: str, home: Path) -> str:
    path = locate(name)
    id = read_layer(path).id
    beside = path.resolve().parent == home.resolve().parent and path.name.partition(".")[0] == id
    if not beside and path != folder("rules") / id:
        raise InputError(
            f"A pack extends a shipped pack, or one beside it. Put '{id}' in {home.parent / id}."
        )
    return id
