"""The messages about a NERIS draft."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

DepartmentId = Annotated[str, Meta(pattern=r"^FD[0-9]{8}$(?!\n)")]


class NerisDepartment(Struct, frozen=True, kw_only=True):
    v: Literal[1] = 1
    neris_id: DepartmentId


class NerisGap(Struct, frozen=True, kw_only=True):
    field: str  # a dotted path in the payload
    name: str
    detail: str | None  # the incident's detail that supplies it, if one does


class NerisDraft(Struct, frozen=True, kw_only=True):
    v: int
    drill: bool
    ready: bool  # nothing is missing, and it is not a drill
    missing: list[NerisGap]
    payload: dict[str, Any]
