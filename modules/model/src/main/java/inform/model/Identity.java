package inform.model;

import org.jspecify.annotations.Nullable;

/** What a story's header says about it. */
public final class Identity {
    /** The version of the language that we implement, as story headers and {@code inversion} give it. */
    public static final String LANGUAGE_VERSION = "6.45";

    /** The same, as in the symbol {@code VN_1645}. */
    public static final int LANGUAGE_VERSION_NUMBER = 1645;

    private int release = 1;
    private @Nullable String serial;
    private boolean statusLineShowsTime;

    Identity() {}

    public int release() {
        return release;
    }

    public void setRelease(int number) {
        release = number;
    }

    /** Six digits. */
    public String serial() {
        return serial != null ? serial : "000000";
    }

    public boolean hasSerial() {
        return serial != null;
    }

    public void setSerial(String digits) {
        serial = digits;
    }

    public boolean statusLineShowsTime() {
        return statusLineShowsTime;
    }

    public void setStatusLineShowsTime(boolean time) {
        statusLineShowsTime = time;
    }

    void saveIn(Snapshot snapshot) {
        int savedRelease = release;
        String savedSerial = serial;
        boolean savedStatusLineShowsTime = statusLineShowsTime;
        snapshot.add(() -> {
            release = savedRelease;
            serial = savedSerial;
            statusLineShowsTime = savedStatusLineShowsTime;
        });
    }
}
