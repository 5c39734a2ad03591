import tomllib
from functools import cache
from importlib.resources import files

import msgspec

from ..profile import Profile

DEFAULT = "nims"
SHIPPED = files(__package__) / "shipped"


def shipped_names() -> list[str]:
    return sorted(file.name.removesuffix(".toml") for file in SHIPPED.iterdir())


@cache
def shipped_profile(name: str) -> Profile:
    table = tomllib.loads((SHIPPED / f"{name}.toml").read_text("utf-8"))
    return msgspec.convert({"v": table.pop("format"), **table}, Profile)
