"""Looks things up in a list that only grows."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

T = TypeVar("T")


class Index(Generic[T]):
    """Most lists are never searched, so it files their items only when it is first asked."""

    def __init__(self, items: Sequence[T], keys: Callable[[T], Iterable[str]]) -> None:
        self._items = items
        self._keys = keys
        self._filed = 0
        self._by_key: dict[str, list[T]] = {}

    def find(self, key: str) -> Sequence[T]:
        """The items with this key, in the list's order."""
        while self._filed < len(self._items):
            item = self._items[self._filed]
            self._filed += 1
            for name in self._keys(item):
                self._by_key.setdefault(name, []).append(item)
        return self._by_key.get(key, ())
