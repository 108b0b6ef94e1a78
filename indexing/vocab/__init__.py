"""Allowed values, labels and crosswalks. The tables are the TOML files in `data/`."""
