package inform.zcode;

import inform.emit.LongVerbs;
import inform.emit.VeneerSources;
import inform.ir.AssemblyEffect;
import inform.ir.CodeBuilder;
import inform.ir.Exposure;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.Reach;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Identity;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Stack;
import inform.model.Symbol;
import inform.model.SymbolTable;
import inform.model.Value;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Note;
import inform.source.Problem;
import inform.spi.CharacterSet;
import inform.spi.CompileContext;
import inform.spi.Limits;
import inform.spi.Story;
import inform.spi.Target;
import inform.zcode.code.FastPaths;
import inform.zcode.code.Opcodes;
import inform.zcode.code.SizeEstimate;
import inform.zcode.code.Translation;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Variables;
import inform.zcode.machine.Version;
import inform.zcode.story.Infix;
import inform.zcode.story.StoryWriter;
import inform.zcode.text.Zscii;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rest of the compiler needs to know about the Z-machine. */
final class ZcodeTarget implements Target {
    private static final int FIRST_INDIVIDUAL_PROPERTY = 64;
    private static final int MOST_INDIVIDUAL_WORDS = 32;
    private static final int MOST_ALTERNATIVES = 3;
    private static final int LATEST_GRAMMAR = 3;
    private static final int HIGHEST_BYTE = 0xff;
    private static final int HIGHEST_WORD = 0xffff;
    private static final int COMPILER_VERSION_ADDRESS = 60;

    private final CompileContext context;
    private final Options options;
    private final Version version;
    private final Variables variables;
    private final Zscii zscii;
    private final Opcodes opcodes;
    private final Translation translation;
    private @Nullable FastPaths fastPaths;
    private final VeneerSources veneer;

    ZcodeTarget(CompileContext context, VeneerSources veneer) {
        this.veneer = veneer;
        this.context = context;
        options = context.options();
        version = new Version(options.version());
        variables = new Variables(version, options);
        zscii = new Zscii(version, options, context.diagnostics());
        opcodes = new Opcodes(version);
        translation = new Translation(version);
    }

    @Override
    public int wordSize() {
        return Short.BYTES;
    }

    @Override
    public int maxLocals() {
        return Variables.MOST_LOCALS;
    }

    @Override
    public int maxArguments() {
        return version.mostArguments();
    }

    @Override
    public int maxAlternatives() {
        return MOST_ALTERNATIVES;
    }

    @Override
    public int attributeCount() {
        return version.attributeCount();
    }

    @Override
    public boolean objectsAreNumbers() {
        return true;
    }

    @Override
    public boolean hasCommonPropertyOps() {
        return true;
    }

    @Override
    public boolean supports(Op op) {
        return switch (op) {
            case GLK, NEXT_OBJECT -> false;
            case STYLE -> version.atLeast(4);
            case IF_GIVEN -> version.atLeast(5);
            default -> true;
        };
    }

    @Override
    public boolean isNative(Op op) {
        return op != Op.PRINT_VERSION;
    }

    @Override
    public void expand(Instruction instruction, CodeBuilder out) {
        for (int index = 0; index < Identity.LANGUAGE_VERSION.length(); index++) {
            out.compute(Op.LOAD_BYTE, Stack.TOP, Numeral.ZERO, Numeral.of(COMPILER_VERSION_ADDRESS + index));
            out.perform(Op.PRINT_CHAR, Stack.TOP);
        }
    }

    @Override
    public boolean canInvert(Instruction branch) {
        return branch.op() == Op.ASSEMBLY
                ? branch.assembly().opcode().has(Opcode.Trait.BRANCHES)
                : Target.super.canInvert(branch);
    }

    @Override
    public int sizeOf(Instruction instruction) {
        return SizeEstimate.of(instruction, version);
    }

    @Override
    public Limits limits() {
        return new Limits(
                Variables.MOST_DECLARED,
                version.mostObjects(),
                version.mostObjects(),
                version.mostPropertyWords(),
                MOST_INDIVIDUAL_WORDS,
                options.get(Setting.MAX_DYNAMIC_STRINGS),
                options.get(Setting.MAX_ABBREVS),
                HIGHEST_BYTE,
                HIGHEST_WORD,
                HIGHEST_BYTE);
    }

    @Override
    public int firstIndividualProperty() {
        return FIRST_INDIVIDUAL_PROPERTY;
    }

    @Override
    public void predefine(Program program) {
        SymbolTable symbols = program.symbols();
        symbols.predefineConstant("TARGET_ZCODE", 0);
        symbols.predefineConstant("WORDSIZE", Short.BYTES);
        symbols.predefineConstant(
                "DICT_ENTRY_BYTES", version.dictionaryKeySize() + SystemConstants.dictionaryFields(options));
        symbols.predefineConstant("DICT_WORD_SIZE", version.dictionaryKeySize());
        symbols.predefineConstant("NUM_ATTR_BYTES", options.get(Setting.NUM_ATTR_BYTES));
        variables.predefine(program.globals());
        program.grammar().setVersion(options.get(Setting.GRAMMAR_VERSION));
        if (options.on(Switch.INFIX)) {
            int attribute = program.world().addAttribute(Infix.WATCHING);
            symbols.predefine(Infix.WATCHING, Symbol.Kind.ATTRIBUTE, Numeral.of(attribute));
        }
    }

