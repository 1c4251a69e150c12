package inform.player.zcode;

import inform.opcodes.zcode.Mnemonic;

/** What {@code --strict} looks for before each instruction. {@link ObjectTable} has the checks on objects. */
final class Strictness {
    /** All that the Standard lets a story count on, and more than Infocom's smaller interpreters have. */
    private static final int PROMISED_STACK = 1024;

    private static final int MOST_PLACES = 15;

    private final ZMachine machine;
    private final Memory memory;
    private boolean askedForStandard;
    private boolean warnedOfStack;

    Strictness(ZMachine machine, Memory memory) {
        this.machine = machine;
        this.memory = memory;
    }

    void check(Instruction in, int a, int b) {
        checkVariables(in, a);
        if (!warnedOfStack && machine.top + ZMachine.FRAME_WORDS * machine.frame.depth() >= PROMISED_STACK) {
            warnedOfStack = true;
            machine.undefined("the stack has reached " + PROMISED_STACK + " words, all that older interpreters have");
        }
        require(in.operands.length >= in.op.form.fewestOperands, in, "has too few operands");
        switch (in.op) {
            case LOADB, LOADW -> {
                int address = a + (in.op == Mnemonic.LOADW ? 2 * b : b) & 0xFFFF;
                askedForStandard |= address >> 1 == Memory.STANDARD >> 1;
            }
            case STOREB -> checkStore(in, a + b & 0xFFFF, 1);
            case STOREW -> checkStore(in, a + 2 * b & 0xFFFF, 2);
            case LOG_SHIFT, ART_SHIFT ->
                require(Math.abs((short) b) <= MOST_PLACES, in, "by more than 15 places is undefined");
            case GET_PROP_LEN -> require(a != 0, in, "of address 0 gives 0 only on modern interpreters");
            case LOAD, STORE, PULL -> require(a != 0, in, "naming the stack is run differently by older interpreters");
            case PRINT_CHAR ->
                require(machine.text.isPrintable(a), in, "of a code that ZSCII does not define for output");
            case PRINT_UNICODE, CHECK_UNICODE, SET_TRUE_COLOUR, BUFFER_SCREEN ->
                require(
                        askedForStandard,
                        in,
                        "is not in Infocom's interpreters; test the header's Standard number first");
            case SHOW_STATUS -> require(memory.version == 3, in, "exists only in version 3");
            case NOP ->
                require(in.next == in.address + 1, in, "stands here for an extended opcode that is not defined");
            case SET_CURSOR -> require(machine.screen.canMoveTo(a, b), in, "outside the upper window is undefined");
            case PRINT_TABLE ->
                require(
                        machine.screen.isUpper() || machine.operand(in, 2, 1) == 1,
                        in,
                        "of several rows is undefined in the lower window");
            case SOUND_EFFECT -> require(in.operands.length > 0, in, "needs an operand");
            default -> {}
        }
    }

    private void checkVariables(Instruction in, int first) {
        for (int operand : in.operands) {
            checkVariable(~operand);
        }
        checkVariable(in.store);
        if (in.op.letters.indexOf('I') >= 0) {
            checkVariable(first);
            require(first <= 0xFF, in, "names a variable above 255");
        }
    }

    private void checkVariable(int variable) {
        if (variable > machine.frame.locals() && variable < ZMachine.FIRST_GLOBAL) {
            machine.undefined("the routine has no local variable " + variable);
        }
    }

    private void checkStore(Instruction in, int address, int length) {
        boolean inFlags = address >= Memory.FLAGS_2 && address + length <= Memory.SERIAL;
        require(address >= Memory.HEADER_SIZE || inFlags, in, "changes a part of the header that is not the story's");
    }

    private void require(boolean sound, Instruction in, String problem) {
        if (!sound) {
            machine.undefined("@" + in.op.spelling + " " + problem);
        }
    }
}
