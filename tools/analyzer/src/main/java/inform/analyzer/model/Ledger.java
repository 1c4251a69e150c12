package inform.analyzer.model;

import inform.analyzer.model.Block.Content;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Charges each byte of a story once: to the definitions that use it, or failing that to its section. */
public final class Ledger {
    public static final String BETWEEN_SECTIONS = "(between sections)";

    private static final List<String> OBJECT_SECTIONS =
            List.of("object tree", "common properties", "individual properties");

    /** Z-code pads a routine or string by less than this. */
    private static final int WIDEST_ALIGNMENT = 16;

    /** Some bytes, which their users pay for in equal shares. */
    public record Charge(Content content, long bytes, List<Block.User> users) {
        public long shareOf(int user) {
            return bytes / users.size() + (user < bytes % users.size() ? 1 : 0);
        }
    }

    private final DebugFile debug;
    private final FreeSpace free;
    private final List<Charge> charges = new ArrayList<>();
    private final Map<Symbol, Map<Content, Long>> accounts = new HashMap<>();
    private final Map<String, Long> remainders = new LinkedHashMap<>();

    /** @param found what the evidence adds to the standard records */
    Ledger(DebugFile debug, Links links, List<Block> found) {
        this.debug = debug;
        this.free = new FreeSpace(debug.storyBytes());
        List<Block> blocks = new ArrayList<>(found);
        blocks.addAll(new RecordedBlocks(debug, links).besides(found));
        blocks.forEach(block -> charge(block, free.take(block.address(), end(block))));
        if (!debug.machine().isGlulx()) {
            blocks.forEach(this::chargePadding);
        }
        List<Block> verbs = blocks.stream().filter(this::chargeVerbHeader).toList();
        for (Section section : debug.sections()) {
            remainders.merge(section.type(), free.take(section.address(), section.end()), Long::sum);
        }
        verbs.forEach(line -> chargeUnplaced(line, debug.machine().wordSize(), List.of(Links.GRAMMAR_TABLE)));
        remainders.put(BETWEEN_SECTIONS, free.take(0, debug.storyBytes()));
        for (Symbol object : debug.objects()) {
            chargeUnplaced(
                    Block.of(Content.DATA, 0, 0, object), links.facts(object).bytes(), OBJECT_SECTIONS);
        }
        remainders.values().removeIf(bytes -> bytes == 0);
    }

    private static long end(Block block) {
        return (long) block.address() + block.bytes();
    }

    private void chargePadding(Block block) {
        long gap = free.lengthAt(end(block));
        boolean packed = debug.sections().stream()
                .anyMatch(section ->
                        section.holdsPacked() && section.address() < end(block) && end(block) + gap <= section.end());
        if (gap > 0 && gap < WIDEST_ALIGNMENT && packed) {
            charge(block, free.take(end(block), end(block) + gap));
        }
    }

    /** A verb's first line pays for the count before it, and says whether it is one, to pay for the pointer too. */
    private boolean chargeVerbHeader(Block line) {
        long count = line.content() == Content.GRAMMAR ? free.take(line.address() - 1L, line.address()) : 0;
        charge(line, count);
        return count > 0;
    }

    /** Charges bytes whose number is known, but not where in these sections they lie. */
    private void chargeUnplaced(Block payer, int bytes, List<String> sections) {
        long owed = bytes;
        for (String section : sections) {
            long paid = Math.min(owed, remainders.getOrDefault(section, 0L));
            remainders.merge(section, -paid, Long::sum);
            owed -= paid;
        }
        charge(payer, bytes - owed);
    }

    private void charge(Block block, long bytes) {
        if (bytes == 0) {
            return;
        }
        List<Block.User> present = block.users().stream()
                .filter(user -> !debug.code().isAbsent(user.symbol()))
                .toList();
        Charge charge = new Charge(block.content(), bytes, present.isEmpty() ? block.users() : present);
        charges.add(charge);
        for (int i = 0; i < charge.users().size(); i++) {
            accounts.computeIfAbsent(charge.users().get(i).symbol(), unused -> new EnumMap<>(Content.class))
                    .merge(block.content(), charge.shareOf(i), Long::sum);
        }
    }

    public List<Charge> charges() {
        return charges;
    }

    public Map<Content, Long> partsOf(Symbol symbol) {
        return accounts.getOrDefault(symbol, Map.of());
    }

    public long bytesOf(Symbol symbol) {
        return partsOf(symbol).values().stream().mapToLong(Long::longValue).sum();
    }

    /** The bytes that no symbol pays for, by section. */
    public Map<String, Long> remainders() {
        return remainders;
    }
}
