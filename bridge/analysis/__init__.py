"""Elastic line-girder analysis.

Loads act downward. Sagging moment, upward reaction and downward deflection are positive.
Shear is positive where the left part of the girder is pushed up.
"""
