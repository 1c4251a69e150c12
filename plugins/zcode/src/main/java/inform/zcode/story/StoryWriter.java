package inform.zcode.story;

import inform.emit.EmittedStory;
import inform.emit.EncodedRoutine;
import inform.emit.RoutineEncoder;
import inform.emit.Statistics;
import inform.emit.StoredTexts;
import inform.emit.abbreviations.Corpus;
import inform.ir.Exposure;
import inform.ir.Exposure.Part;
import inform.ir.Machine;
import inform.ir.ProgramCode;
import inform.ir.RoutineCode;
import inform.model.DictionaryWord;
import inform.model.Global;
import inform.model.Program;
import inform.model.Text;
import inform.options.Assumption;
import inform.options.Setting;
import inform.options.Switch;
import inform.options.Trace;
import inform.spi.CompileContext;
import inform.spi.Story;
import inform.zcode.code.ConstantPool;
import inform.zcode.code.Needs;
import inform.zcode.code.Selector;
import inform.zcode.machine.SystemConstants;
import inform.zcode.machine.Variables;
import inform.zcode.machine.Version;
import inform.zcode.text.Abbreviations;
import inform.zcode.text.AlphabetFitter;
import inform.zcode.text.TextCompressor;
import inform.zcode.text.TextPool;
import inform.zcode.text.Zscii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the story file: gathers and encodes the text, encodes the routines, lays everything out and relocates it. */
public final class StoryWriter implements RoutineEncoder.Factory, StoredTexts {
    /** Old interpreters read a story in blocks of this size. */
    private static final int BLOCK_SIZE = 512;

    private final ProgramCode code;
    private final Program program;
    private final Version version;
    private final Zscii zscii;
    private final CompileContext context;
    private final StoryDraft draft;
    private final TextPool pool;
    private final Needs needs;
    private final TextCompressor compressor;
    private final Infix infix;
    private final NameTables names;
    private final ConstantPool constants = new ConstantPool();
    private final DataTables data;

    /** What {@link Assumption#STANDARD_INTERPRETER} would save. */
    private int savedIfStandard;

    public StoryWriter(ProgramCode code, Machine machine, Version version, Zscii zscii, CompileContext context) {
        this.code = code;
        this.version = version;
        this.zscii = zscii;
        this.context = context;
        program = code.program();
        draft = new StoryDraft(program, Exposure.of(code, machine), version, context);
        pool = new TextPool(zscii, HighMemory.alignment(draft));
        needs = new Needs(pool, version, draft.options);
        compressor = new TextCompressor(pool, zscii, draft.statistics, context);
        infix = new Infix(code, machine, context);
        names = new NameTables(draft, infix);
        data = new DataTables(draft, new Variables(version, draft.options), constants);
    }

    /** The table whose address the header holds in the field that has this byte, if a program may expose it. */
    public static @Nullable Part tableInHeaderAt(int address) {
        return Header.tableAt(address);
    }

    public Story write() {
        String extension = "z" + version.number();
        draft.limits.checkDeclarations(program);
        if (!context.diagnostics().hasErrors()) {
            writeImage();
        }
        if (context.diagnostics().hasErrors()) {
            return new Story(new byte[0], extension, List.of());
        }
        printReports();
        if (!version.atLeast(4)) {
            noteStatusLineGlobals();
        }
        String machine = "Z-machine version " + version.number();
        return new EmittedStory(code, machine, draft.image, paddedBytes(), draft.layout, this, draft.statistics)
                .publish(extension, context);
    }

    private void noteStatusLineGlobals() {
        Variables variables = new Variables(version, draft.options);
        for (Global global : code.program().globals().declared()) {
            if (variables.isOnStatusLine(global)) {
                draft.layout.shownByInterpreter().add(global);
            }
        }
    }

    private void writeImage() {
        SystemConstants.defineCounts(program, draft.layout);
        infix.install(draft.layout);
        encodeTexts();
        // A program that works on the table of variables must find there only what it declared.
        boolean usesSpareVariables = draft.mayShrink(Part.GLOBALS);
        if (usesSpareVariables) {
            data.poolConstants(code.routines(), newEncoder());
        }
        if (context.diagnostics().hasErrors()) {
            return;
        }
        List<EncodedRoutine> routines = RoutineEncoder.encodeAll(entryFirst(), this, context);

        Header header = new Header(draft, needs.headerFlags());
        writeDynamicMemory(header, usesSpareVariables ? data.spareBytes() : 0);
        writeStaticMemory(header);
        HighMemory high = new HighMemory(draft, header);
        high.writeRoutines(routines, routines.get(0).code());
        high.writeStrings(pool.addressed());
        draft.limits.checkStorySize(draft.address());
        draft.image.resolve(draft.layout);
        header.finish();
    }

    private void encodeTexts() {
        needs.countValues(code);
        names.plan(draft.exposure, pool);
        needs.countPrinting(code, context);
        compressor.warnOfUseless(program.abbreviations());
        if (draft.mayShrink(Part.ABBREVIATIONS)) {
            compressor.useBest(needs.dynamicStrings());
            fitAlphabet();
            program.abbreviations().clear();
            program.abbreviations().addAll(compressor.abbreviations().texts());
        } else {
            compressor.useDeclared(program.abbreviations());
        }
        compressor.finish();
    }

