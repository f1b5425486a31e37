package horde.phase;

import horde.analyze.Field;
import horde.figure.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figure of one state: the graph of its rate, over a line that shows which way it moves. */
final class PhaseLine {
    private static final int SAMPLES = 2000;
    private static final int ARROWS = 16;

    private PhaseLine() {}

    static Portrait of(Subject subject) {
        Field field = new Field(subject.system());
        DoubleUnaryOperator rate = x -> field.rates(new double[] {x})[0];
        double[] held = Stream.of(
                        subject.starts(), subject.rests(), subject.run().calm())
                .flatMap(List::stream)
                .mapToDouble(Spot::x)
                .toArray();
        Interval across = subject.range(0, held, 0.15, 2);
        List<Spot> graph = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> across.low() + across.length() * i / SAMPLES)
                .mapToObj(x -> new Spot(x, rate.applyAsDouble(x)))
                .toList();
        Window window = new Window(across, heights(graph));
        Region region = new Region(window, subject.reduction().bounds());
        List<Spot> line = new ArrayList<>();
        for (int i = 0; i < graph.size(); i++) {
            if (i > 0 && breaks(rate, graph.get(i - 1), graph.get(i), window.y().length())) {
                line.add(new Spot(Double.NaN, Double.NaN));
            }
            line.add(window.toUnit(graph.get(i)));
        }
        List<Portrait.Arrow> arrows = new ArrayList<>();
        for (double x : arrowPlaces(
                subject.equilibria().stream()
                        .mapToDouble(
                                point -> Portrait.place(point, subject.axes()).x()),
                across)) {
            double value = rate.applyAsDouble(x);
            if (Double.isFinite(value) && value != 0 && region.depth(window.toUnit(new Spot(x, 0))) > 0) {
                arrows.add(new Portrait.Arrow(new Spot(x, 0), new Spot(value, 0)));
            }
        }
        return subject.portrait(Portrait.Kind.LINE, region, arrows, region.curves(Portrait.Role.RATE, line));
    }

    /** Evenly between neighbouring equilibria, so that every stretch that can be seen has an arrow. */
    private static List<Double> arrowPlaces(DoubleStream rests, Interval across) {
        double[] stops = DoubleStream.concat(
                        rests.filter(x -> x > across.low() && x < across.high()),
                        DoubleStream.of(across.low(), across.high()))
                .sorted()
                .toArray();
        List<Double> places = new ArrayList<>();
        for (int i = 1; i < stops.length; i++) {
            double length = stops[i] - stops[i - 1];
            int count = (int) (ARROWS * length / across.length() + 0.5);
            for (int k = 0; k < count; k++) {
                places.add(stops[i - 1] + length * (k + 0.5) / count);
            }
        }
        return places;
    }

    /** Holds the graph, but does not follow it up a pole. */
    private static Interval heights(List<Spot> graph) {
        double[] sizes = graph.stream()
                .mapToDouble(spot -> Math.abs(spot.y()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double usual = sizes.length == 0 ? 0 : sizes[sizes.length * 9 / 10];
        double most = usual > 0 && sizes[sizes.length - 1] > 30 * usual ? 3 * usual : Double.MAX_VALUE;
        return Window.around(
                graph.stream()
                        .mapToDouble(Spot::y)
                        .filter(y -> Math.abs(y) <= most)
                        .toArray(),
                true,
                0.08,
                1);
    }

    /** A step that does not shrink as it is narrowed is a jump or a pole. */
    private static boolean breaks(DoubleUnaryOperator rate, Spot from, Spot to, double height) {
        Spot a = from;
        Spot b = to;
        for (int i = 0; i < 30; i++) {
            if (Math.abs(a.y() - b.y()) < 0.01 * height) {
                return false;
            }
            double x = (a.x() + b.x()) / 2;
            Spot middle = new Spot(x, rate.applyAsDouble(x));
            if (Math.abs(middle.y() - a.y()) > Math.abs(middle.y() - b.y())) {
                b = middle;
            } else {
                a = middle;
            }
        }
        return true;
    }
}
