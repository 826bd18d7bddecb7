"""Builds the site from the core."""
