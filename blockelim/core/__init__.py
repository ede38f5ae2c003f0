"""Old names of modules, which pickles hold."""
