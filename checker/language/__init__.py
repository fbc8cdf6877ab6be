"""Parse, check and evaluate rules. It knows no plumbing."""
