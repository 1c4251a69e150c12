package inform.opcodes.zcode;

import java.util.Locale;

/**
 * The instruction set. A name that ends in a version is one form of an instruction that changed. Letters describe each:
 * B branches, S stores, T holds text, I names a variable, Fn sets bit n of the header's Flags 2, e ends the flow of
 * control, j jumps, f uses the stack or frame, o has effects that cannot be known.
 */
public enum Mnemonic {
    JE(Form.TWO, 1, "B"),
    JL(Form.TWO, 2, "B"),
    JG(Form.TWO, 3, "B"),
    DEC_CHK(Form.TWO, 4, "BI"),
    INC_CHK(Form.TWO, 5, "BI"),
    JIN(Form.TWO, 6, "B"),
    TEST(Form.TWO, 7, "B"),
    OR(Form.TWO, 8, "S"),
    AND(Form.TWO, 9, "S"),
    TEST_ATTR(Form.TWO, 10, "B"),
    SET_ATTR(Form.TWO, 11, ""),
    CLEAR_ATTR(Form.TWO, 12, ""),
    STORE(Form.TWO, 13, "I"),
    INSERT_OBJ(Form.TWO, 14, ""),
    LOADW(Form.TWO, 15, "S"),
    LOADB(Form.TWO, 16, "S"),
    GET_PROP(Form.TWO, 17, "S"),
    GET_PROP_ADDR(Form.TWO, 18, "S"),
    GET_NEXT_PROP(Form.TWO, 19, "S"),
    ADD(Form.TWO, 20, "S"),
    SUB(Form.TWO, 21, "S"),
    MUL(Form.TWO, 22, "S"),
    DIV(Form.TWO, 23, "S"),
    MOD(Form.TWO, 24, "S"),
    CALL_2S(Form.TWO, 25, "S", 4, 8),
    CALL_2N(Form.TWO, 26, "", 5, 8),
    SET_COLOUR(Form.TWO, 27, "F6", 5, 8),
    THROW(Form.TWO, 28, "f", 5, 8),

    JZ(Form.ONE, 0, "B"),
    GET_SIBLING(Form.ONE, 1, "SB"),
    GET_CHILD(Form.ONE, 2, "SB"),
    GET_PARENT(Form.ONE, 3, "S"),
    GET_PROP_LEN(Form.ONE, 4, "S"),
    INC(Form.ONE, 5, "I"),
    DEC(Form.ONE, 6, "I"),
    PRINT_ADDR(Form.ONE, 7, ""),
    CALL_1S(Form.ONE, 8, "S", 4, 8),
    REMOVE_OBJ(Form.ONE, 9, ""),
    PRINT_OBJ(Form.ONE, 10, ""),
    RET(Form.ONE, 11, "ef"),
    JUMP(Form.ONE, 12, "ej"),
    PRINT_PADDR(Form.ONE, 13, ""),
    LOAD(Form.ONE, 14, "SI"),
    NOT_V3(Form.ONE, 15, "S", 3, 4),
    CALL_1N(Form.ONE, 15, "", 5, 8),

    RTRUE(Form.ZERO, 0, "ef"),
    RFALSE(Form.ZERO, 1, "ef"),
    PRINT(Form.ZERO, 2, "T"),
    PRINT_RET(Form.ZERO, 3, "Tef"),
    NOP(Form.ZERO, 4, ""),
    SAVE_V3(Form.ZERO, 5, "B", 3, 3),
    SAVE_V4(Form.ZERO, 5, "S", 4, 4),
    RESTORE_V3(Form.ZERO, 6, "B", 3, 3),
    RESTORE_V4(Form.ZERO, 6, "S", 4, 4),
    RESTART(Form.ZERO, 7, ""),
    RET_POPPED(Form.ZERO, 8, "ef"),
    POP(Form.ZERO, 9, "f", 3, 4),
    CATCH(Form.ZERO, 9, "So", 5, 8),
    QUIT(Form.ZERO, 10, "e"),
    NEW_LINE(Form.ZERO, 11, ""),
    SHOW_STATUS(Form.ZERO, 12, "", 3, 3),
    VERIFY(Form.ZERO, 13, "B"),
    PIRACY(Form.ZERO, 15, "B", 5, 8),