    /** Infocom's interpreters before version 6 ignore the header's alphabet. */
    private void fitAlphabet() {
        boolean isAssumed = draft.options.assumes(Assumption.STANDARD_INTERPRETER);
        boolean mayFit = version.atLeast(5) && zscii.alphabet().isStandard() && draft.mayShrink(Part.ALPHABET);
        if (mayFit && isAssumed) {
            compressor.fitAlphabet(new AlphabetFitter(zscii, program.dictionary()), needs.dynamicStrings());
        } else if (mayFit && draft.options.on(Switch.STATISTICS)) {
            savedIfStandard += compressor.savingByAlphabet(new AlphabetFitter(zscii, program.dictionary()));
        }
    }

    /** The header has only 16 bits for the address where the story starts. */
    private List<RoutineCode> entryFirst() {
        List<RoutineCode> routines = new ArrayList<>(code.routines());
        RoutineCode entry = Objects.requireNonNull(code.codeOf(code.entryPoint()));
        routines.remove(entry);
        routines.add(0, entry);
        return routines;
    }

    @Override
    public RoutineEncoder newEncoder() {
        return new Selector(program, version, pool, constants, draft.layout, context);
    }

    private void writeDynamicMemory(Header header, int spareBytes) {
        LowStrings low = new LowStrings(draft);
        Abbreviations abbreviations = compressor.abbreviations();
        int slots = draft.mayShrink(Part.ABBREVIATIONS)
                ? Math.max(needs.dynamicStrings().length(), abbreviations.slotsUsed())
                : Abbreviations.SLOTS;
        low.write(pool.lowStrings(), abbreviations, slots, spareBytes, header);
        header.writeCharacterTables(compressor.alphabet(), zscii.extras());

        ObjectTables objects = new ObjectTables(draft, pool);
        header.pointHere(Header.OBJECTS);
        objects.writeObjects();
        names.write();
        objects.writeIndividualProperties();

        header.pointHere(Header.GLOBALS);
        low.writeDeferred(data.writeGlobals());
        draft.define("array__start");
        data.writeArrays(false);
        header.writeTerminators(zscii.terminators());
        data.padToEndOfGlobals();
        draft.define("array__end");
        draft.endSection("array space");
    }

    private void writeStaticMemory(Header header) {
        header.pointHere(Header.STATIC_MEMORY);
        draft.define("static_memory_offset");
        draft.statistics.add(draft.address(), "bytes of dynamic memory");
        new GrammarTables(draft).write();
        header.pointHere(Header.DICTIONARY);
        DictionaryTable.write(draft, compressor);
        data.writeArrays(true);
        draft.endSection("static array space");
        draft.statistics.add(draft.address(), "bytes of readable memory (maximum 65534)");
    }

    private boolean wouldDropPadding() {
        return draft.isFrugal() && !draft.options.isSet(Setting.ZCODE_FILE_END_PADDING);
    }

    private void reportForgoneSavings() {
        if (!draft.options.assumes(Assumption.STANDARD_INTERPRETER)) {
            int padding = wouldDropPadding() ? Math.floorMod(-draft.address(), BLOCK_SIZE) : 0;
            int saved = savedIfStandard + padding + Selector.bytesOfLengthGuards(code);
            draft.statistics.addOffer(saved, Assumption.STANDARD_INTERPRETER);
        }
        reportExposure(Part.GLOBALS, "the table of global variables");
        reportExposure(Part.ABBREVIATIONS, "the table of abbreviations");
    }

    private void reportExposure(Part part, String table) {
        if (draft.isFrugal() && draft.exposure.exposes(part)) {
            draft.statistics.addExposure(table, draft.exposure.causeOf(part), context.sources());
        }
    }

    private byte[] paddedBytes() {
        boolean pads = draft.options.get(Setting.ZCODE_FILE_END_PADDING) != 0
                && !(wouldDropPadding() && draft.options.assumes(Assumption.STANDARD_INTERPRETER));
        draft.image.align(pads ? BLOCK_SIZE : 1);
        draft.endSection("zero padding");
        return draft.image.toArray();
    }

    private void printReports() {
        Statistics statistics = draft.statistics;
        statistics.add(draft.address(), "bytes of story (maximum " + version.largestStory() + ")");
        statistics.limit("objects", version.mostObjects());
        statistics.limit("attributes", version.attributeCount());
        statistics.limit("common properties", version.highestCommonProperty());
        statistics.limit("global variables", Variables.MOST_DECLARED);
        statistics.limit("verbs", GrammarTables.HIGHEST_NUMBER);
        if (draft.options.on(Switch.STATISTICS)) {
            reportForgoneSavings();
        }
        if (draft.options.trace(Trace.UNICODE) > 0) {
            zscii.extras().print(context.out());
        }
        if (draft.options.on(Switch.FREQUENCIES)) {
            compressor.printFrequencies(context.out());
        }
    }

    @Override
    public List<Text> identifiers() {
        return names.texts();
    }

    @Override
    public boolean isInline(Text text) {
        return pool.isInline(text);
    }

    @Override
    public String storedSpelling(DictionaryWord word) {
        return zscii.storedSpelling(word);
    }

    @Override
    public Corpus corpus(Program unused) {
        return compressor.corpus();
    }
}
