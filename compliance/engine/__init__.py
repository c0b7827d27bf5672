"""Readings in, cited verdicts out. Nothing here imports Django."""
