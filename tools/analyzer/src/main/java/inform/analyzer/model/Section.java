package inform.analyzer.model;

/** A stretch of the story file, from its address up to but not including its end. */
public record Section(String type, int address, int end) {
    public int bytes() {
        return end - address;
    }
}
