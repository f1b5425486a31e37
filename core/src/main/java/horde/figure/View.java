package horde.figure;

import horde.simulate.Outcome;
import horde.simulate.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The series of a run that a chart draws, and the values that it keeps in view.
 *
 * @param cut whether the last moments of a blow-up lie outside {@code values}
 * @param gaps whether a log axis leaves out values that are not positive
 */
record View(List<String> names, List<double[]> series, Interval times, Interval values, boolean cut, boolean gaps) {
    /** The part of a run's time that is too short to see. */
    private static final double INSTANT = 0.002;

    /** The last part of a failed run's time, in which a blow-up would flatten all that came before. */
    private static final double LAST_MOMENTS = 0.01;

    static View of(Run run, List<String> names, boolean log) {
        double[] time = run.time();
        Interval times = Interval.around(time, false);
        boolean early = !(run.outcome() instanceof Outcome.Finished);
        int calmRows = time.length;
        while (calmRows > 1 && time[calmRows - 1] > times.high() - LAST_MOMENTS * times.length()) {
            calmRows--;
        }
        List<String> found = new ArrayList<>();
        List<double[]> series = new ArrayList<>();
        Interval all = Interval.EMPTY;
        Interval calm = Interval.EMPTY;
        boolean gaps = false;
        for (String name : names) {
            double[] values = run.series().get(name);
            if (values != null) {
                found.add(name);
                series.add(values);
                all = all.union(
                        log ? logRange(time, values, INSTANT * times.length(), early) : Interval.around(values, false));
                if (run.outcome() instanceof Outcome.Failed) {
                    calm = calm.union(Interval.around(Arrays.copyOf(values, calmRows), log));
                }
                gaps |= log && Interval.around(values, false).low() <= 0;
            }
        }
        boolean cut = !log && calm.length() > 0 && all.magnitude() / 100 > calm.magnitude();
        Interval shown = cut ? calm : all;
        return new View(found, series, times, log ? shown : grounded(shown), cut, gaps);
    }

    /** The first names of the run's series. */
    static List<String> firstNames(Run run, int most) {
        List<String> names = new ArrayList<>(run.series().keySet());
        return names.subList(0, Math.min(most, names.size()));
    }

    /** Populations are read against zero, unless that would hide their change. */
    private static Interval grounded(Interval range) {
        return range.low() > 0 && range.low() < 0.7 * range.high() ? new Interval(0, range.high()) : range;
    }

    /** A curve passes through every decade as it leaves or reaches zero; those instants do not stretch the axis. */
    private static Interval logRange(double[] time, double[] values, double instant, boolean endedEarly) {
        double[] kept = values.clone();
        double zero = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < kept.length; i++) {
            zero = values[i] <= 0 ? time[i] : zero;
            kept[i] = time[i] - zero < instant ? 0 : kept[i];
        }
        zero = endedEarly && time.length > 0 ? time[time.length - 1] : Double.POSITIVE_INFINITY;
        for (int i = kept.length - 1; i >= 0; i--) {
            zero = values[i] <= 0 ? time[i] : zero;
            kept[i] = zero - time[i] < instant ? 0 : kept[i];
        }
        Interval whole = Interval.around(values, true);
        Interval lasting = Interval.around(kept, true);
        return lasting.isEmpty() ? whole : new Interval(lasting.low(), whole.high());
    }
}
