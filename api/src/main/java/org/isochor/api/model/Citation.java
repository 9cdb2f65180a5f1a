package org.isochor.api.model;

import java.util.Optional;

/**
 * A source.
 *
 * @param text authors, title, journal and year
 * @param doi the DOI without a resolver's address, if there is one
 */
public record Citation(String text, Optional<String> doi) {
  public static Citation of(String text) {
    return new Citation(text, Optional.empty());
  }

  public static Citation of(String text, String doi) {
    return new Citation(text, Optional.of(doi));
  }

  @Override
  public String toString() {
    return text + doi.map(id -> ", doi:" + id).orElse("");
  }
}
