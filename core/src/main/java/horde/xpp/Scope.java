package horde.xpp;

import horde.diagnostic.Problem;
import horde.expr.Expr;
import horde.expr.Formulas;
import horde.xpp.Symbol.Kind;
import java.util.HashMap;
import java.util.Map;

/** What the formulas of one file share. */
final class Scope {
    private static final int MOST_TOKENS = 2_000_000;

    final Symbols symbols;
    final Functions functions;
    final Delays delays = new Delays();

    /** The numbers that fix the length of a sum or a shift. Nothing may change them later. */
    final Map<String, Expr> structural = new HashMap<>();

    private int tokens;

    Scope(Symbols symbols) {
        this.symbols = symbols;
        this.functions = new Functions(symbols);
    }

    Expr formula(Line line, String text) {
        return new FormulaParser(this, line, text, Map.of()).whole();
    }

    void spend(Line line, int amount) {
        tokens += amount;
        if (tokens > MOST_TOKENS) {
            throw line.fault(
                    Problem.LIMIT, "", "written out, the model has over 2 million words, numbers and signs", "");
        }
    }

    /** The whole part of a formula that must be known while reading. */
    int count(Line line, String word, Expr formula) {
        for (String name : formula.names()) {
            Symbol symbol = symbols.find(name);
            if (symbol != null && symbol.kind() == Kind.NUMBER) {
                structural.put(name, Formulas.number(Statements.number(symbol.line(), symbol.formula())));
            }
        }
        double value = Formulas.valueOf(formula.substitute(structural));
        if (!Double.isFinite(value)) {
            throw line.unsupported(
                    word, word + " over a range that can change", "use numbers, or names declared by 'number'");
        }
        return (int) value;
    }
}
