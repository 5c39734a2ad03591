import random
import re

from fireground_sync.profiles import (
    ProfileMistakes,
    read_profile,
    shipped_names,
    shipped_text,
    write_profile,
)

VALUES = [
    *("0", "-1", "1.5", "nan", "true", "1979-05-27 07:32:00Z", "07:32:00", "0x" + "f" * 5000),
    *('""', '"rit"', '"command"', "'''a\n'b'''''", '"\\u001b"', '"a\\\\b\\t\\""', '"{"', '"é🔥"'),
    *(
        "[]",
        "[[]]",
        "[1]",
        '[""]',
        '["timers"]',
        "{}",
        "[{}]",
        '[{id = "rit"}]',
        "{a.b = [{c = 1}]}",
    ),
]
KEYS = ["id", "remove", "before", "replace", "extends", "types", "stops", '""', "a.b", "timers"]
HEADINGS = [
    "[par]",
    "[[timers]]",
    "[[positions.id]]",
    "[positions.x]",
    "[ 'a' . \"b\" ]",
    "[[par]]",
]


def mutated(chance, text):
    lines = text.split("\n")
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(lines))
        lines[at : at + 1] = chance.choice(
            [
                [],
                [lines[at], chance.choice(lines)],
                [re.sub("=.*", "=", lines[at]) + chance.choice(VALUES)],
                [lines[at], f"{chance.choice(KEYS)} = {chance.choice(VALUES)}"],
                [lines[at], chance.choice(HEADINGS)],
            ]
        )
    data = bytearray("\n".join(lines).encode(chance.choice(["utf-8", "utf-16"])))
    if chance.random() < 0.2:
        data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data)


def test_a_damaged_file_gives_a_profile_or_its_mistakes_and_never_a_crash():
    chance = random.Random(1)
    texts = [shipped_text(name) for name in shipped_names()[1:]]
    accepted, refusals = [], []
    for _ in range(300):
        try:
            accepted.append(read_profile(mutated(chance, chance.choice(texts))))
        except ProfileMistakes as error:
            refusals.append(error.mistakes)
    assert accepted
    assert refusals
    assert all(found and all(mistake.fix for mistake in found) for found in refusals)
    assert all(read_profile(write_profile(p).encode()) == p for p in accepted[:5])
