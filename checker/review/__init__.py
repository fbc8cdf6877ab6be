"""Findings and verdicts, comparison, fixes and review rounds."""
