package inform.profile;

import inform.profile.Profile.Branch;
import inform.profile.Profile.Place;
import inform.profile.Profile.Routine;
import inform.profile.Profile.Stack;
import inform.profile.Profile.Statement;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Parses a profile's lines. It skips the kinds of record and the last fields that a later release may add. */
final class ProfileReader {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final List<String> files = new ArrayList<>(List.of(""));
    private final Profile profile = new Profile(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    private String[] fields = {};
    private int nextField;
    private int lineNumber;

    ProfileReader(String name) {
        this.name = name;
    }

    Profile read(BufferedReader in) throws IOException {
        readHeading(in);
        while (advance(in)) {
            if (fields[0].equals("end")) {
                checkNothingFollows(in);
                return profile;
            }
            readRecord();
        }
        throw fault("the profile is cut short: it has no 'end' line");
    }

    private void readHeading(BufferedReader in) throws IOException {
        // Not by the line, for another kind of file may have no line ends.
        int first = in.read();
        for (int i = 0; i < ProfileFile.MAGIC.length(); i++) {
            int next = i == 0 && first != BYTE_ORDER_MARK ? first : in.read();
            if (next != ProfileFile.MAGIC.charAt(i)) {
                throw new ProfileException(name + ": this is not a profile; 'i6-run --profile FILE STORY' makes one");
            }
        }
        advance(in);
        long version = count();
        if (version != ProfileFile.VERSION) {
            throw fault("the profile has format " + version + ", and this release reads " + ProfileFile.VERSION);
        }
    }

    private void checkNothingFollows(BufferedReader in) throws IOException {
        while (advance(in)) {
            if (!fields[0].isBlank()) {
                throw fault("there is more after 'end'; join profiles with 'i6-run --merge'");
            }
        }
    }

    private boolean advance(BufferedReader in) throws IOException {
        String line = in.readLine();
        if (line == null) {
            return false;
        }
        lineNumber++;
        fields = line.split("\t", -1);
        nextField = 1;
        return true;
    }

    private void readRecord() throws ProfileException {
        switch (fields[0]) {
            case "build" -> profile.builds().add(new Profile.Build(text(), text(), count()));
            case "file" -> readFile();
            case "routine" -> {
                Place place = place();
                profile.routines().add(new Routine(text(), place, count(), count(), new ArrayList<>()));
            }
            case "statement" ->
                statements().add(new Statement(place(), small(text()), place(), count(), count(), new ArrayList<>()));
            case "branch" -> last(statements(), "statement").branches().add(new Branch(count(), count()));
            case "stack" -> readStack();
            case "text" -> profile.texts().add(new Profile.Text(place(), text(), text(), count()));
            case "room" -> profile.rooms().add(new Profile.Room(place(), text(), text(), count()));
            case "grammar" -> profile.grammar().add(new Profile.GrammarLine(place(), text(), count()));
            case "command" -> profile.commands().add(new Profile.Command(text(), count()));
            default -> {}
        }
    }

    private void readFile() throws ProfileException {
        if (count() != files.size()) {
            throw fault("the next file should have the number " + files.size());
        }
        files.add(text());
    }

    private void readStack() throws ProfileException {
        int parent = small(text());
        if (parent > profile.stacks().size()) {
            throw fault("this stack comes before its parent");
        }
        profile.stacks().add(new Stack(parent - 1, text(), count(), count()));
    }

    private List<Statement> statements() throws ProfileException {
        return last(profile.routines(), "routine").statements();
    }

    private <T> T last(List<T> records, String kind) throws ProfileException {
        if (records.isEmpty()) {
            throw fault("a " + fields[0] + " must follow a " + kind);
        }
        return records.get(records.size() - 1);
    }

    private Place place() throws ProfileException {
        String field = text();
        int colon = field.indexOf(':');
        int file = colon < 0 ? files.size() : small(field.substring(0, colon));
        if (file >= files.size()) {
            throw fault("expected the number of a file, a colon and a line");
        }
        return new Place(files.get(file), small(field.substring(colon + 1)));
    }

    private int small(String digits) throws ProfileException {
        return (int) number(digits, Integer.MAX_VALUE);
    }

    private long count() throws ProfileException {
        return number(text(), Long.MAX_VALUE);
    }

    private long number(String digits, long most) throws ProfileException {
        long number;
        try {
            number = Long.parseLong(digits);
        } catch (NumberFormatException e) {
            number = -1;
        }
        if (number < 0 || number > most) {
            throw fault("field " + nextField + " should be a number from 0 to " + most);
        }
        return number;
    }

    private String text() throws ProfileException {
        if (nextField >= fields.length) {
            throw fault("this line has too few fields");
        }
        String field = fields[nextField++];
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            if (c == '\\' && i + 1 < field.length()) {
                int escape = "tnr".indexOf(field.charAt(++i));
                c = escape < 0 ? field.charAt(i) : "\t\n\r".charAt(escape);
            }
            text.append(c);
        }
        return text.toString();
    }

    private ProfileException fault(String problem) {
        return new ProfileException(name + ":" + lineNumber + ": " + problem);
    }
}
