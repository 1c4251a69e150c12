package inform.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.image.layout.Versions;
import inform.model.Opcode;
import inform.model.Opcode.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpcodesTest {
    @ParameterizedTest
    @CsvSource({
        "add, 2.0.0",
        "dload, 2.0.0",
        "streamunichar, 3.0.0",
        "mzero, 3.1.0",
        "mfree, 3.1.0",
        "accelparam, 3.1.1",
        "jisinf, 3.1.2",
        "hasundo, 3.1.3",
        "jdisinf, 3.1.3"
    })
    void namingAnOpcodeRaisesTheVersion(String name, String version) {
        Versions versions = new Versions();
        assertEquals(name, new Opcodes(versions).named(name).name());
        assertEquals(version, Versions.format(versions.needed()));
    }

    @Test
    void aCustomOpcodeCountsItsResultsAndBranchAmongItsOperands() {
        Opcode opcode = Opcodes.custom("SSB5:4660");
        assertEquals(4660, opcode.encoding());
        assertEquals(2, opcode.maxLoads());
        assertEquals(2, opcode.stores());
        assertTrue(opcode.has(Trait.BRANCHES));
        assertTrue(opcode.has(Trait.OPAQUE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3", "X1:5", "S0:5", "SSS3:5", "10:5", "1:", "1:-4", "1:268435456"})
    void malformedCustomOpcodesAreRefused(String specification) {
        assertNull(Opcodes.custom(specification));
    }
}
