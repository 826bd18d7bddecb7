"""What the calculators of preloaded joints share."""
