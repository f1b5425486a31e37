package horde.analyze;

import horde.algebra.Budget;
import horde.diagnostic.InputException;
import horde.expr.Expr;
import horde.expr.Formulas;
import horde.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** R0 at many values of some parameters or start values. The algebra is done once for each pattern of zeros. One thread's own. */
public final class ReproductionAt {
    private record Prepared(NextGeneration method, Reproduction written) {}

    private final Model model;
    private final List<String> inputs;
    private final Map<List<String>, Optional<Prepared>> prepared = new HashMap<>();
    private Map<String, Double> diseaseFree = Map.of();

    /** The inputs are declared names: parameters, or states for their start values. */
    public ReproductionAt(Model model, List<String> inputs) {
        this.model = model;
        this.inputs = List.copyOf(inputs);
    }

    /** NaN if the model names no infected classes, or R0 has no value there. */
    public double at(double[] point) {
        Map<String, Expr> values = new HashMap<>();
        IntStream.range(0, point.length).forEach(i -> values.put(inputs.get(i), Formulas.number(point[i])));
        Model here = model.withValues(values);
        Prepared found = prepared.computeIfAbsent(Equations.dropped(here), zeros -> prepare(here))
                .orElse(null);
        diseaseFree = found == null
                ? Map.of()
                : found.method().diseaseFreeAt(Values.of(here).atStart());
        if (found == null
                || diseaseFree.entrySet().stream()
                        .anyMatch(
                                state -> state.getValue() < 0 && !model.signed().contains(state.getKey()))) {
            return Double.NaN;
        }
        Values numbers = Values.of(here).with(diseaseFree);
        return NextGeneration.value(
                numbers.of(found.written().f()), numbers.of(found.written().v()), new ArrayList<>());
    }

    /** The states that mattered to the last value, at their disease-free values. */
    public Map<String, Double> diseaseFree() {
        return diseaseFree;
    }

    private static Optional<Prepared> prepare(Model here) {
        try {
            return new Budget(Analyzer.DEFAULT_BUDGET).attempt(1, () -> {
                Equations equations = Equations.inSymbols(here);
                if (here.infected().isEmpty() || equations.usesTime()) {
                    return null;
                }
                NextGeneration method = new NextGeneration(equations, new Conservation(equations));
                return new Prepared(method, method.evaluate(new ArrayList<>()));
            });
        } catch (ArithmeticException | InputException undefined) {
            return Optional.empty();
        }
    }
}
