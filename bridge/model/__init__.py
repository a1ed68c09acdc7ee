"""What a designer hands in: a bridge, or a table of sections."""
