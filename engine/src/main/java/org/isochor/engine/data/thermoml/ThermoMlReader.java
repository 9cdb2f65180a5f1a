package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.io.ForeignFormats;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.io.XmlCursor;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.fluids.Fluids;

/** Reads the pure-fluid data of one substance from a ThermoML report. */
public final class ThermoMlReader {
  private static final int MAX_COMPOUNDS = 2000;

  /** What has been read of one substance. */
  private record Found(String name, List<DataPoint> points, List<Integer> sets) {}

  private final XmlCursor xml;
  private final Fluid fluid;
  private final Optional<String> chosen;
  private final WantedSubstance wanted;
  private final List<Compound> compounds = new ArrayList<>();
  private final Map<String, Compound> byReference = new HashMap<>();
  private final Map<String, Found> found = new LinkedHashMap<>();
  private final SkipLog skipped = new SkipLog();
  private boolean namesTheFluid;
  private String doi = "";
  private int points;

  private ThermoMlReader(XmlCursor xml, Fluid fluid, ReadOptions options) {
    this.xml = xml;
    this.fluid = fluid;
    this.chosen = options.compound();
    this.wanted = WantedSubstance.ofData(fluid, options);
  }

  public static DataSet read(String name, XmlCursor xml, Fluid fluid, ReadOptions options) {
    String root = xml.nextAt(1) ? xml.name() : "";
    if (!root.equals("DataReport")) {
      throw new InvalidInputException(ForeignFormats.ofXmlRoot(root));
    }
    if (fluid.isReduced()) {
      throw new InvalidInputException("ThermoML holds real substances, but the fluid is reduced");
    }
    return new ThermoMlReader(xml, fluid, options).report(name);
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
    Found data = onlyOne();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read "
            + Messages.count(data.points().size(), "point")
            + " of "
            + Messages.quoted(data.name())
            + " in "
            + Messages.count(data.sets().size(), "set")
            + " of ThermoML"
            + (doi.isEmpty() ? "." : ", DOI " + Messages.quoted(doi) + "."));
    Map<Quantity, Integer> counts = new EnumMap<>(Quantity.class);
    data.points()
        .forEach(point -> point.quantities().forEach(q -> counts.merge(q, 1, Integer::sum)));
    notes.add(
        "Took "
            + Messages.list(
                counts.entrySet().stream()
                    .map(e -> e.getKey().key() + " (" + e.getValue() + ")")
                    .toList())
            + ".");
    notes.addAll(skipped.notes("line"));
    return new DataSet(name, data.points(), notes);
  }

  private Found onlyOne() {
    List<Found> filled = found.values().stream().filter(each -> !each.points().isEmpty()).toList();
    if (filled.size() == 1) {
      return filled.get(0);
    }
    if (!filled.isEmpty()) {
      throw new InvalidInputException(
          "it has data of several substances: "
              + Messages.quotedList(filled.stream().map(Found::name).toList())
              + ". Choose one with --compound");
    }
    if (compounds.isEmpty()) {
      throw new InvalidInputException("it names no compound");
    }
    String names = Messages.quotedList(compounds.stream().map(Compound::name).distinct().toList());
    List<String> sentences = new ArrayList<>();
    sentences.add(
        namesTheFluid || takesAny()
            ? "it has no usable data of pure " + wanted.name() + "."
            : "it has no data of "
                + wanted.name()
                + ", only of "
                + names
                + ". If one of these is the fluid meant, choose it with --compound NAME.");
    sentences.addAll(skipped.notes("line"));
    throw new InvalidInputException(String.join(" ", sentences));
  }

  /** A fluid that the user defined takes the compound of its name, or else the only one. */
  private boolean takesAny() {
    return !namesTheFluid && chosen.isEmpty() && Fluids.identified(fluid.name()).isEmpty();
  }

  private boolean isTheFluid(Compound compound) {
    return wanted.is(compound.substance()) || compound.isCalled(chosen.orElse(fluid.name()));
  }

  private void addCompound(XmlCursor.Element element) {
    if (compounds.size() == MAX_COMPOUNDS) {
      throw new InvalidInputException("it has more compounds than the limit of " + MAX_COMPOUNDS);
    }
    Compound compound = Compound.of(element);
    compounds.add(compound);
    namesTheFluid |= isTheFluid(compound);
    compound.references().forEach(reference -> byReference.put(reference, compound));
  }

  private void readSet() {
    int line = xml.line();
    int components = 0;
    Found target = null;
    ThermoMlSet set = new ThermoMlSet(fluid, skipped);
    int before = points;
    while (xml.nextAt(3)) {
      if (xml.name().equals("Component")) {
        Compound compound = compoundOf(xml.element());
        target =
            ++components == 1 && (isTheFluid(compound) || takesAny()) ? foundOf(compound) : null;
      } else if (target != null && xml.name().equals("NumValues")) {
        List<DataPoint> read = set.points(xml.element());
        target.points().addAll(read);
        points += read.size();
        Limits.checkPoints(points);
      } else if (target != null && ThermoMlSet.DEFINITIONS.contains(xml.name())) {
        set.define(xml.element());
      }
    }
    if (target == null) {
      skipped.add("set", components > 1 ? "of mixtures" : "of other substances", line);
    } else if (points > before) {
      target.sets().add(line);
    }
  }

  private Found foundOf(Compound compound) {
    return found.computeIfAbsent(
        compound.substance().id(),
        id -> new Found(compound.name(), new ArrayList<>(), new ArrayList<>()));
  }

  private Compound compoundOf(XmlCursor.Element component) {
    for (String reference : Compound.referencesOf(component)) {
      Compound compound = byReference.get(reference);
      if (compound != null) {
        return compound;
      }
    }
    throw new InvalidInputException(
        "line " + component.line() + ": the component is none of the report's compounds");
  }
}