    @Override
    public int highestCommonProperty() {
        return version.highestCommonProperty();
    }

    @Override
    public boolean nestsDynamicStrings() {
        return false;
    }

    @Override
    public int globalNumber(int index) {
        return variables.numberOfDeclared(index);
    }

    @Override
    public boolean supportsGrammarVersion(int grammarVersion) {
        return grammarVersion >= 1 && grammarVersion <= LATEST_GRAMMAR;
    }

    @Override
    public boolean isVersion3() {
        return version.number() == 3;
    }

    @Override
    public @Nullable Value systemConstant(String name) {
        return SystemConstants.named(name, version, options);
    }

    @Override
    public Object snapshot() {
        return zscii.snapshot();
    }

    @Override
    public void restore(Object snapshot) {
        zscii.restore((Zscii.State) snapshot);
    }

    @Override
    public CharacterSet characterSet() {
        return zscii;
    }

    @Override
    public @Nullable Opcode opcode(String name) {
        return opcodes.named(name);
    }

    @Override
    public List<String> opcodeNames() {
        return opcodes.names();
    }

    @Override
    public @Nullable String versionsWithOpcode(String name) {
        return Opcodes.versionsWith(name);
    }

    @Override
    public @Nullable Opcode customOpcode(String specification, int position) {
        Opcode opcode = Opcodes.custom(specification);
        if (opcode == null) {
            context.diagnostics()
                    .report(
                            Problem.SYNTAX,
                            position,
                            "\"" + specification + "\" does not describe an opcode",
                            Note.of("Give its form, a colon, its number and any flags, as in \"EXT:4S\""),
                            Note.of("The forms are 0OP and 1OP (0 to 15), 2OP (0 to 31), VAR and VAR_LONG (32 to 63),"
                                    + " EXT and EXT_LONG (0 to 255)"),
                            Note.of("The flags are B (branches), S (stores), T (holds text), I (names a variable)"
                                    + " and Fn (sets bit n of Flags 2)"));
        }
        return opcode;
    }

    @Override
    public List<String> veneerRoutines() {
        return veneer.names();
    }

    @Override
    public byte[] veneerSource(String routine) {
        return options.on(Switch.INFIX) && routine.equals(Infix.LOOK_UP)
                ? Infix.LOOK_UP_SOURCE.getBytes(StandardCharsets.US_ASCII)
                : veneer.source(routine);
    }

    @Override
    public Story emit(ProgramCode code) {
        LongVerbs.shorten(code.program().grammar());
        return new StoryWriter(code, this, version, zscii, context).write();
    }

    @Override
    public List<Instruction> translate(Instruction line) {
        return translation.translate(line);
    }

    @Override
    public AssemblyEffect effectOf(Opcode opcode) {
        return translation.effectOf(opcode);
    }

    @Override
    public boolean watches(Global global) {
        return variables.isOnStatusLine(global);
    }

    @Override
    public Exposure.@Nullable Part tableInHeaderAt(int address) {
        return StoryWriter.tableInHeaderAt(address);
    }

    @Override
    public Reach reachOf(Instruction line) {
        return translation.reachOf(line);
    }

    @Override
    public boolean hasOutputFilters() {
        return version.number() == 6;
    }

    @Override
    public int routineAlignment() {
        return version.packing();
    }

    @Override
    public int headerSize(int locals) {
        return 1 + (version.atLeast(5) ? 0 : locals * Short.BYTES);
    }

    @Override
    public int maxStorySize() {
        // With offsets, routines have only half of the addresses.
        return version.largestStory() / (version.hasPackingOffsets() ? 2 : 1);
    }

    @Override
    public @Nullable RoutineCode fastPath(Instruction call, ProgramCode code) {
        if (fastPaths == null) {
            fastPaths = new FastPaths(code.program(), !Exposure.of(code, this).exposes(Exposure.Part.PROPERTY_TABLES));
        }
        return fastPaths.of(call);
    }

    @Override
    public @Nullable Op loadCheckedBy(Routine veneer) {
        return FastPaths.loadCheckedBy(veneer);
    }

    @Override
    public List<Instruction> unlessReadable(Operand address, int bytes, Label otherwise, int position) {
        return FastPaths.unlessReadable(address, bytes, otherwise, position);
    }

    @Override
    public @Nullable Instruction copyBytes(Value from, Value to, int count, int position) {
        Opcode copy = opcodes.named("copy_table");
        // A negative size has another meaning.
        return copy == null || count > Short.MAX_VALUE
                ? null
                : Instruction.assembly(copy, position, from, to, Numeral.of(count));
    }
}
