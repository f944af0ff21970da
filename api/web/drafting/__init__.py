"""The pages on which a draft is edited. On a version that cannot be edited they show the same things to read.

Each form posts to its own address. The button `do=save` saves; any other post draws the page again with what the
edit would do, which is how the live preview and the restoring of unsaved edits work.
"""
