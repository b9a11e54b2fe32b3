"""Bridges known by an inventory's row, the verdict's action, comments, uploads and more formats.

Every stored grade is marked to be worked out again. What was approved stays as it is.
"""

from collections import Counter
from typing import Any

import sqlalchemy as sa
from alembic import op

from expert.base.text import fold

revision = "0002"
down_revision = "0001"

_ADDED = {
    "action": sa.String(length=16),
    "folded_name": sa.Text(),
    "reference": sa.Text(),
    "inventory_key": sa.Text(),
}


def _of_inspection(table: str) -> tuple[Any, ...]:
    return (
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("inspection_id", sa.Integer(), nullable=False),
        sa.Column("changed_by", sa.Text(), nullable=False),
        sa.Column("changed_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=f"pk_{table}"),
        sa.ForeignKeyConstraint(
            ["inspection_id"], ["inspections.id"], name=f"fk_{table}_inspection_id"
        ),
        sa.Index(f"ix_{table}_inspection", "inspection_id"),
    )


def _new_tables() -> sa.Table:
    op.create_table(
        "comments",
        *_of_inspection("comments"),
        sa.Column("finding_id", sa.String(length=64), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("answered", sa.Boolean(), nullable=False),
    )
    op.create_table(
        "uploads",
        *_of_inspection("uploads"),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("sha256", sa.String(length=64), nullable=False),
        sa.Column("state", sa.String(length=16), nullable=False),
        sa.Column("mapping", sa.JSON(), nullable=False),
        sa.Column("effect", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["sha256"], ["blobs.sha256"], name="fk_uploads_sha256"),
    )
    return op.create_table(
        "tallies",
        sa.Column("facet", sa.String(length=16), nullable=False),
        sa.Column("value", sa.String(length=16), nullable=False),
        sa.Column("count", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("facet", "value", name="pk_tallies"),
    )


def _fill_bridges(tallies: sa.Table) -> None:
    """Until a bridge is graded again, its action is the least that its letter and alerts ask."""
    tx = op.get_bind()
    bridges = sa.Table("bridges", sa.MetaData(), autoload_with=tx)
    counts: Counter[tuple[str, str]] = Counter()
    for row in tx.execute(bridges.select()).all():
        action = {"E": "close", "D": "urgent", "C": "repair", "?": ""}.get(row.letter, "routine")
        action = "urgent" if row.alerts and action != "close" else action
        tier = {"close": 0, "urgent": 2}.get(action, 3)
        values = {
            "action": action,
            "folded_name": fold(row.name),
            "reference": fold(row.standing.get("reference") or ""),
            "latitude": row.standing.get("latitude"),
            "longitude": row.standing.get("longitude"),
            "risk": tier * 10**6 + (row.risk + 9000) % 10**6,
            "standing": {**row.standing, "action": action or None},
        }
        tx.execute(bridges.update().where(bridges.c.id == row.id).values(values))
        if not row.archived:
            facets = {"letter": row.letter, "action": action, "state": row.state, "due": row.due}
            counts.update((facet, str(value)) for facet, value in facets.items())
    if counts:
        rows = [{"facet": f, "value": v, "count": count} for (f, v), count in counts.items()]
        tx.execute(tallies.insert(), rows)


def _carry_overrides() -> None:
    """Give each inspection under way the worse grades that a reviewer gave the one before it."""
    tx, known = op.get_bind(), sa.MetaData()
    inspections, overrides = (
        sa.Table(name, known, autoload_with=tx) for name in ("inspections", "overrides")
    )
    own = inspections.c
    is_open = (own.state != "approved", own.number > 1, own.revision == 1)
    for new in tx.execute(sa.select(own.id, own.bridge_id, own.number).where(*is_open)).all():
        before = (own.bridge_id == new.bridge_id, own.number < new.number, own.state == "approved")
        last = sa.select(own.id).where(*before).order_by(own.number.desc(), own.revision.desc())
        given, earlier = (
            tx.execute(overrides.select().where(overrides.c.inspection_id == one)).all()
            for one in (new.id, tx.scalar(last.limit(1)))
        )
        taken = {(row.member, row.location) for row in given}
        for row in earlier:
            if row.grade > row.computed and (row.member, row.location) not in taken:
                tx.execute(overrides.insert(), {**row._mapping, "inspection_id": new.id})


def upgrade() -> None:
    for name, kind in _ADDED.items():
        op.add_column("bridges", sa.Column(name, kind, nullable=False, server_default=""))
    op.add_column("bridges", sa.Column("inventory", sa.JSON(none_as_null=True)))
    for name in ("latitude", "longitude"):
        op.add_column("bridges", sa.Column(name, sa.Float()))
    op.create_index("ix_bridges_action", "bridges", ["archived", "action", "risk", "id"])
    for name in ("folded_name", "reference"):
        op.create_index(f"ix_bridges_{name}", "bridges", [name])

    op.add_column("inspections", sa.Column("rechecked", sa.JSON(none_as_null=True)))
    op.add_column(
        "inspections", sa.Column("last_number", sa.Integer(), nullable=False, server_default="0")
    )
    op.execute("UPDATE inspections SET stale = true")

    op.add_column(
        "reports", sa.Column("kind", sa.String(32), nullable=False, server_default="standard.pdf")
    )
    with op.batch_alter_table("reports") as reports:
        reports.alter_column("pdf", new_column_name="content")
        reports.drop_constraint("pk_reports", type_="primary")
        reports.create_primary_key("pk_reports", ["inspection_id", "lang", "kind"])
    op.add_column("overrides", sa.Column("unit", sa.Text(), nullable=False, server_default=""))
    with op.batch_alter_table("overrides") as overrides:
        overrides.drop_constraint("pk_overrides", type_="primary")
        overrides.create_primary_key(
            "pk_overrides", ["inspection_id", "member", "location", "unit"]
        )
    _carry_overrides()
    _fill_bridges(_new_tables())
