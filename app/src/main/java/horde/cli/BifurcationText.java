package horde.cli;

import horde.bifurcate.Diagram;
import horde.bifurcate.DiagramFigure;
import horde.bifurcate.MapFigure;
import horde.bifurcate.RegimeMap;
import horde.figure.TerminalChart;
import horde.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bifurcation diagrams and regime maps in a terminal. */
final class BifurcationText {
    private static final int DIAGRAM_ROWS = 13;
    private static final int MAP_ROWS = 21;
    private static final int DIGITS = 8;

    private BifurcationText() {}

    static void write(Diagram diagram, DiagramFigure figure, Page page) throws IOException {
        String varied = diagram.dial().label();
        page.heading(figure.title());
        page.blank();
        if (diagram.branches().isEmpty()) {
            page.paragraph("No isolated equilibrium was found in this range.");
            return;
        }
        page.drawing(figure.text(page::clean, style(page, DIAGRAM_ROWS)));
        page.blank();
        page.heading("Bifurcations");
        page.table(
                diagram.points().stream()
                        .map(point -> List.of(
                                point.type().word(),
                                varied + " = " + Numbers.rounded(point.at(), DIGITS),
                                details(diagram, point)))
                        .toList(),
                true);
        if (diagram.points().isEmpty()) {
            page.paragraph("none in this range");
        }
        page.blank();
        page.heading("Stable equilibria");
        page.table(
                diagram.stretches().stream()
                        .map(stretch -> List.of(
                                Numbers.rounded(stretch.from()) + " < " + varied + " < "
                                        + Numbers.rounded(stretch.to()),
                                stretch.regime().describe()))
                        .toList(),
                false);
        notes(diagram.notes(), page);
    }

    static void write(RegimeMap map, Page page) throws IOException {
        MapFigure figure = new MapFigure(map);
        page.heading(figure.title());
        page.blank();
        page.drawing(figure.text(page::clean, style(page, MAP_ROWS)));
        page.blank();
        page.table(
                map.regimes().size(),
                r -> List.of(
                        String.valueOf(MapFigure.mark(r)),
                        Numbers.rounded(100 * map.share(r), 2) + "%",
                        map.regimes().get(r).describe()),
                false);
        notes(map.notes(), page);
    }

    private static String details(Diagram diagram, Diagram.Bifurcation point) {
        String period = Double.isNaN(point.period()) ? "" : "period " + Numbers.rounded(point.period()) + "; ";
        return IntStream.range(0, diagram.states().size())
                .mapToObj(i -> diagram.states().get(i) + " = " + Numbers.rounded(point.place()[i]))
                .collect(Collectors.joining(", ", period, ""));
    }

    private static void notes(List<String> notes, Page page) throws IOException {
        if (!notes.isEmpty()) {
            page.blank();
        }
        for (String note : notes) {
            page.paragraph(note);
        }
    }

    private static TerminalChart.Style style(Page page, int rows) {
        Terminal terminal = page.terminal();
        return new TerminalChart.Style(terminal.width(), rows, terminal.colour(), terminal.unicode(), false);
    }
}
