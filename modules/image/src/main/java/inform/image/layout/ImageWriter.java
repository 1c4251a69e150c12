package inform.image.layout;

import inform.emit.EmittedStory;
import inform.emit.EncodedRoutine;
import inform.emit.Layout;
import inform.emit.Segment;
import inform.emit.Statistics;
import inform.emit.StoredTexts;
import inform.image.ImageBuilder;
import inform.image.LowMemory;
import inform.image.MemoryImage;
import inform.image.Use;
import inform.image.inline.FastPaths;
import inform.image.text.Repertoire;
import inform.image.text.StoredString;
import inform.image.text.StringEncoder;
import inform.image.text.StringPool;
import inform.ir.Exposure;
import inform.ir.Exposure.Part;
import inform.ir.Machine;
import inform.ir.Op;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.DictionaryWord;
import inform.model.Global;
import inform.model.Grammar;
import inform.model.Numeral;
import inform.model.Program;
import inform.model.Routine;
import inform.model.Symbol;
import inform.model.Text;
import inform.model.Value;
import inform.options.Assumption;
import inform.options.Optimisation;
import inform.options.Options;
import inform.options.Setting;
import inform.options.Switch;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.Batches;
import inform.spi.CompileContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the image. Data and strings are settled first, so that the code can use short addresses for them; once the
 * routines are encoded, everything is put in place, and the remaining addresses are filled in.
 */
public final class ImageWriter implements ImageBuilder, StoredTexts {
    /** The parts of memory begin at multiples of this. */
    private static final int PAGE = 256;

    /** Inform 7 takes a value for a rulebook if it is below the number of those, which may be in the thousands. */
    private static final int SMALL_NUMBERS = 4096;

    private static final int ROOM_FOR_TABLES = 1 << 15;

    /** Inlining adds locals to frames and outlining adds frames, which together need less than this much more. */
    private static final int STACK_GROWTH = 3;

    private final ProgramCode code;
    private final Program program;
    private final Formats formats;
    private final Versions versions;
    private final CompileContext context;
    private final Options options;
    private final StringPool strings = new StringPool();
    private final Exposure exposure;
    private final Ram ram;
    private final StringEncoder encoder;
    private final UseCounts counts;

    public ImageWriter(ProgramCode code, Machine machine, Formats formats, Versions versions, CompileContext context) {
        this.code = code;
        this.formats = formats;
        this.versions = versions;
        this.context = context;
        program = code.program();
        options = context.options();
        if (options.optimisation() != Optimisation.NONE) {
            joinLiterals(code.routines(), context);
        }

        exposure = Exposure.of(code, machine);
        counts = new UseCounts(code, strings, options.optimisation().isThorough());
        Repertoire repertoire = Repertoire.of(program.texts());
        versions.require(repertoire.hasUnicode() ? Versions.UNICODE : Versions.FIRST);
        ram = new Ram(program, formats, counts, exposure, repertoire, strings, options);
        addStringsOfStaticArrays();
        boolean findsPhrases = options.optimisation().isThorough() && !exposure.exposes(Part.ABBREVIATIONS);
        encoder = new StringEncoder(strings.strings(), program.abbreviations(), findsPhrases, context);
    }

    /** The table whose address the header holds in the field that has this byte, if a program may expose it. */
    public static @Nullable Part tableInHeaderAt(int address) {
        return Header.tableAt(address);
    }

    private static void joinLiterals(List<RoutineCode> routines, CompileContext context) {
        new Batches(routines.size()) {
            @Override
            protected void run(int from, int to) {
                for (RoutineCode routine : routines.subList(from, to)) {
                    if (!routine.isOpaque() && routine.mentions().mayUse(Op.PRINT_TEXT)) {
                        Literals.join(routine);
                    }
                }
            }
        }.runAll(context);
    }

    private void addStringsOfStaticArrays() {
        for (DataArray array : program.arrays()) {
            if (array.isReadOnly()) {
                for (Value entry : array.entries()) {
                    strings.addWithin(entry);
                }
            }
        }
    }

