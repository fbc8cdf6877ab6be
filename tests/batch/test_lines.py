import json

from checker import check, load_design, load_pack, to_json
from checker.cli.folder.lines import with_findings
from checker.design.editing import changed
from checker.examples import example_files
from checker.report.data import review_json


def test_a_folders_line_is_what_a_single_check_gives():
    designs = [
        changed(load_design(file), {"project.name": '"findings":[] é'}) for file in example_files().values()
    ]
    for pack in map(load_pack, ("wa", "wa-kitsap", "ut", "lowridge-drip")):
        for design in designs:
            review = check(design, pack)
            line = with_findings(review_json(review, findings=False), review)
            assert line.isascii()
            assert json.loads(line) == json.loads(json.dumps(to_json(review)))
