package inform.profile;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Profiles as files. docs/profile-format.md defines the format. */
public final class ProfileFile {
    static final String MAGIC = "i6-profile";
    static final int VERSION = 1;

    private ProfileFile() {}

    /** Reads a file. Every failure is a {@link ProfileException}, fit to show to the user. */
    public static Profile read(Path file) throws ProfileException {
        try (Reader in = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            return read(file.toString(), in);
        } catch (ProfileException e) {
            throw e;
        } catch (IOException e) {
            String reason = Files.isDirectory(file)
                    ? "this is a folder, not a profile"
                    : Files.exists(file) ? "cannot read this file" : "there is no such file";
            throw new ProfileException(file + ": " + reason);
        }
    }

    /** Reads a profile's text; {@code name} is for messages. */
    public static Profile read(String name, Reader text) throws IOException {
        return new ProfileReader(name).read(new BufferedReader(text));
    }

    /** The text of a profile's file. */
    public static String format(Profile profile) {
        return new ProfileWriter().write(profile);
    }
}
