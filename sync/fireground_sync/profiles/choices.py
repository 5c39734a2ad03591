"""A choice that carries its meaning.

A file writes the two together, so that rewording a choice cannot part them. A resolved profile
keeps the words and the meanings in separate lists, because older builds read only the words.
"""

from .schema import CHOICES
from .syntax import Table


def resolve_choices(name: str, given: Table, inherited: Table) -> Table:
    """Parts an entry's choices from their meanings. Plain words keep what they meant before."""
    if name not in CHOICES or (field := CHOICES[name].field) not in given:
        return given
    before = _meanings(inherited)
    choices = [{"name": one} if isinstance(one, str) else one for one in given[field]]
    means = {one["name"]: one.get("means", before.get(one["name"].casefold())) for one in choices}
    return given | {
        field: [one["name"] for one in choices],
        "meanings": [{"choice": words, "means": key} for words, key in means.items() if key],
    }


def written_choices(name: str, entry: Table, inherited: Table) -> Table:
    """The reverse. It says so where a choice has let go of the meaning that it would inherit."""
    if name not in CHOICES:
        return entry
    field, before = CHOICES[name].field, _meanings(inherited)
    own = {one["choice"]: one["means"] for one in entry["meanings"]}
    choices = [
        {"name": words, "means": own.get(words, "")}
        if words in own or words.casefold() in before
        else words
        for words in entry[field]
    ]
    return {key: value for key, value in entry.items() if key != "meanings"} | {field: choices}


def _meanings(entry: Table) -> dict[str, str]:
    return {one["choice"].casefold(): one["means"] for one in entry.get("meanings", [])}
