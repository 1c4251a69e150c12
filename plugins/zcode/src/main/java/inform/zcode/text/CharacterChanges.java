package inform.zcode.text;

import inform.emit.Ints;
import inform.model.DictionaryWord;
import inform.model.GameObject;
import inform.model.Program;
import inform.model.Text;
import inform.model.World;
import inform.options.Options;
import inform.options.Setting;
import inform.source.Diagnostics;
import inform.source.Note;
import inform.source.Problem;
import inform.source.SourceMap;
import inform.spi.CharacterSet;
import inform.zcode.machine.Version;
import java.util.BitSet;
import java.util.List;

/** Carries out {@code Zcharacter} directives, and the two settings that override them. */
final class CharacterChanges {
    /** The last row is given without its escape, new line and quotation mark. */
    private static final int[] GIVEN_ROW_LENGTHS = {Alphabet.ROW_LENGTH, Alphabet.ROW_LENGTH, Alphabet.ROW_LENGTH - 3};

    private static final String NEVER_DISPLACED = ".,\"";
    private static final int HIGHEST_BYTE = 0xff;

    private final Version version;
    private final ExtraCharacters extras;
    private final boolean legacy;
    private final Diagnostics diagnostics;
    private final StringBuilder terminators = new StringBuilder();
    private final ChangeLog log = new ChangeLog();
    private final BitSet movedIn = new BitSet();
    private Alphabet alphabet = Alphabet.standard();
    private boolean tableIsFixed;
    private boolean alphabetIsFixed;

    CharacterChanges(Version version, ExtraCharacters extras, boolean legacy, Diagnostics diagnostics) {
        this.legacy = legacy;
        this.version = version;
        this.extras = extras;
        this.diagnostics = diagnostics;
    }

    record State(Alphabet alphabet, String table, String terminators, BitSet movedIn, List<String> directives) {}

    State snapshot() {
        return new State(alphabet, extras.table(), terminators(), (BitSet) movedIn.clone(), directives());
    }

    /** Is called before any directive. */
    void restore(State state) {
        alphabet = state.alphabet();
        extras.setTable(state.table());
        terminators.append(state.terminators());
        movedIn.or(state.movedIn());
        log.restore(state.directives());
    }

    Alphabet alphabet() {
        return alphabet;
    }

    String terminators() {
        return terminators.toString();
    }

    List<String> directives() {
        return log.directives();
    }

    /** Earlier versions have neither table, and ignore the settings. */
    void applySettings(Options options) {
        String table = options.text(Setting.ZCHAR_TABLE);
        if (table != null && version.atLeast(5)) {
            applyTableSetting(new CharacterSetting(Setting.ZCHAR_TABLE, table, diagnostics));
            tableIsFixed = true;
        }
        String rows = options.text(Setting.ZALPHABET);
        if (rows != null && version.atLeast(5)) {
            applyAlphabetSetting(new CharacterSetting(Setting.ZALPHABET, rows, diagnostics));
            alphabetIsFixed = true;
        }
    }

    private void applyTableSetting(CharacterSetting setting) {
        boolean adds = setting.skipPlus();
        int[] characters = setting.characters();
        for (int character : characters) {
            if (character <= '~') {
                setting.refuse("cannot hold '" + (char) character + "', which every story has already");
                return;
            }
        }
        setTable(adds ? extras.table() : "", characters, SourceMap.NOWHERE);
    }

    private void applyAlphabetSetting(CharacterSetting setting) {
        int[] characters = setting.characters();
        int wanted = GIVEN_ROW_LENGTHS[0] + GIVEN_ROW_LENGTHS[1] + GIVEN_ROW_LENGTHS[2];
        if (characters.length == wanted) {
            setAlphabet(characters, SourceMap.NOWHERE);
        } else {
            setting.refuse("must have " + wanted + " characters, not " + characters.length);
        }
    }

    void apply(CharacterSet.Change change, List<int[]> rows, Program program, int position) {
        log.add(change, rows);
        if (!version.atLeast(5) && !allowsOldVersion(position)) {
            return;
        }
        if (change == CharacterSet.Change.ADD_TERMINATORS) {
            addTerminators(rows.get(0), position);
        } else if (change == CharacterSet.Change.ADD_TO_ALPHABET) {
            moveIn(rows.get(0)[0], program, position);
        } else if (change == CharacterSet.Change.SET_ALPHABET) {
            if (!alphabetIsFixed) {
                setRows(rows, program, position);
            }
        } else if (!tableIsFixed) {
            setTable(change == CharacterSet.Change.EXTEND_TABLE ? extras.table() : "", rows.get(0), position);
        }
    }

    private boolean allowsOldVersion(int position) {
        if (legacy) {
            String message = "Allowing Zcharacter in version " + version.number()
                    + ", where many interpreters ignore the tables that it changes";
            diagnostics.report(Problem.LEGACY, position, message);
        } else {
            String message = "Zcharacter changes tables that the Z-machine has only from version 5";
            diagnostics.report(Problem.UNSUPPORTED, position, message, Note.of("use -v5; --legacy allows it"));
        }
        return legacy;
    }

