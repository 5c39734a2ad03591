"""Lays a file over the profile that it extends. Tables merge by setting, and lists by id."""

import re

import msgspec

from ..events.profile import Profile
from ..text.names import position_ref, position_zone, words
from .choices import resolve_choices
from .mistakes import Finding, Path, nearest, quoted, suggest
from .schema import LISTS, MERGE_WORDS, OWN, REFERENCES, TABLES
from .syntax import Table

# A new id this like an inherited one is a slip, and would leave that entry silently unchanged.
SLIP_LIKENESS = 0.92
CLEARABLE = ("reports_to", "stops", "hazard_zone", "par_minutes", "benchmark")  # by writing ""


class Merge:
    def __init__(self, file: Table, parent: Profile | None) -> None:
        self.findings: list[Finding] = []
        self._file = file
        self._parent = parent
        self._inherited: Table = msgspec.to_builtins(parent) if parent else {}
        self._lists = {name: self._merge_list(name) for name in LISTS}
        self._drop_references_to_removed()

    def profile(self) -> Profile:
        own = {key: self._file[key] for key in OWN if key in self._file}
        tables = {n: self._inherited.get(n, {}) | self._file.get(n, {}) for n in TABLES}
        lists = {name: list(entries.values()) for name, entries in self._lists.items()}
        return msgspec.convert({"v": 1, **own, **tables, **lists}, Profile)

    def located(self, finding: Finding) -> Finding:
        """Turns a path that names an entry by its id into one that counts the file's entries."""
        return finding._replace(path=self._in_file(finding.path) or self._in_file(finding.or_at))

    def _in_file(self, path: Path) -> Path:
        if len(path) < 2 or path[0] not in LISTS:
            return path
        ids = [entry["id"] for entry in self._file.get(path[0], [])]
        return (path[0], ids.index(path[1]), *path[2:]) if path[1] in ids else ()

    def _merge_list(self, name: str) -> dict[str, Table]:
        replaced = name in self._file.get("replace", [])
        parents = {entry["id"]: entry for entry in self._inherited.get(name, [])}
        inherited = {} if replaced else parents
        entries, seen = dict(inherited), set()
        for index, given in enumerate(self._file.get(name, [])):
            path, id = (name, index), given["id"]
            if id in seen:
                problem = f"{quoted(id)} is in {name} twice."
                self._find((*path, "id"), problem, "Join the two entries, or change one id.")
            elif not given.get("remove"):
                if id not in inherited:
                    self._check_new(name, given, inherited, path)
                # Even in a list that is replaced, the same words go on meaning the same.
                settings = resolve_choices(name, _settings(given), parents.get(id, {}))
                entries[id] = (inherited.get(id) or self._implied(name, given)) | settings
                entries = self._placed(entries, given, path)
            elif entries.pop(id, None) is None:
                problem = f"There is no {quoted(id)} in {name} to remove."
                self._find((*path, "id"), problem, suggest(id, inherited))
            seen.add(id)
        return entries

    def _check_new(self, name: str, given: Table, inherited: Table, path: Path) -> None:
        id = given["id"]
        missing = [f.name for f in LISTS[name].fields if f.required and f.name not in given]
        meant = nearest(id, inherited) if missing else nearest(id, inherited, SLIP_LIKENESS)
        if meant:
            otherwise = f"add its {missing[0]}" if missing else "give it a more different id"
            fix = f"Did you mean {quoted(meant)}? If it is new, {otherwise}."
            self._find((*path, "id"), f"There is no {quoted(id)} in {name} to change.", fix)
        elif missing:
            problem = f"{quoted(id)} is new in {name}, and has no {missing[0]}."
            self._find(path, problem, f"Add its {missing[0]}.")
        elif name == "positions" and "inside" not in given and self._is_floor(given["name"]):
            problem = f"Crews in {quoted(given['name'])} would no longer count as inside."
            self._find(path, problem, "Add inside = true, or inside = false if you mean that.")

    def _is_floor(self, name: str) -> bool:
        ref = position_ref(self._parent, name) if self._parent and words(name) else None
        return bool(ref and re.match(r"(division|sub|quadrant)-[0-9]", ref.key) and ref.inside)

    def _implied(self, name: str, given: Table) -> Table:
        """A new position whose name is plainly inside stays so, unless the file says otherwise."""
        if name != "positions" or not self._parent or not words(given.get("name", "")):
            return {}
        zone = position_zone(self._parent, position_ref(self._parent, given["name"]))
        return {"inside": zone.inside and not zone.guessed}

    def _placed(self, entries: dict[str, Table], given: Table, path: Path) -> dict[str, Table]:
        if (before := given.get("before")) is None:
            return entries
        order = [id for id in entries if id != given["id"]]
        if before not in order:
            problem = f"There is no {quoted(before)} yet to put this before."
            self._find((*path, "before"), problem, suggest(before, order))
            return entries
        order.insert(order.index(before), given["id"])
        return {id: entries[id] for id in order}

    def _drop_references_to_removed(self) -> None:
        """Inherited entries let go of what was removed. The file's own are left to be checked."""
        for (name, field), target in REFERENCES.items():
            written = {entry["id"] for entry in self._file.get(name, []) if field in entry}
            entries, known = self._lists[name], self._lists[target]
            for id in [id for id in entries if id not in written]:
                value = entries[id].get(field)
                if value and isinstance(value, list):
                    entries[id][field] = [item for item in value if item in known]
                    if field == "types" and not entries[id][field]:  # empty would mean every type
                        del entries[id]
                elif field == "reports_to" and value not in known:
                    entries[id][field] = None

    def _find(self, path: Path, problem: str, fix: str) -> None:
        self.findings.append(Finding(path, problem, fix))


def _settings(given: Table) -> Table:
    return {
        key: None if value == "" and key in CLEARABLE else value
        for key, value in given.items()
        if key not in MERGE_WORDS
    }
