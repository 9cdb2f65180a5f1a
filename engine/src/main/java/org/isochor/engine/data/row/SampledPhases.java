package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isochor.api.data.Composition;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.PhaseMark;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.AmountColumns;
import org.isochor.engine.data.mixture.Sample;
import org.jspecify.annotations.Nullable;

/** The compositions that the rows of a block give, and whose they are on each kind of boundary. */
final class SampledPhases {
  private final Mixture mixture;
  private final Map<Composition, AmountColumns> groups = new EnumMap<>(Composition.class);
  private final List<String> unread = new ArrayList<>();

  SampledPhases(Map<Composition, AmountColumns> found, Mixture mixture) {
    this.mixture = mixture;
    groups.putAll(found);
    if (groups.isEmpty() && !mixture.hasComposition()) {
      throw new InvalidInputException(
          "it gives no composition. Head a column as in x_%s, in the file or with --columns; or give the amounts of all rows with -f %s"
              .formatted(
                  mixture.components().get(0),
                  mixture.components().stream()
                      .map(fluid -> fluid.name() + ":1")
                      .collect(Collectors.joining(","))));
    }
    AmountColumns loose = groups.get(Composition.OVERALL);
    if (loose != null && groups.size() > 1 && !loose.hasSymbol() && loose.phaseMark() == null) {
      // Tables often give one composition twice, by mole and by mass.
      if (!groups.containsKey(Composition.LIQUID)) {
        throw refusal(
            loose,
            "whose composition it is. Add the word liquid, vapour or overall to its heading");
      }
      unread.addAll(loose.headings());
      groups.remove(Composition.OVERALL);
    }
    boolean symbolByMass =
        columns().stream()
            .anyMatch(each -> each.hasSymbol() && each.basis().equals(Optional.of(Basis.MASS)));
    for (AmountColumns amounts : columns()) {
      if (amounts.basis().isEmpty() && (symbolByMass || !amounts.hasSymbol())) {
        throw refusal(
            amounts,
            "whether it is by mole or by mass. "
                + (symbolByMass ? "Say so in its heading" : "Give --basis mole or --basis mass"));
      }
    }
  }

  Mixture mixture() {
    return mixture;
  }

  Collection<AmountColumns> columns() {
    return groups.values();
  }

  /** Returns whether a row has one composition, which a word such as "dew" can give to a phase. */
  boolean isSingle() {
    return groups.size() < 2;
  }

  /** Returns whose the only composition is by its heading. */
  Composition single() {
    return groups.keySet().stream().findFirst().orElse(Composition.OVERALL);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    groups.forEach(
        (of, amounts) -> notes.add(amounts.note(isSingle() ? "the composition" : name(of))));
    if (groups.isEmpty()) {
      notes.add(
          "It gives no composition, so every row is taken to have that of "
              + mixture
              + " as named.");
    }
    if (!unread.isEmpty()) {
      notes.add("Left out " + Messages.quotedList(unread) + ", which names no phase.");
    }
    return notes;
  }

  /**
   * Returns a row's compositions by whose they are; none if its cells are empty.
   *
   * @param boundary what the row is said to be; null if nothing says
   * @param onePhase whether it is a state at which a property was measured
   */
  Map<Composition, Sample> read(Cells row, @Nullable Boundary boundary, boolean onePhase) {
    Map<Composition, Sample> samples = new EnumMap<>(Composition.class);
    groups.forEach(
        (of, amounts) -> {
          if (!amounts.isBlank(row)) {
            samples.put(
                isSingle() ? owner(boundary, onePhase) : owner(of, boundary),
                amounts.measured(row));
          }
        });
    if (groups.isEmpty()) {
      samples.put(owner(boundary, onePhase), new Sample(mixture, 0));
    }
    if (boundary == Boundary.CRITICAL && !samples.isEmpty()) {
      return Map.of(Composition.OVERALL, samples.values().iterator().next());
    }
    return samples;
  }

  private Composition owner(@Nullable Boundary boundary, boolean onePhase) {
    if (boundary == null) {
      return onePhase ? Composition.OVERALL : single();
    }
    return switch (boundary) {
      case BUBBLE, LIQUID_LIQUID -> Composition.LIQUID;
      case DEW -> Composition.VAPOUR;
      case CRITICAL -> Composition.OVERALL;
      case VAPOUR_LIQUID -> single();
    };
  }

  private Composition owner(Composition headed, @Nullable Boundary boundary) {
    AmountColumns amounts = Objects.requireNonNull(groups.get(headed));
    boolean twoLiquids = boundary == Boundary.LIQUID_LIQUID;
    if (headed == Composition.VAPOUR
        && twoLiquids
        && !groups.containsKey(Composition.SECOND_LIQUID)
        && amounts.phaseMark() == null) {
      throw refusal(
          amounts,
          "whether it is a vapour, for the row is said to be of two liquids. " + secondPhase());
    }
    if (headed == Composition.SECOND_LIQUID
        && amounts.phaseMark() == PhaseMark.TWO_PRIMES
        && !groups.containsKey(Composition.VAPOUR)
        && !twoLiquids) {
      if (boundary == null) {
        throw refusal(amounts, "whether it is a vapour or a second liquid. " + secondPhase());
      }
      return Composition.VAPOUR;
    }
    return headed;
  }

  private String secondPhase() {
    return "Head it 'y_%s (vapour)' or x2_%1$s, beside x_%1$s"
        .formatted(mixture.components().get(0));
  }

  private static String name(Composition of) {
    return switch (of) {
      case OVERALL -> "the overall composition";
      case LIQUID -> "the liquid";
      case VAPOUR -> "the vapour";
      case SECOND_LIQUID -> "the second phase";
    };
  }

  private static InvalidInputException refusal(AmountColumns amounts, String doubt) {
    return new InvalidInputException(
        "column " + Messages.quoted(amounts.headings().get(0)) + " does not say " + doubt);
  }
}
