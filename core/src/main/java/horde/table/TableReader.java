package horde.table;

import horde.text.TextDecoder;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a table with commas, whose first column is the time. */
public final class TableReader {
    public static final int MAX_BYTES = 20 << 20;

    private TableReader() {}

    public static DataTable read(byte[] bytes, String source, TableOptions options) {
        List<String[]> rows = TextDecoder.decode(bytes).lines().filter(l -> !l.startsWith("#")).map(l -> l.split(" *, *", -1)).toList();
        List<String[]> body = rows.subList(1, rows.size());
        LocalDate origin = body.get(0)[0].indexOf('-') > 0 ? LocalDate.parse(options.origin() == null ? body.get(0)[0] : options.origin()) : null;
        return new DataTable(
                body.stream().mapToDouble(r -> origin == null ? Double.parseDouble(r[0]) : (double) (LocalDate.parse(r[0]).toEpochDay() - origin.toEpochDay())).toArray(),
                IntStream.range(2, rows.size() + 1).toArray(),
                List.of(rows.get(0)).subList(1, rows.get(0).length),
                c -> body.stream().mapToDouble(r -> r[c + 1].isEmpty() ? Double.NaN : Double.parseDouble(r[c + 1])).toArray(),
                origin, List.of(source + ": " + body.size() + " rows"), List.of());
    }
}
