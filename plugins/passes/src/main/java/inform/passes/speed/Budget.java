package inform.passes.speed;

import inform.passes.code.Sizes;
import inform.passes.whole.Survey;

/** The bytes that one pass may add for speed: a share of the code, and never more than the story has room for. */
public final class Budget {
    /** A small program may grow by more than its share. */
    private static final int LEAST_SHARE = 2048;

    private int left;

    public Budget(Survey survey, double share) {
        int codeSize = survey.code().routines().stream()
                .mapToInt(routine -> Sizes.of(routine, survey.machine()))
                .sum();
        long room = survey.machine().maxStorySize() - StorySize.atMost(survey.code(), survey.machine());
        left = (int) Math.min(room, Math.max(LEAST_SHARE, (long) (codeSize * share)));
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
