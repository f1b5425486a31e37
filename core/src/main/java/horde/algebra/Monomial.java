package horde.algebra;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A product of powers of numbered variables. The order is lexicographic, with variable 0 the most significant. */
public final class Monomial implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(new int[0]);

    /** Without trailing zeros, so that the number of variables need not be fixed. */
    private final int[] exponents;

    private final int hash;

    Monomial(int[] exponents) {
        int length = exponents.length;
        while (length > 0 && exponents[length - 1] == 0) {
            length--;
        }
        this.exponents = length == exponents.length ? exponents : Arrays.copyOf(exponents, length);
        hash = Arrays.hashCode(this.exponents);
    }

    int width() {
        return exponents.length;
    }

    int exponent(int variable) {
        return variable < exponents.length ? exponents[variable] : 0;
    }

    Monomial with(int variable, int exponent) {
        int[] changed = Arrays.copyOf(exponents, Math.max(exponents.length, variable + 1));
        changed[variable] = exponent;
        return new Monomial(changed);
    }

    Monomial times(Monomial other) {
        int[] product = Arrays.copyOf(exponents, Math.max(width(), other.width()));
        for (int v = 0; v < other.width(); v++) {
            product[v] += other.exponents[v];
        }
        return new Monomial(product);
    }

    /** Null if the other does not divide this one. */
    @Nullable
    Monomial over(Monomial other) {
        if (other.width() > width()) {
            return null;
        }
        int[] quotient = exponents.clone();
        for (int v = 0; v < other.width(); v++) {
            quotient[v] -= other.exponents[v];
            if (quotient[v] < 0) {
                return null;
            }
        }
        return new Monomial(quotient);
    }

    Monomial common(Monomial other) {
        int[] common = new int[Math.min(width(), other.width())];
        for (int v = 0; v < common.length; v++) {
            common[v] = Math.min(exponents[v], other.exponents[v]);
        }
        return new Monomial(common);
    }

    /** The part in the given variables. */
    Monomial in(BitSet variables) {
        int[] part = new int[width()];
        for (int v = 0; v < part.length; v++) {
            part[v] = variables.get(v) ? exponents[v] : 0;
        }
        return new Monomial(part);
    }

    @Override
    public int compareTo(Monomial other) {
        return Arrays.compare(exponents, other.exponents);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && Arrays.equals(exponents, monomial.exponents);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
