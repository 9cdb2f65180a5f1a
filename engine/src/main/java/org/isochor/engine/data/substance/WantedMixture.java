package org.isochor.engine.data.substance;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.io.Memo;
import org.isochor.engine.data.substance.Caption.Strength;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.Mixtures;

/** Tells which components of a mixture a file's names mean. */
public final class WantedMixture {
  public static final String REMEDY =
      "Name the components of one of these with -f A,B. Define a substance that is not bundled under"
          + " the file's name for it, as in -f 'A,[name=B,Tc=..,pc=..,omega=..,M=..]'";

  private static final Pattern OF_THE_APPARATUS =
      Pattern.compile("(?i)impurit|calibrat|\\bbath\\b|coolant");

  private final Mixture mixture;
  private final List<String> ownNames;
  private final Memo<Integer> positions = new Memo<>(this::find);

  public WantedMixture(Mixture mixture) {
    this.mixture = mixture;
    ownNames =
        mixture.components().stream()
            .map(Fluid::name)
            .filter(name -> Fluids.named(name).isEmpty())
            .toList();
  }

  /** Returns the position of the component that a name means; -1 if there is none. */
  public int indexOf(String name) {
    return positions.get(name);
  }

  public List<SystemCaption> systemsIn(String text) {
    return OF_THE_APPARATUS.matcher(text).find() ? List.of() : SystemCaption.in(text, ownNames);
  }

  /** Returns whether a substance is the mixture, or is made of some of its components. */
  public boolean covers(Substance substance) {
    return substance.id().equals(Substance.key(mixture.name()))
        || substance.parts().stream().allMatch(name -> indexOf(name) >= 0);
  }

  /** A line on one substance says less of the rows than a line on a whole mixture. */
  Optional<Caption> captionOf(String text) {
    List<SystemCaption> systems = systemsIn(text);
    List<Substance> named = systems.stream().map(SystemCaption::substance).distinct().toList();
    if (named.size() > 1) {
      return Optional.of(new Caption(null, Strength.IN_PASSING, named));
    }
    if (named.size() == 1) {
      Strength strength = systems.get(0).leads() ? Strength.LEADING : Strength.IN_A_SENTENCE;
      return Optional.of(new Caption(named.get(0), strength, named));
    }
    Caption single =
        indexOf(text) >= 0 ? Caption.explicit(Substance.named(text)) : Caption.of(text);
    Substance subject = single == null ? null : single.subject();
    if (single == null || subject == null) {
      return Optional.ofNullable(single);
    }
    if (OF_THE_APPARATUS.matcher(text).find()) {
      return Optional.of(new Caption(null, Strength.IN_PASSING, List.of(subject)));
    }
    Strength most = covers(subject) ? Strength.DOUBTFUL : Strength.IN_A_SENTENCE;
    Strength strength =
        single.strength() == Strength.EXPLICIT
            ? Strength.LEADING
            : Collections.min(List.of(single.strength(), most));
    return Optional.of(new Caption(subject, strength, single.mentioned()));
  }

  private int find(String name) {
    List<Fluid> components = mixture.components();
    int index = Mixtures.indexOf(components, name);
    if (index >= 0) {
      return index;
    }
    // The synonyms are slow to load, so they are asked last.
    String known =
        SubstanceIndex.byName(name).map(Substance::name).orElse(name.replaceFirst("^n-", ""));
    return Mixtures.indexOf(components, known);
  }
}
