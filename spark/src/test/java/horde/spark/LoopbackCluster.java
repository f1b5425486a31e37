package horde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A master and two workers of one core each, as processes on loopback, started as the manual says. */
final class LoopbackCluster implements AutoCloseable {
    static final Path INSTALL = Path.of("target", "horde-spark").toAbsolutePath();

    private static final long PATIENCE_SECONDS = 600;

    /** These short processes gain nothing from the optimising compiler. */
    private static final String FRUGAL = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    final String url;
    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();

    LoopbackCluster(Path folder) throws IOException {
        this.folder = folder;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            url = "spark://127.0.0.1:" + free.getLocalPort();
        }
    }

    void start() throws IOException, InterruptedException {
        String port = url.substring(url.lastIndexOf(':') + 1);
        Process master = start("master", "spark master --host 127.0.0.1 --webui-port 0 --port " + port);
        await(master, () -> read("master.err").contains("New state: ALIVE"));
        for (int w = 0; w < 2; w++) {
            String options = " --host 127.0.0.1 --webui-port 0 --cores 1 --memory 512m --work-dir work" + w;
            workers.add(start("worker" + w, "spark worker" + options + " " + url));
        }
        for (int w = 0; w < 2; w++) {
            String log = "worker" + w + ".err";
            await(workers.get(w), () -> read(log).contains("Successfully registered"));
        }
    }

    /** Runs a script of the install in the folder, with its output in NAME.out and NAME.err. */
    Process start(String name, String line, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(line.split(" ")));
        command.set(0, INSTALL.resolve("bin").resolve(command.get(0)).toString());
        command.addAll(List.of(more));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_DIRS", folder.resolve("scratch").toString());
        builder.environment()
                .put(
                        "HORDE_OPTS",
                        FRUGAL + " -Xmx512m -Dspark.executor.memory=512m"
                                + " -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
        Process process = builder.start();
        started.add(process);
        return process;
    }

    /** The standard output of a process that succeeds. */
    String finish(String name, Process process) throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("%s ends", name)
                .isTrue();
        assertThat(process.exitValue()).as(read(name + ".err")).isZero();
        return read(name + ".out");
    }

    /** As a power cut would: the worker and its executor, with no chance to say goodbye. */
    void killWorker(int worker) {
        kill(workers.get(worker));
    }

    /** What the worker's executor has logged for the command of that number, counted from 0. */
    String executorLog(int worker, int application) {
        String[] names = folder.resolve("work" + worker).toFile().list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(name -> name.endsWith("-000" + application))
                .flatMap(name -> Stream.of(0, 1).map(id -> read("work" + worker + "/" + name + "/" + id + "/stderr")))
                .reduce("", String::concat);
    }

    /** Empty if there is no such file yet. */
    String read(String name) {
        try {
            Path file = folder.resolve(name);
            return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    static void await(Process process, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as("still worth waiting")
                    .isTrue();
            Thread.sleep(50);
        }
    }

    @Override
    public void close() {
        // Last first, so that nothing is left looking for its master.
        for (int i = started.size() - 1; i >= 0; i--) {
            kill(started.get(i));
        }
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
