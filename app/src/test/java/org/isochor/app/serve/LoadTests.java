package org.isochor.app.serve;

import static org.isochor.app.serve.Client.CUBIC;
import static org.isochor.app.serve.Client.commandLine;
import static org.isochor.app.serve.Client.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.isochor.app.serve.Client.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Twenty clients for a minute, on a server that the test starts on loopback. */
@Tag("on-demand")
class LoadTests {
  private static final int CLIENTS = 20;
  private static final int ROUNDS = 4;
  private static final Duration ROUND = Duration.ofSeconds(15);

  /** Java's own caches move the heap by about this much. */
  private static final long MAX_GROWTH_MEGABYTES = 2;

  private record Case(String route, Map<String, ?> request, JsonNode expected) {}

  @Test
  void everyClientGetsTheCommandLinesNumbersAndMemoryStaysLevel(@TempDir Path folder)
      throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (Client client = new Client()) {
      List<Case> cases = cases(client, folder);
      List<Long> heap = new ArrayList<>();
      long requests = 0;
      for (int round = 0; round < ROUNDS; round++) {
        long end = System.nanoTime() + ROUND.toNanos();
        Callable<Integer> user = () -> askUntil(end, client, cases);
        for (Future<Integer> count : clients.invokeAll(Collections.nCopies(CLIENTS, user))) {
          requests += count.get();
        }
        heap.add(megabytesInUse(client));
      }
      System.out.println(requests + " requests; MB of heap after each round: " + heap);
      assertTrue(
          heap.get(ROUNDS - 1) - Collections.min(heap) <= MAX_GROWTH_MEGABYTES, heap::toString);
    } finally {
      clients.shutdownNow();
    }
  }

  private static int askUntil(long end, Client client, List<Case> cases) {
    int count = 0;
    for (; System.nanoTime() < end; count++) {
      Case next = cases.get(count % cases.size());
      Map<String, Object> request = new HashMap<>(next.request());
      // As if it were being typed: each text is new, and is compiled and cached anew.
      request.put("files", Map.of("my.eos", CUBIC + "# " + System.nanoTime()));
      Reply reply = client.post(next.route(), request);
      assertEquals(200, reply.status(), reply::toString);
      assertEquals(next.expected(), reply.json().get("result"));
    }
    return count;
  }

  private static List<Case> cases(Client client, Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("my.eos"), CUBIC).toString();
    List<Case> cases = new ArrayList<>();
    List.of(
            Map.entry(
                "state", Map.of("fluid", "water", "arguments", List.of("T=300:700:50K", "p=5MPa"))),
            Map.entry(
                "state", Map.of("fluid", "R410A", "arguments", List.of("p=1MPa", "quality=0.5"))),
            Map.entry("envelope", Map.of("fluid", "methane:0.9,ethane:0.1", "model", "pc-saft")),
            Map.entry("plot", Map.of("model", "my.eos", "arguments", "coexistence")),
            Map.entry("check", Map.of("fluid", "argon", "arguments", "my.eos")),
            Map.entry("rank", Map.of("model", "my.eos", "set", "a=0.14")),
            Map.entry("fit", Map.of("model", "my.eos", "folds", 0)))
        .forEach(
            each -> {
              String line =
                  client.post(each.getKey(), each.getValue()).json().get("command").asText();
              String printed =
                  commandLine(
                      line.substring("isochor ".length()).replace("my.eos", file).split(" ", -1));
              cases.add(
                  new Case(each.getKey(), each.getValue(), parse(printed.replace(file, "my.eos"))));
            });
    return cases;
  }

  /**
   * The engine's weak maps let go of dead models' code only when they are next used, and the serial
   * collector leaves some dead objects in place except at every fourth collection.
   */
  private static long megabytesInUse(Client client) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      client.post(
          "critical", Map.of("model", "my.eos", "files", Map.of("my.eos", CUBIC + "#" + i)));
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return least >> 20;
  }
}
