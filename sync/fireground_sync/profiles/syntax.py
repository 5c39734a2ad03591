"""Parses TOML, and explains the slips that people make in it."""

import re
import tomllib
from typing import Any

from .mistakes import Mistake, ProfileMistakes

Table = dict[str, Any]

FILE_BYTES = 262_144
PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
SAVE_AS_TEXT = "Save it as plain text, with a name that ends in .toml."
# tomllib's memory grows with the square of a dotted key's length.
LONG_KEY = re.compile(r"""(\.[ \t]*+([\w-]++|"(\\.|[^"\\\n])*+"|'[^'\n]*+')[ \t]*+){30}""")
TOO_DEEP = "A value is too long or too deeply nested.", "Take it out."
OTHER_FORMATS = ("PK\x03\x04", "%PDF", "{\\rtf")

# The first pattern to match the parser's complaint, or else the line, gives the fix.
FIX_BY_COMPLAINT = {
    "twice|immutable": "Give a table once. Each entry of a list takes two brackets: [[positions]].",
    "overwrite": "This is set twice. Remove one, or add the [[heading]] missing between them.",
    "Unescaped": "Write a backslash twice, or put the text in 'single quotes'.",
}
FIX_BY_LINE = {
    "[\u201c\u201d]|[=,[] *[\u2018\u2019]": 'Replace the curly quotes with straight ones (").',
    "[\u00a0\u200b\ufeff]": "Retype the line: it holds an invisible character.",
    r"^\s*```": "Remove this line: it is not part of the profile.",
    r"^\s*(//|;)": "Start a comment with #.",
    r"^\s*\[": "Write a heading as [words], or as [[positions]] for an entry of a list.",
    r"^\s*[\w-]+\s*:": "Put = between a setting and its value, not a colon.",
    r"^\s*[\w-]+ +[\w-]+ *=": "Join the words of a setting with _, as in every_minutes.",
    r'^[^"]*"([^"]*"[^"]*")*[^"]*$': "Close the quotes on this line.",
    r"=\s*(#|$)": "Give it a value, or remove the line.",
    r"(?i)=\s*(true|false|yes|no|on|off)\s*(#|$)": "Write true or false, in lower case.",
    r"=\s*\d": "Write a whole number alone, or put text in quotes.",
    r"=\s*\[?\s*[^\W\d]": 'Put text in quotes: name = "Attack".',
}
FIX_OTHERWISE = "Check this line and the one above for a missing comma, quote or bracket."


def parse(text: str) -> Table:
    if text.startswith(OTHER_FORMATS) or "\0" in text:
        raise refusal("This is not a text file.", SAVE_AS_TEXT)
    if LONG_KEY.search(text):
        raise refusal(*TOO_DEEP)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise ProfileMistakes([_explain(str(error), text)]) from None
    except (RecursionError, ValueError):
        raise refusal(*TOO_DEEP) from None


def refusal(problem: str, fix: str) -> ProfileMistakes:
    return ProfileMistakes([Mistake(None, problem, fix)])


def _explain(complaint: str, text: str) -> Mistake:
    lines = text.split("\n")
    place = PLACE.search(complaint)
    number = int(place[1]) if place and place[1] else text.rstrip().count("\n") + 1
    line = lines[number - 1][:500]
    fixes = [
        *(fix for pattern, fix in FIX_BY_COMPLAINT.items() if re.search(pattern, complaint)),
        *(fix for pattern, fix in FIX_BY_LINE.items() if re.search(pattern, line)),
        FIX_OTHERWISE,
    ]
    return Mistake(number, f"This is not valid TOML: {PLACE.sub('', complaint)[:200]}.", fixes[0])
