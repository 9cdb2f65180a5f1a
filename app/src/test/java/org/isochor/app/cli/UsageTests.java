package org.isochor.app.cli;

import static org.isochor.app.cli.Run.ARGON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.isochor.app.cli.output.OutputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTests {
  static Set<String> commands() {
    return Commands.all().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExampleAndTheManualHasEveryOption(String command) throws IOException {
    String help = Run.of(command + " --help").exits(0).out();
    assertTrue(help.substring(help.indexOf("Examples:")).contains("isochor " + command), help);
    assertEquals(help, Run.of("help " + command).out());
    String manual = Files.readString(Path.of("../docs/commands.md"));
    for (var option : Commands.all().getSubcommands().get(command).getCommandSpec().options()) {
      assertTrue(manual.contains(option.longestName()), option.longestName());
    }
  }

  @Test
  void overviewAndVersion() {
    Run.of("--help").exits(0).prints(commands().toArray(String[]::new));
    Run.of("").exits(2).says("Name a command", "compare");
    assertTrue(Run.of("--version").exits(0).out().matches("isochor \\d+\\.\\d+\\.\\d+.*\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stat                                              | Did you mean: state?
          state -m peng-robinsn -f argon T=120 p=1e6        | peng-robinson
          state -m peng-robinson -f argn T=120 p=1e6        | Did you mean: argon
          state T=120 p=1e6                                 | Name a fluid
          state -m peng-robinson T=120 p=1e6                | Name a fluid
          state -m goin -f methane --set sigm=1 T=120 p=1e6 | Did you mean: sigma
          state -m goin:prnted -f methane T=120 p=1e6       | Unknown parameter set
          state ARGON T=120 p=1Mpaa                         | MPa?
          state ARGON T=120 p=1K                            | a temperature
          state ARGON T=120                                 | Give two of
          state ARGON T=120 p=1e6 rho=5                     | Given: T, p, rho
          state ARGON T=120 T=130                           | T is given twice
          state ARGON T=-5 p=1e6                            | above 0
          state ARGON T=NaN p=1e6                           | finite
          state ARGON T=120 rho=1e9                         | limit
          state ARGON T=120 p=1,000kPa                      | no thousands separator
          state ARGON T=100:300 p=1e6                       | FROM:TO:STEP
          state ARGON T=100:300:0 p=1e6                     | step cannot be 0
          state ARGON T=120 p=1e6 --fromat csv              | --format
          state ARGON T=120 p=1e6 --format xml              | table, csv, json
          state ARGON T=120 p=1e6 --mass --format json      | always SI
          state ARGON --input absent.csv                    | no such file
          state -m goin -f reduced T=2K rho=0.5             | bare numbers
          saturation ARGON rho=5                            | Unknown variable
          virial ARGON T=300 --order 9                      | from 2 to 5
          curve boil ARGON                                  | boyle
          compare -f argon --data absent.csv                | absent.csv
          compare -f argon --report absent/page.html        | no folder
          reproduce gion                                    | Did you mean: goin
          new-plugin peng-robinson                          | already has the id
          state ARGON --T 120                               | T=VALUE
          state ARGON pom.xml                               | --input
          compare argon                                     | --fluid argon
          check absent.jar                                  | no such file
          plugins --plugins absent                          | absent
          """)
  void badInputExitsWithTwoAndNamesTheCause(String line, String cause) {
    Run run = Run.of(line.replace("ARGON", ARGON)).exits(2).says("error: ", cause);
    assertEquals("", run.out());
    assertFalse(run.err().contains("Exception"), run.err());
  }

  @Test
  void aCalculationWithNoAnswerExitsWithOne() {
    Run.of("saturation" + ARGON + "T=200K").exits(1).says("critical");
    Run.of("critical -m ideal-gas -f argon").exits(1).says("critical point");
    Run same = Run.of("virial -m hole-gas -f argon").exits(1).says("no ideal-gas limit");
    assertEquals(1, (same.out() + same.err()).lines().count());
  }

  @Test
  void closedOutputStopsAnEndlessRange() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    String[] args = ("state" + ARGON + "T=200:900:1e-5 p=1:1e7:1").split(" ", -1);
    assertThrows(
        OutputException.class,
        () -> Cli.run(Run.ENGINE, args, InputStream.nullInputStream(), closed, new StringWriter()));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs bash")
  void bashCompletesCommandsOptionsAndModels(@TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("c.bash"), Run.of("completion").exits(0).out());
    assertEquals("saturation", completed(script, "isochor sat"));
    assertEquals("--spinodals", completed(script, "isochor saturation --spi"));
    assertEquals("soave-redlich-kwong", completed(script, "isochor state -m soave-r"));
    assertEquals("inversion", completed(script, "isochor curve inv"));
  }

  private static String completed(Path script, String line) throws IOException {
    String program =
        """
        source "$1"; COMP_LINE=$2; COMP_WORDS=($2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_isochor 2>/dev/null; echo "${COMPREPLY[@]}"
        """;
    Process bash = new ProcessBuilder("bash", "-c", program, "-", script.toString(), line).start();
    return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }
}
