package org.isochor.app.serve;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.jetty.http.HttpStatus.ACCEPTED_202;
import static org.eclipse.jetty.http.HttpStatus.CONFLICT_409;
import static org.eclipse.jetty.http.HttpStatus.GATEWAY_TIMEOUT_504;
import static org.eclipse.jetty.http.HttpStatus.NOT_FOUND_404;
import static org.eclipse.jetty.http.HttpStatus.OK_200;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** The tasks that clients ask after, running or lately ended. Thread-safe. */
final class Jobs {
  private static final int KEPT = 16;

  /** How long a question waits for the end, so that a client can simply ask in a loop. */
  private static final long WAIT_MILLIS = 250;

  private record Job(String id, String command, Calculation task) {
    boolean hasEnded() {
      return task.answer().isDone();
    }
  }

  private final Map<String, Job> jobs = new LinkedHashMap<>();

  synchronized Answer add(String command, Calculation task) {
    Job job = new Job(UUID.randomUUID().toString(), command, task);
    if (jobs.size() >= KEPT) {
      jobs.values().stream().filter(Job::hasEnded).findFirst().map(Job::id).ifPresent(jobs::remove);
    }
    jobs.put(job.id(), job);
    return new Answer(ACCEPTED_202, json(job));
  }

  Answer status(String id) throws InterruptedException, ExecutionException {
    Job job = find(id);
    try {
      job.task().answer().get(WAIT_MILLIS, MILLISECONDS);
    } catch (TimeoutException expected) {
      // It is still running, which the answer says.
    }
    return new Answer(OK_200, json(job));
  }

  Answer cancel(String id) {
    Job job = find(id);
    job.task().cancel();
    return new Answer(OK_200, json(job));
  }

  /** Returns the text of a file that a job wrote. */
  String file(String id, String name) {
    JsonNode file = json(find(id)).path("answer").path("files").path(name);
    if (!file.isTextual()) {
      throw new Refusal(NOT_FOUND_404, "That job has written no such file.");
    }
    return file.textValue();
  }

  private synchronized Job find(String id) {
    Job job = jobs.get(id);
    if (job == null) {
      throw new Refusal(NOT_FOUND_404, "There is no such job. The last " + KEPT + " are kept.");
    }
    return job;
  }

  private static ObjectNode json(Job job) {
    Answer answer = job.hasEnded() ? job.task().answer().join() : null;
    ObjectNode json =
        Answer.JSON
            .createObjectNode()
            .put("id", job.id())
            .put("state", answer == null ? "running" : state(answer))
            .put("command", job.command())
            .putNull("progress");
    job.task()
        .progress()
        .ifPresent(
            latest ->
                json.putObject("progress")
                    .put("step", latest.step())
                    .put("done", latest.done())
                    .put("total", latest.total()));
    return json.set("answer", answer == null ? null : answer.body());
  }

  private static String state(Answer answer) {
    return switch (answer.status()) {
      case CONFLICT_409 -> "cancelled";
      case GATEWAY_TIMEOUT_504 -> "timed_out";
      default -> "done";
    };
  }
}
