package horde.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Numbers {
    private static final int DIGITS = 6;

    private Numbers() {}

    /** The shortest text that reads back as the same number: {@code 500}, {@code 0.0095}, {@code 1.9e-111}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(decimal(value), 15) : nonFinite(value);
    }

    /** Rounded to the six significant digits that a default run is right to. */
    public static String rounded(double value) {
        return rounded(value, DIGITS);
    }

    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? write(decimal(value).round(new MathContext(digits)), 7) : nonFinite(value);
    }

    /** The decimal that a person would have typed for this number: 0.1, not 0.1000000000000000055. */
    public static BigDecimal decimal(double value) {
        return new BigDecimal(NumberOutput.toString(value, true));
    }

    private static String write(BigDecimal value, int exponentFrom) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= -5 && exponent < exponentFrom) {
            return bare.toPlainString();
        }
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String nonFinite(double value) {
        return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
    }
}
