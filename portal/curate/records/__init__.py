"""Records as curators see them: lists, history and withdrawal."""
