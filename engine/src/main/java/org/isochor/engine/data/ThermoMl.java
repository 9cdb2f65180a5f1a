package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;

/** Reads the pure-fluid data of one substance from a ThermoML report. */
final class ThermoMl {
  private static final int MOST_COMPOUNDS = 2000;
  private static final int MOST_IDENTIFIERS = 20;
  private static final List<String> IDENTIFIERS =
      List.of("sCommonName", "sIUPACName", "sCASName", "nCASRNum", "sStandardInChIKey");

  /** A substance of the report, and what has been read of it. */
  private record Compound(
      String name, boolean isTheFluid, List<DataPoint> points, List<Integer> sets) {}

  private final Xml xml;
  private final Fluid fluid;
  private final boolean bundled;
  private final Map<String, Compound> compounds = new LinkedHashMap<>();
  private final Skipped skipped = new Skipped();
  private String doi = "";
  private int compoundsRead;
  private int points;

  private ThermoMl(Xml xml, Fluid fluid) {
    this.xml = xml;
    this.fluid = fluid;
    this.bundled = Fluids.identified(fluid.name()).isPresent();
  }

  static DataSet read(String name, Xml xml, Fluid fluid) {
    if (!xml.nextAt(1) || !xml.name().equals("DataReport")) {
      throw new InvalidInputException(
          "it is XML or HTML, but not ThermoML, whose root is DataReport. Save its table as text");
    }
    if (fluid.isReduced()) {
      throw new InvalidInputException("ThermoML holds real substances, but the fluid is reduced");
    }
    return new ThermoMl(xml, fluid).report(name);
  }

  private DataSet report(String name) {
    while (xml.nextAt(2)) {
      switch (xml.name()) {
        case "Citation" -> doi = xml.element().text("sDOI");
        case "Compound" -> addCompound(xml.element());
        case "PureOrMixtureData" -> readSet();
        case "ReactionData" -> skipped.add("set", "of reactions", xml.line());
        default -> {}
      }
    }
    if (xml.nextElement()) {
      throw new InvalidInputException("it holds more than one report");
    }
    Compound chosen = chosen();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read "
            + Wording.count(chosen.points().size(), "point")
            + " of "
            + Wording.quoted(chosen.name())
            + " in "
            + Wording.count(chosen.sets().size(), "set")
            + " of ThermoML"
            + (doi.isEmpty() ? "." : ", DOI " + Wording.quoted(doi) + "."));
    Map<Quantity, Integer> counts = new EnumMap<>(Quantity.class);
    chosen
        .points()
        .forEach(point -> point.quantities().forEach(q -> counts.merge(q, 1, Integer::sum)));
    notes.add(
        "Took "
            + Wording.list(
                counts.entrySet().stream()
                    .map(e -> e.getKey().key() + " (" + e.getValue() + ")")
                    .toList())
            + ".");
    notes.addAll(skipped.notes("line"));
    return new DataSet(name, chosen.points(), notes);
  }

  /** A fluid that the user defined takes the compound of its name, or else the only one. */
  private Compound chosen() {
    List<Compound> filled =
        compounds.values().stream().distinct().filter(c -> !c.points().isEmpty()).toList();
    if (filled.size() == 1) {
      return filled.get(0);
    }
    List<String> names = compounds.values().stream().map(Compound::name).distinct().toList();
    if (!filled.isEmpty()) {
      throw new InvalidInputException(
          "it has data of several substances: "
              + Wording.quotedList(filled.stream().map(Compound::name).toList())
              + ". Give the fluid that you define the name of one, with name=");
    }
    String cause =
        !bundled || isNamed()
            ? "it has no usable data of pure " + fluid.name() + "."
            : "it has no data of " + fluid.name() + ", only of " + Wording.quotedList(names) + ".";
    throw new InvalidInputException(
        names.isEmpty()
            ? "it names no compound"
            : String.join(
                " ", Stream.concat(Stream.of(cause), skipped.notes("line").stream()).toList()));
  }

  private boolean isNamed() {
    return compounds.values().stream().anyMatch(Compound::isTheFluid);
  }

  private void addCompound(Xml.Element element) {
    if (++compoundsRead > MOST_COMPOUNDS) {
      throw new InvalidInputException("it has more compounds than the limit of " + MOST_COMPOUNDS);
    }
    // Only its own children: a sample's impurities have names too.
    List<String> names = new ArrayList<>();
    for (String identifier : IDENTIFIERS) {
      element.all(identifier).forEach(child -> names.add(child.text()));
      element
          .all("RegNum")
          .forEach(number -> number.all(identifier).forEach(c -> names.add(c.text())));
    }
    boolean isTheFluid =
        names.stream().limit(MOST_IDENTIFIERS).anyMatch(name -> Fluids.isNameOf(fluid, name));
    String name = names.isEmpty() ? element.text("sFormulaMolec") : names.get(0);
    Compound compound =
        compounds.values().stream()
            .filter(earlier -> isTheFluid && earlier.isTheFluid())
            .findFirst()
            .orElse(new Compound(name, isTheFluid, new ArrayList<>(), new ArrayList<>()));
    references(element).forEach(reference -> compounds.put(reference, compound));
  }

  /** Returns the numbers by which a compound and the components that are it refer to each other. */
  private static List<String> references(Xml.Element element) {
    List<Xml.Element> numbers = new ArrayList<>(element.all("nCompIndex"));
    element.all("RegNum").forEach(number -> numbers.addAll(number.children()));
    return numbers.stream()
        .limit(MOST_IDENTIFIERS)
        .map(number -> number.name() + number.text())
        .toList();
  }

  private void readSet() {
    int line = xml.line();
    int components = 0;
    Compound compound = null;
    boolean wanted = false;
    ThermoMlSet set = new ThermoMlSet(fluid, skipped);
    int before = points;
    while (xml.nextAt(3)) {
      if (xml.name().equals("Component")) {
        components++;
        compound = compoundOf(xml.element());
        wanted = components == 1 && (compound.isTheFluid() || (!bundled && !isNamed()));
      } else if (wanted && compound != null && xml.name().equals("NumValues")) {
        List<DataPoint> read = set.points(xml.element());
        compound.points().addAll(read);
        points += read.size();
        Limits.checkPoints(points);
      } else if (wanted && ThermoMlSet.DEFINITIONS.contains(xml.name())) {
        set.define(xml.element());
      }
    }
    if (!wanted) {
      skipped.add("set", components > 1 ? "of mixtures" : "of other substances", line);
    } else if (compound != null && points > before) {
      compound.sets().add(line);
    }
  }

  private Compound compoundOf(Xml.Element component) {
    for (String reference : references(component)) {
      Compound compound = compounds.get(reference);
      if (compound != null) {
        return compound;
      }
    }
    throw new InvalidInputException(
        "line " + component.line() + ": the component is none of the report's compounds");
  }
}
