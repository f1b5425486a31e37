package horde.phase;

import horde.phase.Portrait.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Finds limit cycles as the fixed points of the return map on a ray from an equilibrium, which each must encircle. */
final class Cycles {
    private static final int RADII = 18;
    private static final double SMALLEST = 0.008;

    /** A smaller change over one turn cannot be told from a closed orbit. */
    private static final double DRIFT = 1e-4;

    private final Tracer tracer;
    private final Region region;
    private final List<List<Spot>> found = new ArrayList<>();
    final List<Portrait.Curve> curves = new ArrayList<>();

    Cycles(Tracer tracer, Region region) {
        this.tracer = tracer;
        this.region = region;
    }

    /** A cycle is sought in the direction of time in which it attracts. */
    void searchAround(Spot centre) {
        for (boolean back : new boolean[] {false, true}) {
            double inner = Double.NaN;
            for (int i = 0; i < RADII; i++) {
                double radius = SMALLEST * StrictMath.pow((1.05 - centre.x()) / SMALLEST, i / (RADII - 1.0));
                double drift = drift(centre, radius, turn(centre, radius, back));
                if (drift < -DRIFT && !Double.isNaN(inner)) {
                    refine(centre, inner, radius, back);
                }
                inner = drift > DRIFT ? radius : drift < -DRIFT ? Double.NaN : inner;
            }
        }
    }

    private void refine(Spot centre, double inner, double outer, boolean back) {
        double low = inner;
        double high = outer;
        while (high - low > 1e-6) {
            double middle = (low + high) / 2;
            if (drift(centre, middle, turn(centre, middle, back)) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        List<Spot> loop = turn(centre, low, back);
        if (Math.abs(drift(centre, low, loop)) < DRIFT
                && found.stream().noneMatch(other -> passes(other, loop.get(0)))) {
            found.add(loop);
            if (back) {
                Collections.reverse(loop);
            }
            curves.addAll(region.curves(back ? Role.UNSTABLE_CYCLE : Role.STABLE_CYCLE, loop));
        }
    }

    private static boolean passes(List<Spot> loop, Spot spot) {
        return IntStream.range(1, loop.size())
                .anyMatch(i -> Region.distance(spot, loop.get(i - 1), loop.get(i)) < 1e-3);
    }

    private static double drift(Spot centre, double radius, List<Spot> turn) {
        return turn.isEmpty() ? Double.NaN : Tracer.last(turn).x() - centre.x() - radius;
    }

    /** One whole turn about the centre, from the ray to its right and back to it; empty if there is none. */
    private List<Spot> turn(Spot centre, double radius, boolean back) {
        double[] angle = {0};
        double[] start = tracer.stateAt(region.window.fromUnit(centre.plus(radius, 0)));
        List<Spot> path = tracer.follow(region.window, start, back, 10, points -> {
            Spot a = points.get(points.size() - 2).plus(-centre.x(), -centre.y());
            Spot b = Tracer.last(points).plus(-centre.x(), -centre.y());
            angle[0] += StrictMath.atan2(a.x() * b.y() - a.y() * b.x(), a.x() * b.x() + a.y() * b.y());
            return Math.abs(angle[0]) < 2 * Math.PI && Window.outside(Tracer.last(points)) < 1;
        });
        if (!(Math.abs(angle[0]) >= 2 * Math.PI)) {
            return new ArrayList<>();
        }
        Spot a = path.get(path.size() - 2);
        Spot b = Tracer.last(path);
        path.set(path.size() - 1, a.towards(b, (centre.y() - a.y()) / (b.y() - a.y())));
        return path;
    }
}
