package org.isochor.engine.data.heading;

/** What a word before or after a name adds to it. */
public enum Qualifier {
  LIQUID("liquid liq", "l"),
  VAPOUR("vapour vapor vap gas", "v g"),
  SATURATED("saturated saturation sat coexistence coex", "s"),
  RESIDUAL("residual res excess configurational conf potential pot", "r ex"),
  CALCULATED("calculated computed predicted fitted calc model eos fit pred", "cal"),
  PLAIN(
      "experimental measured observed simulated simulation absolute specific number amount"
          + " molar mass expt meas exp obs sim abs",
      "md mc its90 90 m"),
  UNCERTAIN("", ""),
  /** The uncertainty is a fraction of the value. */
  RELATIVE("", ""),
  /** The name is a volume's, so the density is its reciprocal. */
  VOLUME("", ""),
  /** The name is a symbol and not a word. */
  SYMBOL("", ""),
  /** The letter has other uses, so a unit of another kind rules this meaning out. */
  AMBIGUOUS("", ""),
  /** The letter has this meaning only with a unit that fits it. */
  NEEDS_UNIT("", "");

  final String eitherSide;
  final String afterOnly;

  Qualifier(String eitherSide, String afterOnly) {
    this.eitherSide = eitherSide;
    this.afterOnly = afterOnly;
  }
}
