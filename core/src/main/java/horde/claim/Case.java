package horde.claim;

import horde.analyze.Inquiry;
import horde.analyze.Point.Eigenvalue;
import horde.expr.Expr;
import horde.expr.Formulas;
import horde.expr.Operator;
import horde.expr.Printer;
import horde.expr.Question;
import horde.expr.Statistic;
import horde.model.Inliner;
import horde.model.Measure;
import horde.model.Model;
import horde.model.Range;
import horde.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A subject at one set of values. It notes the numbers that it meets, to show with the verdict. */
final class Case {
    /** Results are right to six digits, so values closer than this are equal. */
    private static final double EQUAL = 1e-6;

    private static final double ROUNDING = 1e-12;
    private static final int TREND_POINTS = 41;

    final double[] point;

    /** In words, such as "R0 = 0.63081". */
    final Set<String> evidence = new LinkedHashSet<>();

    /** When set, a comparison is taken as the numbers fall, however close; a search for its edge needs that. */
    boolean sharp;

    private final Subject subject;
    private final double[] probes;
    private final boolean failed;
    private final Map<String, Double> numbers = new HashMap<>();
    private final Inliner inliner;

    Case(Subject subject, double[] point, double[] probes, boolean failed) {
        this.subject = subject;
        this.point = point;
        this.probes = probes;
        this.failed = failed;
        Map<String, Expr> values = new HashMap<>();
        IntStream.range(0, point.length).forEach(i -> values.put(subject.inputs.get(i), Formulas.number(point[i])));
        Model here = subject.model.withValues(values);
        here.parameters()
                .forEach(p -> numbers.put(p.name(), p.value() == null ? Double.NaN : Formulas.valueOf(p.value())));
        inliner = new Inliner(here, Map.of());
    }

    Truth truth() {
        return truth(subject.condition);
    }

    /** For a subject that is a formula. A time that never comes is infinite. */
    double value() {
        return value(subject.condition);
    }

    /** How far the first comparison is from changing, signed; NaN if there is none. */
    double margin() {
        List<Expr> comparisons = new ArrayList<>();
        subject.condition.forEach(part -> {
            if (part instanceof Expr.Operation operation
                    && operation.operator().isComparison()
                    && comparisons.isEmpty()) {
                comparisons.add(part);
            }
        });
        return comparisons.isEmpty()
                ? Double.NaN
                : value(comparisons.get(0).operands().get(0))
                        - value(comparisons.get(0).operands().get(1));
    }

    private Truth truth(Expr expr) {
        List<Expr> operands = expr.operands();
        if (expr instanceof Expr.Query query && query.question().isCondition()) {
            return answer(query);
        } else if (expr.is(Operator.AND) || expr.is(Operator.OR)) {
            Truth decisive = Truth.of(expr.is(Operator.OR));
            Truth all = decisive.not();
            for (int i = 0; i < operands.size() && all != decisive; i++) {
                all = expr.is(Operator.OR) ? all.or(truth(operands.get(i))) : all.and(truth(operands.get(i)));
            }
            return all;
        } else if (expr.is(Operator.NOT)) {
            return truth(operands.get(0)).not();
        } else if (expr instanceof Expr.Operation operation
                && operation.operator().isComparison()) {
            return compare(operation.operator(), operands.get(0), operands.get(1));
        }
        double value = value(expr);
        return Double.isNaN(value) ? Truth.UNKNOWN : Truth.of(value != 0);
    }

