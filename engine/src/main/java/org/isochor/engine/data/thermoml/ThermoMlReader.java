package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.io.ForeignFormats;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.io.XmlCursor;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedMixture;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.fluids.Fluids;
import org.jspecify.annotations.Nullable;

/** Reads the data of one fluid or one mixture from a ThermoML report. */
public final class ThermoMlReader {
  private static final int MAX_COMPOUNDS = 2000;

  /** What has been read of one substance. */
  private record Found(String name, List<DataPoint> points) {}

  private final XmlCursor xml;
  private final Fluid fluid;
  private final Optional<String> chosen;
  private final WantedSubstance wanted;
  private final List<Compound> compounds = new ArrayList<>();
  private final Map<String, Compound> byReference = new HashMap<>();
  private final Map<String, Found> found = new LinkedHashMap<>();
  private final SkipLog skipped = new SkipLog();
  private final Set<String> otherMixtures = new LinkedHashSet<>();
  private final @Nullable MixtureSets mixtureSets;
  private boolean namesTheFluid;
  private boolean namesTheMixture;
  private boolean hasPureSets;
  private int sets;
  private String doi = "";
  private int points;

  private ThermoMlReader(
      XmlCursor xml, org.isochor.api.model.Substance substance, ReadOptions options) {
    this.xml = xml;
    this.fluid = CompositionColumns.standIn(substance);
    this.mixtureSets =
        substance instanceof Mixture mixture ? new MixtureSets(mixture, skipped) : null;
    this.chosen = options.compound();
    this.wanted = WantedSubstance.ofData(fluid, options);
  }

  public static DataSet read(
      String name, XmlCursor xml, org.isochor.api.model.Substance substance, ReadOptions options) {
    String root = xml.nextAt(1) ? xml.name() : "";
    if (!root.equals("DataReport")) {
      throw new InvalidInputException(ForeignFormats.ofXmlRoot(root));
    }
    if (substance.isReduced()) {
      throw new InvalidInputException("ThermoML holds real substances, but the fluid is reduced");
    }
    return new ThermoMlReader(xml, substance, options).report(name);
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
    Found data = mixtureSets == null ? onlyOne() : ofMixture(mixtureSets);
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read "
            + Messages.count(data.points().size(), "point")
            + " of "
            + Messages.quoted(data.name())
            + " in "
            + Messages.count(sets, "set")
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
    if (mixtureSets != null) {
      notes.addAll(mixtureSets.notes(data.points()));
    }
    notes.addAll(skipped.notes("line"));
    return new DataSet(name, data.points(), notes);
  }

  private Found ofMixture(MixtureSets gathered) {
    List<DataPoint> read = gathered.points();
    if (!read.isEmpty()) {
      return new Found(fluid.name(), read);
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "it has no " + (namesTheMixture ? "usable " : "") + "data of " + fluid.name() + ".");
    sentences.addAll(skipped.notes("line"));
    if (!otherMixtures.isEmpty()) {
      sentences.add(WantedMixture.REMEDY);
    } else if (hasPureSets) {
      sentences.add("To read the data of a pure fluid, name that alone with -f");
    }
    throw new InvalidInputException(String.join(" ", sentences));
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
    if (!otherMixtures.isEmpty()) {
      sentences.add(
          "Its mixtures, which -f A,B reads, are " + Messages.quotedList(otherMixtures) + ".");
    }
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
    List<Compound> components = new ArrayList<>();
    SetDefinitions definitions = new SetDefinitions(fluid, mixtureSets != null);
    Predicate<XmlCursor.Element> reader = null;
    boolean read = false;
    boolean solid = false;
    while (xml.nextAt(3)) {
      if (xml.name().equals("Component") && components.size() < MAX_COMPOUNDS) {
        components.add(compoundOf(xml.element()));
        reader = readerOf(components, definitions);
      } else if (reader != null && xml.name().equals("NumValues")) {
        read |= reader.test(xml.element());
      } else if (reader != null && SetDefinitions.ELEMENTS.contains(xml.name())) {
        definitions.define(xml.element());
      } else if (xml.name().equals("PhaseID")) {
        solid |= SetDefinitions.isSolid(xml.element().text("ePhase"));
      }
    }
    String system =
        Substance.ofSystem(components.stream().map(each -> each.substance().name()).toList())
            .name();
    sets += read ? 1 : 0;
    namesTheMixture |= mixtureSets != null && reader != null;
    if (reader == null && components.size() > 1) {
      String name = Messages.quoted(system) + (solid ? " with a solid, which is never read" : "");
      if (!solid) {
        otherMixtures.add(system);
      }
      skipped.add("set", mixtureSets == null ? "of mixtures" : "of " + name, line);
    } else if (reader == null) {
      hasPureSets = true;
      skipped.add(
          "set",
          mixtureSets == null ? "of other substances" : "of pure " + Messages.quoted(system),
          line);
    }
  }

  /** Returns what reads the values of a set and tells whether it took any; null to skip the set. */
  private @Nullable Predicate<XmlCursor.Element> readerOf(
      List<Compound> components, SetDefinitions definitions) {
    MixtureSets gathered = mixtureSets;
    if (gathered != null) {
      Map<String, Integer> positions = gathered.positions(components);
      return components.size() < 2 || positions.isEmpty()
          ? null
          : values -> gathered.add(definitions, positions, values);
    }
    Compound compound = components.get(0);
    if (components.size() > 1 || !(isTheFluid(compound) || takesAny())) {
      return null;
    }
    ThermoMlSet set = new ThermoMlSet(definitions, skipped);
    return values -> {
      List<DataPoint> read = set.points(values);
      foundOf(compound).points().addAll(read);
      points += read.size();
      Limits.checkPoints(points);
      return !read.isEmpty();
    };
  }

  private Found foundOf(Compound compound) {
    return found.computeIfAbsent(
        compound.substance().id(), id -> new Found(compound.name(), new ArrayList<>()));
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
