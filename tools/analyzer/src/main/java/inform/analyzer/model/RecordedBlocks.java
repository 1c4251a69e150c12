package inform.analyzer.model;

import inform.analyzer.model.Block.Content;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The blocks that follow from a debug file's standard records alone. */
final class RecordedBlocks {
    private final DebugFile debug;
    private final Links links;
    private final List<Block> blocks = new ArrayList<>();

    RecordedBlocks(DebugFile debug, Links links) {
        this.debug = debug;
        this.links = links;
    }

    /** An array that has been found in the story is not where Inform 6.41 says, if it is static. */
    List<Block> besides(List<Block> found) {
        addCode();
        Set<Symbol> located = found.stream()
                .filter(block -> block.content() == Content.DATA)
                .map(block -> block.users().get(0).symbol())
                .collect(Collectors.toSet());
        debug.symbols(Kind.ARRAY).stream()
                .filter(array -> !located.contains(array))
                .forEach(array -> add(array, array.address(), array.extent().bytes()));
        int wordSize = debug.machine().wordSize();
        // The compiler's own names for the first globals give way to the program's.
        debug.symbols(Kind.GLOBAL).stream()
                .filter(global -> global.address() != 0)
                .sorted(Comparator.comparing(global -> global.place().origin()))
                .forEach(global -> add(global, global.address(), wordSize));
        addSlots(Links.ACTIONS_TABLE, Kind.ACTION, debug.machine().isGlulx() ? 1 : 0);
        addSlots("property defaults", Kind.PROPERTY, debug.machine().isGlulx() ? 0 : -1);
        return blocks;
    }

    private void addCode() {
        Symbol source = null;
        int start = 0;
        int end = 0;
        for (CodeMap.Stretch stretch : debug.code().stretches()) {
            if (stretch.source() != source || stretch.address() != end) {
                addCode(source, start, end);
                source = stretch.source();
                start = stretch.address();
            }
            end = stretch.end();
        }
        addCode(source, start, end);
    }

    private void addCode(@Nullable Symbol source, int start, int end) {
        if (source != null) {
            Symbol payer = source.isGenerated() ? links.table(Links.INLINED_VENEER) : source;
            blocks.add(Block.of(Content.CODE, start, end - start, payer));
        }
    }

    /** A table with a word for each symbol of a kind, by number. */
    private void addSlots(String table, Kind kind, int slotOfZero) {
        int wordSize = debug.machine().wordSize();
        debug.section(table).ifPresent(section -> {
            for (Symbol symbol : debug.symbols(kind)) {
                long offset = ((long) symbol.value() + slotOfZero) * wordSize;
                if (offset >= 0 && offset + wordSize <= section.bytes()) {
                    add(symbol, section.address() + (int) offset, wordSize);
                }
            }
        });
    }

    private void add(Symbol symbol, int address, int bytes) {
        blocks.add(Block.of(Content.DATA, address, bytes, symbol));
    }
}
