package horde.simulate;

import horde.compile.CompiledProbe;
import horde.compile.Interpreter;
import horde.locate.Scanner;
import horde.locate.Signal;
import horde.model.Span;
import horde.solve.Segment;
import java.util.Objects;

/** Reads one statistic off a run, and leaves it in the probe's slot: NaN for what never happened. */
abstract class Gauge implements Observer {
    final Signal signal;
    final Scanner scanner = new Scanner();
    double result = Double.NaN;

    Gauge(Signal signal) {
        this.signal = signal;
    }

    static Gauge of(CompiledProbe probe, Signal.Track track, double[] slots, Span span) {
        Signal signal = new Signal(probe.subject(), track);
        return switch (probe.statistic()) {
            case FIRST -> new First(signal);
            case PEAK -> new Extreme(signal, 1, false);
            case PEAK_TIME -> new Extreme(signal, 1, true);
            case LOWEST -> new Extreme(signal, -1, false);
            case FINAL -> new Final(signal);
            case TOTAL -> new Total(signal);
            case VALUE -> {
                double time = new Interpreter(Objects.requireNonNull(probe.time())).run(0, new double[0], slots);
                yield new Value(signal, Times.isDue(span.start(), time) ? time : Double.NaN);
            }
        };
    }

    @Override
    public void pass(Segment segment, double from, double to) {}

    @Override
    public void finish(Outcome outcome, double[] y) {
        if (!(outcome instanceof Outcome.Failed)) {
            conclude(outcome.time(), y);
        }
    }

    /** Called only for a run that reached its end, since a peak or a total so far is not the run's. */
    void conclude(double t, double[] y) {}

    /** A condition is made of switches, so it can turn true only at an instant that is visited. */
    private static final class First extends Gauge {
        First(Signal signal) {
            super(signal);
        }

        @Override
        public void visit(double t, double[] y) {
            if (Double.isNaN(result) && signal.formulaAt(t, y) != 0) {
                result = t;
            }
        }
    }

    private static final class Final extends Gauge {
        Final(Signal signal) {
            super(signal);
        }

        @Override
        void conclude(double t, double[] y) {
            result = signal.formulaAt(t, y);
        }
    }

    private static final class Value extends Gauge {
        private double time;

        Value(Signal signal, double time) {
            super(signal);
            this.time = time;
        }

        @Override
        public void pass(Segment segment, double from, double to) {
            if (time < to - Times.slack(to)) {
                result = signal.at(Math.max(from, time));
                time = Double.NaN;
            }
        }

        @Override
        void conclude(double t, double[] y) {
            if (Times.isDue(time, t)) {
                result = signal.formulaAt(t, y);
            }
        }
    }

    private static final class Total extends Gauge {
        private double sum;

        Total(Signal signal) {
            super(signal);
        }

        @Override
        public void pass(Segment segment, double from, double to) {
            sum += scanner.integral(signal, from, to);
        }

        @Override
        void conclude(double t, double[] y) {
            result = sum;
        }
    }

    /**
     * The highest value of the signal times a sign, or its time. Rounding must not pick the time: of peaks that are
     * equal the first counts, a constant peaks at the start, and what levels off without a break peaks at the end.
     */
    private static final class Extreme extends Gauge implements Scanner.Visitor {
        private static final double SHARE_OF_RANGE = 1e-7;
        private static final double SHARE_OF_SIZE = 1e-11;

        private final int sign;
        private final boolean wantsTime;
        private double highest = Double.NEGATIVE_INFINITY;
        private double lowest = Double.POSITIVE_INFINITY;
        private double startTime = Double.NaN;
        private double peakTime;
        private double lastBreak;
        private boolean climbing = true;
        private boolean level;

        Extreme(Signal signal, int sign, boolean wantsTime) {
            super(signal);
            this.sign = sign;
            this.wantsTime = wantsTime;
        }

        @Override
        public void pass(Segment segment, double from, double to) {
            scanner.extremes(signal, from, to, this);
        }

        @Override
        public void visit(double t, double[] y) {
            visit(t, signal.formulaAt(t, y));
            lastBreak = t == peakTime ? t : lastBreak;
        }

        @Override
        public void visit(double time, double signalValue) {
            double value = sign * signalValue;
            if (Double.isNaN(value)) {
                return;
            }
            startTime = Double.isNaN(startTime) ? time : startTime;
            lowest = Math.min(lowest, value);
            double margin = SHARE_OF_RANGE * (highest - lowest) + SHARE_OF_SIZE * Math.abs(highest);
            if (value > highest && (climbing || value > highest + margin)) {
                peakTime = time;
                climbing = true;
                level = true;
            } else if (value < highest - margin) {
                climbing = false;
                level = false;
            }
            highest = climbing ? Math.max(highest, value) : highest;
        }

        @Override
        void conclude(double t, double[] y) {
            if (Double.isNaN(startTime)) {
                return;
            }
            if (!wantsTime) {
                result = sign * highest;
            } else if (highest - lowest <= SHARE_OF_SIZE * Math.abs(highest)) {
                result = startTime;
            } else {
                result = level && peakTime != lastBreak ? t : peakTime;
            }
        }
    }
}
