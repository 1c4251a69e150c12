package inform.zcode.machine;

/** A version of the Z-machine, from 3 to 8, and the sizes that go with it. */
public record Version(int number) {
    private static final int KILOBYTE = 1024;

    public boolean atLeast(int other) {
        return number >= other;
    }

    /** A packed address counts in units of this many bytes. */
    public int packing() {
        return number == 3 ? 2 : number == 8 ? 8 : 4;
    }

    /** The header gives the story's length in units of this many bytes. */
    public int lengthUnit() {
        return number >= 6 ? 8 : packing();
    }

    /** Whether packed addresses count from offsets that the header gives. */
    public boolean hasPackingOffsets() {
        return number == 6 || number == 7;
    }

    public int largestStory() {
        return (64 * KILOBYTE - 1) * lengthUnit();
    }

    /** The bytes of text in a dictionary entry. */
    public int dictionaryKeySize() {
        return number == 3 ? 4 : 6;
    }

    public int attributeCount() {
        return number == 3 ? 32 : 48;
    }

    public int highestCommonProperty() {
        return number == 3 ? 31 : 63;
    }

    public int mostPropertyWords() {
        return number == 3 ? 4 : 32;
    }

    /** The size of an object's number in the object tree. */
    public int linkSize() {
        return number == 3 ? 1 : 2;
    }

    public int mostObjects() {
        return number == 3 ? 255 : Short.MAX_VALUE;
    }

    public int mostArguments() {
        return number == 3 ? 3 : 7;
    }
}
