package inform.analyzer.model;

/** A stretch of the story file, from its address up to but not including its end. */
public record Section(String type, int address, int end) {
    public int bytes() {
        return end - address;
    }

    /** Whether Z-code aligns what lies here. */
    boolean holdsPacked() {
        return type.equals("code area") || type.equals("strings area");
    }
}
