package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.function.Function;
import org.isochor.api.study.Progress;

/** Runs independent pieces of work on every core, and reports each as it ends. */
public final class ParallelTasks {
  public static final Progress SILENT = (step, done, total) -> {};

  private final Progress listener;
  private final int total;
  private int done;

  private ParallelTasks(Progress listener, int total) {
    this.listener = listener;
    this.total = total;
  }

  /** Returns the results in the order of the items, whatever the threads do. */
  public static <I, R> List<R> run(
      List<I> items, Function<I, R> work, Function<I, String> name, Progress listener) {
    ParallelTasks steps = new ParallelTasks(listener, items.size());
    return items.parallelStream()
        .map(
            item -> {
              R result = work.apply(item);
              steps.finish(name.apply(item));
              return result;
            })
        .toList();
  }

  private synchronized void finish(String step) {
    listener.update(step, ++done, total);
  }
}
