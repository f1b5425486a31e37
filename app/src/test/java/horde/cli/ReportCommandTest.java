package horde.cli;

import static horde.cli.Invocation.horde;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final String AWKWARD = """
            # <script> `a` 50% & $x_1$ \\end{verbatim} \\input{none} Ω é 🧟 ^^5c ~ {
            title "50% & $x_1$ <script> β 🧟 #1"
            time 0 to 1
            x' = -k x
            x(0) = 1 "[first] } _ ^"
            k = 2    "*second*"
            """;

    @TempDir
    Path folder;

    @Test
    void latexCompilesAndStaysOnThePage() throws Exception {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> new File(place, "pdflatex").canExecute()),
                "pdflatex is not installed");
        String sum = IntStream.range(1, 40).mapToObj(i -> i + " x^" + i).collect(Collectors.joining(" + "));
        Path model = Files.writeString(
                folder.resolve("m.horde"), AWKWARD + "long = (" + sum + ")/(1 + exp(-(" + sum + ")))\n");
        Invocation report = horde("report", model.toString(), "-o", folder + "/my report.tex");
        assertThat(report.err()).isEmpty();
        Process latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "my report.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(latex.waitFor()).as(log).isZero();
        assertThat(log).doesNotContain("Overfull \\hbox");
        assertThat(folder.resolve("my report.tex")).content().doesNotContain("\\hline");
    }

    @Test
    void aFigureNeverReplacesTheInput() throws IOException {
        Path model = Files.writeString(folder.resolve("r-run.svg"), AWKWARD);
        horde("report", model.toString(), "-o", folder + "/r.md").assertRefused("it is the input");
        assertThat(Files.readString(model)).isEqualTo(AWKWARD);
        assertThat(folder.toFile().list()).containsExactly("r-run.svg");
    }

    @Test
    void refusesWhatItCannotWrite() {
        horde("report", "sir").assertRefused("-o report.html");
        horde("report", "sir", "--format", "md").assertRefused("-o report.md");
        horde("report", "sir", "-o", folder + "/r.pdf").assertRefused("pdflatex");
        horde("report", "sir", "--scenario", "none", "-o", folder + "/r.html").assertRefused("none");
    }
}
