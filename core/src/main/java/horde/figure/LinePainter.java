package horde.figure;

import java.util.Arrays;

/** Draws a line, thinned to the points that can be seen. */
record LinePainter(Layer.Line line) implements Painter {
    private static final double WIDTH = 2;

    @Override
    public Interval across(boolean log) {
        return Interval.around(line.x(), log);
    }

    @Override
    public Interval up(boolean log) {
        return Interval.around(line.y(), log);
    }

    @Override
    public void paint(Svg svg, Frame frame) {
        double[] x = Arrays.stream(line.x()).map(frame::x).toArray();
        double[] y = Arrays.stream(line.y()).map(frame::y).toArray();
        StringBuilder path = new StringBuilder();
        for (int from = 0; from < x.length; from++) {
            int to = from;
            while (to < x.length && !Double.isNaN(x[to] + y[to])) {
                to++;
            }
            if (to == from + 1) {
                svg.element(
                        "circle",
                        "cx",
                        x[from],
                        "cy",
                        y[from],
                        "r",
                        1.5 * WIDTH,
                        "fill",
                        Svg.colour(line.stroke().rgb()));
            } else if (to > from) {
                char command = 'M';
                for (int i : Thinning.keep(x, y, from, to)) {
                    path.append(command).append(Svg.point(x[i], y[i]));
                    command = 'L';
                }
            }
            from = to;
        }
        if (!path.isEmpty()) {
            stroke(svg, path.toString());
        }
    }

    @Override
    public void key(Svg svg, double x, double y) {
        stroke(svg, "M" + Svg.point(x - Legend.KEY_WIDTH / 2, y) + "h" + Svg.number(Legend.KEY_WIDTH));
    }

    private void stroke(Svg svg, String path) {
        String dashes = switch (line.stroke().dash()) {
            case SOLID -> "none";
            case DASHED -> "5 4";
            case DOTTED -> "0.1 4";
        };
        svg.open("g", "fill", "none", "stroke-width", WIDTH, "stroke-linejoin", "round", "stroke-linecap", "round");
        svg.element("path", "stroke", Svg.colour(line.stroke().rgb()), "stroke-dasharray", dashes, "d", path);
        svg.close("g");
    }
}
