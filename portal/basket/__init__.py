"""A basket of datasets to compare, load and cite together. Its address is all of its state."""
