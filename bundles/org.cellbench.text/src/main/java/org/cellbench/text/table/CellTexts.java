package org.cellbench.text.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes cells: as UTF-8 where they are valid, else in a code page. A cell that repeats is decoded once. */
final class CellTexts {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private final byte[][] lastBytes = new byte[Table.MOST_COLUMNS + 1][];
    private final String[] lastTexts = new String[Table.MOST_COLUMNS + 1];
    private Charset codePage = WINDOWS_1252;
    private boolean lastQuoting;

    void decodeAs(Charset other) {
        codePage = other;
        Arrays.fill(lastBytes, null);
    }

    /** Without {@code quoting}, quotes stand around the whole line and are dropped. */
    String cell(int column, byte[] bytes, int from, int to, boolean quoting) {
        if (quoting != lastQuoting) {
            lastQuoting = quoting;
            Arrays.fill(lastBytes, null);
        }
        byte[] last = lastBytes[column];
        if (last == null || !Arrays.equals(last, 0, last.length, bytes, from, to)) {
            String text = decode(bytes, from, to).trim();
            lastBytes[column] = Arrays.copyOfRange(bytes, from, to);
            lastTexts[column] =
                    quoting ? unquoted(text) : text.replace("\"", "").trim();
        }
        return lastTexts[column];
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"").trim()
                : text;
    }

    String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        byte[] again = text.getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, from, to)
                ? text
                : new String(bytes, from, to - from, codePage);
    }
}
