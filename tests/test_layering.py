import ast
from pathlib import Path

import checker

ORDER = ["quantities", "design", "hydraulics", "facts", "language", "review", "report", "web", "cli"]
PACKAGE = Path(checker.__file__).parent


def imported_packages(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("checker."))


def test_no_package_imports_from_one_further_on():
    backward = [
        f"{file.relative_to(PACKAGE)} imports {other}"
        for index, package in enumerate(ORDER)
        for file in (PACKAGE / package).rglob("*.py")
        for other in imported_packages(file)
        if other in ORDER[index + 1 :]
    ]
    assert backward == []


def test_the_language_knows_no_plumbing():
    used = {other for file in (PACKAGE / "language").rglob("*.py") for other in imported_packages(file)}
    assert "hydraulics" not in used
