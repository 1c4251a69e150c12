package inform.glulx;

import inform.emit.LongVerbs;
import inform.emit.VeneerSources;
import inform.glulx.code.FastPaths;
import inform.glulx.code.Opcodes;
import inform.glulx.code.SizeEstimate;
import inform.glulx.code.Translation;
import inform.glulx.code.Versions;
import inform.glulx.story.Formats;
import inform.glulx.story.StoryLimits;
import inform.glulx.story.StoryWriter;
import inform.ir.AssemblyEffect;
import inform.ir.CodeBuilder;
import inform.ir.Exposure;
import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.Reach;
import inform.ir.RoutineCode;
import inform.model.Global;
import inform.model.Label;
import inform.model.Numeral;
import inform.model.Opcode;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Value;
import inform.opcodes.glulx.Mnemonic;
import inform.options.Assumption;
import inform.options.Setting;
import inform.source.Problem;
import inform.spi.CharacterSet;
import inform.spi.CompileContext;
import inform.spi.Limits;
import inform.spi.Story;
import inform.spi.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rest of the compiler needs to know about Glulx. */
final class GlulxTarget implements Target {
    private static final int GRAMMAR_VERSION = 2;
    private static final int MAX_DIRECT_ARGUMENTS = 3;
    private static final int HIGHEST_SHORT = 0xffff;

    /** One entry of a routine's header counts its locals in a byte. */
    private static final int MAX_LOCALS = 0xff;

    private final CompileContext context;
    private final Formats formats;
    private final Versions versions = new Versions();
    private final Opcodes opcodes = new Opcodes(versions);
    private final Translation translation = new Translation();
    private @Nullable FastPaths fastPaths;
    private final VeneerSources veneer;

    GlulxTarget(CompileContext context, VeneerSources veneer) {
        this.veneer = veneer;
        this.context = context;
        formats = Formats.of(context);
    }

    @Override
    public int wordSize() {
        return Integer.BYTES;
    }

    @Override
    public int maxLocals() {
        return MAX_LOCALS;
    }

    @Override
    public int maxArguments() {
        return Integer.MAX_VALUE;
    }

    @Override
    public int maxDirectArguments() {
        return MAX_DIRECT_ARGUMENTS;
    }

    @Override
    public int maxAlternatives() {
        return 1;
    }

    @Override
    public int attributeCount() {
        return formats.objects().attributeCount();
    }

    @Override
    public boolean objectsAreNumbers() {
        return false;
    }

    @Override
    public boolean hasCommonPropertyOps() {
        return false;
    }

    @Override
    public boolean supports(Op op) {
        return switch (op) {
            case READ, IF_SAVED, IF_RESTORED, IF_GIVEN -> false;
            case GET_PROPERTY, PUT_PROPERTY, PROPERTY_ADDRESS, PROPERTY_LENGTH -> false;
            default -> true;
        };
    }

    @Override
    public boolean isNative(Op op) {
        return !Expansions.covers(op);
    }

    @Override
    public void expand(Instruction instruction, CodeBuilder out) {
        Expansions.expand(instruction, out);
    }

    @Override
    public int sizeOf(Instruction instruction) {
        return SizeEstimate.of(instruction);
    }

    @Override
    public Limits limits() {
        int unlimited = Integer.MAX_VALUE;
        return new Limits(
                unlimited,
                unlimited,
                HIGHEST_SHORT,
                HIGHEST_SHORT,
                HIGHEST_SHORT,
                context.options().get(Setting.MAX_DYNAMIC_STRINGS),
                unlimited,
                HIGHEST_SHORT,
                StoryLimits.MEMORY,
                HIGHEST_SHORT);
    }

    @Override
    public int firstIndividualProperty() {
        return context.options().get(Setting.INDIV_PROP_START);
    }

    @Override
    public void predefine(Program program) {
        PredefinedNames.addTo(program, formats);
        program.grammar().setVersion(GRAMMAR_VERSION);
    }

    @Override
    public int globalNumber(int index) {
        return PredefinedNames.GLOBALS.size() + index;
    }

    @Override
    public boolean supportsGrammarVersion(int version) {
        return version == GRAMMAR_VERSION;
    }

    @Override
    public boolean isVersion3() {
        return false;
    }

    @Override
    public @Nullable Value systemConstant(String name) {
        return PredefinedNames.systemConstant(name, formats, context.options());
    }

    /** Naming an instruction may have raised the story's version. */
    @Override
    public Object snapshot() {
        return versions.needed();
    }

    @Override
    public void restore(Object snapshot) {
        versions.require((Integer) snapshot);
    }

    @Override
    public CharacterSet characterSet() {
        return formats.dictionary();
    }

    @Override
    public @Nullable Opcode opcode(String name) {
        return opcodes.named(name);
    }

    @Override
    public @Nullable Opcode customOpcode(String specification, int position) {
        Opcode opcode = Opcodes.custom(specification);
        if (opcode == null) {
            String message = "\"" + specification + "\" does not describe an opcode. Give any of the flags S, SS, B"
                    + " and R, the number of operands, a colon and the opcode's number, as in \"S3:16\"";
            context.diagnostics().report(Problem.SYNTAX, position, message);
        }
        return opcode;
    }

    @Override
    public List<String> veneerRoutines() {
        return veneer.names();
    }

    @Override
    public byte[] veneerSource(String routine) {
        return veneer.source(routine);
    }

    @Override
    public Story emit(ProgramCode code) {
        LongVerbs.shorten(code.program().grammar());
        if (!new StoryLimits(context).admit(code.program())) {
            return new Story(new byte[0], StoryWriter.EXTENSION, List.of());
        }
        return new StoryWriter(code, this, formats, versions, context).write();
    }

    @Override
    public List<Instruction> translate(Instruction line) {
        return List.of(translation.translate(line));
    }

    @Override
    public AssemblyEffect effectOf(Opcode opcode) {
        return translation.effectOf(opcode);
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
    public boolean watches(Global global) {
        // Accelerated routines read self, which is built in.
        return global.number() < globalNumber(0);
    }

    @Override
    public int headerSize(int locals) {
        return SizeEstimate.ofHeader(locals);
    }

    @Override
    public @Nullable RoutineCode fastPath(Instruction call, ProgramCode code) {
        if (fastPaths == null) {
            fastPaths = new FastPaths(
                    code.program(), formats.objects(), context.options().assumes(Assumption.FIXED_PROPERTIES));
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
        // Naming the instruction raises the story's version, which the user may have fixed.
        Opcode copy = context.options().glulxVersion() == 0 ? opcodes.named("mcopy") : null;
        return copy == null ? null : Instruction.assembly(copy, position, Numeral.of(count), from, to);
    }

    @Override
    public boolean canInvert(Instruction branch) {
        return Target.super.canInvert(branch)
                || branch.op() == Op.ASSEMBLY
                        && Mnemonic.oppositeOf(branch.assembly().opcode()) != null;
    }
}
