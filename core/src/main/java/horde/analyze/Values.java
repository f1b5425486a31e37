package horde.analyze;

import horde.expr.Expr;
import horde.expr.Formulas;
import horde.model.Inliner;
import horde.model.Model;
import horde.model.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.ejml.data.DMatrixRMaj;

/** Numbers for names, at which formulas are evaluated. What has no number gives NaN. */
final class Values {
    /** The name under which the time may be given; no model can declare it. */
    static final String TIME = "t";

    private final Model model;
    private final Map<String, Double> numbers;

    private Values(Model model, Map<String, Double> numbers) {
        this.model = model;
        this.numbers = numbers;
    }

    /** The model's own parameter values. */
    static Values of(Model model) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Parameter parameter : model.parameters()) {
            numbers.put(parameter.name(), parameter.value() == null ? Double.NaN : Formulas.valueOf(parameter.value()));
        }
        return new Values(model, numbers);
    }

    Values with(Map<String, Double> more) {
        Map<String, Double> all = new LinkedHashMap<>(numbers);
        all.putAll(more);
        return new Values(model, all);
    }

    /** With each state at its start value. */
    Values atStart() {
        Inliner inliner = new Inliner(model, Map.of());
        Map<String, Double> starts = new LinkedHashMap<>();
        model.states().forEach(state -> starts.put(state.name(), of(inliner.inline(new Expr.StartOf(state.name())))));
        return with(starts);
    }

    List<String> parametersWhere(DoublePredicate test) {
        return model.parameters().stream()
                .map(Parameter::name)
                .filter(name -> test.test(of(name)))
                .toList();
    }

    double of(String name) {
        return numbers.getOrDefault(name, Double.NaN);
    }

    /** A start value, {@code S(0)}, is read as the state's value here. */
    double of(Expr formula) {
        return Formulas.valueOf(formula.rewrite(node -> {
            String name = node instanceof Expr.Time
                    ? TIME
                    : node instanceof Expr.Name n
                            ? n.name()
                            : node instanceof Expr.StartOf start ? start.state() : null;
            return name == null ? node : Expr.of(of(name));
        }));
    }

    boolean satisfy(Expr condition) {
        return of(condition) == 1;
    }

    double[] states() {
        return model.states().stream().mapToDouble(state -> of(state.name())).toArray();
    }

    DMatrixRMaj of(List<List<Expr>> matrix) {
        return new DMatrixRMaj(matrix.stream()
                .map(row -> row.stream().mapToDouble(this::of).toArray())
                .toArray(double[][]::new));
    }
}
