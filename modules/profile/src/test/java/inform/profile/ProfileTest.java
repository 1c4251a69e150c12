package inform.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    /** A file of format 1, which every later release must read. A bar stands for a tab. */
    private static final String SAMPLE = """
            i6-profile|1
            build|BQAAAQ==|game.z5|1
            file|1|game.inf
            routine|1:3|Main|1|12
            file|2|story.ni
            statement|1:4|5|2:9|3|9
            branch|2|1
            branch|0|1
            routine|0:0|Main__|1|2
            stack|0|Main__|1|2
            stack|1|Main|1|12
            text|1:4|Main|A\\ttab, a \\\\ and a line\\n|3
            text|1:4|Main|A\\ttab, a \\\\ and a line\\n|0
            room|1:20|cave|Dark Cave|0
            grammar|1:30|'take' * noun -> Take|2
            command|(start)|14
            end
            """.replace('|', '\t');

    private static Profile read(String text) throws IOException {
        return ProfileFile.read("p", new StringReader(text));
    }

    @Test
    void writesWhatItRead() throws IOException {
        Profile profile = read(SAMPLE);
        assertEquals("A\ttab, a \\ and a line\n", profile.texts().get(0).text());
        assertEquals(
                new Profile.Place("story.ni", 9),
                profile.routines().get(0).statements().get(0).original());
        assertEquals(SAMPLE, ProfileFile.format(profile));
    }

    @Test
    void skipsWhatALaterReleaseAddsAndWhatAnEditorChanges() throws IOException {
        String later = "\uFEFF"
                + SAMPLE.replace("Dark Cave\t0", "Dark Cave\t0\tmore\nweather\train")
                        .replace("\n", "\r\n");
        assertEquals(read(SAMPLE), read(later));
    }

    @Test
    void mergingAddsCountsAndKeepsTwinsApart() throws IOException {
        Profile sum = Profile.merge(List.of(read(SAMPLE), read(SAMPLE.replace("1\tMain\t1", "1\tOther\t1"))));
        assertEquals(2, sum.builds().get(0).plays());
        assertEquals(28, sum.instructions());
        assertEquals(
                List.of(new Profile.Branch(4, 2), new Profile.Branch(0, 2)),
                sum.routines().get(0).statements().get(0).branches());
        assertEquals(
                List.of(6L, 0L), sum.texts().stream().map(Profile.Text::count).toList());
        assertEquals(
                List.of(
                        new Profile.Stack(-1, "Main__", 2, 4),
                        new Profile.Stack(0, "Main", 1, 12),
                        new Profile.Stack(0, "Other", 1, 12)),
                sum.stacks());
        assertEquals(2, sum.commands().size());
    }

    @ParameterizedTest
    @CsvSource({
        "i6-profile, hello, p: this is not a profile",
        "profile|1, profile|2, p:1: the profile has format 2",
        "end, '', p:17: the profile is cut short",
        "branch|2, branch|-2, p:7: field 2 should be a number",
        "1:20, 7:20, p:14: expected the number of a file",
        "stack|1, stack|5, p:11: this stack comes before its parent",
        "(start)|14, (start), p:16: this line has too few fields",
        "routine|1:3, other|1:3, p:6: a statement must follow a routine",
    })
    void saysWhereADamagedFileIsWrong(String from, String to, String message) {
        String damaged = SAMPLE.replace(from.replace('|', '\t'), to.replace('|', '\t'));
        String said = assertThrows(ProfileException.class, () -> read(damaged)).getMessage();
        assertTrue(said.startsWith(message), said);
    }
}
