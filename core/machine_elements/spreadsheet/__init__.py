"""Tables as people paste and save them, and the input that takes one."""
