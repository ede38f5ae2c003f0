"""The public classes and functions: thin, checked faces of the records inside."""
