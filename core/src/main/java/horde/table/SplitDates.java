package horde.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins a date that is spread over several columns, none of which puts the rows in order by itself. */
final class SplitDates {
    private final Frame frame;
    private final Reading reading;

    private SplitDates(Frame frame, Reading reading) {
        this.frame = frame;
        this.reading = reading;
    }

    /** The same frame if it has no such columns, or if the user named the time. */
    static Frame joined(Frame frame, Reading reading) {
        return reading.options.time() != null ? frame : new SplitDates(frame, reading).joined();
    }

    private Frame joined() {
        int date = IntStream.range(0, frame.names().size())
                .filter(c -> frame.mostly(c, Cell::isDate))
                .findFirst()
                .orElse(-1);
        if (date >= 0) {
            return withClock(date);
        }
        int year = find("year", cell -> cell.text().matches("[12]\\d{3}"));
        int month = find("month", cell -> counts(cell, 12) || DateText.parse("1 " + cell.text() + " 2000") != null);
        int week = find("week", cell -> counts(cell, 53));
        int day = find("day", cell -> counts(cell, 31));
        boolean weekly = week >= 0 && (month < 0 || day < 0);
        if (year < 0 || (month < 0 && !weekly) || (day < 0) != (find("day", cell -> true) < 0) || (weekly && day >= 0)) {
            return frame;
        }
        int target = weekly ? week : day >= 0 ? day : month;
        int[] parts = weekly ? new int[] {year, week} : new int[] {year, month, day};
        Function<Row, String> spelling = row -> row.get(year).text()
                + (weekly
                        ? "-W" + twoDigits(row.get(week))
                        : "-" + row.get(month).text() + "-" + (day < 0 ? "1" : row.get(day).text()));
        List<String> names = new ArrayList<>(frame.names());
        names.set(target, "date");
        return Frame.of(names, rewritten(target, parts, spelling));
    }

    private Frame withClock(int date) {
        int clock = IntStream.range(0, frame.names().size())
                .filter(c -> Headings.isTime(frame.names().get(c))
                        && frame.mostly(c, cell -> cell.text().matches("(?i)\\d\\d?(:\\d\\d){1,2}( ?[ap]m)?")))
                .findFirst()
                .orElse(-1);
        return clock < 0 || frame.mostly(date, cell -> cell.text().contains(":"))
                ? frame
                : frame.with(rewritten(
                        date,
                        new int[] {date, clock},
                        row -> row.get(date).text() + " " + row.get(clock).text()));
    }

    /** A row whose first part is no value is a note or a footer, and stays as it is. */
    private List<Row> rewritten(int target, int[] parts, Function<Row, String> spelling) {
        reading.description.add(IntStream.of(parts)
                .filter(c -> c >= 0)
                .mapToObj(c -> "'" + frame.names().get(c) + "'")
                .collect(Collectors.joining(", ", "Dates are joined from the columns ", ".")));
        List<Row> rows = new ArrayList<>();
        for (Row row : frame.rows()) {
            List<Cell> cells = new ArrayList<>(row.cells());
            if (row.get(parts[0]).isValue() && target < cells.size()) {
                cells.set(target, Cell.of(spelling.apply(row), row.line()));
            }
            rows.add(new Row(row.line(), cells, row.comment()));
        }
        return rows;
    }

    /** The column of this unit, unless a number in it fails the test, as a count of months that runs past 12 does. */
    private int find(String unit, Predicate<Cell> test) {
        return IntStream.range(0, frame.names().size())
                .filter(c -> unit.equals(Headings.unit(frame.names().get(c)))
                        && frame.mostly(c, test)
                        && frame.column(c).stream().filter(Cell::isNumber).allMatch(test))
                .findFirst()
                .orElse(-1);
    }

    private static boolean counts(Cell cell, int most) {
        return cell.text().matches("0?[1-9]|[1-9]\\d") && Integer.parseInt(cell.text()) <= most;
    }

    private static String twoDigits(Cell cell) {
        return cell.text().length() == 1 ? "0" + cell.text() : cell.text();
    }
}
