package horde.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import horde.text.Numbers;

/** The text of one cell in a data file. */
public final class Cells {
    private static final String FORMULA_STARTS = "=+-@\t\r\n";

    private Cells() {}

    /** The same text as {@link Numbers#exact}, several times faster for numbers of ordinary size. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (size > 0 && size < 1e-3) {
            return value < 0 ? "-" + small(size) : small(size);
        }
        if (!(size >= 1e-3 && size < 1e7)) {
            return value == 0 ? "0" : Numbers.exact(value);
        }
        long whole = (long) value;
        return (double) whole == value ? Long.toString(whole) : NumberOutput.toString(value, true);
    }

    /** Respells Java's {@code 1.25E-4} and {@code 1.0E-7} as {@code 0.000125} and {@code 1e-7}. */
    private static String small(double size) {
        String text = NumberOutput.toString(size, true);
        int mark = text.lastIndexOf('E');
        int end = mark == 3 && text.charAt(2) == '0' ? 1 : mark;
        StringBuilder out = new StringBuilder(text.length() + 4);
        if (size < 1e-5) {
            return out.append(text, 0, end)
                    .append('e')
                    .append(text, mark + 1, text.length())
                    .toString();
        }
        return out.append(size < 1e-4 ? "0.0000" : "0.000")
                .append(text.charAt(0))
                .append(text, 2, Math.max(2, end))
                .toString();
    }

    /** Quoted where CSV needs it, and behind an apostrophe where a spreadsheet would take it for a formula. */
    static String text(String text) {
        boolean formula = startsFormula(text) || startsFormula(text.stripLeading());
        String safe = formula ? "'" + text : text;
        for (int i = 0; i < safe.length(); i++) {
            if (",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0) {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    private static boolean startsFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
