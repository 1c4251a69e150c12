package inform.spi;

/** A machine instruction as it is in the finished story, or a label, which has no bytes. */
public record AssemblyLine(int address, String text, byte[] bytes, int position) {}
