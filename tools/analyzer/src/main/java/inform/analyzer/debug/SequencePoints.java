package inform.analyzer.debug;

import inform.analyzer.model.CodeMap;
import inform.analyzer.model.Place;
import inform.analyzer.model.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers each routine's sequence points, and works out which routine of the source each one points into. */
final class SequencePoints {
    /** A place in a source file, as the debug file gives it. */
    record Spot(int file, int position, int line, int column) {
        static Spot of(Element location) {
            return new Spot(
                    location.number("file-index", 0),
                    location.number("file-position", 0),
                    location.size("line"),
                    location.size("character"));
        }

        long key() {
            return ((long) file << Integer.SIZE) + position;
        }
    }

    private record Point(int address, Spot spot, @Nullable Spot original) {}

    private record Span(Symbol routine, long end) {}

    private final Map<Element, List<Point>> pointsByRecord = new IdentityHashMap<>();
    private final NavigableMap<Long, Span> spans = new TreeMap<>();
    private final SourceFiles sources;

    SequencePoints(SourceFiles sources) {
        this.sources = sources;
    }

    /** They are the bulk of the file, so they are not left in the record. */
    void takeFrom(Element routine) {
        List<Point> points = new ArrayList<>();
        for (Element point : routine.remove("sequence-point")) {
            List<Element> locations = point.children(SourceFiles.LOCATION);
            if (!locations.isEmpty()) {
                Spot original = locations.size() > 1 ? Spot.of(locations.get(1)) : null;
                points.add(new Point(point.size("address"), Spot.of(locations.get(0)), original));
            }
        }
        points.sort(Comparator.comparingInt(Point::address));
        pointsByRecord.put(routine, points);
    }

    CodeMap map(List<Element> records, List<Symbol> symbols) {
        for (int i = 0; i < records.size(); i++) {
            Symbol symbol = symbols.get(i);
            Element location = records.get(i).child(SourceFiles.LOCATION);
            if (symbol.isRoutine() && !symbol.isGenerated() && location != null) {
                Spot start = Spot.of(location);
                int end = location.number("end-file-position", start.position());
                spans.putIfAbsent(start.key(), new Span(symbol, new Spot(start.file(), end, 0, 0).key()));
            }
        }
        CodeMap map = new CodeMap();
        for (int i = 0; i < records.size(); i++) {
            if (symbols.get(i).isRoutine() && !symbols.get(i).isStripped()) {
                addRoutine(map, symbols.get(i), records.get(i));
            }
        }
        return map;
    }

    private void addRoutine(CodeMap map, Symbol host, Element record) {
        int end = (int) Math.min(
                Integer.MAX_VALUE, (long) host.address() + host.extent().bytes());
        // Inform 6.41 leaves the offset of versions 6 and 7 out of every address.
        int shift = host.address() - record.size("address");
        List<Point> points = pointsByRecord.getOrDefault(record, List.of()).stream()
                .map(point -> new Point(point.address() + shift, point.spot(), point.original()))
                .filter(point ->
                        point.address() >= host.address() && point.address() < end && sources.has(point.spot()))
                .toList();
        Symbol opener = host.isGenerated() && !points.isEmpty() ? sourceOf(points.get(0), host) : host;
        int firstPoint = points.isEmpty() ? end : points.get(0).address();
        if (firstPoint > host.address()) {
            map.add(new CodeMap.Stretch(
                    host.address(), firstPoint, host, opener, opener.place(), 0, opener.original(), false));
        }
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            int next = i + 1 < points.size() ? points.get(i + 1).address() : end;
            if (next > point.address()) {
                Place place = sources.place(point.spot());
                Place original = sources.original(point.original(), place);
                map.add(new CodeMap.Stretch(
                        point.address(),
                        next,
                        host,
                        sourceOf(point, host),
                        place,
                        point.spot().column(),
                        original,
                        true));
            }
        }
    }

    private Symbol sourceOf(Point point, Symbol host) {
        Map.Entry<Long, Span> before = spans.floorEntry(point.spot().key());
        return before != null && point.spot().key() <= before.getValue().end()
                ? before.getValue().routine()
                : host;
    }
}
