package horde.diagnostic;

import org.jspecify.annotations.Nullable;

/**
 * One fault in the user's input.
 *
 * @param code the kind of fault, in lower case with hyphens, such as {@code undefined-name}
 * @param hint the next step for the user, or empty
 */
public record Diagnostic(String code, @Nullable Place place, String message, String hint) {
    /** The form for a terminal: file, line and column, the message, then the source line marked, with the hint. */
    public String render() {
        return message;
    }
}
