package digd.owlapi;

import java.util.ArrayList;
import java.util.List;

/** A reply of the line protocol: after a line that says {@code ok}, rows of fields that tabs separate. */
final class Reply {
    final List<String[]> rows;
    /** In characters. */
    final int size;

    private Reply(List<String[]> rows, int size) {
        this.rows = rows;
        this.size = size;
    }

    static boolean isOne(String text) {
        return (text.startsWith("ok\n") || text.startsWith("error\t")) && text.endsWith("\n");
    }

    /** Throws the error that the text holds, if it holds one. */
    static Reply parse(String text) {
        List<String[]> rows = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            String[] fields = text.substring(start, end).split("\t", -1);
            for (int i = 0; i < fields.length; i++) {
                fields[i] = unescaped(fields[i]);
            }
            rows.add(fields);
        }
        String[] verdict = rows.get(0);
        if (verdict[0].equals("error")) {
            throw Refusal.of(verdict[1], verdict[2]);
        }
        return new Reply(rows.subList(1, rows.size()), text.length());
    }

    boolean truth() {
        return rows.get(0)[0].equals("true");
    }

    /** The numbers of a field, which spaces separate. */
    static int[] numbers(String field) {
        String[] words = field.isEmpty() ? new String[0] : field.split(" ");
        int[] numbers = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Integer.parseInt(words[i]);
        }
        return numbers;
    }

    private static String unescaped(String field) {
        if (field.indexOf('\\') < 0) {
            return field;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < field.length(); i++) {
            char next = field.charAt(i);
            if (next == '\\') {
                next = field.charAt(++i);
                next = next == 't' ? '\t' : next == 'n' ? '\n' : next;
            }
            text.append(next);
        }
        return text.toString();
    }
}
