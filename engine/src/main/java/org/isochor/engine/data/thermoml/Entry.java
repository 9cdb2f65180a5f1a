package org.isochor.engine.data.thermoml;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.XmlCursor.Element;
import org.jspecify.annotations.Nullable;

/**
 * One number of a set in ThermoML.
 *
 * @param holder the element that has the number and its uncertainty
 * @param tag the name of the number's own element
 */
record Entry(Definition definition, Element holder, String tag) {
  /**
   * A property, variable or constraint.
   *
   * @param column how it is converted; null if it is no quantity that is read
   */
  record Definition(Element element, String name, @Nullable Column column) {}

  record Value(double value, double uncertainty) {}

  String name() {
    return definition.name();
  }

  @Nullable Kind kind() {
    Column column = definition.column();
    return column == null ? null : column.kind();
  }

  int line() {
    return holder.line();
  }

  String phase() {
    return Stream.of("ePropPhase", "eVarPhase", "eConstraintPhase")
        .map(definition.element()::text)
        .collect(Collectors.joining());
  }

  /** Returns the basis, if it is a component's fraction. */
  Optional<Basis> basis() {
    return Optional.ofNullable(
        switch (name()) {
          case "Mole fraction" -> Basis.MOLE;
          case "Mass fraction" -> Basis.MASS;
          default -> null;
        });
  }

  /** Returns the references to the compound whose fraction it is. */
  List<String> references() {
    return Stream.of("Property-MethodID", "VariableID", "ConstraintID")
        .flatMap(id -> definition.element().all(id).stream())
        .flatMap(id -> Compound.referencesOf(id).stream())
        .toList();
  }

  /** Returns the number and its standard uncertainty, in the file's unit. */
  Value written() {
    return new Value(
        Elements.number(holder, tag), Uncertainties.standard(holder, definition.element()));
  }

  /** Converts a quantity to SI units, with a mixture's molar mass; NaN stands for the fluid's. */
  Value read(double molarMass) {
    return toSi(Objects.requireNonNull(definition.column()), written(), molarMass, line());
  }

  static Value toSi(Column column, Value written, double molarMass, int line) {
    double value = column.toSi(written.value(), molarMass);
    try {
      column.kind().check(value);
    } catch (InvalidInputException e) {
      throw Messages.at("line", line, e);
    }
    return new Value(value, column.uncertaintyToSi(written.uncertainty(), null, value, molarMass));
  }
}
