"""Seeded fuzzing of what reads other people's text: events, packed events and drills."""

import json
import random
import re
from contextlib import suppress
from pathlib import Path

import msgspec
import pytest

from fireground_sync import BadDrill, Incident
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill
from fireground_sync.events.limits import EVENT_BYTES, EVENT_NESTING
from fireground_sync.events.log import Log
from fireground_sync.exchange import WORTH_PACKING, answer, is_urgent, packed, readable, unpacked
from fireground_sync.packing import Pack, pack, unpack
from fireground_sync.protocol import SyncRequest
from tests.sync.histories import random_history
from tests.sync.twin import plain

from .probe import in_typescript

DRILLS = sorted(Path(__file__).parents[1].glob("drills/*/*.jsonl"))
TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[\w.+-]+|.', re.DOTALL)
# fmt: off
ODD = [
    "1e999", "-1e999", "1e-999", "-0", "-0.0", "0e5", "1.0", "1.5", "1e2", "1E+2", "01", "1.", ".5",
    "-", "+1", "0x1", "2147483647", "2147483648", "9007199254740993", "18446744073709551616",
    "-9223372036854775809", "9" * 400, "-" + "9" * 4000, "9" * 4001, "9" * 5000, "0." + "9" * 400,
    "1e" + "9" * 30, "1" + "0" * 30 + "e-30", "1.0000000000000000001", "NaN", "Infinity", "null",
    "true", "false", "[]", "{}", "[1,]", '""', '" "', '"\\u0000"', '"\0"', '"\t"', '"\x7f"',
    '"\\ud83d"', '"\\udc00"', '"\\ud83d\\ude92"', '"\\uD83D\\u0041"', '"\\\\ud83d"', '"\ud83d"',
    '"\\x41"', '"\\/"', '"\\u12"', '"\u2028"', '"\uffff"', '"a\\n"', '"aaaaaaaa.01"', '"{}"',
    '"aaaaaaaa.\u0661"', '"}{"', '"$&\\\\1"', '"__proto__"', '"constructor"', '"\\u0076"', '"kind"',
    '"seq"', '"replaces"', '"23:59:60"', f'"\\"{"[" * 20}"', f'"{"🚒" * 80}"', f'"{"🚒" * 81}"',
    f'"{"é" * 200}"', f'"{"é" * (EVENT_BYTES // 2)}"', "\ufeff", " ", "\t", "\r", "\x0c", "\xa0",
    *("[" * deep + "]" * deep for deep in (*range(EVENT_NESTING - 3, EVENT_NESTING + 1), 20_000)),
]
# fmt: on


def mutated(rng, line):
    tokens = TOKEN.findall(line)
    values = [index + 1 for index, token in enumerate(tokens) if token == ":"]
    value, anywhere, odd = rng.choice(values), rng.randrange(len(tokens)), rng.choice(ODD)
    match rng.randrange(8):
        case 0 | 1:
            tokens[value] = odd
        case 2:  # hidden by a repeat of its key
            tokens.insert(value, f"{odd},{tokens[value - 2]}:")
        case 3:  # a repeat of a key, which hides the first
            tokens.insert(-1, f",{tokens[value - 2]}:{odd}")
        case 4:
            tokens.insert(value - 2, f'"unknown":{odd},')
        case 5:
            tokens[value] = tokens[rng.choice(values)]
        case 6:
            tokens[value - 2] = rng.choice([odd, tokens[rng.choice(values) - 2]])
        case 7:
            tokens[anywhere] = rng.choice(["", odd, odd + tokens[anywhere]])
    return "".join(tokens)


@pytest.fixture(scope="module")
def sound():
    events = [event for seed in range(2) for event in random_history(seed)[0].everything()]
    return [event.line for event in events if len(event.line) < 1_000]


@pytest.fixture(scope="module")
def fuzzed(sound):
    rng = random.Random(1)
    return [mutated(rng, rng.choice(sound)) for _ in range(6_000)]


