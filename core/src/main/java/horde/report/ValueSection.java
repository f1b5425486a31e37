package horde.report;

import horde.expr.Expr;
import horde.expr.Formulas;
import horde.model.Range;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tables of parameters and of states. */
final class ValueSection {
    private ValueSection() {}

    static void write(Study study, Draft draft) {
        draft.table(
                List.of("Parameter", "Value", "Range", "Meaning"),
                study.model.parameters().stream()
                        .map(each -> row(each.name(), each.value(), each.range(), each.description()))
                        .toList());
        draft.table(
                List.of("State", "Start", "Range", "Meaning"),
                study.model.states().stream()
                        .map(each -> row(each.name(), each.start(), each.range(), each.description()))
                        .toList());
    }

    private static List<Text> row(String name, @Nullable Expr value, @Nullable Range range, @Nullable String meaning) {
        return List.of(
                Text.of(Expr.name(name)),
                value == null ? Text.of("not given") : Text.of(value),
                range == null
                        ? Text.of()
                        : Text.of(Formulas.number(range.low()), " to ", Formulas.number(range.high())),
                Text.of(Objects.requireNonNullElse(meaning, "")));
    }
}
