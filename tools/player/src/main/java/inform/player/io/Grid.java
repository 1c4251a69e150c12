package inform.player.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A window of characters in rows and columns, such as a status line. */
public final class Grid {
    private int[][] characters = {};
    private int[][] links = {};
    private int columns;
    private int x;
    private int y;

    public void resize(int newColumns, int rows) {
        columns = newColumns;
        characters = resized(characters, rows);
        links = resized(links, rows);
    }

    private int[][] resized(int[][] old, int rows) {
        int[][] cells = new int[rows][];
        for (int row = 0; row < rows; row++) {
            cells[row] = row < old.length ? Arrays.copyOf(old[row], columns) : new int[columns];
        }
        return cells;
    }

    public int rows() {
        return characters.length;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public void moveTo(int newX, int newY) {
        x = newX < 0 ? columns : newX;
        y = newY < 0 ? rows() : newY;
    }

    public void clear() {
        characters = new int[rows()][columns];
        links = new int[rows()][columns];
        moveTo(0, 0);
    }

    public void clearRestOfRow() {
        if (y < rows() && x < columns) {
            Arrays.fill(characters[y], x, columns, 0);
        }
    }

    public void put(int character, int link) {
        if (character == '\n' || x >= columns) {
            moveTo(0, y + 1);
        }
        if (character != '\n' && y < rows() && x < columns) {
            characters[y][x] = Span.shown(character);
            links[y][x++] = link;
        }
    }

    public List<List<Span>> lines() {
        List<List<Span>> lines = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            List<Span> spans = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                text.appendCodePoint(Math.max(' ', characters[row][column]));
                if (column + 1 == columns || links[row][column + 1] != links[row][column]) {
                    spans.add(new Span(text.toString(), Span.NORMAL, links[row][column]));
                    text.setLength(0);
                }
            }
            lines.add(spans);
        }
        return lines;
    }
}