    private void addTerminators(int[] codes, int position) {
        for (int marked : codes) {
            int code = marked & Text.CODE_MASK;
            if (code == 0 || code > HIGHEST_BYTE) {
                refuse(position, "A terminating character must be from 1 to " + HIGHEST_BYTE + ", not " + code);
            } else {
                terminators.append((char) code);
            }
        }
    }

    private void setTable(String kept, int[] characters, int position) {
        StringBuilder table = new StringBuilder(kept);
        for (int character : characters) {
            if (!Character.isBmpCodePoint(character & Text.CODE_MASK)) {
                refuse(position, "The Z-machine's character table cannot hold characters beyond @{FFFF}");
            }
            table.append((char) character);
        }
        if (table.length() > ExtraCharacters.CAPACITY) {
            diagnostics.report(
                    Problem.MACHINE_LIMIT,
                    position,
                    "The character table would have " + table.length() + " entries, but has room for "
                            + ExtraCharacters.CAPACITY,
                    Note.of("Without the +, the list replaces the standard accented letters"));
            table.setLength(ExtraCharacters.CAPACITY);
        }
        extras.setTable(table.toString());
    }

    private void setRows(List<int[]> rows, Program program, int position) {
        if (!program.texts().isEmpty() || program.world().objects().size() > World.METACLASS_COUNT) {
            if (!legacy) {
                String message = "The whole alphabet can only be replaced before any string or object is declared";
                Note advice = Note.of("move this to the top of the source; --legacy allows it here");
                diagnostics.report(Problem.BAD_CHARACTER, position, message, advice);
                return;
            }
            diagnostics.report(Problem.LEGACY, position, "Allowing a new alphabet after a string or object");
        }
        Ints characters = new Ints();
        for (int row = 0; row < GIVEN_ROW_LENGTHS.length; row++) {
            if (rows.get(row).length != GIVEN_ROW_LENGTHS[row]) {
                refuse(
                        position,
                        "Row " + (row + 1) + " of the alphabet must have " + GIVEN_ROW_LENGTHS[row]
                                + " characters, not " + rows.get(row).length);
                return;
            }
            for (int character : rows.get(row)) {
                characters.add(character);
            }
        }
        setAlphabet(characters.toArray(), position);
    }

    private void setAlphabet(int[] characters, int position) {
        StringBuilder codes = new StringBuilder();
        for (int character : characters) {
            int code = letterCode(character, position);
            if (code == Zscii.ABSENT) {
                return;
            } else if (codes.indexOf(String.valueOf((char) code)) >= 0) {
                refuse(position, "The alphabet has " + describe(character) + " twice");
                return;
            }
            codes.append((char) code);
        }
        alphabet = new Alphabet(codes.insert(Alphabet.ESCAPE_SLOT, " \r\"").toString());
    }

    /** The character takes the first place in the last row that no text has used, if there is one. */
    private void moveIn(int character, Program program, int position) {
        int code = letterCode(character, position);
        if (code == Zscii.ABSENT || alphabet.slotOf(code) != Alphabet.ABSENT) {
            return;
        }
        BitSet used = codesUsed(program);
        for (int slot = Alphabet.NEW_LINE_SLOT + 1; slot < Alphabet.SIZE; slot++) {
            if (!used.get(alphabet.at(slot)) && NEVER_DISPLACED.indexOf(alphabet.at(slot)) < 0) {
                alphabet = alphabet.with(slot, (char) code);
                movedIn.set(code);
                return;
            }
            log.keep(extras.characterOf(alphabet.at(slot)));
        }
    }

    private BitSet codesUsed(Program program) {
        BitSet used = (BitSet) movedIn.clone();
        for (Text text : program.texts()) {
            markCodes(text, used);
        }
        for (GameObject object : program.world().objects()) {
            markCodes(object.shortName(), used);
        }
        for (DictionaryWord word : program.dictionary().sorted()) {
            for (char code : ZCharacters.unpackKey(word.key(), alphabet).toCharArray()) {
                used.set(code);
            }
        }
        return used;
    }

    private void markCodes(Text text, BitSet used) {
        for (int character : text.characters()) {
            int code = (character & Text.DYNAMIC) == 0 ? Zscii.lookUpLetter(character, extras) : Zscii.ABSENT;
            if (code != Zscii.ABSENT) {
                used.set(code);
            }
        }
    }

    private int letterCode(int character, int position) {
        int code = Zscii.lookUpLetter(character, extras);
        if (code >= ' ' && code <= HIGHEST_BYTE) {
            return code;
        }
        refuse(position, "The alphabet cannot have " + describe(character) + " until Zcharacter table lists it");
        return Zscii.ABSENT;
    }

    private static String describe(int character) {
        int number = character & Text.CODE_MASK;
        return number > ' ' && number <= '~' ? "'" + (char) number + "'" : "@{" + Integer.toHexString(number) + "}";
    }

    private void refuse(int position, String message) {
        diagnostics.report(Problem.BAD_CHARACTER, position, message);
    }
}
