package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.isochor.api.error.IsochorException;
import org.jspecify.annotations.Nullable;

/** Reads a pipe on another thread, so that a batch can end where its sender pauses. */
final class PipedQuestions<Q> implements QuestionSource<Q>, AutoCloseable {
  /** Time for a short input to arrive whole, so that its table is laid out as a file's would be. */
  private static final long FIRST_WAIT_MILLIS = 250;

  /** Time for a sender that has not paused to fill a batch. */
  private static final long LATER_WAIT_MILLIS = 2;

  /** A question, or with none the end of the input. */
  private record Arrival<Q>(@Nullable Q question) {}

  private final BlockingQueue<Arrival<Q>> queue = new ArrayBlockingQueue<>(4 * BATCH_SIZE);

  private final Thread reader;
  private volatile @Nullable Throwable failure;
  private long waitMillis = FIRST_WAIT_MILLIS;
  private boolean paused = true;

  PipedQuestions(Iterator<Q> questions) {
    reader = new Thread(() -> read(questions), "isochor-input");
    reader.setDaemon(true);
    reader.start();
  }

  @Override
  public Batch<Q> next() {
    List<Arrival<Q>> arrived = new ArrayList<>();
    try {
      if (paused) {
        arrived.add(queue.take());
      }
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(waitMillis);
      waitMillis = LATER_WAIT_MILLIS;
      paused = false;
      while (arrived.size() < BATCH_SIZE && !endsInput(arrived) && !paused) {
        Arrival<Q> next = queue.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        paused = next == null;
        if (next != null) {
          arrived.add(next);
          queue.drainTo(arrived, BATCH_SIZE - arrived.size());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for input", e);
    }
    List<Q> questions = arrived.stream().map(Arrival::question).filter(Objects::nonNull).toList();
    return endsInput(arrived)
        ? new Batch<>(questions, End.LAST, whyUnread())
        : new Batch<>(questions, paused ? End.PAUSE : End.FULL, null);
  }

  @Override
  public void close() {
    reader.interrupt();
  }

  private boolean endsInput(List<Arrival<Q>> arrived) {
    return !arrived.isEmpty() && arrived.get(arrived.size() - 1).question() == null;
  }

  private @Nullable IsochorException whyUnread() {
    Throwable cause = failure;
    if (cause == null || cause instanceof IsochorException) {
      return (IsochorException) cause;
    }
    throw new IllegalStateException("Reading the input failed", cause);
  }

  private void read(Iterator<Q> questions) {
    try {
      try {
        while (questions.hasNext()) {
          queue.put(new Arrival<>(questions.next()));
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      queue.put(new Arrival<>(null));
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }
}
