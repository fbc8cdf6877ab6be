"""`septicheck schema`."""

import json
from argparse import ArgumentParser, Namespace

from checker.cli.options import add_format
from checker.cli.output import write_line
from checker.design import json_schema


def add_arguments(parser: ArgumentParser) -> None:
    add_format(parser)


def run(arguments: Namespace) -> int:
    write_line(json.dumps(json_schema(), indent=2))
    return 0