def read(line):
    for event in readable([line]):
        return {
            "id": event.id,
            "envelope": plain(msgspec.structs.replace(event.envelope, body=event.body)),
            "faulty": event.fault is not None,
            "mark": str(event.fingerprint),
        }
    return None


def test_both_readers_take_and_refuse_the_same_lines(fuzzed):
    ours, theirs = [read(line) for line in fuzzed], in_typescript("read", fuzzed)
    differing = [
        line for line, one, other in zip(fuzzed, ours, theirs, strict=True) if one != other
    ]
    assert not [re.sub(r"(.)\1{20,}", r"\1...", ascii(line)) for line in differing]
    assert 0.2 < ours.count(None) / len(ours) < 0.8


def test_whatever_is_taken_can_be_folded(fuzzed):
    events = Log(readable(fuzzed)).events
    for start in range(0, len(events), 200):
        some = events[start : start + 200]
        incident = Incident(some)
        incident.alerts(0)
        receipts = [event for event in some if event.body and event.body.automatic]
        assert len(incident.lines()) == len(some) - len(receipts)


def test_packed_lines_come_back_byte_for_byte_in_either_language(sound, fuzzed):
    batches = [[], sound, sound[::-3], [event.line for event in readable(fuzzed)]]
    packs = [pack(readable(lines)) for lines in batches]
    jobs = [
        {"lines": lines, "theirs": plain(ours)} for lines, ours in zip(batches, packs, strict=True)
    ]
    for lines, ours, theirs in zip(batches, packs, in_typescript("pack", jobs), strict=True):
        assert unpack(ours) == theirs["unpacked"] == lines
        assert unpack(msgspec.convert(theirs["packed"], Pack)) == lines
    assert "whole" not in packs[1].tables


def test_a_snapshot_gives_the_events_that_their_lines_do(sound, fuzzed):
    lines = [event.line for event in Log(readable([*sound, *fuzzed])).events]
    assert in_typescript("reopen", [lines]) == [[read(line) | {"line": line} for line in lines]]


def test_a_damaged_pack_is_an_error_and_no_crash(sound):
    whole = pack(readable(sound))
    for name in whole.columns.keys() - {"causes"}:
        with pytest.raises(ValueError, match="damaged"):
            unpack(msgspec.structs.replace(whole, columns=whole.columns | {name: ""}))


def test_only_a_device_that_asks_gets_its_events_packed(sound):
    log = Log([event for event in readable(sound) if not is_urgent(event)][:WORTH_PACKING])
    old, new = (SyncRequest(v=1, have={}, digest="", packing=version) for version in (0, 1))
    response = answer(log, old, [], 0)
    assert packed(old, response) == response
    assert packed(new, response).events == []
    assert unpacked(packed(new, response)) == response


def damaged(rng, drill, others):
    lines = drill.read_text().splitlines()[:16]
    index = rng.randrange(len(lines))
    match rng.randrange(4):
        case 0:
            lines[index] = mutated(rng, lines[index])
        case 1:
            fields, borrowed = json.loads(lines[index]), rng.choice(others)
            lines[index] = json.dumps(fields | dict([rng.choice(list(borrowed.items()))]))
        case 2:
            device = rng.choice(json.loads(lines[0])["devices"])
            lines[index] = json.dumps(rng.choice(others) | {"by": device})
        case 3:
            lines[1:] = rng.sample(lines[1:], len(lines) // 2)
    return "\n".join(lines).encode(errors="surrogatepass")


def test_a_damaged_drill_is_refused_in_words_when_read_or_played():
    rng, played = random.Random(2), 0
    others = [json.loads(line) for drill in DRILLS for line in drill.read_text().splitlines()]
    for _ in range(500):
        with suppress(BadDrill):
            player = Player(read_drill(damaged(rng, rng.choice(DRILLS), others)))
            list(player.play())
            Incident(player.everything()).alerts(player.now)
            played += 1
    assert 50 < played < 450