    @Override
    public MemoryImage build(List<EncodedRoutine> routines, LowMemory low) {
        return build(routines, low, lowestObservedAddress(), null);
    }

    @Override
    public MemoryImage buildWithStubs(String machine) {
        List<EncodedRoutine> stubs = new ArrayList<>();
        for (RoutineCode routine : code.routines()) {
            Segment stub = new Segment(STUB_SIZE);
            if (exposure.usesAsValue(routine.routine())) {
                stub.add(ImageBuilder.typeOf(routine.routine()));
                stub.align(STUB_SIZE);
            }
            stubs.add(new EncodedRoutine(routine, stub, routine.instructionArray().length, new int[0], List.of()));
        }
        return build(stubs, LowMemory.UNUSED, SMALL_NUMBERS, machine);
    }

    private MemoryImage build(
            List<EncodedRoutine> routines, LowMemory low, int lowestObserved, @Nullable String machine) {
        Area story = areaFor(routines);
        Rom rom = new Rom(story, this, low, lowestObserved);
        rom.write(routines, strings, encoder, program.arrays());
        PropertyIndex index = new PropertyIndex(
                code,
                ram,
                formats.objects(),
                options.optimisation() == Optimisation.SPEED || options.pipeline() != null);
        index.write(story);
        story.pad(PAGE);
        int ramStart = story.here();
        story.append(ram.area());
        story.bytes().align(PAGE);
        int fileEnd = ramStart + (ram.storedSize() + PAGE - 1) / PAGE * PAGE;
        story.layout().endSection(fileEnd < story.here() ? "array space" : "zero padding", fileEnd);
        defineCounts(story.layout());
        index.define(story.layout());
        story.layout().define(FastPaths.RAM_START.name(), ramStart);
        story.layout().define(FastPaths.MEMORY_END.name(), story.here());
        story.layout().markLocalsByOffset();
        story.bytes().resolve(story.layout());
        Header header = new Header(
                version(),
                ramStart,
                fileEnd,
                story.here() + options.get(Setting.MEMORY_MAP_EXTENSION),
                options.get(Setting.MAX_STACK_SIZE) * (code.needsDeeperStack() ? STACK_GROWTH : 1),
                story.layout().valueOf(code.entryPoint()),
                rom.decodingTable());
        byte[] file = story.bytes().toArray(fileEnd);
        header.writeTo(file, program.identity());
        if (options.on(Switch.FREQUENCIES)) {
            encoder.printFrequencies(program.abbreviations());
        }
        Statistics statistics =
                options.on(Switch.STATISTICS) ? statistics(header, story, low, routines) : new Statistics();
        String name = machine != null ? machine : "Glulx " + Versions.format(header.version());
        EmittedStory emitted = new EmittedStory(code, name, story.bytes(), file, story.layout(), this, statistics);
        return new MemoryImage(emitted, ramStart, header.memoryEnd());
    }

    /** Shrinking the code before a routine or string must not bring its address down among the small numbers. */
    private int lowestObservedAddress() {
        int before = options.optimisation().isThorough() ? exposure.codeBeforeFirstValue() : 0;
        return before == 0 ? 0 : Math.min(FIRST_ADDRESS + before, SMALL_NUMBERS);
    }

    /** Growing by doubling would copy a large story several times. */
    private Area areaFor(List<EncodedRoutine> routines) {
        int size = ram.area().here() + ROOM_FOR_TABLES;
        int relocations = ram.area().bytes().relocationCount();
        for (EncodedRoutine routine : routines) {
            size += routine.bytes().size();
            relocations += routine.bytes().relocationCount();
        }
        for (StoredString string : strings.strings()) {
            size += string.bytes().length;
        }
        Area story = new Area();
        story.bytes().reserve(size);
        story.bytes().reserveRelocations(relocations + ROOM_FOR_TABLES / Integer.BYTES);
        return story;
    }

