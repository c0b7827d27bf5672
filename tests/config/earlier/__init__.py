"""Data folders that released versions made, each with every type of record."""
