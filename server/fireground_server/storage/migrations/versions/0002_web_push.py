"""The tables for Web Push."""

from alembic import op
from sqlalchemy import BigInteger, Column, String

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "push_keys",
        Column("public", String, primary_key=True),
        Column("private", String, nullable=False),
        Column("created_at", BigInteger, nullable=False),
    )
    op.create_table(
        "push_subscriptions",
        Column("device", String, primary_key=True),
        Column("endpoint", String, nullable=False),
        Column("key", String, nullable=False),
        Column("content", String, nullable=False),
        Column("problem", String, nullable=False),
    )
    op.create_table(
        "push_claims",
        Column("alarm", String, primary_key=True),
        Column("device", String, primary_key=True),
        Column("at", BigInteger, nullable=False),
    )
