package org.isochor.engine.data.thermoml;

import java.util.List;
import org.isochor.engine.data.heading.CoverageFactor;
import org.isochor.engine.data.io.XmlCursor.Element;

/** The ways in which ThermoML states the uncertainty of a value. */
final class Uncertainties {
  /** The names of the elements of a plain or a combined uncertainty. */
  private record Assessment(
      String element,
      String number,
      String standard,
      String expanded,
      String coverage,
      String level) {
    static Assessment of(String element, String infix) {
      String n = "n" + infix;
      return new Assessment(
          element,
          n + "UncertAssessNum",
          n + "StdUncertValue",
          n + "ExpandUncertValue",
          n + "CoverageFactor",
          n + "UncertLevOfConfid");
    }
  }

  private static final List<Assessment> ASSESSMENTS =
      List.of(
          Assessment.of("CombinedUncertainty", "Comb"),
          Assessment.of("PropUncertainty", ""),
          Assessment.of("VarUncertainty", ""));

  private Uncertainties() {}

  /** Returns the standard uncertainty, a combined one for choice; 0 if there is none. */
  static double standard(Element value, Element definition) {
    for (Assessment names : ASSESSMENTS) {
      for (Element stated : value.all(names.element())) {
        if (!stated.text(names.standard()).isEmpty()) {
          return Elements.number(stated, names.standard());
        }
        if (!stated.text(names.expanded()).isEmpty()) {
          return Elements.number(stated, names.expanded()) / coverage(names, stated, definition);
        }
      }
    }
    return 0;
  }

  /** Takes the usual factor of 2 for 95 %, and where neither factor nor level is stated. */
  private static double coverage(Assessment names, Element stated, Element definition) {
    for (Element method : definition.all(names.element())) {
      if (method.text(names.number()).equals(stated.text(names.number()))) {
        if (!method.text(names.coverage()).isEmpty()) {
          return Elements.number(method, names.coverage());
        }
        double level =
            method.text(names.level()).isEmpty() ? 95 : Elements.number(method, names.level());
        return CoverageFactor.ofLevel(level);
      }
    }
    return CoverageFactor.USUAL;
  }
}
