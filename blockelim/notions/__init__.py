"""The checks: one file per notion, all behind `Notion`, and listed in `table`."""
