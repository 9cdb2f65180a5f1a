package org.isochor.engine.data.substance;

import java.text.Normalizer;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;

/**
 * A substance that a file names.
 *
 * @param id the same for all its names: a bundled fluid's name, or else the key of the written one
 * @param name what messages call it
 */
public record Substance(String id, String name) {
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
