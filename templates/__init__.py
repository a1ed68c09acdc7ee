"""Jinja2 pages, the Typst report and their styles."""
