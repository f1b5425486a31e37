package horde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PapersCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesAFileForEachListedCommand() {
        Path figures = folder.resolve("new folder");
        List<String> files = Invocation.horde("papers")
                .out()
                .lines()
                .filter(line -> line.startsWith("horde "))
                .map(line -> figures.resolve(line.substring(line.lastIndexOf(' ') + 1))
                        .toString())
                .toList();
        Invocation result = Invocation.horde("papers", "-o", figures.toString());
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out().lines()).containsExactlyElementsOf(files).doesNotHaveDuplicates();
        assertThat(files)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Path.of(file)).isNotEmptyFile());
        assertThat(figures.resolve("bauer-table-1-szr.txt")).content().contains("not monotone");
    }

    @Test
    void refusesAFileAsItsFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "mine");
        Invocation.horde("papers", "-o", file.toString()).assertRefused("cannot be made a folder");
    }
}
