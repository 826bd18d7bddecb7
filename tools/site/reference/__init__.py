"""The pages that gather the whole book: glossary, tables and formula sheets."""
