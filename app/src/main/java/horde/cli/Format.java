package horde.cli;

import java.util.Arrays;
import java.util.Optional;

/** The forms that a result can take. */
enum Format {
    TEXT("txt"),
    JSON("json"),
    CSV("csv"),
    HTML("html"),
    SVG("svg"),
    PNG("png");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    String extension() {
        return "." + extension;
    }

    boolean isFigure() {
        return this == SVG || this == PNG;
    }

    static Optional<Format> ofExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extension().equalsIgnoreCase(extension))
                .findFirst();
    }
}
