"""The review service: the HTTP API and the web pages. Not part of the Python API."""
