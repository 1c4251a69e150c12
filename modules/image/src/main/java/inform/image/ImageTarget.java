package inform.image;

import inform.emit.LongVerbs;
import inform.emit.VeneerSources;
import inform.image.inline.FastPaths;
import inform.image.layout.Formats;
import inform.image.layout.ImageWriter;
import inform.image.layout.StoryLimits;
import inform.image.layout.Versions;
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
import inform.spi.Backend;
import inform.spi.CharacterSet;
import inform.spi.CompileContext;
import inform.spi.Limits;
import inform.spi.Story;
import inform.spi.Target;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A 32-bit machine whose memory is laid out as libraries for Glulx expect. It answers all that the compiler asks of a
 * {@link Target}, so that a back end has only to {@link #write} the code. Programs see {@code TARGET_GLULX}, and their
 * inline assembly is that of {@link Mnemonic}. The back end's {@link Backend#adapt} must turn {@code -G} on, unless users do.
 *
 * <p>The code that a back end gets has no operation that {@link #supports} denies, and none that {@link #isNative} does,
 * which become calls of the veneer.
 */
public abstract class ImageTarget implements Target {
    private static final String VENEER_FOLDER = "inform/image/veneer/";
    private static final VeneerSources VENEER = new VeneerSources(VENEER_FOLDER) {
        @Override
        protected @Nullable InputStream openOwn(String file) throws IOException {
            return ImageTarget.class.getModule().getResourceAsStream(VENEER_FOLDER + file);
        }
    };

    private static final int GRAMMAR_VERSION = 2;
    private static final int MAX_DIRECT_ARGUMENTS = 3;
    private static final int HIGHEST_SHORT = 0xffff;

    /** One entry of a routine's header counts its locals in a byte. */
    private static final int MAX_LOCALS = 0xff;

    private final CompileContext context;
    private final String extension;
    private final Formats formats;
    private final Versions versions = new Versions();
    private final Opcodes opcodes = new Opcodes(versions);
    private final Translation translation = new Translation();
    private @Nullable FastPaths fastPaths;

    /** For a back end whose files end in this extension, given without its dot. */
    protected ImageTarget(CompileContext context, String extension) {
        this.context = context;
        this.extension = extension;
        formats = Formats.of(context);
    }

    /** Translates the routines, has the image built, and returns the story. The program is within the tables' limits. */
    protected abstract Story write(ProgramCode code, ImageBuilder image);

    protected final String extension() {
        return extension;
    }

    /** The shape of an object, for the operations on attributes and the tree. */
    public final ObjectFormat objectFormat() {
        return formats.objects();
    }

    /** Raises the version in the image's header to one that has this instruction. Any thread may call it. */
    public final void require(Mnemonic mnemonic) {
        versions.require(Versions.firstWith(mnemonic));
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

    /** Naming an instruction may have raised the story's version. A back end that adds state must add it here too. */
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
    public List<String> opcodeNames() {
        return opcodes.names();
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
        return VENEER.names();
    }

    @Override
    public byte[] veneerSource(String routine) {
        return VENEER.source(routine);
    }

    @Override
    public final Story emit(ProgramCode code) {
        LongVerbs.shorten(code.program().grammar());
        if (!new StoryLimits(context).admit(code.program())) {
            return new Story(new byte[0], extension, List.of());
        }
        return write(code, new ImageWriter(code, this, formats, versions, context));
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
        return ImageWriter.tableInHeaderAt(address);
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
