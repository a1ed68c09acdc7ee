"""The analytical core. It knows no edition's name, limit or load factor.

Everything here works in kip, inch and ksi, except `bridge.model`, which holds a file's own units.
"""
