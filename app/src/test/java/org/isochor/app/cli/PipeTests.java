package org.isochor.app.cli;

import static org.isochor.app.cli.Run.ARGON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that can be read only once, and from their start. The limit only ends a deadlock. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no mkfifo")
class PipeTests {
  private static final String DATA = "T (K);p (MPa);ρ (kg/m3)\n300;1;16,11\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"table", "csv", "json"})
  void eachRowIsAnsweredBeforeTheNextIsSent(String format) throws Exception {
    Path fifo = fifo();
    PipedWriter out = new PipedWriter();
    BufferedReader answers = new BufferedReader(new PipedReader(out, 1 << 16));
    String[] args = {
      "state", "-m", "peng-robinson", "-f", "argon", "--format", format, "--input", fifo.toString()
    };
    Future<Integer> exit =
        started(
            () -> {
              try (Writer buffered = new BufferedWriter(out)) {
                return Cli.run(
                    Run.ENGINE, args, InputStream.nullInputStream(), buffered, new StringWriter());
              }
            });
    StringBuilder all = new StringBuilder();
    try (Writer questions = Files.newBufferedWriter(fifo)) {
      questions.write("T,p\n");
      for (String temperature : new String[] {"301.25", "302.25", "303.25"}) {
        questions.write(temperature + ",1e5\n");
        questions.flush();
        while (all.indexOf(temperature) < 0) {
          all.append(answers.readLine()).append('\n');
        }
      }
    }
    all.append(answers.lines().collect(Collectors.joining("\n")));
    assertEquals(0, exit.get());
    assertTrue(!format.equals("json") || new ObjectMapper().readTree(all.toString()).size() == 3);
  }

  @Test
  void dataComeFromAPipeInAnyEncoding() throws Exception {
    Path fifo = fifo();
    Future<Path> written =
        started(() -> Files.write(fifo, DATA.getBytes(Charset.forName("IBM737"))));
    Run.of("compare" + ARGON + "--encoding 737 --data {}", fifo)
        .exits(0)
        .says("rho from 'ρ (kg/m3)'");
    assertEquals(fifo, written.get());
    Run.fed("Neon\n" + DATA, "compare" + ARGON + "--compound neon --data -")
        .exits(0)
        .says("standard input: Read 1 row");
    Run.fed(DATA, "compare" + ARGON + "--encoding greekish --data -")
        .exits(2)
        .says("Unknown encoding");
  }

  private Path fifo() throws IOException, InterruptedException {
    Path fifo = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor());
    return fifo;
  }

  private static <T> Future<T> started(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
