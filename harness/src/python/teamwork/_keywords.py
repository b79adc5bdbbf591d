"""Puts the command's messages into Python's terms: a flag becomes a keyword, and `teamwork run` becomes a call."""

import json
import re
import shlex
import sys
from collections.abc import Sequence

# These flags take no value, so their keywords take True.
SWITCHES = {"overwrite", "extend", "no_training", "dump_q", "dump_play", "grid", "derivatives", "no_optimum"}

# A message gives a flag's value after a space, as it does its next word. A value has a digit in it, or is one of these.
WORDS = "auto|annealed|constant|logistic|step|linear|softmax|epsilon_greedy|thompson|keep|skip|vector|scalar"
FLAG = rf"(?<![\w/\\.-])--(?P<name>[a-z][a-z\d-]*)(?: (?P<value>(?:{WORDS})\b|[\w.,/-]*\d(?:[\w.,/-]*\w)?))?"

# A command ends its line. Those other than run have no function, and stay as they are for a shell.
COMMAND = r"(?:run: )?teamwork run (?P<words>.*)|(?<=: )teamwork [a-z]+ .*|(?<=use )teamwork [a-z]+ .*"

# This advice has no word-for-word counterpart. Above all, `run` resumes without being asked to.
PHRASES = {
    r"^Unknown options?: '(--[\w-]+)(?s:.*?)(; did you mean [\w-]+\?)?\nSee teamwork .*": r"\1 is no keyword\2",
    r"\nSee teamwork \w+ --help\.$": "",
    r"repeat the command that began it, with --resume": "repeat the call of teamwork.run that began it",
    r"To go on, repeat the command( with --resume)?": "To go on, repeat the call",
    r"; give the study and flags that began it.*": (
        ". The folder holds another study: give another out, or extend=True to add to its results,"
        " or overwrite=True to replace them"
    ),
    r"\bsetting of --no-training": "no_training",
    r"\bsetting of --dump-q": "dump_q",
    r"\bsetting of --dump-play": "dump_play",
    r"\bsetting of (?=--)": "",
    r"--then\b": "phases",
    r"^the command line\b": "the keywords",
    r"\b(the|give|same) flag(s?)\b(?![/\\])": r"\1 keyword\2",
}


def in_keywords(message: str, paths: Sequence[str] = ()) -> str:
    """Rewords a message. What it quotes, and these paths, are the user's own text and stay as they are."""
    longest_first = sorted(paths, key=len, reverse=True)
    own_text = "|".join([*(re.escape(path) for path in longest_first), r'"[^"\n]*"'])
    for phrase, for_python in PHRASES.items():
        message = _replace_outside(f"{own_text}|{COMMAND}", phrase, for_python, message)
    message = re.sub(f"(?P<own>{own_text})|{COMMAND}|{FLAG}", _reworded, message)
    # The place adds nothing to a cause that starts with the same keyword.
    return re.sub(r"^(\w+)(?:=True)?: (?=\1 )", "", message)


def _replace_outside(own_text: str, phrase: str, replacement: str, message: str) -> str:
    return re.sub(f"{phrase}|(?P<own>{own_text})", lambda match: match["own"] or match.expand(replacement), message)


def _reworded(match: re.Match[str]) -> str:
    if match["words"]:
        return _as_call(match["words"])
    if match["name"]:
        return _as_keyword(match["name"], match["value"])
    return match[0]


def _as_keyword(flag: str, value: str | None) -> str:
    name = flag.replace("-", "_")
    if name in SWITCHES:
        return f"{name}=True" + (f" {value}" if value else "")
    return name if value is None else f"{name}={_as_value(value)}"


def _as_value(text: str) -> str:
    if re.fullmatch(r"-?\d[\d.e-]*", text):
        return text
    if re.fullmatch(r"-?\d[\d.e,-]*", text):
        return "[" + text.replace(",", ", ") + "]"
    return json.dumps(text, ensure_ascii=False)


def _as_call(command: str) -> str:
    """Returns the call that does what `teamwork run` does with these arguments."""
    if sys.platform == "win32":
        words = [word.strip('"') for word in shlex.split(command, posix=False)]
    else:
        words = shlex.split(command)
    arguments = []
    while words:
        word = words.pop(0)
        if not word.startswith("--"):
            arguments.append(_as_value(word))
        elif word != "--resume":
            has_value = bool(words) and not words[0].startswith("--")
            name = word.removeprefix("--").replace("-", "_")
            arguments.append(f"{name}={_as_value(words.pop(0)) if has_value else True}")
    return f"teamwork.run({', '.join(arguments)})"
