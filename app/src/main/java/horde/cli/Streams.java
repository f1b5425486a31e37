package horde.cli;

import horde.diagnostic.Diagnostic;
import horde.text.SafeText;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** A command's connection to the outside. Results go to {@code out}, and all else to {@code err}. */
record Streams(InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
    /** Writes Horde's own text to standard output, and returns the status for success. */
    int print(String text) {
        Destination.standardOutput(this).write(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        return Command.DONE;
    }

    void note(String message) {
        tell("note: " + SafeText.forTerminal(message));
    }

    void warning(String message) {
        tell("warning: " + SafeText.forTerminal(message));
    }

    void error(String message) {
        tell("error: " + SafeText.forTerminal(message));
    }

    void report(Diagnostic diagnostic) {
        tell(diagnostic.render());
    }

    private void tell(String text) {
        // A PrintStream ignores a failed write, and there is nowhere left to report one.
        PrintStream stream = new PrintStream(err, false, StandardCharsets.UTF_8);
        stream.print(text + "\n");
        stream.flush();
    }
}
