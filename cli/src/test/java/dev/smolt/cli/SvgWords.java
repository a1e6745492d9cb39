package dev.smolt.cli;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The words of a saved figure, and where their ink lies on its page. */
record SvgWords(Rectangle2D page, List<Word> words) {
  record Word(String text, Rectangle2D ink) {}

  static SvgWords read(Path file) throws Exception {
    Element svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    double[] box = numbers(svg.getAttribute("viewBox"));
    NodeList texts = svg.getElementsByTagName("text");
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < texts.getLength(); i++) {
      Element text = (Element) texts.item(i);
      words.add(new Word(text.getTextContent(), ink(text)));
    }
    return new SvgWords(new Rectangle2D.Double(box[0], box[1], box[2], box[3]), words);
  }

  List<String> texts() {
    return words.stream().map(Word::text).toList();
  }

  List<String> cutOff() {
    return words.stream().filter(word -> !page.contains(word.ink())).map(Word::text).toList();
  }

  List<String> overprinted() {
    return words.stream()
        .filter(
            one -> words.stream().filter(other -> other.ink().intersects(one.ink())).count() > 1)
        .map(Word::text)
        .toList();
  }

  private static Rectangle2D ink(Element text) {
    Font font =
        new Font(
            inherited(text, "font-family").split(",", -1)[0],
            inherited(text, "font-weight").equals("bold") ? Font.BOLD : Font.PLAIN,
            (int) numbers(inherited(text, "font-size"))[0]);
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            numbers(text.getAttribute("x"))[0], numbers(text.getAttribute("y"))[0]);
    for (Node node = text; node instanceof Element element; node = node.getParentNode()) {
      place.preConcatenate(transform(element.getAttribute("transform")));
    }
    return place
        .createTransformedShape(
            font.createGlyphVector(new FontRenderContext(null, true, true), text.getTextContent())
                .getVisualBounds())
        .getBounds2D();
  }

  private static AffineTransform transform(String attribute) {
    AffineTransform all = new AffineTransform();
    for (String step : attribute.split("\\) *", -1)) {
      double[] n = numbers(step);
      switch (step.replaceFirst("\\(.*", "")) {
        case "matrix" -> all.concatenate(new AffineTransform(n));
        case "translate" -> all.translate(n[0], n[1]);
        case "scale" -> all.scale(n[0], n[1]);
        case "" -> {}
        default -> throw new AssertionError("unknown transform " + attribute);
      }
    }
    return all;
  }

  private static String inherited(Element element, String attribute) {
    return element.hasAttribute(attribute) || !(element.getParentNode() instanceof Element parent)
        ? element.getAttribute(attribute)
        : inherited(parent, attribute);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split("[^-0-9.]+"))
        .filter(part -> !part.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
