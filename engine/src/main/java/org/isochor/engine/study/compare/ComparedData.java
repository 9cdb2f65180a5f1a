package org.isochor.engine.study.compare;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.fit.FittedSet;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Selection;

/**
 * What every model of a comparison is scored on.
 *
 * @param sets the data
 * @param fingerprints theirs
 * @param selection the values to score
 * @param byQuantity the same values, apart
 */
record ComparedData(
    List<DataSet> sets,
    Set<String> fingerprints,
    Selection selection,
    Map<Quantity, List<Measurement>> byQuantity) {

  static ComparedData of(List<DataSet> sets, Selection selection) {
    Map<Quantity, List<Measurement>> byQuantity = new LinkedHashMap<>();
    selection.quantities().forEach(q -> byQuantity.put(q, selection.measurements().of(q)));
    Set<String> fingerprints = sets.stream().map(DataSet::fingerprint).collect(Collectors.toSet());
    return new ComparedData(sets, fingerprints, selection, byQuantity);
  }

  Quantity rankedBy() {
    return selection.quantities().get(0);
  }

  List<Measurement> ranked() {
    return Objects.requireNonNull(byQuantity.get(rankedBy()));
  }

  boolean wereFittedBy(BoundSubstance model) {
    return !Collections.disjoint(FittedSet.fingerprints(model), fingerprints);
  }
}
