package org.isochor.engine.check;

import static org.isochor.engine.check.Grid.number;
import static org.isochor.engine.check.MixtureGrid.agree;
import static org.isochor.engine.check.MixtureGrid.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.bind.mixture.MixtureBinder;
import org.isochor.engine.check.MixtureGrid.Point;
import org.isochor.engine.mixture.surface.MixtureSurface;

/** Checks that two descriptions of the same matter get the same energy from a mixing rule. */
final class MixingChecks {
  /** Far above rounding and the error of inner solvers, and far below a fault of a rule. */
  private static final double TOLERANCE = 1e-9;

  /** Over the density limit. Some equations lose their digits before they reach the last. */
  private static final double[] DILUTE = {1e-9, 1e-12, 1e-15};

  private static final double NEGLIGIBLE = 1e-6;

  /** The part of a split component that its copy gets. */
  private static final double SHARE = 0.3;

  private final MixtureGrid grid;

  MixingChecks(MixtureGrid grid) {
    this.grid = grid;
  }

  Result pureLimits() {
    // By corresponding states a mixture ends where any component does, even an absent one.
    boolean hasOwnLimit = MixtureBinder.hasOwnRule(grid.bound);
    for (int i = 0; i < grid.size; i++) {
      BoundFluid pure = grid.bound.components().get(i);
      for (Point point : grid.points(grid.pure(i))) {
        MixtureSurface mixed = at(grid.surface, point);
        double limit = pure.densityLimit(point.temperature());
        if (hasOwnLimit
            && limit != mixed.densityLimit()
            && !agree(limit, mixed.densityLimit(), TOLERANCE)) {
          return unlikePure("the density limit", mixed.densityLimit(), limit, i, point);
        }
        double alphar = pure.derivative(Derivative.of(0, 0), point.temperature(), point.density());
        if (!agree(alphar, mixed.a00, TOLERANCE)) {
          return unlikePure("alphar", mixed.a00, alphar, i, point);
        }
      }
    }
    return Result.passed("each component alone has the energy of its pure equation");
  }

  private Result unlikePure(String what, double mixed, double pure, int i, Point point) {
    return Result.failure(
        "%s is %s in the mixture but %s for pure %s, at %s"
            .formatted(what, number(mixed), number(pure), grid.name(i), point));
  }

  /** A swap and a rotation generate every order. */
  Result order() {
    List<Integer> swapped = positions();
    Collections.swap(swapped, 0, 1);
    List<Integer> rotated = positions();
    Collections.rotate(rotated, 1);
    return difference(swapped, "when the first two components change places")
        .or(() -> difference(rotated, "when the last component comes first"))
        .orElse(Result.passed("it changes nothing"));
  }

  /** The test of Michelsen and Kistenmacher, which the multi-fluid form's betas fail by design. */
  Result split() {
    Map<String, Double> symmetric = new HashMap<>();
    for (int i = 0; i < grid.size; i++) {
      for (int j = i + 1; j < grid.size; j++) {
        for (Parameter parameter : grid.bound.choice().binaryParameters()) {
          double value = grid.bound.binarySet(i, j).values().getOrDefault(parameter.name(), 1.0);
          if (parameter.forSwappedPair(value) != value) {
            symmetric.put(String.join(".", parameter.name(), grid.name(i), grid.name(j)), 1.0);
          }
        }
      }
    }
    return symmetric.isEmpty()
        ? split("")
        : new MixingChecks(new MixtureGrid(grid.bound.with(symmetric)))
            .split(" once the betas are 1; with other betas the multi-fluid form does change");
  }

  private Result split(String proviso) {
    for (int i = 0; i < grid.size; i++) {
      List<Integer> twice = positions();
      twice.add(i);
      Optional<Result> fault =
          difference(twice, "when " + grid.name(i) + " is listed as two identical components");
      if (fault.isPresent()) {
        return fault.get();
      }
    }
    return Result.passed("listing a component as two identical ones changes nothing" + proviso);
  }

  private List<Integer> positions() {
    return new ArrayList<>(IntStream.range(0, grid.size).boxed().toList());
  }

  /** A component that is listed again, at the end, shares its amount with its first place. */
  private Optional<Result> difference(List<Integer> order, String change) {
    MixtureSurface other = MixtureBinder.rearranged(grid.bound, order).newSurface();
    for (Point point : grid.points()) {
      double[] x = order.stream().mapToDouble(i -> point.x()[i]).toArray();
      if (x.length > grid.size) {
        x[grid.size] *= SHARE;
        x[order.get(grid.size)] -= x[grid.size];
      }
      double before = at(grid.surface, point).a00;
      double after = at(other, new Point(point.temperature(), point.density(), x)).a00;
      if (!agree(before, after, TOLERANCE)) {
        return Optional.of(
            Result.failure(
                "alphar goes from %s to %s, by %s, %s, at %s"
                    .formatted(
                        number(before), number(after), number(after - before), change, point)));
      }
    }
    return Optional.empty();
  }

  Result idealGasLimit() {
    double[] x = grid.uneven();
    for (double t : grid.points(x).stream().mapToDouble(Point::temperature).distinct().toArray()) {
      double limit = grid.densityLimit(t, x);
      List<Point> dilute =
          Arrays.stream(DILUTE).mapToObj(part -> new Point(t, part * limit, x)).toList();
      if (dilute.stream().noneMatch(this::isIdeal)) {
        Point last = dilute.get(dilute.size() - 1);
        return Result.failure(
            "alphar is %s, and it and every ln phi must vanish, at %s"
                .formatted(number(at(grid.surface, last).a00), last));
      }
    }
    return Result.passed("alphar and every ln phi vanish with the density");
  }

  private boolean isIdeal(Point point) {
    MixtureSurface surface = at(grid.surface, point);
    return Math.abs(surface.a00) < NEGLIGIBLE
        && Arrays.stream(surface.gradient).allMatch(value -> Math.abs(value) < NEGLIGIBLE);
  }
}
