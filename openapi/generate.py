"""Writes the OpenAPI document and the app's types from the msgspec structs.

With `--check` it writes nothing, and fails if a file has drifted. Other arguments pick the files
whose names contain them.
"""

import importlib
import json
import sys
from collections.abc import Callable
from functools import partial, reduce
from operator import or_
from pathlib import Path
from types import ModuleType
from typing import Any

import msgspec
from typescript import Module

from fireground_sync import actions, api, protocol
from fireground_sync.board import types
from fireground_sync.events import body, fields, limits, profile
from fireground_sync.events.event import Envelope
from fireground_sync.events.references import COMMAND
from fireground_sync.subjects import KINDS
from fireground_sync.subjects.incident import DETAILS
from fireground_sync.text import spelling

ROOT = Path(__file__).resolve().parent.parent
GENERATED = ROOT / "pwa/src/generated"
HEADER = "// Generated from the msgspec structs by `make generate`. Do not edit."
SPELLING_TABLE = """const table = (rows: Array<[string, string]>): Map<string, string> =>
  new Map(rows.flatMap(([value, words]) => words.split(" ").map((word) => [word, value])));"""


def structs(source: ModuleType) -> list[type]:
    return [
        value
        for value in vars(source).values()
        if isinstance(value, type)
        and issubclass(value, msgspec.Struct)
        and value.__module__ == source.__name__
        and value.__struct_fields__
    ]


def constant(name: str, value: Any, annotation: str = "") -> str:
    typed = f": {annotation}" if annotation else ""
    return f"export const {name}{typed} = {json.dumps(msgspec.to_builtins(value), indent=2)};"


def render(module: Module, *parts: str, imports: str = "") -> str:
    if module.borrowed:
        imports += f'import type {{ {", ".join(sorted(module.borrowed))} }} from "./board.ts";'
    blocks = [HEADER, imports, *module.interfaces.values(), *module.readers.values(), *parts]
    return "\n\n".join(block for block in blocks if block) + "\n"


def board_module() -> Module:
    module = Module()
    for struct in (*structs(types), Envelope, *KINDS.values()):
        module.name(struct)
    return module


def new_body_type(kind: type[body.Body]) -> str:
    required = ["kind", *(field.name for field in msgspec.structs.fields(kind) if field.required)]
    name = kind.__name__
    return f"  | (Partial<{name}> & Pick<{name}, {' | '.join(map(json.dumps, required))}>)\n"


def board_file() -> str:
    module = board_module()
    module.reader(Envelope)
    kinds = [
        f'  ["{tag}", {{ read: {module.reader(kind)}, urgent: {json.dumps(kind.urgent)}, '
        f"urgentWhen: {json.dumps(kind.urgent_when)}, undoable: {json.dumps(kind.undoable)}, "
        f"automatic: {json.dumps(kind.automatic)}, "
        f"routineUnless: {json.dumps(kind.routine_unless)}, "
        f"writes: {json.dumps([writes._asdict() for writes in kind.writes])} }}],"
        for tag, kind in KINDS.items()
    ]
    aliases = {
        "Body": reduce(or_, KINDS.values()),
        "Status": types.Status,
        "Mode": profile.Mode,
        "PositionType": profile.PositionType,
        "ParTrigger": profile.ParTrigger,
        "MaydayState": fields.MaydayState,
        "CommandHow": fields.CommandHow,
        "Outcome": fields.Outcome,
        "AirLevel": fields.AirLevel,
        "Trend": fields.Trend,
        "Triage": fields.Triage,
    }
    return render(
        module,
        *(f"export type {name} = {module.name(alias)};" for name, alias in aliases.items()),
        "/** A body as it is written, where a field with a default may be left out. */\n"
        f"export type NewBody =\n{''.join(map(new_body_type, KINDS.values()))};",
        "export interface Kind {\n  read(value: unknown): Body;\n  urgent: boolean;\n"
        "  urgentWhen: string | null;\n  undoable: boolean;\n  automatic: boolean;\n"
        "  routineUnless: string[] | null;\n"
        "  writes: Array<{ fact: string; of: string[]; when: string | null }>;\n}",
        "\n".join(["export const KINDS = new Map<string, Kind>([", *kinds, "]);"]),
        constant("COMMAND", COMMAND),
        constant("DETAILS", DETAILS, "Record<string, string>"),
        constant("NOT_WRITTEN_BY_SETTLING", body.NOT_WRITTEN_BY_SETTLING),
        constant("NOT_WRITTEN_BY_DISPATCH", body.NOT_WRITTEN_BY_DISPATCH),
        imports='import * as check from "../sync/events/check.ts";',
    )


