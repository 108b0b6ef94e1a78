"""The truth: Django models, and the only code that writes them."""
