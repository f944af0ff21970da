"""What another extraction of the same PDF might give."""

import random
import re
import textwrap

MISREAD = {"e": "c", "m": "rn", "i": "l", "a": "o", "n": "ri", "t": "f", "o": "0", "u": "v", "s": ""}


def disturbed(text, seed, *, letters_per_error=400, lines_per_page=45, marks_pages=True):
    """Other line breaks, hyphenation, page headers, ligatures and spacing, and scanning errors."""
    chance = random.Random(seed)
    width, lines = chance.randint(60, 110), []
    for paragraph in re.sub(r"\*\*|(?m:^#+ )|</?(?:b|ul|li)\b[^<>]*>", "", text).splitlines():
        lines += _hyphenated(textwrap.wrap(paragraph.replace("\t", " "), width, break_on_hyphens=False), chance)
    lines = [_misprinted(line, chance, letters_per_error) for line in lines]
    pages = [lines[start : start + lines_per_page] for start in range(0, len(lines), lines_per_page)]
    return ("\f" if marks_pages else "\n").join(
        "\n".join(["Fascicolo di prova - Mod. 77 ed. 03/2019", *page, f"Pagina {number} di {len(pages)}"])
        for number, page in enumerate(pages, 1)
    )


def _hyphenated(lines, chance):
    for index in range(1, len(lines)):
        if re.match(r"[a-z]{7}", lines[index]) and chance.random() < 0.5:
            lines[index - 1 : index + 1] = f"{lines[index - 1]} {lines[index][:3]}-", lines[index][3:]
    return lines


def _misprinted(line, chance, letters_per_error):
    def misread(found):
        return MISREAD[found[0]] if letters_per_error and chance.random() * letters_per_error < 1.5 else found[0]

    line = re.sub(f"[{''.join(MISREAD)}]", misread, line).replace("fi", "ﬁ").replace("ff", "ﬀ").replace("'", "’")
    return re.sub(" ", lambda _: chance.choice(["  ", "\xa0"]) if chance.random() < 0.05 else " ", line)
