"""Properties of I-sections, alone or with a slab, for many sections at once."""
