package org.isochor.api.thermo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.unit.Unit;
import org.junit.jupiter.api.Test;

class NamesTests {

  @Test
  void eachKeyNamesOnePropertyInAnSiUnit() {
    for (Property property : Property.values()) {
      assertEquals(property, Property.ofKey(property.key()));
      Unit unit = Unit.parse(property.unit());
      assertEquals(unit, unit.si());
    }
    assertThrows(UnknownNameException.class, () -> Property.ofKey("rh0"));
  }

  @Test
  void aQuantityAndAPropertyOfOneKeyAreTheSameThing() {
    for (Quantity quantity : Quantity.values()) {
      assertEquals(quantity, Quantity.ofKey(quantity.key()));
      for (Property property : Property.values()) {
        if (property.key().equals(quantity.key())) {
          assertEquals(property.name(), quantity.name());
          assertEquals(Unit.parse(property.unit()), Unit.parse(quantity.unit()));
        }
      }
    }
  }

  @Test
  void aDerivativeIsByOneParameterAtMost() {
    Derivative byA = Derivative.of(1, 2).by("a");
    assertEquals(new Derivative(1, 2, Optional.of("a")), byA);
    assertThrows(InvalidInputException.class, () -> byA.by("b"));
    assertThrows(OutOfDomainException.class, () -> Derivative.of(-1, 0));
  }
}
