"""The tables for lost devices and for the audit log."""

from alembic import op
from sqlalchemy import BigInteger, Column, String

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table("lost_devices", Column("device", String, primary_key=True))
    op.create_table(
        "audit_log",
        Column("department", String, primary_key=True),
        Column("id", String, primary_key=True),
        Column("at", BigInteger, nullable=False),
        Column("device", String),
        Column("device_name", String, nullable=False),
        Column("kind", String, nullable=False),
        Column("text", String, nullable=False),
    )
