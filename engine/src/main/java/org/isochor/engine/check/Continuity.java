package org.isochor.engine.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * Finds a pole or a jump between two samples. Where a function is smooth, its change comes to match
 * its slopes as the interval is halved; across a break it never does.
 */
final class Continuity {
  private static final int HALVINGS = 36;
  private static final int MAX_SAMPLES = 2000;
  private static final double SMOOTH = 1e-5;
  private static final double STEEPEST_BESIDE_A_JUMP = 1e8;

  /**
   * A function on a line of constant temperature or density.
   *
   * @param at the density or temperature that varies
   * @param value alphar, or one of its derivatives
   * @param slope its derivative by the logarithm of that variable
   */
  record Sample(double at, double value, double slope) {
    boolean isPole() {
      return !(Math.abs(slope) < STEEPEST_BESIDE_A_JUMP) || !Double.isFinite(value);
    }
  }

  private final DoubleFunction<Sample> line;
  private int samples;

  private Continuity(DoubleFunction<Sample> line) {
    this.line = line;
  }

  /** Returns a sample beside the first break along some ascending points, if there is one. */
  static Optional<Sample> firstBreak(double[] points, DoubleFunction<Sample> line) {
    List<Sample> ends = Arrays.stream(points).mapToObj(line).toList();
    for (int i = 1; i < ends.size(); i++) {
      Optional<Sample> found = new Continuity(line).between(ends.get(i - 1), ends.get(i), 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Sample> between(Sample low, Sample high, int halvings) {
    for (Sample end : List.of(low, high)) {
      if (!Double.isFinite(end.value() + end.slope())) {
        return Optional.of(end);
      }
    }
    double size = 1 + Math.min(Math.abs(low.value()), Math.abs(high.value()));
    if (mismatch(low, high) < SMOOTH * size || ++samples > MAX_SAMPLES) {
      return Optional.empty();
    }
    if (halvings == HALVINGS) {
      return Optional.of(low);
    }
    Sample middle = line.apply((low.at() + high.at()) / 2);
    Supplier<Optional<Sample>> left = () -> between(low, middle, halvings + 1);
    Supplier<Optional<Sample>> right = () -> between(middle, high, halvings + 1);
    return mismatch(low, middle) > mismatch(middle, high)
        ? left.get().or(right)
        : right.get().or(left);
  }

  private static double mismatch(Sample low, Sample high) {
    double bySlopes = (low.slope() + high.slope()) / 2 * Math.log(high.at() / low.at());
    return Math.abs(high.value() - low.value() - bySlopes);
  }
}
