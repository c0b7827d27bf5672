"""Pulse measurement shared by DME and SSR. Times are in microseconds throughout."""
