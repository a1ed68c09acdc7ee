"""Provisions, editions and amendments. No file is read and no structure is analysed here."""
