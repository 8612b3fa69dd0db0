"""Checks the links and anchors of every Markdown file that is named. No link may leave ROOT."""

import re
import sys
from collections import Counter
from pathlib import Path


def prose_of(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors_of(page):
    """As GitHub makes them: lower case, no punctuation, and a number on each repeat."""
    seen = Counter()
    for heading in re.findall(r"^#+ (.*)", prose_of(page), flags=re.M):
        anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


def links_of(page):
    text = re.sub(r"`[^`\n]*`", "code", prose_of(page))
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", text) if "://" not in link]


def works(root, page, link):
    path, _, anchor = link.partition("#")
    target = (page.parent / path).resolve() if path else page.resolve()
    if not (target.exists() and target.is_relative_to(root)):
        return False
    return not anchor or (target.suffix == ".md" and anchor in anchors_of(target))


root = Path(sys.argv[1]).resolve()
links = [(Path(name), link) for name in sys.argv[2:] for link in links_of(Path(name))]
dead = [f"{page}: {link}" for page, link in links if not works(root, page, link)]
print(*dead, f"{len(dead)} dead of {len(links)} links", sep="\n")
sys.exit(bool(dead))
