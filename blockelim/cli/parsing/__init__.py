"""From the words of a command line to a command and its values.

Importing click takes longer than a small run does. So the commands are declared as plain data,
`plain` reads the usual lines, and click gets the others: help, mistakes and shell completion.
"""
