# SPDX-License-Identifier: GPL-2.0
"""Sphinx's settings.

The pages link to files by their plain names, which is what works on a code host.
Here those links become Sphinx's own, so that a broken one is a warning.
"""

import re
from pathlib import Path

from sphinx.application import Sphinx

project: str = "rw1063"
extensions: list[str] = ["sphinx.ext.autosectionlabel"]
autosectionlabel_prefix_document: bool = True
html_show_copyright: bool = False
highlight_language: str = "none"
# Otherwise "--follow" would be set with one long dash.
smartquotes: bool = False


def label_of(app: Sphinx, page: str, anchor: str) -> str:
    """The label of the section that a code host gives this anchor to."""
    text: str = Path(app.srcdir, page + ".rst").read_text(encoding="utf-8")
    for title in re.findall(r"^(.+)\n(?:===+|---+)$", text, re.MULTILINE):
        if re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") == anchor:
            return f"{page}:{title}"
    return f"{page}#{anchor}"


def convert_links(app: Sphinx, page: str, source: list[str]) -> None:
    text: str = re.sub(r"`([^`<]+)<([\w-]+)\.rst>`__?", r":doc:`\1<\2>`", source[0])
    text = re.sub(r"`([^`<]+)<([\w-]+)\.rst#([\w-]+)>`__?",
                  lambda link: f":ref:`{link[1]}<{label_of(app, link[2], link[3])}>`", text)
    source[0] = re.sub(r"`([^`<]+)<([^`:>]+)>`__?", r":download:`\1<\2>`", text)


def setup(app: Sphinx) -> None:
    app.connect("source-read", convert_links)
