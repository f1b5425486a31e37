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
        if (!(size >= 1e-3 && size < 1e7)) {
            return value == 0 ? "0" : Numbers.exact(value);
        }
        long whole = (long) value;
        return (double) whole == value ? Long.toString(whole) : NumberOutput.toString(value, true);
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
