package inform.spi;

/**
 * The limits that a front end checks as it reads, so that the error is at the declaration that goes too far. A back end
 * checks the rest itself.
 *
 * @param objects classes included
 * @param commonPropertyWords the most values in one common property
 * @param dynamicStrings how many of {@code @00}, {@code @01}, ... there are
 * @param abbreviations the most {@code Abbreviate} texts
 * @param dictionaryField the largest number in a dictionary entry's data field
 * @param arrayBytes the size of the largest array
 * @param verbs the most grammars
 */
public record Limits(
        int globals,
        int objects,
        int classes,
        int commonPropertyWords,
        int individualPropertyWords,
        int dynamicStrings,
        int abbreviations,
        int dictionaryField,
        int arrayBytes,
        int verbs) {}
