package inform.opcodes.zcode;

/** The families of instruction, which differ in how the opcode and the operands' types are written. */
public enum Form {
    ZERO("0OP", 0xb0, 0, 15, 0, 0),
    ONE("1OP", 0x80, 0, 15, 1, 1),
    TWO("2OP", 0xc0, 0, 31, 2, 2),
    VARIABLE("VAR", 0xc0, 32, 63, 0, 4),
    VARIABLE_LONG("VAR_LONG", 0xc0, 32, 63, 0, 8),
    EXTENDED("EXT", 0xbe, 0, 255, 0, 4),
    EXTENDED_LONG("EXT_LONG", 0xbe, 0, 255, 0, 8);

    /** What a custom opcode calls it. */
    public final String title;
    /** The first byte of opcode 0 or, in the extended forms, the byte before the opcode. */
    public final int base;

    public final int lowestNumber;
    public final int highestNumber;
    public final int fewestOperands;
    public final int mostOperands;

    Form(String title, int base, int lowestNumber, int highestNumber, int fewestOperands, int mostOperands) {
        this.title = title;
        this.base = base;
        this.lowestNumber = lowestNumber;
        this.highestNumber = highestNumber;
        this.fewestOperands = fewestOperands;
        this.mostOperands = mostOperands;
    }

    public boolean isExtended() {
        return this == EXTENDED || this == EXTENDED_LONG;
    }
}
