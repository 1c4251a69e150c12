package inform.image.layout;

import inform.emit.Layout;
import inform.image.ObjectFormat;
import inform.image.inline.PropertyColumn;
import inform.ir.ProgramCode;
import inform.model.Displaced;
import inform.model.GameObject;
import inform.model.Numeral;
import inform.model.PropertyValue;
import inform.model.SystemConstant;
import inform.model.Value;
import inform.model.World;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the {@link PropertyColumn}s that the code uses, side by side in rows as long as an object. */
final class PropertyIndex {
    private final World world;
    private final Ram ram;
    private final int columnsInRow;
    private final List<PropertyColumn> columns;
    private int start;

    PropertyIndex(ProgramCode code, Ram ram, ObjectFormat format, boolean used) {
        this.world = code.program().world();
        this.ram = ram;
        columnsInRow = format.size() / Integer.BYTES;
        columns = used ? columnsIn(code) : List.of();
    }

    private static List<PropertyColumn> columnsIn(ProgramCode code) {
        return code.routines().stream()
                .flatMap(routine -> routine.instructions().stream())
                .flatMap(instruction -> Arrays.stream(instruction.operands()))
                .map(PropertyColumn::indexedBy)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    void write(Area rom) {
        if (columns.isEmpty()) {
            return;
        }
        // RAM starts at a multiple of four, but the objects need not.
        rom.bytes()
                .addZeros(Math.floorMod(
                        ram.area().layout().valueOf(world.objects().get(0)) - rom.here(), Integer.BYTES));
        start = rom.here();
        for (int first = 0; first < columns.size(); first += columnsInRow) {
            for (GameObject object : world.objects()) {
                for (int index = first; index < first + columnsInRow; index++) {
                    rom.addWord(index < columns.size() ? wordOf(object, columns.get(index)) : null);
                }
            }
        }
        rom.endSection("property index");
    }

    /** A class holds properties for its members, but provides none. */
    private @Nullable Value wordOf(GameObject object, PropertyColumn column) {
        PropertyValue value = object.isClass() || object.startsInClass()
                ? null
                : object.features().find(world.property(column.property()));
        if (value == null) {
            return column.kind() == PropertyColumn.Kind.ADDRESS_OR_DEFAULT
                    ? new Displaced(new SystemConstant("cpv__start"), column.property() * Integer.BYTES)
                    : null;
        }
        return column.kind() == PropertyColumn.Kind.LENGTH
                ? Numeral.of(value.values().length * Integer.BYTES)
                : Area.inRam(ram.objects().offsetOf(object, value));
    }

    /** Gives each column's index its value, once the objects have their addresses. */
    void define(Layout layout) {
        for (int index = 0; index < columns.size(); index++) {
            int word = index / columnsInRow * columnsInRow * world.objects().size() + index % columnsInRow;
            layout.define(
                    columns.get(index).index().name(),
                    (start - layout.valueOf(world.objects().get(0))) / Integer.BYTES + word);
        }
    }
}
