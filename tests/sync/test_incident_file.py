"""The incident file, and the rule for joins, in both languages."""

import base64
import json
import random
import subprocess
from pathlib import Path

from fireground_sync.exchange import readable
from fireground_sync.replica.joining import MOST_JOINED, claims, group
from fireground_sync.sharing import incident_file
from fireground_sync.sharing.incident_file import BadFile, IncidentFile, read_file, write_file

RELEASED = (Path(__file__).parents[1] / "fixtures/0.1.0.fireground.txt").read_bytes()
TEXT, SOURCE = RELEASED.decode(), read_file(RELEASED).source
WHOLE = {"written": TEXT, "claimed": [["sidec001"], ["sidea001"]]}


def in_python(data):
    try:
        file = read_file(data)
    except BadFile as error:
        return str(error)
    claimed = [claims(readable(lines)) for lines in file.logs.values()]
    return {"written": write_file(file).decode(), "claimed": claimed}


def in_typescript(files):
    encoded = json.dumps([base64.b64encode(data).decode() for data in files])
    script = Path(__file__).with_name("incident_file.ts")
    run = subprocess.run(["node", script], input=encoded.encode(), capture_output=True)
    assert run.returncode == 0, run.stderr.decode()
    return json.loads(run.stdout)


def in_both(*files):
    results = [in_python(data) for data in files]
    assert in_typescript(files) == results
    return results


def test_the_released_file_survives_mail_and_editors():
    resaved = [
        RELEASED,
        TEXT.replace("\n", "\r\n").encode("utf-8-sig"),
        TEXT.replace("\n", " \n\n").encode(),
        TEXT.rstrip().encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("cp1252"),
    ]
    assert in_both(*resaved) == [WHOLE] * len(resaved)


def test_each_kind_of_bad_file_is_named():
    bad = {
        b"": incident_file.NOT_OURS,
        b"%PDF-1.7\n\xff\xfe": incident_file.NOT_OURS,
        b'{"drill": "Theatre"}\n': incident_file.NOT_OURS,
        b"[" * 100_000: incident_file.NOT_OURS,
        RELEASED.replace(b'"v":1', b'"v":2', 1): incident_file.TOO_NEW,
        RELEASED[: len(RELEASED) // 2]: incident_file.CUT_SHORT,
        RELEASED.replace(b"Interior", b"Exterior"): incident_file.ALTERED,
        RELEASED.replace(b"sidea001", b"sidea002", 1): incident_file.ALTERED,
        RELEASED * 2: incident_file.ALTERED,
    }
    assert in_both(*bad) == list(bad.values())


def test_no_damage_is_read_as_something_else():
    rng, damaged = random.Random(1), []
    for _ in range(300):
        data = bytearray(RELEASED)
        at = rng.randrange(rng.choice([300, len(data)]))
        data[at : at + rng.choice([0, 1, 1, 9, 5000])] = rng.randbytes(rng.choice([0, 1, 1, 4]))
        damaged.append(bytes(data))
    for result in [*map(in_python, damaged), *in_typescript(damaged)]:
        assert isinstance(result, str) or result == WHOLE


def test_unicode_line_breaks_inside_an_entry_do_not_split_it():
    logs = {"fire0001": ['{"text":"a\u2028b\x85c\ufeff 🚒"}', " {} "]}
    data = write_file(IncidentFile(SOURCE, logs))
    assert in_both(data)[0]["written"] == data.decode()
    assert read_file(data).logs == logs


def test_both_languages_read_the_same_claims_from_any_log():
    rng = random.Random(2)

    def entry(seq):
        other = rng.choice(["other001", "other002", "not.an.id"])
        body = {"kind": "joined", "incident": other, "joined": rng.random() < 0.7}
        replaces = [f"writer01.{rng.randrange(8)}" for _ in range(rng.randrange(4))]
        fields = {"v": 1, "writer": "writer01", "by": "", "seq": seq, "at": rng.randrange(99)}
        return json.dumps(fields | {"body": body, "replaces": replaces})

    logs = [{"fire0001": [entry(seq) for seq in range(rng.randrange(8))]} for _ in range(200)]
    results = in_both(*(write_file(IncidentFile(SOURCE, log)) for log in logs))
    found = {tuple(result["claimed"][0]) for result in results}
    assert found == {(), ("other001",), ("other002",), ("other001", "other002")}


def test_a_ring_of_joins_ends_and_a_long_chain_is_cut():
    assert group("a", lambda id: sorted({"a", "b", "c"} - {id})) == ["a", "b", "c"]
    chain = group("0", lambda id: [str(n) for n in (int(id) - 1, int(id) + 1) if 0 <= n < 50])
    assert len(chain) == MOST_JOINED