    private Truth compare(Operator comparison, Expr left, Expr right) {
        double a = shown(left);
        double b = shown(right);
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Truth.UNKNOWN;
        }
        if (subject.probes.isEmpty() && (Double.isInfinite(a) || Double.isInfinite(b))) {
            evidence.add("it divides by zero");
            return Truth.UNKNOWN;
        }
        if (sharp) {
            return Truth.of(comparison.apply(a, b, 0) != 0);
        }
        if (Double.isInfinite(a) || Double.isInfinite(b)) {
            // The run shows only that it does not happen before the end.
            return Math.min(a, b) <= subject.end() ? Truth.of(comparison.apply(a, b, 0) != 0) : Truth.UNKNOWN;
        }
        double gap = Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b));
        boolean equality = comparison == Operator.EQUAL || comparison == Operator.NOT_EQUAL;
        if ((equality && gap <= EQUAL) || Math.abs(a - b) <= ROUNDING * (size(left) + size(right))) {
            return Truth.of(comparison.apply(0, 0, 0) != 0);
        }
        if (gap < EQUAL / 100 && !subject.probes.isEmpty()) {
            evidence.add("the two sides are closer than a run can tell");
            return Truth.UNKNOWN;
        }
        return Truth.of(comparison.apply(a, b, 0) != 0);
    }

    /** What a value would be if no terms cancelled in it, which sets the scale of its rounding error. */
    private double size(Expr expr) {
        DoubleStream sizes = expr.operands().stream().mapToDouble(this::size);
        if (expr.is(Operator.ADD) || expr.is(Operator.NEGATE)) {
            return sizes.sum();
        } else if (expr.is(Operator.MULTIPLY)) {
            return sizes.reduce(1, (a, b) -> a * b);
        }
        return expr.is(Operator.DIVIDE)
                ? size(expr.operands().get(0)) / Math.abs(value(expr.operands().get(1)))
                : Math.abs(value(expr));
    }

    private Truth answer(Expr.Query query) {
        List<Expr> operands = query.operands();
        return switch (query.question()) {
            case ABOUT -> {
                double value = shown(operands.get(0));
                double target = shown(operands.get(1));
                double allowed = value(operands.get(2)) * (query.labels().isEmpty() ? 1 : Math.abs(target) / 100);
                boolean later = value == Double.POSITIVE_INFINITY && target + allowed > subject.end();
                yield (later || Double.isNaN(value - target - allowed))
                        ? Truth.UNKNOWN
                        : Truth.of(Math.abs(value - target) <= allowed * (1 + ROUNDING));
            }
            case CONSERVED -> Truth.of(subject.inquiry().isConserved(numbers, operands.get(0)));
            case RISES, FALLS -> trend(query);
            default -> atPoint(query);
        };
    }

    private Truth atPoint(Expr.Query query) {
        Inquiry.Local local = local(query);
        if (local == null) {
            return Truth.UNKNOWN;
        }
        if (local.restless() != null || query.question() == Question.EQUILIBRIUM) {
            return Truth.of(local.restless() == null);
        }
        List<Eigenvalue> eigenvalues = local.eigenvalues();
        evidence.add("the eigenvalues there are "
                + eigenvalues.stream()
                        .filter(e -> e.im() >= 0)
                        .limit(8)
                        .map(e -> Numbers.rounded(e.re()) + (e.im() == 0 ? "" : " ± " + Numbers.rounded(e.im()) + "i"))
                        .collect(Collectors.joining(", ")));
        if (query.question() == Question.EIGENVALUE) {
            double claimed = shown(query.operands().get(0));
            double floor = ROUNDING
                    * eigenvalues.stream()
                            .mapToDouble(e -> Math.hypot(e.re(), e.im()))
                            .max()
                            .orElse(0);
            return Truth.of(eigenvalues.stream()
                    .anyMatch(e -> Math.hypot(e.re() - claimed, e.im()) <= EQUAL * Math.abs(claimed) + floor));
        }
        return eigenvalues.isEmpty() || eigenvalues.get(0).re() == 0
                ? Truth.UNKNOWN
                : Truth.of(eigenvalues.get(0).re() < 0);
    }

    private Inquiry.@Nullable Local local(Expr.Query query) {
        Map<String, Double> state = new HashMap<>();
        query.point().forEach((name, formula) -> state.put(name, value(formula)));
        if (subject.inquiry().usesTime()) {
            evidence.add("the rates change with time, so the model has no equilibria");
            return null;
        }
        if (!Stream.concat(state.values().stream(), numbers.values().stream()).allMatch(Double::isFinite)) {
            evidence.add("the point or a parameter has no value");
            return null;
        }
        Inquiry.Local local = subject.inquiry().at(numbers, state);
        if (local.restless() != null) {
            evidence.add("the point is no equilibrium: the rate of " + local.restless() + " is not zero there");
        }
        return local;
    }

    private Truth trend(Expr.Query query) {
        Subject along = subject.along(query);
        String name = query.labels().get(0);
        List<Expr> operands = query.operands();
        Range range = operands.size() == 3
                ? new Range(value(operands.get(1)), value(operands.get(2)))
                : Sampler.rangeAround(subject.model, name, value(Expr.name(name)));
        double[][] columns = new double[along.inputs.size()][TREND_POINTS];
        for (int i = 0; i + 1 < columns.length; i++) {
            Arrays.fill(columns[i], point[subject.inputs.indexOf(along.inputs.get(i))]);
        }
        double[] varied = columns[columns.length - 1];
        Arrays.setAll(varied, k -> range.low() + (range.high() - range.low()) * k / (TREND_POINTS - 1));
        double[] values = along.at(columns, TREND_POINTS).stream()
                .mapToDouble(Case::value)
                .toArray();
        subject.troubles.addAll(along.troubles);
        int sign = query.question() == Question.RISES ? 1 : -1;
        int[] known = IntStream.range(0, values.length)
                .filter(k -> !Double.isNaN(values[k]))
                .toArray();
        if (known.length < TREND_POINTS - 2) {
            evidence.add("it has no value at some " + name);
            return Truth.UNKNOWN;
        }
        int from = known[0];
        int to = known[known.length - 1];
        int best = from;
        for (int k : known) {
            if (isAbove(sign * values[best], sign * values[k])) {
                from = best;
                to = k;
                break;
            }
            best = sign * values[k] > sign * values[best] ? k : best;
        }
        evidence.add("it goes from " + text(values[from]) + " at " + name + " = " + Numbers.rounded(varied[from])
                + " to " + text(values[to]) + " at " + Numbers.rounded(varied[to]));
        return Double.isInfinite(values[from]) && Double.isInfinite(values[to])
                ? Truth.UNKNOWN
                : Truth.of(isAbove(sign * values[to], sign * values[from]));
    }

    private static boolean isAbove(double a, double b) {
        return a > b && !(a - b <= EQUAL * Math.min(Math.abs(a), Math.abs(b)));
    }

    private double shown(Expr expr) {
        double value = value(expr);
        if (Double.isNaN(Formulas.valueOf(expr))) {
            evidence.add(label(expr) + (Double.isFinite(value) ? " = " : ": ") + text(value));
        }
        return value;
    }

    private String label(Expr expr) {
        for (Measure measure : subject.model.measures()) {
            if (subject.writtenOut(measure.formula()).equals(expr)) {
                return measure.name();
            }
        }
        return expr instanceof Expr.Query query ? query.question().word() : Printer.pretty(expr);
    }

    private String text(double value) {
        boolean never = value == Double.POSITIVE_INFINITY && Double.isFinite(subject.end());
        return Double.isNaN(value)
                ? "no value"
                : never ? "not by t = " + Numbers.rounded(subject.end()) : Numbers.rounded(value, 7);
    }

    private double value(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        } else if (expr instanceof Expr.Probe probe) {
            double value = probes[subject.probes.indexOf(probe)];
            return Double.isNaN(value) && probe.statistic() == Statistic.FIRST && !failed
                    ? Double.POSITIVE_INFINITY
                    : value;
        } else if (expr instanceof Expr.Query query && !query.question().isCondition()) {
            return query.question() == Question.R0 ? subject.reproduction().at(point) : ofEigenvalues(query);
        } else if (expr instanceof Expr.Query
                || (expr instanceof Expr.Operation operation
                        && operation.operator().isCondition())) {
            Truth truth = truth(expr);
            return truth == Truth.UNKNOWN ? Double.NaN : truth == Truth.TRUE ? 1 : 0;
        } else if (expr.is(Operator.IF)) {
            Truth truth = truth(expr.operands().get(0));
            return truth == Truth.UNKNOWN ? Double.NaN : value(expr.operands().get(truth == Truth.TRUE ? 1 : 2));
        } else if (expr instanceof Expr.Operation) {
            return Formulas.valueOf(expr.withOperands(expr.operands().stream()
                    .map(operand -> Expr.of(value(operand)))
                    .toList()));
        } else if (expr instanceof Expr.Name name && numbers.containsKey(name.name())) {
            return numbers.get(name.name());
        }
        Expr written = inliner.inline(expr);
        if (!written.equals(expr)) {
            return value(written);
        }
        return expr instanceof Expr.Name state ? ofState(state.name()) : Double.NaN;
    }

    /** Beside R0 a state stands for its disease-free value, and elsewhere for its start value. */
    private double ofState(String name) {
        if (subject.condition.asks(Question.R0)) {
            subject.reproduction().at(point);
            Double diseaseFree = subject.reproduction().diseaseFree().get(name);
            if (diseaseFree != null) {
                return diseaseFree;
            }
        }
        return value(new Expr.StartOf(name));
    }

    private double ofEigenvalues(Expr.Query query) {
        Inquiry.Local local = local(query);
        if (local == null || local.restless() != null || local.eigenvalues().isEmpty()) {
            return Double.NaN;
        }
        List<Eigenvalue> all = local.eigenvalues();
        return switch (query.question()) {
            case TRACE -> all.stream().mapToDouble(Eigenvalue::re).sum();
            case DETERMINANT ->
                all.stream()
                        .mapToDouble(e -> e.im() == 0 ? e.re() : Math.hypot(e.re(), e.im()))
                        .reduce(1, (a, b) -> a * b);
            default -> all.get(0).re();
        };
    }
}
