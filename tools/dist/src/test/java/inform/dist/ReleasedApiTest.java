package inform.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the exported packages to the listing of each release. */
class ReleasedApiTest {
    static Stream<Path> releases() throws IOException {
        return Files.list(Checkout.root().resolve("tools/dist/src/test/resources/released-api"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void codeWrittenForAReleaseStillWorks(Path listing) throws IOException {
        Set<String> released = new TreeSet<>(Files.readAllLines(listing));
        assertTrue(released.contains("inform.spi.Backend" + ApiListing.EXTENSIBLE));
        Set<String> now = ApiListing.ofModules(Checkout.root().resolve("tools/compiler/target/lib"));
        assertEquals(List.of(), breaks(released, now));
    }

    @Test
    void aLostMethodAndANewDemandAreBreaksButANewDefaultIsNot() {
        assertEquals(
                List.of("lost: Service has int size()", "new: Service demands long size()"),
                breaks(asService(Before.class), asService(After.class)));
    }

    private static List<String> breaks(Set<String> released, Set<String> now) {
        Stream<String> lost = released.stream().filter(fact -> !isDemand(fact) && !now.contains(fact));
        Stream<String> demanded = now.stream()
                .filter(fact -> isDemand(fact) && !released.contains(fact))
                .filter(fact -> released.contains(fact.substring(0, fact.indexOf(' ')) + ApiListing.EXTENSIBLE));
        return Stream.concat(lost.map(fact -> "lost: " + fact), demanded.map(fact -> "new: " + fact))
                .toList();
    }

    private static boolean isDemand(String fact) {
        return fact.contains(ApiListing.DEMANDS);
    }

    private static Set<String> asService(Class<?> type) {
        return ApiListing.ofType(type).stream()
                .map(fact -> fact.replace(type.getName(), "Service"))
                .collect(Collectors.toSet());
    }

    interface Before {
        int size();

        String name();
    }

    interface After {
        long size();

        default String name() {
            return "";
        }

        default void added() {}
    }
}
