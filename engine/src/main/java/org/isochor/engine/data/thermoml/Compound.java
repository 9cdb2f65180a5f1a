package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isochor.engine.data.io.XmlCursor.Element;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.SubstanceIndex;
import org.isochor.engine.fluids.Fluids;

/**
 * A compound of a report.
 *
 * @param substance what its identifiers make it
 * @param name the report's first name for it
 * @param identifiers its names, numbers and formula, by any of which the user may choose it
 * @param references the numbers by which the components of sets refer to it
 */
record Compound(
    Substance substance, String name, List<String> identifiers, List<String> references) {
  private static final int MAX_IDENTIFIERS = 20;
  private static final Pattern ISOTOPE_OR_ION =
      Pattern.compile(
          "(?i)-d\\d*\\b|-\\d+\\b(?![,-])|\\d[CHNO]\\b|deuter|trit|heavy|\\bions?\\b|radical|atomic$(?<!(?:di|mon)atomic)");

  static Compound of(Element element) {
    List<String> names = texts(element, "sCommonName", "sIUPACName", "sCASName");
    List<String> numbers = texts(element, "nCASRNum", "sStandardInChIKey");
    List<String> inchis = texts(element, "sStandardInChI");
    List<String> formulas = texts(element, "sFormulaMolec");
    List<String> identifiers =
        Stream.of(names, numbers, inchis, formulas, texts(element, "nOrgNum", "nCompIndex"))
            .flatMap(List::stream)
            .toList();
    String name = identifiers.isEmpty() ? "" : identifiers.get(0);
    // A name comes first, as it alone tells parahydrogen from hydrogen.
    Optional<Substance> substance =
        first(names, SubstanceIndex::byName)
            .filter(SubstanceIndex::isSpinIsomer)
            .or(() -> first(numbers, SubstanceIndex::byName))
            .or(() -> first(numbers, number -> Fluids.identified(number).map(Substance::of)))
            .or(() -> first(inchis, SubstanceIndex::byInchi))
            .or(() -> first(names, SubstanceIndex::byName));
    // A structure that matched nothing is another substance's, whatever the formula.
    if (substance.isEmpty()
        && numbers.isEmpty()
        && inchis.isEmpty()
        && names.stream().noneMatch(each -> ISOTOPE_OR_ION.matcher(each).find())) {
      substance =
          first(
              Stream.concat(formulas.stream(), names.stream()).toList(),
              formula ->
                  SubstanceIndex.byFormula(formula)
                      .filter(unused -> SubstanceIndex.hasNoIsomer(formula)));
    }
    return new Compound(
        substance.orElse(new Substance(Substance.key(name), name)),
        name,
        identifiers,
        referencesOf(element));
  }

  /** Returns the numbers by which a compound and the components that are it refer to each other. */
  static List<String> referencesOf(Element element) {
    List<Element> numbers = new ArrayList<>(element.all("nCompIndex"));
    element.all("RegNum").forEach(number -> numbers.addAll(number.children()));
    return numbers.stream()
        .limit(MAX_IDENTIFIERS)
        .map(number -> number.name() + number.text())
        .toList();
  }

  boolean isCalled(String identifier) {
    String key = Substance.key(identifier);
    return identifiers.stream().map(Substance::key).anyMatch(key::equals);
  }

  /** Takes only the compound's own children: a sample's impurities have names too. */
  private static List<String> texts(Element compound, String... tags) {
    List<Element> holders = new ArrayList<>(List.of(compound));
    holders.addAll(compound.all("RegNum"));
    return Arrays.stream(tags)
        .flatMap(tag -> holders.stream().flatMap(holder -> holder.all(tag).stream()))
        .map(Element::text)
        .filter(text -> !text.isEmpty())
        .limit(MAX_IDENTIFIERS)
        .toList();
  }

  private static Optional<Substance> first(
      List<String> identifiers, Function<String, Optional<Substance>> lookUp) {
    return identifiers.stream()
        .flatMap(identifier -> lookUp.apply(identifier).stream())
        .findFirst();
  }
}
