package inform.opcodes.glulx;

import inform.model.Opcode;
import inform.model.Opcode.Trait;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The instructions of Glulx 3.1.3: each one's number, how many operands it loads and stores, and its traits. */
public enum Mnemonic {
    NOP(0x00, 0, 0),
    ADD(0x10, 2, 1),
    SUB(0x11, 2, 1),
    MUL(0x12, 2, 1),
    DIV(0x13, 2, 1),
    MOD(0x14, 2, 1),
    NEG(0x15, 1, 1),
    BITAND(0x18, 2, 1),
    BITOR(0x19, 2, 1),
    BITXOR(0x1A, 2, 1),
    BITNOT(0x1B, 1, 1),
    SHIFTL(0x1C, 2, 1),
    SSHIFTR(0x1D, 2, 1),
    USHIFTR(0x1E, 2, 1),
    JUMP(0x20, 0, 0, Trait.BRANCHES, Trait.ENDS_FLOW),
    JZ(0x22, 1, 0, Trait.BRANCHES),
    JNZ(0x23, 1, 0, Trait.BRANCHES),
    JEQ(0x24, 2, 0, Trait.BRANCHES),
    JNE(0x25, 2, 0, Trait.BRANCHES),
    JLT(0x26, 2, 0, Trait.BRANCHES),
    JGE(0x27, 2, 0, Trait.BRANCHES),
    JGT(0x28, 2, 0, Trait.BRANCHES),
    JLE(0x29, 2, 0, Trait.BRANCHES),
    JLTU(0x2A, 2, 0, Trait.BRANCHES),
    JGEU(0x2B, 2, 0, Trait.BRANCHES),
    JGTU(0x2C, 2, 0, Trait.BRANCHES),
    JLEU(0x2D, 2, 0, Trait.BRANCHES),
    CALL(0x30, 2, 1, Trait.USES_FRAME),
    RETURN(0x31, 1, 0, Trait.ENDS_FLOW, Trait.USES_FRAME),
    CATCH(0x32, 0, 1, Trait.BRANCHES, Trait.USES_FRAME, Trait.MEASURES_STACK, Trait.OPAQUE),
    THROW(0x33, 2, 0, Trait.ENDS_FLOW, Trait.USES_FRAME),
    TAILCALL(0x34, 2, 0, Trait.ENDS_FLOW, Trait.USES_FRAME),
    COPY(0x40, 1, 1),
    COPYS(0x41, 1, 1),
    COPYB(0x42, 1, 1),
    SEXS(0x44, 1, 1),
    SEXB(0x45, 1, 1),
    ALOAD(0x48, 2, 1),
    ALOADS(0x49, 2, 1),
    ALOADB(0x4A, 2, 1),
    ALOADBIT(0x4B, 2, 1),
    ASTORE(0x4C, 3, 0),
    ASTORES(0x4D, 3, 0),
    ASTOREB(0x4E, 3, 0),
    ASTOREBIT(0x4F, 3, 0),
    STKCOUNT(0x50, 0, 1, Trait.USES_FRAME),
    STKPEEK(0x51, 1, 1, Trait.USES_FRAME),
    STKSWAP(0x52, 0, 0, Trait.USES_FRAME),
    STKROLL(0x53, 2, 0, Trait.USES_FRAME),
    STKCOPY(0x54, 1, 0, Trait.USES_FRAME),
    STREAMCHAR(0x70, 1, 0),
    STREAMNUM(0x71, 1, 0),
    STREAMSTR(0x72, 1, 0),
    STREAMUNICHAR(0x73, 1, 0),
    GESTALT(0x100, 2, 1),
    DEBUGTRAP(0x101, 1, 0),
    GETMEMSIZE(0x102, 0, 1),
    SETMEMSIZE(0x103, 1, 1),
    JUMPABS(0x104, 1, 0, Trait.ENDS_FLOW, Trait.OPAQUE),
    RANDOM(0x110, 1, 1),
    SETRANDOM(0x111, 1, 0),
    QUIT(0x120, 0, 0, Trait.ENDS_FLOW),
    VERIFY(0x121, 0, 1),
    RESTART(0x122, 0, 0),
    SAVE(0x123, 1, 1),
    RESTORE(0x124, 1, 1),
    SAVEUNDO(0x125, 0, 1),
    RESTOREUNDO(0x126, 0, 1),
    PROTECT(0x127, 2, 0),
    HASUNDO(0x128, 0, 1),
    DISCARDUNDO(0x129, 0, 0),
    GLK(0x130, 2, 1, Trait.USES_FRAME),
    GETSTRINGTBL(0x140, 0, 1),
    SETSTRINGTBL(0x141, 1, 0),
    GETIOSYS(0x148, 0, 2),
    SETIOSYS(0x149, 2, 0),
    LINEARSEARCH(0x150, 7, 1),
    BINARYSEARCH(0x151, 7, 1),
    LINKEDSEARCH(0x152, 6, 1),
    CALLF(0x160, 1, 1),
    CALLFI(0x161, 2, 1),
    CALLFII(0x162, 3, 1),
    CALLFIII(0x163, 4, 1),
    MZERO(0x170, 2, 0),
    MCOPY(0x171, 3, 0),
    MALLOC(0x178, 1, 1),
    MFREE(0x179, 1, 0),
    ACCELFUNC(0x180, 2, 0),
    ACCELPARAM(0x181, 2, 0),
    NUMTOF(0x190, 1, 1),
    FTONUMZ(0x191, 1, 1),
    FTONUMN(0x192, 1, 1),
    CEIL(0x198, 1, 1),
    FLOOR(0x199, 1, 1),
    FADD(0x1A0, 2, 1),
    FSUB(0x1A1, 2, 1),
    FMUL(0x1A2, 2, 1),
    FDIV(0x1A3, 2, 1),
    FMOD(0x1A4, 2, 2),
    SQRT(0x1A8, 1, 1),
    EXP(0x1A9, 1, 1),
    LOG(0x1AA, 1, 1),
    POW(0x1AB, 2, 1),
    SIN(0x1B0, 1, 1),
    COS(0x1B1, 1, 1),
    TAN(0x1B2, 1, 1),
    ASIN(0x1B3, 1, 1),
    ACOS(0x1B4, 1, 1),
    ATAN(0x1B5, 1, 1),
    ATAN2(0x1B6, 2, 1),
    JFEQ(0x1C0, 3, 0, Trait.BRANCHES),
    JFNE(0x1C1, 3, 0, Trait.BRANCHES),
    JFLT(0x1C2, 2, 0, Trait.BRANCHES),
    JFLE(0x1C3, 2, 0, Trait.BRANCHES),
    JFGT(0x1C4, 2, 0, Trait.BRANCHES),
    JFGE(0x1C5, 2, 0, Trait.BRANCHES),
    JISNAN(0x1C8, 1, 0, Trait.BRANCHES),
    JISINF(0x1C9, 1, 0, Trait.BRANCHES),
    NUMTOD(0x200, 1, 2),
    DTONUMZ(0x201, 2, 1),
    DTONUMN(0x202, 2, 1),
    FTOD(0x203, 1, 2),
    DTOF(0x204, 2, 1),
    DCEIL(0x208, 2, 2),
    DFLOOR(0x209, 2, 2),
    DADD(0x210, 4, 2),
    DSUB(0x211, 4, 2),
    DMUL(0x212, 4, 2),
    DDIV(0x213, 4, 2),
    DMODR(0x214, 4, 2),
    DMODQ(0x215, 4, 2),
    DSQRT(0x218, 2, 2),
    DEXP(0x219, 2, 2),
    DLOG(0x21A, 2, 2),
    DPOW(0x21B, 4, 2),
    DSIN(0x220, 2, 2),
    DCOS(0x221, 2, 2),
    DTAN(0x222, 2, 2),
    DASIN(0x223, 2, 2),
    DACOS(0x224, 2, 2),
    DATAN(0x225, 2, 2),
    DATAN2(0x226, 4, 2),
    JDEQ(0x230, 6, 0, Trait.BRANCHES),
    JDNE(0x231, 6, 0, Trait.BRANCHES),
    JDLT(0x232, 4, 0, Trait.BRANCHES),
    JDLE(0x233, 4, 0, Trait.BRANCHES),
    JDGT(0x234, 4, 0, Trait.BRANCHES),
    JDGE(0x235, 4, 0, Trait.BRANCHES),
    JDISNAN(0x238, 2, 0, Trait.BRANCHES),
    JDISINF(0x239, 2, 0, Trait.BRANCHES),
    // Macros, which stand for other instructions.
    PUSH(-1, 1, 0, Trait.USES_FRAME),
    PULL(-2, 0, 1, Trait.USES_FRAME),
    DLOAD(-3, 1, 2),
    DSTORE(-4, 3, 0);

