package org.isochor.engine.store.foreign;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The parameter files of one other program, read but not yet converted. */
interface Database {
  /** The fields that describe a fluid whatever the model, in g/mol, K, Pa and m3/mol. */
  String MOLAR_MASS = "Mw";

  String TC = "Tc";
  String PC = "Pc";
  String VC = "Vc";
  String OMEGA = "acentricfactor";
  Set<String> CONSTANTS = Set.of(MOLAR_MASS, TC, PC, VC, OMEGA);

  /** A pair's field that is 1 where no combining rule may make its sites bond. */
  String UNCOMBINED = "uncombined";

  String program();

  /** Returns the models that the files say they are for; empty if they do not say. */
  Set<String> titles();

  List<Species> species();

  /** Returns what holds for a pair, with the program's defaults; empty if nothing is to be set. */
  Optional<Entry> pair(Species first, Species second);

  /** Returns what was passed over in the files as a whole. */
  List<String> notes();
}
