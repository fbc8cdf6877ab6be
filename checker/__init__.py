"""Check septic pressure distribution and drip designs against a jurisdiction's rules."""
