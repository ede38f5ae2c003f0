"""Bytes and text on their way in and out: compression, encodings, whole-or-nothing files."""
