package inform.emit;

import inform.emit.abbreviations.AbbreviationAdvice;
import inform.emit.debug.DebugFile;
import inform.ir.ProgramCode;
import inform.model.Routine;
import inform.options.Options;
import inform.options.Switch;
import inform.options.Trace;
import inform.spi.CompileContext;
import inform.spi.SideFile;
import inform.spi.Story;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a back end has made, from which the reports and side files come.
 *
 * @param machine its name for people, such as "Glulx 3.1.2"
 * @param image the whole story, with its relocations resolved
 * @param bytes the story file
 */
public record EmittedStory(
        ProgramCode code,
        String machine,
        Segment image,
        byte[] bytes,
        Layout layout,
        StoredTexts texts,
        Statistics statistics) {

    /** Prints the reports that the options ask for, and returns the story with its side files. */
    public Story publish(String extension, CompileContext context) {
        Options options = context.options();
        printListings(context);
        if (options.trace(Trace.BPATCH) > 0) {
            MemoryMap.printRelocations(image, layout, context.out());
        }
        if (options.on(Switch.FIND_ABBREVIATIONS)) {
            AbbreviationAdvice.print(texts.corpus(code.program()), context);
        }
        if (options.on(Switch.MEMORY_MAP)) {
            MemoryMap.print(this, options.trace(Trace.MAP) > 1, context.out());
        }
        if (options.on(Switch.STATISTICS)) {
            statistics.print(this, context);
        }
        List<SideFile> sideFiles = new ArrayList<>();
        if (options.on(Switch.TRANSCRIPT)) {
            sideFiles.add(new Transcript(this, context));
        }
        if (options.on(Switch.DEBUG_FILE)) {
            sideFiles.add(new DebugFile(this, context.sources()));
        }
        return new Story(bytes, extension, sideFiles);
    }

    private void printListings(CompileContext context) {
        ListingRequest request = new ListingRequest(context.options());
        for (EncodedRoutine encoded : layout.routines()) {
            Routine routine = encoded.routine();
            if (request.covers(routine)) {
                Listing listing = Listing.of(encoded, layout, bytes);
                context.assembled(routine, listing.lines());
                if (request.prints(routine)) {
                    listing.print(context.out(), context.sources(), request.showsBytes(routine));
                }
            }
        }
    }
}
