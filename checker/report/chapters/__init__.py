"""The report's chapters. Each gives its blocks for a review."""
