package org.isochor.engine.data.substance;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.Mixtures;

/**
 * A substance that a file names.
 *
 * @param id the same for all its names: a bundled fluid's name, or else the key of the written one
 * @param name what messages call it
 */
public record Substance(String id, String name) {
  private static final String PLUS = " + ";

  /** Returns a mixture, under the usual names of those components that are bundled. */
  public static Substance ofSystem(Collection<String> names) {
    String name =
        names.stream()
            .flatMap(each -> Stream.of(each.split(Pattern.quote(PLUS), -1)))
            .map(each -> Mixtures.named(each).map(Fluid::name).orElse(each))
            .distinct()
            .collect(Collectors.joining(PLUS));
    return new Substance(key(name), name);
  }

  /**
   * Returns the bundled fluid of that name or identifier, or else a substance known by no other.
   */
  public static Substance named(String name) {
    return SubstanceIndex.byName(name)
        .or(() -> Fluids.named(name).map(Substance::of))
        .orElseGet(() -> new Substance(key(name), name));
  }

  public static Substance of(Fluid fluid) {
    return new Substance(key(fluid.name()), fluid.name());
  }

  /** Returns the names of a mixture's components, or else its own. */
  public List<String> parts() {
    return List.of(name.split(Pattern.quote(PLUS), -1));
  }

  public boolean isMixture() {
    return name.contains(PLUS);
  }

  public boolean is(Substance other) {
    return id.equals(other.id);
  }

  /** Drops what people vary in a name: case, punctuation, subscripts and the spelling of sulfur. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char letter : normalised(name).toCharArray()) {
      if (Character.isLetterOrDigit(letter)) {
        key.append(Character.toLowerCase(letter));
      }
    }
    return key.toString().replace("sulph", "sulf");
  }

  /** Returns text with digits for its subscripts, and hyphens for its dashes. */
  static String normalised(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[‐-―−]", "-");
      }
    }
    return text;
  }
}
