"""Finds the line of each value in valid TOML, which neither tomllib nor tomlkit reports."""

import re
import tomllib
from collections import deque

from .mistakes import Path

TOKEN = re.compile(
    r"""
      \#[^\n]*
    | "{3} (?: \\. | [^\\] )*? "{3,5} | '{3} .*? '{3,5}
    | " (?: \\. | [^"\\] )* " | ' [^']* '
    | [\[\]{}=,.\n] | [^\s\[\]{}=,.\#"']+
    """,
    re.VERBOSE | re.DOTALL,
)


class Lines:
    def __init__(self, text: str) -> None:
        self._found: dict[Path, int] = {}
        self._last_entry: dict[Path, int] = {}
        self._tokens = deque(_tokens(text))
        table: Path = ()
        while self._tokens:
            if self._take("["):
                table = self._heading()
            elif not self._take("\n"):
                self._setting(table)

    def of(self, path: Path) -> int | None:
        """The line of the value, or of the nearest thing around it that the file has."""
        while path and path not in self._found:
            path = path[:-1]
        return self._found.get(path)

    def _take(self, *wanted: str) -> bool:
        found = self._tokens[0][0] in wanted
        if found:
            self._tokens.popleft()
        return found

    def _key(self, path: Path) -> Path:
        while True:
            word, line = self._tokens.popleft()
            path = (*path, next(iter(tomllib.loads(f"{word} = 0"))))
            self._found.setdefault(path, line)
            if not self._take("."):
                return path
            if path in self._last_entry:
                path = (*path, self._last_entry[path])

    def _heading(self) -> Path:
        is_entry, line = self._take("["), self._tokens[0][1]
        path = self._key(())
        if is_entry:
            self._last_entry[path] = self._last_entry.get(path, -1) + 1
            path = (*path, self._last_entry[path])
            self._found[path] = line
        while self._take("]"):
            pass
        return path

    def _setting(self, table: Path) -> None:
        path = self._key(table)
        self._take("=")
        self._value(path)

    def _value(self, path: Path) -> None:
        self._found.setdefault(path, self._tokens[0][1])
        if self._take("["):
            index = 0
            while not self._take("]"):
                if not self._take(",", "\n"):
                    self._value((*path, index))
                    index += 1
        elif self._take("{"):
            while not self._take("}"):
                if not self._take(",", "\n"):
                    self._setting(path)
        else:
            while self._tokens[0][0] not in (",", "]", "}", "\n"):
                self._tokens.popleft()


def _tokens(text: str) -> list[tuple[str, int]]:
    tokens, line = [], 1
    for token in TOKEN.findall(text + "\n"):
        if not token.startswith("#"):
            tokens.append((token, line))
        line += token.count("\n")
    return tokens
