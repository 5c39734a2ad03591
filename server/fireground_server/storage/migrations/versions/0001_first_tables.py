"""The first tables."""

from typing import Any

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, Integer, String

revision = "0001"
down_revision = None


def key(name: str, kind: Any = String) -> Column[Any]:
    return Column(name, kind, primary_key=True, autoincrement=False)


def required(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False) for name in names]


def optional(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind) for name in names]


def upgrade() -> None:
    op.create_table(
        "departments",
        key("id"),
        *required(String, "name"),
        *required(BigInteger, "created_at"),
        *required(BigInteger, "devices_revision", "incidents_revision", "settings_revision"),
    )
    op.create_table(
        "devices",
        key("id"),
        Column("department", String, nullable=False, index=True),
        Column("token_hash", String, nullable=False, unique=True),
        *required(String, "code_hash", "name", "role", "agency"),
        *optional(String, "incident"),
        *required(BigInteger, "enrolled_at"),
        *optional(BigInteger, "last_seen_at", "revoked_at"),
    )
    op.create_table(
        "codes",
        key("hash"),
        *required(String, "department", "role", "name"),
        *optional(String, "incident", "issued_by"),
        *required(BigInteger, "expires_at"),
    )
    op.create_table(
        "documents",
        key("department"),
        key("name"),
        *required(Boolean, "public"),
        *required(String, "content"),
    )
    op.create_table(
        "incidents",
        key("department"),
        key("id"),
        *required(Integer, "size"),
        *required(String, "digest"),
        *required(BigInteger, "updated_at"),
        *optional(String, "heading"),
        *required(Integer, "heading_size", "heading_needs"),
    )
    op.create_table(
        "events",
        key("department"),
        key("incident"),
        key("position", Integer),
        *required(String, "line"),
        *required(BigInteger, "received_at"),
        *required(String, "courier", "courier_name"),
    )
    op.create_table(
        "presence",
        key("department"),
        key("incident"),
        key("device"),
        *required(String, "name", "station"),
        *required(BigInteger, "synced_at"),
    )
