package horde.language;

import horde.diagnostic.Diagnostic;
import horde.diagnostic.InputException;
import horde.diagnostic.Place;
import horde.diagnostic.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The text being read, and the errors found in it so far. */
final class Source {
    final String name;
    final String text;
    TableFiles tables = TableFiles.NONE;

    /** Whether statements were repeated for strata, so that one slip would give an error for each. */
    boolean expanded;
    /** The stretches of text that are repeated for strata. */
    final BitSet repeated = new BitSet();
    /** The names that stand for a total over strata, and whether each is one of states. */
    final Map<String, Boolean> totals = new HashMap<>();

    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();
    private final int[] lineStarts;
    private long work;
    private int raised;
    private Place last;
    private int lastOffset;

    Source(String name, String text) {
        this.name = name;
        this.text = text;
        this.last = Place.of(name);
        int lines = 1;
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
            lines++;
        }
        lineStarts = new int[lines];
        for (int line = 1; line < lines; line++) {
            lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
        }
    }

    String slice(Token token) {
        return text.substring(token.start(), token.end());
    }

    /** Builds on the place asked for last, so that thousands of names on one line cost no more than that line. */
    Place place(Token token) {
        int start = token.start();
        int line = line(token);
        boolean sameLine = line == last.line();
        int lineStart = lineStarts[line - 1];
        int lineEnd = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        int column = sameLine && start >= lastOffset
                ? last.column() + text.codePointCount(lastOffset, start)
                : 1 + text.codePointCount(lineStart, start);
        int length = text.codePointCount(start, Math.min(token.end(), lineEnd));
        last = new Place(name, line, column, length, sameLine ? last.text() : text.substring(lineStart, lineEnd));
        lastOffset = start;
        return last;
    }

    boolean isRepeated(Token token) {
        return repeated.get(token.start());
    }

    int line(Token token) {
        int found = Arrays.binarySearch(lineStarts, token.start());
        return found >= 0 ? found + 1 : -found - 1;
    }

    void report(Problem problem, Token token, String complaint, String hint) {
        report(new Fault(problem, token, complaint, hint));
    }

    /** How many faults have been raised, repeats included. */
    int errors() {
        return raised;
    }

    Fault lastFault() {
        return faults.get(faults.size() - 1);
    }

    void report(Fault fault) {
        raised++;
        if (!reported.add(line(fault.token) + fault.complaint)
                || (expanded && !reported.add("@" + fault.token.start()))) {
            return;
        }
        if (faults.size() == Limits.ERRORS) {
            throw giveUp("there are more than " + Limits.ERRORS + " errors", "mend these first");
        }
        faults.add(fault);
    }

    /** Counts the parts of formulas, which glued words and chained comparisons can multiply. */
    void spend(int parts) {
        work += parts;
        if (work > 3L * Limits.TOKENS) {
            throw tooLarge();
        }
    }

    InputException tooLarge() {
        return giveUp(
                "the model has more than " + Limits.TOKENS + " words and signs"
                        + (expanded ? " once its strata are written out" : ""),
                "make it smaller");
    }

    void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new InputException(diagnostics());
        }
    }

    private InputException giveUp(String complaint, String hint) {
        List<Diagnostic> diagnostics = diagnostics();
        diagnostics.add(Problem.LIMIT.at(Place.of(name), complaint, hint));
        return new InputException(diagnostics);
    }

    private List<Diagnostic> diagnostics() {
        faults.sort(Comparator.comparingInt(fault -> fault.token.start()));
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Fault fault : faults) {
            diagnostics.add(fault.problem.at(place(fault.token), fault.complaint, fault.hint));
        }
        return diagnostics;
    }
}
