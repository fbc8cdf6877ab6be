"""The page in the browser, and the HTTP API. The server keeps nothing: each request brings all its work."""
