"""Checking a pack itself: its examples, its coverage of the source, lint, and mutation."""
