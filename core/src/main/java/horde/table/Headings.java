package horde.table;

import horde.diagnostic.InputException;
import horde.text.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds what the user typed among the names of columns, sheets or rows. */
final class Headings {
    private static final int LISTED = 20;

    private Headings() {}

    /** The exact spelling wins; else case, accents, spaces and underscores do not count. */
    static int indexOf(String typed, List<String> names, String what) {
        int exact = names.indexOf(typed);
        if (exact >= 0) {
            return exact;
        }
        String key = key(typed);
        List<String> alike = names.stream().filter(name -> key(name).equals(key)).toList();
        if (alike.size() == 1) {
            return names.indexOf(alike.get(0));
        } else if (alike.size() > 1) {
            throw new InputException(
                    "ambiguous", "'" + typed + "' fits more than one " + what, "type one of " + list(alike));
        }
        String nearest = Names.nearest(typed, names);
        throw new InputException(
                "no-such-" + what,
                "the table has no " + what + " '" + typed + "'",
                (nearest == null ? "Its " : "did you mean '" + nearest + "'? Its ") + what + "s are " + list(names));
    }

    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .strip()
                .replaceAll("[\\s_]+", " ")
                .toLowerCase(Locale.ROOT);
    }

    static String list(List<String> names) {
        String first = names.stream().limit(LISTED).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
    }
}
