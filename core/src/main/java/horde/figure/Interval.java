package horde.figure;

/** The numbers from {@code low} to {@code high}. It is empty if they are the wrong way round. */
public record Interval(double low, double high) {
    static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Spans those of the values that an axis can show. */
    static Interval around(double[] values, boolean log) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Scale.canShow(value, log)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return new Interval(low, high);
    }

    boolean isEmpty() {
        return low > high;
    }

    public double length() {
        return high - low;
    }

    double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    Interval union(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }
}