    CALL(Form.VARIABLE, 32, "S"),
    CALL_VS(Form.VARIABLE, 32, "S", 4, 8),
    STOREW(Form.VARIABLE, 33, ""),
    STOREB(Form.VARIABLE, 34, ""),
    PUT_PROP(Form.VARIABLE, 35, ""),
    SREAD(Form.VARIABLE, 36, "", 3, 4),
    AREAD(Form.VARIABLE, 36, "S", 5, 8),
    PRINT_CHAR(Form.VARIABLE, 37, ""),
    PRINT_NUM(Form.VARIABLE, 38, ""),
    RANDOM(Form.VARIABLE, 39, "S"),
    PUSH(Form.VARIABLE, 40, "f"),
    PULL_V6(Form.VARIABLE, 41, "Sf", 6, 6),
    PULL(Form.VARIABLE, 41, "If"),
    SPLIT_WINDOW(Form.VARIABLE, 42, ""),
    SET_WINDOW(Form.VARIABLE, 43, ""),
    CALL_VS2(Form.VARIABLE_LONG, 44, "S", 4, 8),
    ERASE_WINDOW(Form.VARIABLE, 45, "", 4, 8),
    ERASE_LINE(Form.VARIABLE, 46, "", 4, 8),
    SET_CURSOR(Form.VARIABLE, 47, "", 4, 8),
    GET_CURSOR(Form.VARIABLE, 48, "", 4, 8),
    SET_TEXT_STYLE(Form.VARIABLE, 49, "", 4, 8),
    BUFFER_MODE(Form.VARIABLE, 50, "", 4, 8),
    OUTPUT_STREAM(Form.VARIABLE, 51, ""),
    INPUT_STREAM(Form.VARIABLE, 52, ""),
    SOUND_EFFECT(Form.VARIABLE, 53, "F7"),
    READ_CHAR(Form.VARIABLE, 54, "S", 4, 8),
    SCAN_TABLE(Form.VARIABLE, 55, "SB", 4, 8),
    NOT_V5(Form.VARIABLE, 56, "S", 5, 8),
    CALL_VN(Form.VARIABLE, 57, "", 5, 8),
    CALL_VN2(Form.VARIABLE_LONG, 58, "", 5, 8),
    TOKENISE(Form.VARIABLE, 59, "", 5, 8),
    ENCODE_TEXT(Form.VARIABLE, 60, "", 5, 8),
    COPY_TABLE(Form.VARIABLE, 61, "", 5, 8),
    PRINT_TABLE(Form.VARIABLE, 62, "", 5, 8),
    CHECK_ARG_COUNT(Form.VARIABLE, 63, "Bf", 5, 8),

    SAVE_V5(Form.EXTENDED, 0, "S", 5, 8),
    RESTORE_V5(Form.EXTENDED, 1, "S", 5, 8),
    LOG_SHIFT(Form.EXTENDED, 2, "S", 5, 8),
    ART_SHIFT(Form.EXTENDED, 3, "S", 5, 8),
    SET_FONT(Form.EXTENDED, 4, "S", 5, 8),
    DRAW_PICTURE(Form.EXTENDED, 5, "F3", 6, 6),
    PICTURE_DATA(Form.EXTENDED, 6, "BF3", 6, 6),
    ERASE_PICTURE(Form.EXTENDED, 7, "F3", 6, 6),
    SET_MARGINS(Form.EXTENDED, 8, "", 6, 6),
    SAVE_UNDO(Form.EXTENDED, 9, "SF4", 5, 8),
    RESTORE_UNDO(Form.EXTENDED, 10, "SF4", 5, 8),
    PRINT_UNICODE(Form.EXTENDED, 11, "", 5, 8),
    CHECK_UNICODE(Form.EXTENDED, 12, "S", 5, 8),
    SET_TRUE_COLOUR(Form.EXTENDED, 13, "F6", 5, 8),
    MOVE_WINDOW(Form.EXTENDED, 16, "", 6, 6),
    WINDOW_SIZE(Form.EXTENDED, 17, "", 6, 6),
    WINDOW_STYLE(Form.EXTENDED, 18, "", 6, 6),
    GET_WIND_PROP(Form.EXTENDED, 19, "S", 6, 6),
    SCROLL_WINDOW(Form.EXTENDED, 20, "", 6, 6),
    POP_STACK(Form.EXTENDED, 21, "f", 6, 6),
    READ_MOUSE(Form.EXTENDED, 22, "F5", 6, 6),
    MOUSE_WINDOW(Form.EXTENDED, 23, "F5", 6, 6),
    PUSH_STACK(Form.EXTENDED, 24, "Bf", 6, 6),
    PUT_WIND_PROP(Form.EXTENDED, 25, "", 6, 6),
    PRINT_FORM(Form.EXTENDED, 26, "", 6, 6),
    MAKE_MENU(Form.EXTENDED, 27, "BF8", 6, 6),
    PICTURE_TABLE(Form.EXTENDED, 28, "F3", 6, 6),
    BUFFER_SCREEN(Form.EXTENDED, 29, "S", 6, 6);

    public final Form form;
    public final int number;
    public final String letters;
    /** As assembly spells it. */
    public final String spelling;

    private final int firstVersion;
    private final int lastVersion;

    Mnemonic(Form form, int number, String letters) {
        this(form, number, letters, 3, 8);
    }

    Mnemonic(Form form, int number, String letters, int firstVersion, int lastVersion) {
        this.form = form;
        this.number = number;
        this.letters = letters;
        this.firstVersion = firstVersion;
        this.lastVersion = lastVersion;
        String variant = "_V" + firstVersion;
        int length = name().length() - (name().endsWith(variant) ? variant.length() : 0);
        spelling = name().substring(0, length).toLowerCase(Locale.ROOT);
    }

    public boolean existsIn(int version) {
        return version >= firstVersion && version <= lastVersion;
    }
}
