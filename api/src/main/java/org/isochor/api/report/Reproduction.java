package org.isochor.api.report;

import java.util.List;
import org.isochor.api.model.Citation;

/**
 * A paper's results, recomputed.
 *
 * @param paper the paper
 * @param tables the tables that can be recomputed
 * @param figures its figures, redrawn
 * @param omissions what cannot be recomputed
 * @param claims its main claims, each put to a test; since 1.1
 */
public record Reproduction(
    Citation paper,
    List<ReproducedTable> tables,
    List<Chart> figures,
    List<Omission> omissions,
    List<Claim> claims) {
  /**
   * A table, column or figure that cannot be recomputed.
   *
   * @param item the paper's name for it
   * @param reason why not
   */
  public record Omission(String item, String reason) {}

  public Reproduction {
    tables = List.copyOf(tables);
    figures = List.copyOf(figures);
    omissions = List.copyOf(omissions);
    claims = List.copyOf(claims);
  }

  /** Makes a reproduction that judges no claims. */
  public Reproduction(
      Citation paper, List<ReproducedTable> tables, List<Chart> figures, List<Omission> omissions) {
    this(paper, tables, figures, omissions, List.of());
  }
}
