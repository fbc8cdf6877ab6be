"""One result as text, JSON, HTML and PDF. Nothing is imported here, so that JSON starts quickly."""
