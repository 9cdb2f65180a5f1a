package org.isochor.engine.data.substance;

import java.util.List;
import java.util.Optional;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.io.Memo;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a substance that a file names is the one to read.
 *
 * <p>A fluid that the user defined, under a name that tells nothing, takes the only one named.
 */
public final class WantedSubstance {
  private final Fluid fluid;
  private final Optional<String> compound;
  private final boolean takesAny;
  private final Memo<Optional<Caption>> captions = new Memo<>(this::read);
  private final @Nullable WantedMixture mixture;
  private @Nullable Identity identity;
  private @Nullable Substance adopted;

  private record Identity(Substance substance, boolean known) {}

  private WantedSubstance(
      Fluid fluid, ReadOptions options, boolean takesAny, @Nullable WantedMixture mixture) {
    this.mixture = mixture;
    this.fluid = fluid;
    this.compound = options.compound();
    this.takesAny = takesAny;
  }

  public static WantedSubstance ofData(Fluid fluid, ReadOptions options) {
    return new WantedSubstance(fluid, options, false, null);
  }

  /** Takes a mixture, and the fluid that stands in for it. Data on some of its components count. */
  public static WantedSubstance ofData(Mixture mixture, Fluid standIn) {
    return new WantedSubstance(standIn, ReadOptions.DEFAULT, false, new WantedMixture(mixture));
  }

  /** States are computed for a fluid that the user defined, whatever substances the file names. */
  public static WantedSubstance ofStates(Fluid fluid, ReadOptions options) {
    return new WantedSubstance(fluid, options, true, null);
  }

  /** Returns what messages call it. */
  public String name() {
    return compound.map(Messages::quoted).orElse(fluid.name());
  }

  /** Returns the substance that was taken for a fluid that the user defined, if any. */
  public Optional<Substance> adopted() {
    return Optional.ofNullable(adopted);
  }

  /** Returns whether it is known which substance the fluid is. */
  public boolean isKnown() {
    return mixture != null || identity().known();
  }

  /** Returns whether a substance is the fluid by its own name or identifiers. */
  public boolean is(Substance substance) {
    return mixture != null ? mixture.covers(substance) : identity().substance().is(substance);
  }

  public boolean isMixture() {
    return mixture != null;
  }

  /** Returns whether a substance is one component, which leaves open what it is mixed with. */
  public boolean isOnlyAPart(Substance substance) {
    return mixture != null && !substance.isMixture() && mixture.indexOf(substance.name()) >= 0;
  }

  /** Returns whether rows that a caption or a label gives to a substance are read. */
  public boolean accepts(Substance substance) {
    if (mixture != null) {
      return is(substance);
    }
    Substance own = identity().substance();
    if (is(substance) || (SubstanceIndex.isSpinIsomer(own) && own.id().endsWith(substance.id()))) {
      return true;
    }
    if (isKnown() || takesAny) {
      return !isKnown();
    }
    if (adopted != null && !adopted.is(substance)) {
      throw new InvalidInputException(
          "it has data of several substances: "
              + Messages.quotedList(List.of(adopted.name(), substance.name()))
              + ". Choose one with --compound");
    }
    adopted = substance;
    return true;
  }

  /** Returns what a text says of substances. A fluid in reduced units stands for any substance. */
  public Optional<Caption> captionOf(String text) {
    if (text.isEmpty() || (fluid.isReduced() && compound.isEmpty())) {
      return Optional.empty();
    }

    return captions.get(text);
  }

  /** Returns the substance that a text is about, if that is not the one to read. */
  public Optional<Substance> otherSubjectOf(String text) {
    return captionOf(text).map(Caption::subject).filter(subject -> !accepts(subject));
  }

  /** Says how to read what the file gives to another substance. */
  public String remedy(String substance) {
    if (mixture != null) {
      return WantedMixture.REMEDY;
    }
    return "If "
        + Messages.quoted(substance)
        + " is the fluid meant, give --compound "
        + Messages.quoted(substance);
  }

  private Optional<Caption> read(String text) {
    if (mixture != null) {
      return mixture.captionOf(text);
    }
    Substance own = identity().substance();
    return Substance.key(text).equals(own.id())
        ? Optional.of(Caption.explicit(own))
        : Optional.ofNullable(Caption.of(text));
  }

  /** Waits until it is needed, as most tables name no substance and the index is slow to load. */
  private Identity identity() {
    if (identity == null) {
      String name = compound.orElse(fluid.name());
      Optional<Substance> known =
          SubstanceIndex.byName(name)
              .or(
                  () ->
                      fluid
                          .cas()
                          .filter(unused -> compound.isEmpty())
                          .flatMap(SubstanceIndex::byName));
      Substance substance = known.orElseGet(() -> Substance.named(name));
      boolean chemical =
          Mention.findIn(Mention.plain(name)).stream()
              .anyMatch(mention -> mention.substance().is(substance));
      identity = new Identity(substance, known.isPresent() || chemical || compound.isPresent());
    }
    return identity;
  }
}
