package org.isochor.app.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A PNG file at 600 dpi, at which a figure is as wide as one column of a journal. */
final class PngSurface implements Surface {
  private static final int PIXELS_PER_UNIT = 4;
  private static final long DOTS_PER_METRE = Math.round(600 / 0.0254);

  private final BufferedImage image;
  private final Graphics2D g;

  PngSurface(int width, int height) {
    image =
        new BufferedImage(
            PIXELS_PER_UNIT * width, PIXELS_PER_UNIT * height, BufferedImage.TYPE_INT_RGB);
    g = image.createGraphics();
    g.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Color colour, double width, List<Integer> dashes) {
    float[] lengths = new float[dashes.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = dashes.get(i);
    }
    g.setColor(colour);
    g.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.isEmpty() ? null : lengths,
            0));
    g.draw(shape);
  }

  @Override
  public void write(Text text, Point2D at, Anchor anchor, double angle) {
    Graphics2D pen = (Graphics2D) g.create();
    pen.setColor(Figure.INK);
    pen.translate(at.getX(), at.getY());
    pen.rotate(angle);
    double x =
        anchor == Anchor.START ? 0 : anchor == Anchor.END ? -text.width() : -text.width() / 2;
    for (Run run : text.runs()) {
      pen.setFont(text.font(run));
      pen.drawString(run.text(), (float) x, (float) -text.rise(run));
      x += text.width(run);
    }
    pen.dispose();
  }

  @Override
  public byte[] bytes() {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(content)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, List.of(), resolution(writer)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return content.toByteArray();
  }

  private IIOMetadata resolution(ImageWriter writer) throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(
            new ImageTypeSpecifier(image), writer.getDefaultWriteParam());
    IIOMetadataNode physical = new IIOMetadataNode("pHYs");
    physical.setAttribute("pixelsPerUnitXAxis", Long.toString(DOTS_PER_METRE));
    physical.setAttribute("pixelsPerUnitYAxis", Long.toString(DOTS_PER_METRE));
    physical.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(physical);
    metadata.mergeTree(root.getNodeName(), root);
    return metadata;
  }
}
