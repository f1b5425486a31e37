package horde.flow;

import horde.expr.Expr;
import horde.expr.Formulas;
import horde.expr.Operator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a multiplied-out term as a person would. */
final class Products {
    private Products() {}

    /** {@code a H (H/k)} becomes {@code a H²/k}. */
    static Expr tidy(Expr term) {
        Map<Expr, Integer> above = new LinkedHashMap<>();
        Map<Expr, Integer> below = new LinkedHashMap<>();
        collect(term, above, below);
        return Formulas.quotient(product(above), product(below));
    }

    private static void collect(Expr term, Map<Expr, Integer> above, Map<Expr, Integer> below) {
        if (term.is(Operator.MULTIPLY)) {
            term.operands().forEach(factor -> collect(factor, above, below));
        } else if (term.is(Operator.DIVIDE)) {
            collect(term.operands().get(0), above, below);
            below.merge(term.operands().get(1), 1, Integer::sum);
        } else if (term.is(Operator.POWER)
                && Formulas.isConstant(term.operands().get(1), 2)) {
            above.merge(term.operands().get(0), 2, Integer::sum);
        } else if (!Formulas.isConstant(term, 1)) {
            above.merge(term, 1, Integer::sum);
        }
    }

    private static Expr product(Map<Expr, Integer> powers) {
        return Formulas.product(powers.entrySet().stream()
                .sorted(Comparator.comparing(power -> !(power.getKey() instanceof Expr.Constant)))
                .map(power -> Formulas.power(power.getKey(), Expr.of(power.getValue())))
                .toList());
    }
}
