"""Messages name keywords, and their advice works as it stands."""

import re

import pytest

import teamwork
from teamwork._keywords import in_keywords

PAIR = {"expertise": [0.3, 0.8]}


@pytest.mark.parametrize(
    "keywords, message",
    [
        ({**PAIR, "rho": 0}, "^rho is 0"),
        ({**PAIR, "max_grad": 3}, r"^max_grad is no keyword; did you mean max_grade\?$"),
        ({**PAIR, "threads": 0}, "^threads is 0"),
        ({**PAIR, "dump_q": True, "no_training": True}, "^dump_q=True: saves what"),
        ({"rho": 1}, r"as in expertise=\[0.3, 0.8\]$"),
        ({}, r"give keywords such as expertise=\[0.3, 0.8\]$"),
        ({**PAIR, "evaluation": "a --dump-q"}, '^evaluation is "a --dump-q"'),
    ],
)
def test_an_error_names_keywords(keywords, message):
    with pytest.raises(ValueError, match=message):
        teamwork.run(**keywords)


def test_the_call_that_a_warning_advises_works_whatever_the_folders_name():
    with pytest.warns(teamwork.TeamworkWarning, match="did not settle") as caught:
        teamwork.run(**PAIR, episodes=10, replicates=5, out="the flags --out 'x'")
    (advice,) = re.findall(r"teamwork\.run\(.*\)", str(caught[0].message))
    longer = eval(advice)
    assert longer.auto_episodes.all() and longer.attrs["folder"].endswith("the flags --out 'x'-longer")


@pytest.mark.parametrize(
    "message, reworded",
    [
        ("add --hidden-rows keep to read them", 'add hidden_rows="keep" to read them'),
        ("as in --encoding windows-1252.", 'as in encoding="windows-1252".'),
        ("lower --arms to 11, or give --out a folder", "lower arms to 11, or give out a folder"),
        ("its setting of --trace is 5", "its trace is 5"),
        ("/a --b/the flag: run it with --overwrite", "/a --b/the flag: run it with overwrite=True"),
        ("to see it, run: teamwork report x --map regime", "to see it, run: teamwork report x --map regime"),
    ],
)
def test_values_become_pythons_and_other_text_stays(message, reworded):
    assert in_keywords(message, ["/a --b/the flag"]) == reworded
