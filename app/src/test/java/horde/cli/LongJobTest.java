package horde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongJobTest {
    private static final String GRID = "szr --vary beta=0.002:0.02:7 --vary alpha=0.001:0.01:3";

    @TempDir
    Path folder;

    private static Invocation sweep(String options, String... more) {
        return Invocation.horde(arguments(options, more).toArray(String[]::new));
    }

    private static List<String> arguments(String options, String... more) {
        List<String> arguments = new ArrayList<>(List.of(("sweep " + options).split(" ")));
        arguments.addAll(List.of(more));
        return arguments;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID,
                "szr --vary beta --samples 9 --sobol",
                "sir --vary gamma=0.1:0.3:3 --stochastic --runs 5 --seed 4"
            })
    void shardsTogetherAreTheWhole(String options) {
        StringBuilder joined = new StringBuilder();
        for (int shard = 1; shard <= 4; shard++) {
            Invocation part = sweep(options, "--shard", shard + "/4");
            assertThat(part.status()).as(part.err()).isZero();
            joined.append(part.out().substring(shard == 1 ? 0 : part.out().indexOf('\n') + 1));
        }
        assertThat(joined.toString()).isEqualTo(sweep(options).out());
    }

    @Test
    void aFileCutAnywhereIsCompleted() throws IOException {
        String whole = sweep(GRID).out();
        Path file = folder.resolve("runs.csv");
        for (int length : new int[] {0, 3, whole.indexOf('\n') + 1, 300, whole.length() - 2, whole.length()}) {
            Files.writeString(file, whole.substring(0, length));
            Invocation resumed = sweep(GRID, "--resume", "-o", file.toString());
            assertThat(resumed.status()).as(resumed.err()).isZero();
            assertThat(file).hasContent(whole);
            assertThat(folder.toFile().list()).containsExactly("runs.csv");
        }
    }

    @Test
    void aFinishedFileOfAnotherSweepIsLeftAlone() {
        String file = folder.resolve("runs.csv").toString();
        sweep(GRID, "-o", file);
        sweep(GRID, "--set", "S=400", "--resume", "-o", file).assertRefused("runs.csv", "another model");
        sweep(GRID.replace(":7", ":8"), "--resume", "-o", file).assertRefused("another grid");
        sweep("szr --vary beta=1,2", "--resume", "-o", file).assertRefused("columns");
        assertThat(Path.of(file)).hasContent(sweep(GRID).out());
        assertThat(folder.toFile().list()).containsExactly("runs.csv");
    }

    @Test
    void aKilledSweepResumesWithItsOwnSeed() throws IOException, InterruptedException {
        String options = "sir --vary gamma=0.1:0.3:400 --stochastic --runs 40 --threads 1";
        Path file = folder.resolve("runs.csv");
        Path part = folder.resolve("runs.csv.part");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), "horde.cli.Main"));
        command.addAll(arguments(options, "--seed", "7", "-o", file.toString()));
        Process process = new ProcessBuilder(command).start();
        try {
            while (process.isAlive() && part.toFile().length() < 250) {
                Thread.sleep(5);
            }

        } finally {
            process.destroyForcibly().waitFor();
        }
        String left = Files.readString(part);
        String torn = left.substring(0, left.length() - 3);
        Files.writeString(part, torn);

        sweep(options, "--seed", "8", "--resume", "-o", file.toString()).assertRefused("another seed");
        sweep(options, "--until", "9", "--resume", "-o", file.toString()).assertRefused("another --until");
        sweep(options, "--set", "I=2", "--resume", "-o", file.toString()).assertRefused("another model");
        sweep(options.replace("0.3", "0.4"), "--resume", "-o", file.toString()).assertRefused("another grid");
        assertThat(Files.readString(part)).isEqualTo(torn);

        assertThat(sweep(options, "--resume", "-o", file.toString()).err()).contains("of 400 rows are kept");
        assertThat(Files.readString(file))
                .isEqualTo(sweep(options, "--seed", "7").out());
        assertThat(folder.toFile().list()).containsExactly("runs.csv");
    }

    @Test
    void twoSweepsDoNotShareAFile() throws IOException {
        try (FileChannel stamp =
                FileChannel.open(Files.createFile(folder.resolve("a.csv.resume")), StandardOpenOption.WRITE)) {
            stamp.lock();
            sweep(GRID, "-o", folder.resolve("a.csv").toString()).assertRefused("another sweep is writing");
        }
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        sweep(GRID, "--shard", "0/4").assertRefused("from 1 to N");
        sweep(GRID, "--shard", "5/4").assertRefused("from 1 to N");
        sweep(GRID, "--shard", "1/4", "--format", "json").assertRefused("CSV");
        sweep(GRID, "--shard", "1/4", "--stochastic").assertRefused("--seed");
        sweep(GRID, "--resume").assertRefused("-o runs.csv");
        sweep(GRID, "--spark", "local[2]").assertRefused("Spark module", "-Pspark");
        Invocation.horde("run", "sir", "--spark", "local[2]").assertRefused("--stochastic");
    }
}
