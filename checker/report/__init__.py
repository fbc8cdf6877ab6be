"""One result rendered to the terminal, JSON, HTML and PDF. Nothing is imported here, so JSON starts quickly."""
