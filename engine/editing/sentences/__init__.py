"""A formula as a sentence with a menu or a box for each part, built on the parser's tree."""
