package horde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Each command is run on a real cluster and on this machine. The test that kills a worker comes last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
    private static final String COMPILING = "Compiling the model";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path folder;

    private static LoopbackCluster cluster;
    private static int applications;

    @BeforeAll
    static void startCluster() throws IOException, InterruptedException {
        cluster = new LoopbackCluster(folder);
        cluster.start();
    }

    @AfterAll
    static void stopCluster() {
        cluster.close();
    }

    private static String local(String command) throws IOException, InterruptedException {
        return cluster.finish("local", cluster.start("local", "horde " + command));
    }

    private static void assertSameOnSpark(String command) throws IOException, InterruptedException {
        int application = applications++;
        Process driver = cluster.start("driver", "horde " + command + " --spark " + cluster.url);
        String expected = local(command);
        assertThat(cluster.finish("driver", driver)).isNotEmpty().isEqualTo(expected);
        assertThat(cluster.read("driver.err")).contains(cluster.read("local.err"));
        assertRanOnWorkers(application);
    }

    private static void assertRanOnWorkers(int application) {
        assertThat(cluster.executorLog(0, application) + cluster.executorLog(1, application))
                .contains(COMPILING);
    }

    @Test
    @Order(1)
    void aSweepHasTheSameRowsAndWarnings() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("growth.horde"), "x' = k x^2; x(0) = 1; k = 1; time 0 to 1");
        assertSameOnSpark("sweep growth.horde --vary k=0:1.1 --samples 200 --seed 3");
        assertThat(cluster.read("driver.err")).contains("of 200 runs failed");
    }

    @Test
    @Order(2)
    void anEnsembleIsTheSame() throws IOException, InterruptedException {
        assertSameOnSpark("run sir --stochastic --runs 300 --seed 5 --format json");
    }

    @Test
    @Order(3)
    void sobolIndicesAreTheSameThroughSparkSubmit() throws IOException, InterruptedException {
        String command = "sensitivity sir --global --samples 256 --seed 2 --format json";
        List<String> arguments = Stream.concat(
                        Stream.of(LoopbackCluster.INSTALL
                                .resolve("lib/horde-spark.jar")
                                .toString()),
                        Stream.of(command.split(" ")))
                .toList();
        int application = applications++;
        Process driver =
                cluster.start("submit", "spark submit --master " + cluster.url, arguments.toArray(String[]::new));
        String expected = local(command);
        assertThat(cluster.finish("submit", driver)).isNotEmpty().isEqualTo(expected);
        assertRanOnWorkers(application);
    }

    @Test
    @Order(4)
    void thePartitionsAreWholeThoughAWorkerIsKilled() throws IOException, InterruptedException {
        String command = "sweep sir --vary gamma=0.05:0.3:96 --stochastic --runs 500 --seed 1";
        int application = applications++;
        Process driver = cluster.start("driver", "horde " + command + " -o runs/ --spark " + cluster.url);
        LoopbackCluster.await(driver, () -> cluster.executorLog(0, application).contains(COMPILING));
        cluster.killWorker(0);
        assertThat(folder.resolve("runs/_SUCCESS"))
                .as("the end, before the kill")
                .doesNotExist();
        String expected = local(command);
        cluster.finish("driver", driver);

        List<String> names =
                Stream.of(folder.resolve("runs").toFile().list()).sorted().toList();
        assertThat(names).hasSizeGreaterThan(16).startsWith("_SUCCESS");
        String header = expected.substring(0, expected.indexOf('\n') + 1);
        StringBuilder joined = new StringBuilder(header);
        for (String name : names.subList(1, names.size())) {
            String part = cluster.read("runs/" + name);
            assertThat(part).startsWith(header);
            joined.append(part.substring(header.length()));
        }
        assertThat(joined.toString()).isEqualTo(expected);
        assertThat(cluster.executorLog(1, application)).containsOnlyOnce(COMPILING);
    }
}
