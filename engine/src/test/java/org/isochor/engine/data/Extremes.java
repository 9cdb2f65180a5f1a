package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.io.Limits;

/** Reads files at and beyond the limits, in a JVM with a small heap; fails by throwing. */
final class Extremes {
  private static final String HEADING = "T (K),p (MPa),rho (mol/L)\n";
  private static final String ROOT = "<DataReport>";

  private Extremes() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments[0].equals("stream")) {
      stream();
    } else {
      beyondTheLimits();
      atTheLimits();
    }
  }

  private static void stream() {
    InputRows rows =
        DataFiles.inputs(
            "states", repeated("T,p\n", "120.25,1250000\n", 2_000_000), ARGON, ReadOptions.DEFAULT);
    double sum = 0;
    while (rows.hasNext()) {
      sum += rows.next().values()[0];
    }
    assertEquals(120.25 * 2_000_000, sum);
  }

  private static void beyondTheLimits() throws IOException {
    refused("limit of 32 MB", repeated(HEADING, "1,2,3\n", 100_000_000));
    refused("limit of 250000", repeated(HEADING, "1.5,2,3\n", 3_000_000));
    refused("line 2: it is longer than the limit of 20000", repeated(HEADING, "1,", 13_000_000));
    refused("line 1: it is longer than the limit of 20000", repeated("", "x", 30_000_000));
    refused("more cells than the limit of 1000", repeated(HEADING, "1,", 2000));
    refused("nested deeper than the limit of 50", repeated(ROOT, "<a>", 10_000_000));
    refused("longer than the limit of 1000000", repeated(ROOT + "<!--", "x", 30_000_000));
    refused("longer than the limit of 1000000", repeated(ROOT + "<a b='", "x", 30_000_000));
    refused("more elements than the limit", repeated(ROOT + "<Compound>", "<a/>", 7_000_000));
    String names =
        IntStream.range(0, 6000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
    refused("different XML names", repeated(ROOT, names, 1));
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      repeated("<workbook>", "<a/>", 20_000_000).transferTo(zip);
    }
    assertRefused("unpacks to more than the limit of 64 MB", () -> read(bomb.toByteArray()));
  }

  private static void atTheLimits() {
    String heading = "T,u(T),p,u(p),rho,u(rho),Z,u(Z),u_res,s_res,cv,cp,w,B,phase\n";
    String row = "1.2500,0.0100,".repeat(4) + "1.25000000,".repeat(6) + "liquid\n";
    InputStream largest = repeated(heading, row, Limits.MAX_POINTS);
    assertEquals(
        Limits.MAX_POINTS,
        DataFiles.read("data", largest, Fluid.REDUCED, ReadOptions.DEFAULT).points().size());
  }

  private static void refused(String cause, InputStream content) {
    assertRefused(cause, () -> DataFiles.read("data", content, ARGON, ReadOptions.DEFAULT));
  }

  /** Returns a start and then a piece many times over, without holding it all. */
  private static InputStream repeated(String start, String piece, int times) {
    int perBlock = Math.max(1, 10_000 / piece.length());
    byte[] block = piece.repeat(perBlock).getBytes(StandardCharsets.UTF_8);
    List<InputStream> pieces = new ArrayList<>();
    pieces.add(bytes(start + piece.repeat(times % perBlock)));
    for (int i = 0; i < times / perBlock; i++) {
      pieces.add(new ByteArrayInputStream(block));
    }
    return new SequenceInputStream(Collections.enumeration(pieces));
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
