package inform.ir;

/** What is wrong with the instruction that has this index in its routine. */
record Fault(int index, String reason) {}
