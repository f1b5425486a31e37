package horde.model;

import horde.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sudden change. Its assignments all use the values from just before it. */
public record Event(Trigger trigger, List<Assignment> assignments, boolean stops) {
    /** In an event's assignments, the number of the firing, unless the model declares this name. */
    public static final String COUNT = "count";

    /** Times, periods and delays are formulas that do not change with the states or with time. */
    public sealed interface Trigger {}

    public record At(List<Expr> times) implements Trigger {
        public At {
            times = List.copyOf(times);
        }
    }

    public record Every(Expr period) implements Trigger {}

    public record When(Expr condition, @Nullable Expr delay) implements Trigger {}

    public Event {
        assignments = List.copyOf(assignments);
    }
}
