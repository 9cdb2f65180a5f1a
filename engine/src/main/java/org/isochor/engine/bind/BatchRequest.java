package org.isochor.engine.bind;

import java.util.List;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.solve.flash.InputPair;

/** What a batch is given and asked for, as the user named it but in the order of the pair. */
final class BatchRequest {
  final InputPair pair;
  final Variable first;
  final Variable second;
  final List<Variable> wanted;

  BatchRequest(
      Substance substance,
      Variable one,
      Variable other,
      Branch branch,
      List<? extends Variable> wanted) {
    pair =
        new InputPair(Variables.given(one, substance), Variables.given(other, substance), branch);
    first = pair.isSwapped ? other : one;
    second = pair.isSwapped ? one : other;
    this.wanted = List.copyOf(wanted);
    wanted.forEach(variable -> Variables.requireFit(variable, substance));
  }
}