    private final int code;
    private final int loads;
    private final int stores;
    private final Trait[] traits;

    Mnemonic(int code, int loads, int stores, Trait... traits) {
        this.code = code;
        this.loads = loads;
        this.stores = stores;
        this.traits = traits;
    }

    public int loads() {
        return loads;
    }

    public int stores() {
        return stores;
    }

    /** Whether a branch offset follows its other operands. */
    public boolean branches() {
        return Arrays.asList(traits).contains(Trait.BRANCHES);
    }

    /** Negative for a macro. */
    public int code() {
        return code;
    }

    /** As it is written in assembly. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For an unsigned comparison, the one that branches when it does not; otherwise null. */
    public static @Nullable Mnemonic oppositeOf(Opcode opcode) {
        return switch (opcode.name()) {
            case "jltu" -> JGEU;
            case "jgeu" -> JLTU;
            case "jgtu" -> JLEU;
            case "jleu" -> JGTU;
            default -> null;
        };
    }

    public Opcode toOpcode() {
        return describe(spelling(), code, loads, stores, Arrays.asList(traits));
    }

    /** An instruction as the parser and the passes see it. */
    public static Opcode describe(String name, int code, int loads, int stores, List<Trait> given) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(given);
        if (traits.contains(Trait.BRANCHES)) {
            traits.add(Trait.COMPUTED_BRANCH);
        }
        if (stores > 0) {
            traits.add(Trait.MAY_DISCARD);
        }
        return new Opcode(name, code, loads, loads, stores, traits);
    }
}
