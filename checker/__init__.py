"""Read a file, evaluate rule sets on it, compare them and render reports."""
