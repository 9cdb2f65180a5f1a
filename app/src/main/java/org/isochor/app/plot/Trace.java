package org.isochor.app.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Range;
import org.isochor.api.report.Series.Point;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.jspecify.annotations.Nullable;

/**
 * A curve followed along a parameter. Wherever it changes phase, leaves the window or the model's
 * range, or ends, the place is found by bisection, so that corners and ends are sharp. Long steps
 * are halved, so that bends are smooth.
 */
final class Trace {
  /** A point of a curve, its phase if a change of phase makes a corner, and if the model holds. */
  record Sample(Point point, @Nullable Phase phase, boolean inRange) {
    static Sample of(BoundFluid model, State state, Property x, Property y) {
      return new Sample(new Point(state.get(x), state.get(y)), state.phase(), holds(model, state));
    }

    static Sample smooth(BoundFluid model, State state, Point point) {
      return new Sample(point, null, holds(model, state));
    }

    private static boolean holds(BoundFluid model, State state) {
      Range range = model.range();
      return range.containsTemperature(state.temperature())
          && range.containsDensity(state.density())
          && range.containsPressure(state.pressure());
    }
  }

  /** An unbroken stretch, wholly inside the model's range or wholly outside it. */
  record Piece(boolean inRange, List<Point> points) {}

  private static final int STEPS = 200;
  private static final int BISECTIONS = 20;

  /** How often a long step may be halved. */
  private static final int HALVINGS = 10;

  /** The share of a curve's width or height, or of a decade, above which a step is long. */
  private static final double LONG = 0.03;

  private final Window window;
  private final List<Piece> pieces = new ArrayList<>();
  private double width;
  private double height;
  private @Nullable Piece open;
  private @Nullable IsochorException failure;

  private Trace(Window window) {
    this.window = window;
  }

  /** Follows a curve over the values that the spacing gives between 0 and 1. */
  static Trace along(DoubleUnaryOperator spacing, Window window, DoubleFunction<Sample> curve) {
    return new Trace(window)
        .follow(step -> curve.apply(spacing.applyAsDouble(step / STEPS)), STEPS);
  }

  /** Joins samples that are already known. */
  static Trace through(List<Sample> samples, Window window) {
    if (samples.size() < 2) {
      return new Trace(window);
    }
    DoubleFunction<Sample> joined =
        step -> {
          Sample from = samples.get((int) step);
          Point to = samples.get((int) Math.ceil(step)).point();
          double x = evenly(from.point().x(), to.x()).applyAsDouble(step % 1);
          double y = evenly(from.point().y(), to.y()).applyAsDouble(step % 1);
          return new Sample(new Point(x, y), from.phase(), from.inRange());
        };
    return new Trace(window).follow(joined, samples.size() - 1);
  }

  static Trace failed(IsochorException cause) {
    Trace trace = new Trace(Window.ALL);
    trace.failure = cause;
    return trace;
  }

  static DoubleUnaryOperator evenly(double from, double to) {
    return share -> from + share * (to - from);
  }

  static DoubleUnaryOperator geometrically(double from, double to) {
    return share -> from * Math.pow(to / from, share);
  }

  /** Returns evenly spaced values, both ends included. */
  static List<Double> spread(double from, double to, int count) {
    return IntStream.range(0, count).mapToObj(i -> from + i * (to - from) / (count - 1)).toList();
  }

  List<Piece> pieces() {
    return pieces.stream().filter(piece -> piece.points().size() > 1).toList();
  }

  /** Returns a failure to converge if there was one, or else the first failure of any kind. */
  Optional<IsochorException> failure() {
    return Optional.ofNullable(failure);
  }

  private Trace follow(DoubleFunction<Sample> curve, int steps) {
    List<@Nullable Sample> samples = new ArrayList<>();
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (int step = 0; step <= steps; step++) {
      Sample sample = sample(curve, step);
      samples.add(sample);
      if (sample != null) {
        xs.accept(sample.point().x());
        ys.accept(sample.point().y());
      }
    }
    width = xs.getMax() - xs.getMin();
    height = ys.getMax() - ys.getMin();
    add(samples.get(0));
    for (int step = 1; step <= steps; step++) {
      refine(curve, step - 1, samples.get(step - 1), step, samples.get(step), 0);
      add(samples.get(step));
    }
    return this;
  }

  private void refine(
      DoubleFunction<Sample> curve,
      double from,
      @Nullable Sample first,
      double to,
      @Nullable Sample last,
      int depth) {
    if (depth >= (!alike(first, last) ? BISECTIONS : isLong(first, last) ? HALVINGS : 0)) {
      return;
    }
    double middle = (from + to) / 2;
    Sample between = sample(curve, middle);
    refine(curve, from, first, middle, between, depth + 1);
    add(between);
    refine(curve, middle, between, to, last, depth + 1);
  }

  private boolean isLong(@Nullable Sample first, @Nullable Sample last) {
    if (first == null || last == null) {
      return false;
    }
    Point from = first.point();
    Point to = last.point();
    return Math.abs(to.x() - from.x()) > LONG * width
        || Math.abs(to.y() - from.y()) > LONG * height
        || (Math.min(from.y(), to.y()) > 1e-6 * height
            && Math.abs(Math.log10(to.y() / from.y())) > LONG);
  }

  private static boolean alike(@Nullable Sample first, @Nullable Sample last) {
    if (first == null || last == null) {
      return first == null && last == null;
    }
    return first.phase() == last.phase() && first.inRange() == last.inRange();
  }

  private @Nullable Sample sample(DoubleFunction<Sample> curve, double parameter) {
    try {
      Sample sample = curve.apply(parameter);
      return window.contains(sample.point()) ? sample : null;
    } catch (CalculationException | OutOfDomainException e) {
      if (failure == null || e instanceof ConvergenceException) {
        failure = e;
      }
      return null;
    }
  }

  private @Nullable Sample add(@Nullable Sample sample) {
    if (sample == null) {
      open = null;
      return null;
    }
    if (open != null) {
      open.points().add(sample.point());
    }
    if (open == null || open.inRange() != sample.inRange()) {
      open = new Piece(sample.inRange(), new ArrayList<>(List.of(sample.point())));
      pieces.add(open);
    }
    return sample;
  }
}
