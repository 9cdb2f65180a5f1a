package org.isochor.engine.data.heading;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.isochor.api.thermo.Phase;

/** One meaning of a name. */
public record Term(Kind kind, Set<Qualifier> marks) {
  public boolean is(Qualifier mark) {
    return marks.contains(mark);
  }

  public Term with(Qualifier mark) {
    Set<Qualifier> more = EnumSet.of(mark);
    more.addAll(marks);
    return new Term(kind, more);
  }

  public Term as(Kind other) {
    return new Term(other, marks);
  }

  public Term withoutSide() {
    Set<Qualifier> fewer = new HashSet<>(marks);
    fewer.removeAll(Set.of(Qualifier.LIQUID, Qualifier.VAPOUR));
    return new Term(kind, fewer);
  }

  public Role role() {
    Phase side = is(Qualifier.LIQUID) ? Phase.LIQUID : is(Qualifier.VAPOUR) ? Phase.VAPOUR : null;
    return new Role(kind, kind.differsByPhase() ? side : null);
  }

  public String siUnit() {
    return is(Qualifier.VOLUME) ? "m3/mol" : kind.siUnit();
  }
}
