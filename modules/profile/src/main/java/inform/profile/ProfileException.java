package inform.profile;

import java.io.IOException;

/** Says why a file is not a profile, beginning with its name and, where there is one, the line. */
public final class ProfileException extends IOException {
    private static final long serialVersionUID = 1;

    ProfileException(String message) {
        super(message);
    }
}
