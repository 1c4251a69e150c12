package inform.options;

import java.util.List;

/** The {@code +name=value} options: folders to search or write to, and the names of single files. */
public enum PathOption {
    SOURCE_PATH(true, "", "folders that may hold the main file"),
    INCLUDE_PATH(true, "", "folders that may hold included files"),
    ICL_PATH(true, "", "folders that may hold (file.icl) option files"),
    CODE_PATH(false, "", "folder for the story file"),
    TRANSCRIPT_NAME(false, "gametext.txt", "file written by -r"),
    DEBUGGING_NAME(false, "gameinfo.dbg", "file written by -k"),
    EXPLAIN_NAME(false, "explain.html", "file written by --explain"),
    LANGUAGE_NAME(false, "English", "file that Include \"language__\" stands for"),
    CHARSET_MAP(false, "", "file that maps the source's code page to ISO 8859");

    private final boolean isList;
    private final String defaultValue;
    private final String description;

    PathOption(boolean isList, String defaultValue, String description) {
        this.isList = isList;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** Returns whether the value is a list of alternatives, separated by commas. */
    public boolean isList() {
        return isList;
    }

    List<String> defaults() {
        return defaultValue.isEmpty() ? List.of() : List.of(defaultValue);
    }
}
