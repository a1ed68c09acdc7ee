"""Theories of the web panel, apart from any specification."""
