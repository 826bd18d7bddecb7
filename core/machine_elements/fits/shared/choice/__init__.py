"""Choosing a fit, for a range of clearance or a press fit."""
