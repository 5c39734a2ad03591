"""What a profile's file may say: the fields of `Profile`, and the words that merge it."""

from typing import NamedTuple, cast

from msgspec import Struct, inspect

from ..events.fields import Key, Label, Name
from ..events.profile import ON_REQUEST, Profile

FORMAT = 1

Fields = dict[str, inspect.Type]

_PROFILE = cast(inspect.StructType, inspect.type_info(Profile))
_KEY = inspect.type_info(Key)

TABLES = {f.name: f.type for f in _PROFILE.fields if isinstance(f.type, inspect.StructType)}
LISTS = {
    field.name: cast(inspect.StructType, field.type.item_type)
    for field in _PROFILE.fields
    if isinstance(field.type, inspect.ListType)
}
OWN = ("name", "title", "source", "unofficial")  # never inherited

TOP: Fields = {
    "format": inspect.IntType(),
    "extends": inspect.StrType(),
    "replace": inspect.ListType(inspect.LiteralType(tuple(LISTS))),
    **{field.name: field.type for field in _PROFILE.fields if field.name != "v"},
}
MERGE_WORDS: Fields = {"remove": inspect.BoolType(), "before": _KEY}

# (list, field) -> the list whose ids it holds. A timer may also start at a moment in `CLOCKS`.
REFERENCES = {
    **{
        (name, "types"): "incident_types"
        for name, entry in LISTS.items()
        if any(field.name == "types" for field in entry.fields)
    },
    ("positions", "reports_to"): "positions",
    ("benchmarks", "given_by"): "positions",
    ("required_posts", "id"): "positions",
    ("fire_statuses", "benchmark"): "benchmarks",
    ("timers", "starts"): "benchmarks",
    ("timers", "stops"): "benchmarks",
}
CLOCKS = ("dispatch", "arrival", ON_REQUEST)


class Choices(NamedTuple):
    field: str  # the setting that lists them
    meanings: tuple[str, ...]


CHOICES = {
    "size_up": Choices(
        "choices", ("lightweight", "basement_fire", "attic_fire", "fully_involved", "second_alarm")
    ),
    "quick_picks": Choices("items", ("worse",)),
}
BENCHMARK_MEANINGS = ("walk_around", "knocked_down", "under_control", "fire_out")


class _Choice(Struct):
    name: Name
    means: Label = ""


CHOICE = cast(inspect.StructType, inspect.type_info(_Choice))


def fields_of(struct: inspect.StructType) -> Fields:
    # A file gives each meaning beside its choice.
    own = {field.name: field.type for field in struct.fields if field.name != "meanings"}
    return own | MERGE_WORDS if struct in LISTS.values() else own
