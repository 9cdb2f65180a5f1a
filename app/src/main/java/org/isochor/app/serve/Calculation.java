package org.isochor.app.serve;

import static org.eclipse.jetty.http.HttpStatus.CONFLICT_409;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.isochor.api.study.Progress;
import org.jspecify.annotations.Nullable;

/** One request's work. Its result, a cancellation or the time limit ends it, whichever is first. */
final class Calculation implements Progress {
  record Step(String step, int done, int total) {}

  private final CompletableFuture<Answer> answer = new CompletableFuture<>();
  private volatile @Nullable Step latest;

  CompletableFuture<Answer> answer() {
    return answer;
  }

  void cancel() {
    answer.complete(Answer.refusal(CONFLICT_409, "The calculation was cancelled."));
  }

  Optional<Step> progress() {
    return Optional.ofNullable(latest);
  }

  @Override
  public void update(String step, int done, int total) {
    latest = new Step(step, done, total);
  }
}
