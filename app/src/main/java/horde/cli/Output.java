package horde.cli;

import horde.figure.Figure;
import horde.figure.FigureRenderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A checked request for output. */
record Output(Format format, Destination destination, Terminal terminal) {
    interface Text {
        void writeTo(Page page) throws IOException;
    }

    void bytes(Destination.Content content) {
        destination.write(content);
    }

    void text(Text text) {
        destination.write(out -> text.writeTo(new Page(out, terminal)));
    }

    void figure(Figure figure) {
        byte[] image = format == Format.PNG
                ? FigureRenderer.png(figure)
                : FigureRenderer.svg(figure).getBytes(StandardCharsets.UTF_8);
        destination.write(out -> out.write(image));
    }
}
