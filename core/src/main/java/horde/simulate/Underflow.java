package horde.simulate;

import horde.solve.Ode;
import horde.solve.Tolerance;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets to zero a state that decays out of the range of doubles, where its digits and its sign would be noise, and warns
 * if the model would have let it grow back.
 */
final class Underflow {
    private static final double SEED = 1e-200;

    private final Ode ode;
    private final boolean[] wasLarger;
    private final double[] lostAt;
    private final double[] seeded;
    private final double[] rates;
    private int lostCount;
    private @Nullable String warning;

    Underflow(Ode ode) {
        this.ode = ode;
        wasLarger = new boolean[ode.size()];
        lostAt = new double[ode.size()];
        Arrays.fill(lostAt, Double.NaN);
        seeded = new double[ode.size()];
        rates = new double[ode.size()];
    }

    List<String> warnings() {
        return warning == null ? List.of() : List.of(warning);
    }

    /** Says whether it changed a state. */
    boolean flush(double t, double[] y) {
        boolean changed = false;
        lostCount = 0;
        for (int i = 0; i < y.length; i++) {
            if (Math.abs(y[i]) >= Tolerance.SMALLEST) {
                wasLarger[i] = true;
                lostAt[i] = Double.NaN;
            } else if (wasLarger[i] && y[i] != 0) {
                wasLarger[i] = false;
                lostAt[i] = t;
                y[i] = 0;
                changed = true;
            }
            lostCount += Double.isNaN(lostAt[i]) ? 0 : 1;
        }
        if (lostCount > 0 && warning == null) {
            checkRegrowth(t, y);
        }
        return changed;
    }

    private void checkRegrowth(double t, double[] y) {
        for (int i = 0; i < y.length; i++) {
            seeded[i] = Double.isNaN(lostAt[i]) ? y[i] : SEED;
        }
        ode.rates(t, seeded, rates);
        double growth = 0;
        double turnover = 0;
        int fastest = -1;
        for (int i = 0; i < y.length; i++) {
            if (!Double.isNaN(lostAt[i])) {
                growth += rates[i];
                turnover += Math.abs(rates[i]);
                fastest = fastest < 0 || rates[i] > rates[fastest] ? i : fastest;
            }
        }
        // A rate far above the seed is an inflow from elsewhere, which owes nothing to what was lost.
        if (growth > 1e-6 * turnover && turnover < 1e50 * SEED) {
            warning = ode.model().stateName(fastest) + " falls below 1e-290 at " + Times.text(lostAt[fastest])
                    + " and counts as 0 from there. Any remnant would grow again from about " + Times.text(t)
                    + ", which this run cannot show";
        }
    }
}
