package org.isochor.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isochor.app.serve.Client.CUBIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.isochor.app.serve.Client.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With one worker of each kind, the next request is answered only if the last really stopped. */
@Timeout(60)
class ServerLimitsTests {
  private static final int SIZE = 200_000;
  private static final Limits.Load ONE = new Limits.Load(1, 1, Duration.ofHours(1));
  private static final Client CLIENT = new Client(new Limits(SIZE, SIZE, ONE, ONE));

  /** Every evaluation takes two nested integrals of a long sum, so a command takes minutes. */
  private static final Map<String, String> SLOW =
      Map.of(
          "slow.eos",
          CUBIC.replace(
              "alphar =",
              "alphar = 1e-9*b*rho*integral(u in 0..1, integral(v in 0..1,"
                  + " sum(k in 1..15, cos(k*u*v*(1 + b*rho)*(1 + 50/T))))) +"));

  private static final Map<String, ?> RUNAWAY =
      Map.of("model", "slow.eos", "fluid", "argon", "files", SLOW);
  private static final Map<String, ?> QUICK = Map.of("fluid", "argon", "model", "peng-robinson");

  @AfterAll
  static void stop() {
    CLIENT.close();
  }

  @Test
  void aLargeRequestIsRefusedWithOrWithoutItsLength() {
    byte[] body = " ".repeat(SIZE + 1).getBytes(UTF_8);
    for (HttpRequest.BodyPublisher publisher :
        List.of(
            BodyPublishers.ofByteArray(body),
            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
      Reply reply =
          CLIENT.send(HttpRequest.newBuilder(CLIENT.url().resolve("api/fluids")).POST(publisher));
      assertRefused(413, "200000 bytes", reply);
    }
  }

  @Test
  void aLongFormulaLongOptionsAndManyFilesAreRefused() {
    Map<String, String> formula = Map.of("f.eos", CUBIC + " ".repeat(100_000));
    assertRefused(
        400, "100000", CLIENT.post("critical", Map.of("model", "f.eos", "files", formula)));
    assertRefused(413, "20000", CLIENT.post("critical", Map.of("fluid", "a".repeat(20_000))));
    Map<String, String> files = new HashMap<>();
    IntStream.range(0, 17).forEach(i -> files.put("f" + i, ""));
    assertRefused(413, "16 files", CLIENT.post("critical", Map.of("files", files)));
  }

  @Test
  void anEndlessTableStopsAtTheLimitOfAnAnswer() {
    List<String> states = List.of("T=200:300:0.00001K", "p=1:100:0.001bar");
    assertRefused(
        413, "answer", CLIENT.post("state", Map.of("fluid", "argon", "arguments", states)));
  }

  @Test
  void aRunawayIsStoppedAtTheTimeLimit() {
    Limits.Load brief = new Limits.Load(1, 1, Duration.ofSeconds(1));
    try (Client client = new Client(new Limits(SIZE, SIZE, brief, brief))) {
      String job = client.start("fit", RUNAWAY);
      assertRefused(504, "1 s", client.post("fit", RUNAWAY));
      assertEquals("timed_out", client.awaitEnd(job).get("state").asText());
      while (client.post("critical", QUICK).status() != 200) {
        Thread.onSpinWait();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "compare"})
  void cancellingStopsTheWorkAndFreesItsPlace(String command) {
    String running = CLIENT.start(command, RUNAWAY);
    assertEquals("running", CLIENT.get(running).json().get("state").asText());
    String waiting = CLIENT.start("critical", QUICK);
    assertRefused(429, "busy", CLIENT.post("jobs/critical", QUICK));
    assertEquals(200, CLIENT.post("critical", QUICK).status());
    assertEquals("cancelled", CLIENT.send("DELETE", running, "").json().get("state").asText());
    JsonNode next = CLIENT.awaitEnd(waiting);
    assertEquals(0, next.at("/answer/exit_code").asInt(-1));
  }

  @Test
  void aPanelsNextRequestReplacesItsLast() {
    CompletableFuture<Reply> first =
        CompletableFuture.supplyAsync(() -> CLIENT.post("fit?slot=a", RUNAWAY));
    // Until the runaway has arrived, there is nothing to replace.
    while (!first.isDone()) {
      CLIENT.post("critical?slot=a", QUICK);
    }
    assertRefused(409, "cancelled", first.join());
    assertEquals(200, CLIENT.post("critical?slot=a", QUICK).status());
  }

  @Test
  void oldJobsAreForgotten() {
    List<String> jobs = new ArrayList<>();
    for (int i = 0; i < 17; i++) {
      jobs.add(CLIENT.start("critical", QUICK));
      CLIENT.awaitEnd(jobs.get(i));
    }
    assertRefused(404, "no such job", CLIENT.get(jobs.get(0)));
    assertEquals(200, CLIENT.get(jobs.get(1)).status());
  }

  @Test
  void aCacheKeepsWhatWasLastUsed() {
    Cache<String, Integer> cache = new Cache<>(2);
    cache.get("a", () -> 1);
    cache.get("b", () -> 2);
    assertEquals(1, cache.get("a", () -> 0));
    cache.get("c", () -> 3);
    assertEquals(1, cache.get("a", () -> 0));
    assertEquals(0, cache.get("b", () -> 0));
  }

  private static void assertRefused(int status, String cause, Reply reply) {
    assertEquals(status, reply.status(), reply::toString);
    assertTrue(reply.error().contains(cause), reply::toString);
  }
}
