package inform.passes.speed;

import inform.passes.whole.ProgramAnalysis;

/** The bytes that one pass may add for speed: a share of the code, and never more than the story has room for. */
public final class Budget {
    /** A small program may grow by more than its share. */
    private static final int LEAST_SHARE = 2048;

    /** With a profile the bytes go where they pay, so more are worth having. */
    private static final int TRAINED = 2;

    /** With a profile, a byte must save at least this many of the steps that were played. */
    private static final double LEAST_WORTH = 0.05;

    private final double leastWorth;
    private int left;

    public Budget(ProgramAnalysis analysis, double share) {
        StorySize size = new StorySize(analysis);
        boolean trained = analysis.code().counts() != null;
        long room = analysis.machine().maxStorySize() - size.atMost();
        left = (int) Math.min(room, Math.max(LEAST_SHARE, (long) (size.ofCode() * share)) * (trained ? TRAINED : 1));
        leastWorth = trained ? LEAST_WORTH : Double.MIN_NORMAL;
    }

    /** The fewest steps that a byte must save. */
    public double leastWorth() {
        return leastWorth;
    }

    /** Takes the bytes if they are there, and save enough steps. */
    public boolean buy(double steps, int bytes) {
        return steps > 0 && steps >= leastWorth * bytes && spend(bytes);
    }

    public int left() {
        return left;
    }

    /** Takes the bytes if they are there. A negative number is always accepted. */
    public boolean spend(int bytes) {
        if (bytes > Math.max(0, left)) {
            return false;
        }
        left -= bytes;
        return true;
    }
}
