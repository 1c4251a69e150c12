package inform.i6t;

/** The bytes of a file from one offset up to another. */
record Span(int from, int to) {}
