from pathlib import Path
from xml.etree import ElementTree

import teamwork


def test_the_package_has_the_version_of_the_project():
    pom = ElementTree.parse(Path(__file__).parents[4] / "pom.xml")
    assert teamwork.__version__ == pom.findtext("{*}version"), "set __version__ in teamwork/__init__.py"
