package org.isochor.engine.data;

/** Writes small ThermoML reports, of argon (1) and neon (2). */
final class Reports {
  static final String DENSITY = "Mass density, kg/m3";

  private Reports() {}

  static String report(String... sets) {
    return """
        <?xml version="1.0"?>
        <DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
        <Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>argon</sCommonName></Compound>
        <Compound><RegNum><nOrgNum>2</nOrgNum><nCASRNum>7440019</nCASRNum></RegNum>
          <sCommonName>element ten</sCommonName></Compound>
        """
        + String.join("\n", sets)
        + "</DataReport>";
  }

  /**
   * A set of one value, at 100 K and a constraint of 2000 kPa, with an expanded uncertainty of 1.
   */
  static String set(String components, String property, double value, String... phases) {
    StringBuilder set = new StringBuilder("<PureOrMixtureData>");
    for (String number : components.split(" ", -1)) {
      set.append("<Component><RegNum><nOrgNum>" + number + "</nOrgNum></RegNum></Component>");
    }
    set.append(
        """
        <Property><nPropNumber>1</nPropNumber><Property-MethodID><ePropName>%s</ePropName></Property-MethodID>
          <PropPhaseID><ePropPhase>%s</ePropPhase></PropPhaseID><ePresentation>Direct value, X</ePresentation>
          <PropUncertainty><nUncertAssessNum>1</nUncertAssessNum><nCoverageFactor>4</nCoverageFactor></PropUncertainty>
        </Property>
        """
            .formatted(property, phases[0]));
    for (String phase : phases) {
      set.append("<PhaseID><ePhase>" + phase + "</ePhase></PhaseID>");
    }
    return set
        + """
        <Constraint><ConstraintID><ConstraintType><ePressure>Pressure, kPa</ePressure></ConstraintType>
          </ConstraintID><nConstraintValue>2000</nConstraintValue></Constraint>
        <Variable><nVarNumber>1</nVarNumber><VariableID><VariableType>
          <eTemperature>Temperature, K</eTemperature></VariableType></VariableID></Variable>
        <NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>100</nVarValue></VariableValue>
          <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>%s</nPropValue><PropUncertainty>
          <nUncertAssessNum>1</nUncertAssessNum><nExpandUncertValue>1</nExpandUncertValue></PropUncertainty>
          </PropertyValue></NumValues></PureOrMixtureData>
        """
            .formatted(value);
  }
}
