package inform.zcode.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inform.emit.Bytes;
import inform.model.Opcode;
import inform.opcodes.zcode.Form;
import inform.zcode.machine.Version;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    @ParameterizedTest
    @CsvSource({
        "0,61,7f",
        "1,0,c2",
        "1,62,8040",
        "0,-3,3fff",
        "1,8189,9fff",
        "1,8190,458c2000",
        "0,-8194,2000",
        "0,-8195,c58cdfff",
        "2,253,9cff",
        "2,254,8c0100",
        "2,-3,8cffff"
    })
    void eachBranchTakesItsShortestField(int kind, int distance, String expected) {
        BranchFields fields = new BranchFields();
        Bytes bytes = new Bytes(4);
        fields.write(bytes, kind, fields.sizeFor(kind, distance), distance);
        assertEquals(expected, HexFormat.of().formatHex(bytes.toArray()));
        assertEquals(0, fields.takeOvershoot());
    }

    @Test
    void anOpcodeHasTheFormOfItsVersion() {
        assertTrue(opcode(3, "save").has(Opcode.Trait.BRANCHES));
        assertEquals(Form.ZERO, Opcodes.formOf(opcode(4, "save")));
        assertEquals(Form.EXTENDED, Opcodes.formOf(opcode(5, "save")));
        assertEquals(1, opcode(6, "pull").stores());
        assertTrue(opcode(7, "pull").has(Opcode.Trait.NAMES_VARIABLE));
        assertNull(opcode(5, "sread"));
        assertNull(opcode(8, "draw_picture"));
    }

    @Test
    void aCustomOpcodeHasWhatItsLettersSay() {
        Opcode opcode = Opcodes.custom("EXT:200SBF7");
        assertEquals(200, Opcodes.numberOf(opcode));
        assertEquals(1, opcode.stores());
        assertEquals(0x80, Opcodes.headerFlagsOf(opcode));
        assertTrue(opcode.has(Opcode.Trait.BRANCHES) && opcode.has(Opcode.Trait.OPAQUE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "VAR", "VAR:", "VAR:31", "2OP:32", "1OP:1X", "0OP:1F", "0OP:1F16", "EXT:99999999999"})
    void aMalformedCustomOpcodeIsRefused(String specification) {
        assertNull(Opcodes.custom(specification));
    }

    private static Opcode opcode(int version, String name) {
        return new Opcodes(new Version(version)).named(name);
    }
}
