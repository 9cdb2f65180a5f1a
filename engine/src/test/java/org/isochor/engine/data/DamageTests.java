package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.columns;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.isochor.engine.Damage;
import org.isochor.engine.fluids.Fluids;

/** Whatever the damage, a parser gives finite values or says in one line what is wrong. */
class DamageTests {
  private static final List<String> OF_TEXT =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "(",
          ")",
          "[",
          "/",
          "#",
          "-",
          "±",
          "%",
          "*",
          "0",
          ".",
          "e999",
          "1e-320",
          "\0",
          "\u001b[2J",
          "sat",
          "_l",
          "u(",
          "undefined",
          "vapor",
          "k=2",
          "°",
          "10³",
          "N2",
          "Mean",
          "Liquid",
          "bar",
          "  ",
          "T = 3 K\n");
  private static final List<String> OF_XML =
      List.of(
          "<",
          ">",
          "</",
          "/>",
          "&",
          "&#0;",
          "'",
          "<!--",
          "<![CDATA[",
          "<?",
          "<!DOCTYPE a [",
          ":",
          "-",
          "0",
          "e999",
          "ZZ",
          "Gas",
          ", ");
  private static final List<String> TABLES =
      List.of(
          "Title\nT (K),p (MPa),rho (kg/m3),u(rho) (%),phase,note\n100.5,1.25(3),\"1,316.2\",0.1,liquid,\"a\nb\"\n300,10,167.6,0.2,gas,",
          "t;p;v;fluid\n°C;bar;L/mol;\n-170,5;12,5;0,03 ± 0,001;Ar\n25;1.000,5;0,2;neon",
          "# T/K  p_sat/Pa  rho_l (mol/L) rho_v (mol/L) h_l/J/mol h_v/J/mol\n100 3e5 33 0.4 -4 2\n150 4.7D6 17 10 - -",
          "T (K)\tp (MPa)\tDensity (mol/l)\tSound Spd. (m/s)\tSurf. Tension (N/m)\tPhase\n100\t0.3\t33\t750\t0.01\tliquid\n100\t0.3\t0.4\t180\tvapor",
          "Argon\n# T(K) p(MPa) Z\n300 1 0.9\n\nNitrogen, run 2\n# p(bar) T(K) Z\n10 320 0.9 # mean",
          ",,Liquid,,Vapor\nT,p,rho (Ref. 3),h,rho\nK,MPa,mol/L,J/mol,mol/L\n100,0.3,33,-4,0.4\nMean,0.3,33,-4,0.4",
          "            Liquid   Vapor\nT    p      Density  Density\nK    MPa    mol/L    mol/L\n100  0.3    33       0.4",
          "T (K),p (bar),liquid density (g/ml)\n90,1,1.3\n90,50,1.4");

  private static String damagedTable(long seed) {
    return Damage.inflict(TABLES.get(Math.floorMod(seed, TABLES.size())), seed, OF_TEXT);
  }

  @Property(tries = 800, seed = "1")
  void text(@ForAll long seed) {
    expectClear(() -> assertFalse(read(damagedTable(seed)).points().isEmpty()));
  }

  @Property(tries = 200, seed = "2")
  void namedColumns(@ForAll long seed) {
    String names = Damage.inflict("T (K),-,rho (kg/m3),u(rho) (%),phase,-", seed, OF_TEXT);
    expectClear(() -> read(TABLES.get(0), ARGON, columns(names)));
    expectClear(() -> read(damagedTable(seed), ARGON, columns("T (K),-,B (L/mol),-")));
  }

  @Property(tries = 300, seed = "3")
  void inputs(@ForAll long seed) {
    byte[] bytes = damagedTable(seed).getBytes(StandardCharsets.UTF_8);
    expectClear(
        () ->
            DataFiles.inputs("states", new ByteArrayInputStream(bytes), ARGON, ReadOptions.DEFAULT)
                .forEachRemaining(
                    row ->
                        expectClear(
                            () ->
                                assertTrue(
                                    Arrays.stream(row.values()).allMatch(Double::isFinite)))));
  }

  @Property(tries = 500, seed = "4")
  void thermoMl(@ForAll long seed) {
    String report = Reports.report(Reports.set("1", "Molar volume, m3/mol", 3e-5, "Liquid"));
    expectClear(() -> read(Damage.inflict(report, seed, OF_XML)));
  }

  @Property(tries = 150, seed = "5")
  void workbooks(@ForAll long seed) {
    Xlsx book =
        new Xlsx()
            .sheet("A", List.of("T (K)", "Z"), List.of(100.5, "<c r='B2' s='0'><v>1</v></c>"));
    Map<String, String> parts = book.parts();
    String part = List.copyOf(parts.keySet()).get(Math.floorMod(seed, parts.size()));
    parts.put(part, Damage.inflict(parts.get(part), seed, OF_XML));
    expectClear(() -> read(Xlsx.zip(parts)));
    byte[] bytes = book.bytes();
    Random random = new Random(seed);
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    expectClear(() -> read(bytes));
  }

  @Property(tries = 500, seed = "6")
  void units(@ForAll long seed) {
    String text = Damage.inflict("1.5e2 bar·L^2 K^(1/2)/(lb-mol² 10^-3)", seed, OF_TEXT);
    expectTyped(
        () -> assertTrue(Double.isFinite(Unit.read(text, Unit.parse("Pa m6 K0.5/kg2"), 0.04))));
    expectTyped(() -> Unit.parse(text.substring(Math.min(6, text.length()))).si());
  }

  @Property(tries = 500, seed = "7")
  void fluidDefinitions(@ForAll long seed) {
    String text =
        Damage.inflict(
            "Tc=150K,pc=4.8MPa,omega=0.1,M=40g/mol,Zc=0.3,cp0=1kJ/(kg K),name=x", seed, OF_TEXT);
    expectTyped(() -> assertTrue(Fluids.find(text).molarMass() > 0));
  }

  /** Text from a file must not steer the terminal either. */
  private static void expectClear(Runnable reading) {
    String message = expectTyped(reading);
    assertTrue(message.chars().noneMatch(Character::isISOControl), message);
  }

  private static String expectTyped(Runnable reading) {
    try {
      reading.run();
      return "";
    } catch (InvalidInputException refusal) {
      String message = refusal.getMessage();
      assertTrue(message.length() > 10 && message.length() < 1000, message);
      assertFalse(message.contains("Exception") || message.contains("null"), message);
      return message;
    }
  }
}