    private void defineCounts(Layout layout) {
        layout.define("highest_class_number", program.world().classes().size() - 1);
        layout.define("highest_object_number", program.world().objects().size() - 1);
        layout.define(
                "highest_attribute_number", program.world().attributeNames().size() - 1);
        Grammar grammar = program.grammar();
        layout.define("highest_action_number", grammar.actions().size() - 1);
        layout.define("highest_meta_action_number", grammar.metaActionCount() - 1);
        layout.define("lowest_fake_action_number", grammar.firstFakeAction());
        layout.define(
                "highest_fake_action_number",
                grammar.firstFakeAction() + grammar.fakeActions().size() - 1);
    }

    private int version() {
        int asked = options.glulxVersion();
        if (asked != 0 && asked < versions.needed()) {
            String message = "Glulx " + Versions.format(asked) + " was asked for, but the program uses features of "
                    + Versions.format(versions.needed());
            context.diagnostics().report(Problem.ADJUSTED_OPTION, SourceMap.NOWHERE, message);
        }
        return Math.max(asked, versions.needed());
    }

    private Statistics statistics(Header header, Area story, LowMemory low, List<EncodedRoutine> routines) {
        Statistics statistics = new Statistics();
        statistics.limit("attributes", formats.objects().attributeCount());
        statistics.limit("common properties", program.world().firstIndividualProperty() - 1);
        encoder.addStatistics(statistics, strings.strings());
        statistics.add(header.ramStart(), "bytes of read-only memory");
        statistics.add(header.memoryEnd() - header.ramStart(), "bytes of writable memory");
        statistics.addSaving(strings.saving(), "sharing equal strings");
        low.addSavings(statistics, routines);
        statistics.addSaving(ram.savingByGlobalOrder(), "putting the busiest global variables first");
        statistics.addSaving(story.here() - header.fileEnd(), "leaving large blank arrays out of the file");
        boolean isThorough = options.optimisation().isThorough();
        // Inform 7 always asks for statistics, so the default level must not analyse the program for their sake.
        if (!options.assumes(Assumption.SEPARATE_ARRAYS) && (!isThorough || Ram.mayOmitBlanks(exposure, options))) {
            statistics.addOffer(Ram.blankBytes(program) / PAGE * PAGE, Assumption.SEPARATE_ARRAYS);
        }
        if (isThorough && exposure.exposes(Part.GLOBALS)) {
            statistics.addExposure("the table of global variables", exposure.causeOf(Part.GLOBALS), context.sources());
        }
        return statistics;
    }

    @Override
    public Exposure exposure() {
        return exposure;
    }

    @Override
    public int ramOffset(Global global) {
        return ram.offsetOf(global);
    }

    @Override
    public int ramOffset(Value value) {
        Layout layout = ram.area().layout();
        return !(value instanceof Numeral) && layout.knows(value) ? layout.valueOf(value) : NOT_IN_RAM;
    }

    @Override
    public List<Use> uses() {
        return counts.uses();
    }

    @Override
    public boolean mayGoAnywhere(Value value) {
        return value instanceof Routine routine
                ? !exposure.usesAsValue(routine)
                : value instanceof Text text && !isObserved(strings.stringOf(text));
    }

    private boolean isObserved(StoredString string) {
        Text owner = string.owner();
        return owner != null && exposure.usesAsValue(owner);
    }

    @Override
    public List<Text> textsSharing(Text text) {
        return strings.stringOf(text).texts();
    }

    @Override
    public int sizeOf(Text text) {
        return strings.stringOf(text).bytes().length;
    }

    /** Every way of asking needs one of these routines. */
    @Override
    public boolean keepsSmallNumbersClear() {
        for (String name : List.of("Z__Region", "CA__Pr", "Meta__class", "OC__Cl", "OP__Pr")) {
            Symbol symbol = code.program().symbols().find(name);
            if (symbol != null && symbol.meaning() instanceof Routine routine && routine.isDefined()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Text> identifiers() {
        return ram.identifiers();
    }

    @Override
    public boolean isInline(Text text) {
        return false;
    }

    @Override
    public String storedSpelling(DictionaryWord word) {
        return formats.dictionary().spellingOf(word);
    }
}
