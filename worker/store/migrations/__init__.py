"""Alembic's scripts. A released one is never edited; a change of schema adds the next."""
