"""What the build changes in the theme's own files."""

import pytest

from tools.site import theme

CSS = (
    ".tabbed-set>input{top:0}.md-tag,.md-button{top:1px}"
    "@media print{.md-typeset .tabbed-labels>*,.md-post{top:2px}p:not(.md-tag,.md-post){top:3px}}"
)


def test_only_rules_that_cannot_match_are_dropped():
    classes = theme.classes_in(['<p class="md-typeset md-button">'])
    assert theme.pruned(CSS, classes) == ".md-tag,.md-button{top:1px}@media print{p:not(.md-tag,.md-post){top:3px}}"


def test_a_component_keeps_its_rules_once_a_page_has_it():
    assert theme.pruned(CSS, theme.classes_in(["<p>", '<div class="tabbed-set tabbed-alternate">'])) == CSS


def test_a_theme_whose_script_has_changed_stops_the_build():
    with pytest.raises(RuntimeError, match="has changed"):
        theme.mended("let other = 1")
