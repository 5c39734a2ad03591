from typing import NamedTuple


class Fault(NamedTuple):
    kind: str
    about: str
    says: str  # what is wrong, in a sentence
    expect: dict  # as much of it as a drill's `expect` can say
