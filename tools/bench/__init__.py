"""Measures speed, size and memory."""
