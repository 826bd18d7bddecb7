"""Cross-sections: their shapes, properties and torsion."""
