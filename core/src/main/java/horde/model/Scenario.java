package horde.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named set of values.
 *
 * @param values numbers for parameters, and formulas like those of {@link State#start} for states
 * @param until where its runs end, if not at the end of the model's span
 */
public record Scenario(
        String name,
        List<Assignment> values,
        @Nullable Double until,
        @Nullable String description) {
    public Scenario {
        values = List.copyOf(values);
    }
}
