package org.isochor.app.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a file does not say about itself. */
final class FileLayout {
  @Option(
      names = "--columns",
      paramLabel = "HEADING,..",
      split = ",",
      hideParamSyntax = true,
      order = 11,
      description = "Names the file's columns, as in 'T (K),-,p (bar)'; - skips one.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 12,
      description = "The file's decimal mark, where it is unclear: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 12,
      description =
          "The file's encoding, where it is not UTF: windows-1253, IBM850, Shift_JIS, ...")
  private @Nullable String encoding;

  @Option(
      names = "--compound",
      paramLabel = "NAME",
      order = 12,
      description = "What the file calls the fluid, where that is none of its usual names.")
  private @Nullable String compound;

  @Option(
      names = "--components",
      paramLabel = "NAME,..",
      order = 12,
      description =
          "A mixture's components in the file's order, where it does not say whose x1 is.")
  private @Nullable String components;

  /** Fails if one of the options is given, though there is no file. */
  void requireUnused(String fileOption) {
    if (!columns.isEmpty() || decimal != null || encoding != null || compound != null) {
      throw new InvalidInputException(
          "--columns, --decimal, --encoding and --compound need a file: add " + fileOption);
    }
    if (components != null) {
      throw new InvalidInputException("--components needs a file: add " + fileOption);
    }
  }

  ReadOptions options() {
    ReadOptions options = ReadOptions.DEFAULT;
    if (!columns.isEmpty()) {
      options = options.withColumns(columns.stream().map(FileLayout::heading).toList());
    }
    if (encoding != null) {
      options = options.withEncoding(charset(encoding));
    }
    if (compound != null) {
      options = options.withCompound(compound);
    }
    if (components != null) {
      // The comma of 1,2-dichloroethane parts no names.
      options =
          options.withComponents(List.of(components.split("(?<!(?:^|[,-])\\d),|,(?!\\d)", -1)));
    }
    if (decimal == null) {
      return options;
    }
    return switch (decimal) {
      case ".", "point" -> options.withDecimalMark('.');
      case ",", "comma" -> options.withDecimalMark(',');
      default -> throw new UnknownNameException("decimal mark", decimal, List.of("point", "comma"));
    };
  }

  /** Takes off the quotes that keep a heading with a comma whole. */
  private static String heading(String written) {
    return written.strip().replaceFirst("^\"(.*)\"$", "$1");
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
    } catch (IllegalArgumentException unknown) {
      throw new InvalidInputException(
          "Unknown encoding '"
              + name
              + "'. Give one such as UTF-8, windows-1250, windows-1253, IBM850, MacRoman, Shift_JIS or GBK",
          unknown);
    }
  }
}
