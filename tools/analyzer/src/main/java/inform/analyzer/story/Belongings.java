package inform.analyzer.story;

import inform.analyzer.model.Block;
import inform.analyzer.model.Block.Content;
import inform.analyzer.model.DebugFile;
import inform.analyzer.model.Identifiers;
import inform.analyzer.model.Kind;
import inform.analyzer.model.Section;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The strings and dictionary words of a decoded story, and who has been seen to use each. */
final class Belongings {
    private record Item(Content content, int address, int bytes, Set<Block.User> users) {}

    private final DebugFile debug;
    private final Memory memory;
    private final MachineDecoder machine;
    private final NavigableMap<Integer, Item> strings = new TreeMap<>();
    private final Map<Integer, Item> words = new LinkedHashMap<>();
    private final List<Block> others = new ArrayList<>();

    Belongings(DebugFile debug, Memory memory, MachineDecoder machine) {
        this.debug = debug;
        this.memory = memory;
        this.machine = machine;
        debug.sections().stream()
                .filter(section -> section.type().equals("strings area"))
                .forEach(this::findStrings);
        Dictionary dictionary = machine.dictionary();
        dictionary
                .entries()
                .forEach(address -> words.put(
                        address, new Item(Content.WORD, address, dictionary.entryBytes(), new LinkedHashSet<>())));
    }

    private void findStrings(Section area) {
        int address = area.address();
        try {
            while (address < area.end()) {
                int end = machine.endOfString(address);
                strings.put(address, new Item(Content.TEXT, address, end - address, new LinkedHashSet<>()));
                address = end;
            }
        } catch (Memory.Unreadable endOfStrings) {
            return; // The rest is padding, and stays unattributed.
        }
    }

    /** Notes that a definition holds this number, which may be a string or a word. */
    void use(Symbol user, int value) {
        for (Item item : new Item[] {string(value), words.get(value)}) {
            if (item != null && !user.isTable()) {
                item.users().add(new Block.User(user, 0));
            }
        }
    }

    void add(Block block) {
        others.add(block);
    }

    /** Z-code may have zeros between one string and the next, which read as the start of the later one. */
    private @Nullable Item string(int value) {
        int address = machine.stringAddress(value);
        Map.Entry<Integer, Item> before = strings.floorEntry(address);
        if (before == null || address >= before.getKey() + before.getValue().bytes()) {
            return null;
        }
        return IntStream.range(before.getKey(), address).allMatch(at -> memory.u8(at) == 0) ? before.getValue() : null;
    }

    /** Gives each name in the table of names, and its slot, to what it names. */
    void decodeNames(Section table) {
        Identifiers identifiers = new Identifiers(debug.symbols());
        int wordSize = memory.wordSize();
        for (int slot = table.address(); slot + wordSize <= table.end(); slot += wordSize) {
            int value = memory.word(slot);
            Item name = string(value);
            Optional<Symbol> named =
                    name == null ? Optional.empty() : identifiers.find(machine.text(machine.stringAddress(value)));
            if (name != null && named.isPresent()) {
                strings.remove(name.address());
                add(Block.of(Content.NAME, name.address(), name.bytes(), named.get()));
                add(Block.of(Content.NAME, slot, wordSize, named.get()));
            }
        }
    }

    List<Block> blocks() {
        for (Symbol constant : debug.symbols(Kind.CONSTANT)) {
            Item string = constant.isVeneer() ? null : string(constant.value());
            if (string != null && string.users().isEmpty()) {
                string.users().add(new Block.User(constant, 0));
            }
        }
        adoptOrphans();
        Stream<Block> used = Stream.concat(strings.values().stream(), words.values().stream())
                .filter(item -> !item.users().isEmpty())
                .map(item -> new Block(item.content(), item.address(), item.bytes(), payers(item)));
        return Stream.concat(others.stream(), used).toList();
    }

    /** The veneer never uses the program's strings, but it does hold the address at which they begin. */
    private static List<Block.User> payers(Item item) {
        List<Block.User> own =
                item.users().stream().filter(user -> !user.symbol().isVeneer()).toList();
        return own.isEmpty() ? List.copyOf(item.users()) : own;
    }

    /**
     * Inform 6 keeps the strings of the routines that it strips, and keeps strings in the order of the source. So the
     * unused strings between those of two routines are shared among the stripped routines between the two.
     */
    private void adoptOrphans() {
        List<Symbol> routines = debug.symbols(Kind.ROUTINE);
        Map<Symbol, Integer> order = new HashMap<>();
        routines.forEach(routine -> order.put(routine, order.size()));
        List<Item> orphans = new ArrayList<>();
        int last = 0;
        for (Item string : strings.values()) {
            Integer next = string.users().size() == 1
                    ? order.get(string.users().iterator().next().symbol())
                    : null;
            if (string.users().isEmpty()) {
                orphans.add(string);
            } else if (next != null) {
                List<Block.User> stripped = routines.subList(Math.min(last, next), next).stream()
                        .filter(Symbol::isStripped)
                        .map(routine -> new Block.User(routine, 0))
                        .toList();
                orphans.forEach(orphan -> orphan.users().addAll(stripped));
                orphans.clear();
                last = next;
            }
        }
    }
}
