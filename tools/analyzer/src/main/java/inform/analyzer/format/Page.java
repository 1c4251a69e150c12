package inform.analyzer.format;

/** Plain text under construction. Everything added is made printable. */
public final class Page {
    private final StringBuilder text = new StringBuilder();

    public Page line(String line) {
        text.append(Text.printable(line).stripTrailing()).append('\n');
        return this;
    }

    public Page blank() {
        return text.isEmpty() ? this : line("");
    }

    public Page table(TextTable table) {
        table.lines().forEach(this::line);
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
