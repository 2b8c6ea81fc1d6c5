# SPDX-License-Identifier: GPL-2.0
"""Sphinx's settings.

The pages link to files by their plain names, which is what works on a code host.
Here those links become Sphinx's own, so that a broken one is a warning.
"""

import re

from sphinx.application import Sphinx

project: str = "rw1063"
html_show_copyright: bool = False
highlight_language: str = "none"
# Otherwise "--follow" would be set with one long dash.
smartquotes: bool = False


def convert_links(app: Sphinx, page: str, source: list[str]) -> None:
    text: str = re.sub(r"`([^`<]+)<([\w-]+)\.rst>`__?", r":doc:`\1<\2>`", source[0])
    source[0] = re.sub(r"`([^`<]+)<([^`:>]+)>`__?", r":download:`\1<\2>`", text)


def setup(app: Sphinx) -> None:
    app.connect("source-read", convert_links)
