package org.isochor.app.serve;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.jetty.http.HttpStatus.GATEWAY_TIMEOUT_504;
import static org.eclipse.jetty.http.HttpStatus.INTERNAL_SERVER_ERROR_500;
import static org.eclipse.jetty.http.HttpStatus.TOO_MANY_REQUESTS_429;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Function;
import org.isochor.api.study.Progress;

/** Runs a limited number of tasks for a limited time, and stops the work of any that has ended. */
final class Workers implements AutoCloseable {
  private final Limits.Load load;
  private final String remedy;
  private final ThreadPoolExecutor supervisors;

  /** Takes what to tell a user whose task ran out of time. */
  Workers(Limits.Load load, String remedy) {
    this.load = load;
    this.remedy = remedy;
    supervisors =
        new ThreadPoolExecutor(
            load.running(),
            load.running(),
            0,
            MILLISECONDS,
            new ArrayBlockingQueue<>(load.waiting()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callbacks cannot fail.
  Calculation submit(Function<Progress, Answer> work) {
    Calculation task = new Calculation();
    Runnable turn = () -> supervise(task, work);
    try {
      supervisors.execute(turn);
    } catch (RejectedExecutionException full) {
      throw new Refusal(
          TOO_MANY_REQUESTS_429,
          "The server is busy, with %s running and %s waiting. Try again later, or cancel one."
              .formatted(load.running(), load.waiting()));
    }
    Answer late =
        Answer.refusal(
            GATEWAY_TIMEOUT_504,
            "The calculation was stopped at the limit of " + describe(load.time()) + ". " + remedy);
    task.answer()
        .completeOnTimeout(late, load.time().toMillis(), MILLISECONDS)
        .thenRun(() -> supervisors.remove(turn));
    return task;
  }

  /**
   * Gives the work a pool of its own, which the engine's parallel streams then use. Ending that
   * pool stops every thread of this task and of no other. Its place is free once they stop.
   */
  private static void supervise(Calculation task, Function<Progress, Answer> work) {
    if (task.answer().isDone()) {
      return;
    }
    ForkJoinPool pool = new ForkJoinPool();
    try {
      pool.execute(() -> task.answer().complete(answer(task, work)));
      task.answer().get();
      pool.shutdownNow();
      pool.awaitTermination(Long.MAX_VALUE, MILLISECONDS);
    } catch (InterruptedException | ExecutionException serverClosing) {
      task.cancel();
      pool.shutdownNow();
    }
  }

  private static Answer answer(Calculation task, Function<Progress, Answer> work) {
    try {
      return work.apply(task);
    } catch (Refusal refusal) {
      return refusal.answer();
    } catch (RuntimeException | Error fault) {
      return Answer.refusal(INTERNAL_SERVER_ERROR_500, "A fault in Isochor: " + fault);
    }
  }

  private static String describe(Duration time) {
    return time.toMinutes() > 1 ? time.toMinutes() + " minutes" : time.toSeconds() + " s";
  }

  @Override
  public void close() {
    supervisors.shutdownNow();
  }
}
