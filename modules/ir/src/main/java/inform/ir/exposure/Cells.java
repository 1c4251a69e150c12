package inform.ir.exposure;

import inform.ir.Instruction;
import inform.ir.Op;
import inform.ir.RoutineCode;
import inform.model.DataArray;
import inform.model.GameObject;
import inform.model.Global;
import inform.model.Operand;
import inform.model.Program;
import inform.model.Property;
import inform.model.PropertyValue;
import inform.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What may be in the places that outlast a call: each global variable, each array, each property of any object, and each
 * argument of a call whose routine is not known. A cell holds all that is ever put in its place, in whatever order.
 */
final class Cells {
    /** One place, and the visits that have used what it held. */
    static final class Cell {
        private Origins held;

        /** For an array or a property: whether all that is put in it by name is plain numbers. */
        private boolean isNumeric;

        private final Set<Visit> readers = new HashSet<>();

        private Cell(Origins held) {
            this.held = held;
        }

        Origins read(Visit reader) {
            readers.add(reader);
            return isNumeric ? held.or(Origins.ofKinds(Origins.STORED_NUMBER)) : held;
        }
    }

    private final Map<Global, Cell> globals = new HashMap<>();
    private final Map<DataArray, Cell> arrays = new HashMap<>();
    private final Map<Integer, Cell> properties = new HashMap<>();
    private final List<Cell> arguments = new ArrayList<>();
    private final List<Visit> outdated = new ArrayList<>();
    private final Findings findings;

    Cells(Program program, Findings findings) {
        this.findings = findings;
        for (Global global : program.globals().all()) {
            globals.put(global, new Cell(Origins.NONE));
            fill(of(global), global.initial(), 0);
        }
        for (DataArray array : program.arrays()) {
            for (Value entry : array.entries()) {
                fill(of(array), entry, array.position());
            }
        }
        for (Property property : program.world().commonProperties()) {
            fill(ofProperty(property.number()), property.defaultValue(), 0);
        }
        for (GameObject object : program.world().objects()) {
            for (PropertyValue property : object.features().properties()) {
                for (Value value : property.values()) {
                    fill(ofProperty(property.property().number()), value, property.position());
                }
            }
        }
    }

    private void fill(Cell cell, Value value, int position) {
        Origins origins = Origins.of(value);
        findings.add(origins.tables(), position);
        write(cell, origins);
    }

    /** A variable that starts as zero and is given computed values must never look like a plain zero. */
    void foresee(RoutineCode routine) {
        for (Instruction instruction : routine.instructionArray()) {
            if (instruction.result() instanceof Global global) {
                boolean isKnown = instruction.op() == Op.COPY && instruction.operand(0) instanceof Value;
                write(of(global), isKnown ? Origins.of((Value) instruction.operand(0)) : Origins.UNKNOWN);
            } else if (instruction.op() == Op.ASSEMBLY) {
                for (Operand result : instruction.assembly().results()) {
                    if (result instanceof Global global) {
                        write(of(global), Origins.UNKNOWN);
                    }
                }
            }
        }
    }

    Cell of(Global global) {
        return cellIn(globals, global);
    }

    Cell of(DataArray array) {
        return cellIn(arrays, array);
    }

    Cell ofProperty(int number) {
        return cellIn(properties, number);
    }

    Cell ofArgument(int index) {
        while (arguments.size() <= index) {
            arguments.add(new Cell(Origins.UNKNOWN));
        }
        return arguments.get(index);
    }

    /** Memory can also be written through an address, so its cells are never known in full. */
    private static <K> Cell cellIn(Map<K, Cell> cells, K key) {
        Cell cell = cells.get(key);
        if (cell == null) {
            cell = new Cell(Origins.UNKNOWN);
            cell.isNumeric = true;
            cells.put(key, cell);
        }
        return cell;
    }

    /** The caller must report any table's address in the value, which is followed no further. */
    void write(Cell cell, Origins value) {
        Origins grown = cell.held.or(new Origins(value.small(), value.kinds() & ~Origins.STORED_NUMBER, 0));
        boolean wasNumeric = cell.isNumeric;
        cell.isNumeric &= value.isNumber();
        if (grown != cell.held || wasNumeric != cell.isNumeric) {
            cell.held = grown;
            outdated.addAll(cell.readers);
            cell.readers.clear();
        }
    }

    /** The visits that have read a cell which has since grown. */
    List<Visit> takeOutdated() {
        List<Visit> taken = new ArrayList<>(outdated);
        outdated.clear();
        return taken;
    }
}
