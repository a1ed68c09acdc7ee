"""Drawings and charts, as SVG that both reports embed. They read without colour."""