def actions_file() -> str:
    module = Module(optional_defaults=True, imported=board_module())
    return render(module, f"export type Action = {module.name(actions.Action)};")


def messages_file(source: ModuleType) -> str:
    module = Module(optional_defaults=True, imported=board_module())
    for struct in structs(source):
        module.name(struct)
    return render(module)


def limits_file() -> str:
    figures = (constant(name, value) for name, value in vars(limits).items() if name.isupper())
    return render(Module(), *figures)


def spelling_file() -> str:
    tables = {name: value for name, value in vars(spelling).items() if name.isupper()}
    lines = (
        f"export const {name} = table({json.dumps(_by_value(table))});"
        for name, table in tables.items()
    )
    return render(Module(), SPELLING_TABLE, *lines)


def _by_value(table: dict[str, str]) -> list[tuple[str, str]]:
    """Each value once, with its words, which is much the smaller to download."""
    return [
        (value, " ".join(word for word in table if table[word] == value))
        for value in dict.fromkeys(table.values())
    ]


def default_profile_file() -> str:
    from fireground_sync.profiles import DEFAULT, shipped_profile

    brief = json.dumps(_without_defaults(shipped_profile(DEFAULT)), indent=2)
    return render(
        Module(),
        'import { readProfile } from "./board.ts";',
        f"export const DEFAULT_PROFILE = readProfile({brief});",
    )


def _without_defaults(value: object) -> object:
    """The reader puts them back, so the app need not download them."""
    if isinstance(value, list):
        return [_without_defaults(item) for item in value]
    if not isinstance(value, msgspec.Struct):
        return value
    return {
        field.name: _without_defaults(given)
        for field in msgspec.structs.fields(value)
        if (given := getattr(value, field.name)) not in (field.default, [])
    }


def contract_file() -> str:
    from fireground_server.app.contract import openapi_document
    from fireground_server.app.routes import create_router

    return json.dumps(openapi_document(create_router()), indent=2) + "\n"


def subject_file(subject: str) -> str:
    return messages_file(importlib.import_module(f"fireground_server.subjects.{subject}.wire"))


def files() -> dict[Path, Callable[[], str]]:
    wires = ROOT.glob("server/fireground_server/subjects/*/wire.py")
    subjects = (path.parent.name for path in wires)
    return {
        GENERATED / "board.ts": board_file,
        GENERATED / "actions.ts": actions_file,
        GENERATED / "protocol.ts": partial(messages_file, protocol),
        GENERATED / "api.ts": partial(messages_file, api),
        GENERATED / "limits.ts": limits_file,
        GENERATED / "spelling.ts": spelling_file,
        GENERATED / "default-profile.ts": default_profile_file,
        **{GENERATED / f"wire/{name}.ts": partial(subject_file, name) for name in subjects},
        ROOT / "openapi/openapi.json": contract_file,
    }


def main(arguments: list[str]) -> int:
    picks = [argument for argument in arguments if argument != "--check"] or [""]
    drifted = []
    for path, make in files().items():
        if not any(pick in path.name for pick in picks):
            continue
        text = make()
        if path.parent.name == "wire":
            text = text.replace('"./board.ts"', '"../board.ts"')
        if not path.exists() or path.read_text() != text:
            drifted.append(path)
            if "--check" not in arguments:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text)
    if drifted and "--check" in arguments:
        names = ", ".join(str(path.relative_to(ROOT)) for path in drifted)
        print(f"Out of date: {names}. Run `make generate`.")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
