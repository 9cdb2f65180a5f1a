package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.isochor.api.error.IsochorException;
import org.jspecify.annotations.Nullable;

/** Gives the questions of a command in batches. */
interface QuestionSource<Q> {
  int BATCH_SIZE = 512;

  /** Why a batch ends. */
  enum End {
    FULL,
    /** No more has arrived, and the sender may be waiting for the answers. */
    PAUSE,
    LAST
  }

  /**
   * Some questions, in order.
   *
   * @param failure why the file broke off after them, if it did
   */
  record Batch<Q>(List<Q> questions, End end, @Nullable IsochorException failure) {}

  Batch<Q> next();

  /** Returns a source that reads when it is asked, and so never pauses. */
  static <Q> QuestionSource<Q> of(Iterator<Q> questions) {
    return () -> {
      List<Q> batch = new ArrayList<>();
      try {
        while (batch.size() < BATCH_SIZE && questions.hasNext()) {
          batch.add(questions.next());
        }
        return new Batch<>(batch, batch.size() == BATCH_SIZE ? End.FULL : End.LAST, null);
      } catch (IsochorException unreadable) {
        return new Batch<>(batch, End.LAST, unreadable);
      }
    };
  }
}
