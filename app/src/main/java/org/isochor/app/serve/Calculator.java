package org.isochor.app.serve;

import static org.eclipse.jetty.http.HttpStatus.BAD_REQUEST_400;
import static org.eclipse.jetty.http.HttpStatus.OK_200;
import static org.eclipse.jetty.http.HttpStatus.UNPROCESSABLE_ENTITY_422;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Progress;
import org.isochor.api.study.Score;
import org.isochor.app.cli.output.OutputException;
import org.isochor.app.report.Standings;

/** Runs requests, and remembers what makes the next one quick. Thread-safe. */
final class Calculator {
  private static final int MODELS_KEPT = 16;
  private static final int RANKINGS_KEPT = 64;

  /** By exit code. */
  private static final List<Integer> STATUS =
      List.of(OK_200, UNPROCESSABLE_ENTITY_422, BAD_REQUEST_400);

  /** A model's place depends on the others, but its score does not. */
  private record Standing(String model, double score, boolean partial, boolean own) {}

  private final PropertyEngine engine;
  private final CommandRunner commands;
  private final int answerLimit;
  private final Cache<List<String>, ModelChoice> models = new Cache<>(MODELS_KEPT);
  private final Cache<List<String>, List<Standing>> rivals = new Cache<>(RANKINGS_KEPT);

  Calculator(PropertyEngine engine, CommandRunner commands, int answerLimit) {
    this.engine = engine;
    this.commands = commands;
    this.answerLimit = answerLimit;
  }

  Answer answer(CommandRequest request, Progress progress) {
    RequestFiles files = new RequestFiles(request, models);
    Answer answer = run(request, files, progress);
    ArrayNode figures = answer.body().putArray("figures");
    files.charts().forEach(chart -> figures.add(Figures.json(chart)));
    if (request.route().equals(CommandRequest.RANK) && answer.status() == OK_200) {
      Comparison own = files.comparison().orElseThrow();
      for (Score score : own.ranking().get(0).scores()) {
        figures.add(
            Figures.json(Figures.deviations(score, own.substance()))
                .put("property", score.quantity().key()));
      }
      addStandings(answer.body(), request, own, progress);
    }
    return answer;
  }

  private Answer run(CommandRequest request, RequestFiles files, Progress progress) {
    Transcript transcript = new Transcript(answerLimit, progress);
    String command =
        request.route().equals(CommandRequest.READ) ? request.route() : request.command();
    try {
      int exitCode = commands.run(engine, command, request.words(), files, transcript);
      ObjectNode body = Answer.JSON.createObjectNode();
      body.put("command", request.commandLine()).put("exit_code", exitCode);
      transcript.addTo(body, request);
      ObjectNode written = body.putObject("files");
      files.written().forEach((name, text) -> written.put(name, transcript.counted(text)));
      return new Answer(STATUS.get(exitCode), body);
    } catch (OutputException overLimit) {
      throw transcript.tooLarge();
    }
  }

  private void addStandings(
      ObjectNode answer, CommandRequest request, Comparison own, Progress progress) {
    CommandRequest others = request.without("model", "set", "report", "deviations", "detail");
    if (others.values("fluid").isEmpty()) {
      others = others.with("fluid", own.substance().name());
    }
    List<Standing> all = new ArrayList<>(standings(own, true));
    List<String> labels = all.stream().map(Standing::model).toList();
    rivals(others, progress).stream().filter(r -> !labels.contains(r.model())).forEach(all::add);
    all.sort(Comparator.comparingDouble(Standing::score).thenComparing(Standing::model));
    ArrayNode standings = answer.put("rivals_command", others.commandLine()).putArray("standings");
    int general = 0;
    for (Standing standing : all) {
      standings
          .addObject()
          .put("model", standing.model())
          .put("rank", standings.size())
          .put("general_rank", standing.partial() ? null : Integer.valueOf(++general))
          .put("score", standing.score())
          .put("partial", standing.partial())
          .put("own", standing.own());
    }
  }

  private List<Standing> rivals(CommandRequest request, Progress progress) {
    List<String> key = new ArrayList<>(request.words());
    request
        .files()
        .forEach(
            (name, file) -> {
              if (request.words().stream().anyMatch(word -> word.contains(name))) {
                key.add(file.digest());
              }
            });
    return rivals.get(
        key,
        () -> {
          RequestFiles files = new RequestFiles(request, models);
          Answer answer = run(request, files, progress);
          // A cancelled run may have lost some models, and must not be remembered.
          if (ForkJoinTask.getPool().isTerminating()) {
            throw new CancellationException();
          }
          return standings(
              files
                  .comparison()
                  .orElseThrow(
                      () ->
                          new Refusal(
                              answer.status(), answer.body().at("/errors/0/message").asText())),
              false);
        });
  }

  private static List<Standing> standings(Comparison comparison, boolean own) {
    return comparison.ranking().stream()
        .map(e -> new Standing(Standings.label(e), e.rankingError(), e.isPartial(), own))
        .toList();
  }
}
