package io.headroom.formats.xml;

import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks an XML document once, element by element. Entities and external files are never read. */
public final class Xml {
  private static final int LONGEST_TEXT = 100_000;
  private static final int PROLOGUE = 4096;
  private static final Pattern DECLARATIONS = Pattern.compile("<!DOCTYPE[^>\\[]*+(?!>)");

  private final Source source;
  private final BoundedReader reader;
  private final XMLStreamReader parser;
  private int linesSkipped;
  private int depth;

  /** Opens the document and moves to its root element. */
  public Xml(Source source, BoundedReader text) {
    this.source = source;
    reader = text;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      parser = factory.createXMLStreamReader(fromFirstTag(text));
    } catch (XMLStreamException | IOException e) {
      throw source.at(1, 0).fatal("this is not valid XML: " + causeOf(e));
    }
    while (depth == 0) {
      next();
    }
  }

  /** The name, without a prefix, of the element just entered. */
  public String name() {
    return parser.getLocalName();
  }

  /** An attribute of the element just entered, whatever its prefix. */
  public @Nullable String attribute(String name) {
    return parser.getAttributeValue(null, name);
  }

  public Place place() {
    return source.at(parser.getLocation().getLineNumber() + linesSkipped, 0);
  }

  /** Calls back with the name of each child. What the callback leaves unread of it is skipped. */
  public void eachChild(Consumer<String> child) {
    int inside = depth;
    while (nextChild(inside)) {
      child.accept(name());
    }
  }

  /** Enters the next child of the element that is open at this depth; false when that one ends. */
  public boolean nextChild(int inside) {
    while (depth >= inside) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == inside + 1) {
        return true;
      }
    }
    return false;
  }

  /** How many elements are open. */
  public int depth() {
    return depth;
  }

  /** Reads the element just entered to its end, and gives its own text. */
  public String text() {
    return text(null);
  }

  /** The same, with the text of descendants of this name. */
  public String text(@Nullable String descendant) {
    StringBuilder text = new StringBuilder();
    int inside = depth;
    int wanted = inside;
    while (depth >= inside) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT && name().equals(descendant)) {
        wanted = depth;
      } else if (event == XMLStreamConstants.END_ELEMENT && depth < wanted) {
        wanted = inside;
      } else if (depth == wanted && (parser.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(parser.getText());
      }
      if (text.length() > LONGEST_TEXT) {
        throw place().tooLarge("a value is longer than " + LONGEST_TEXT + " characters");
      }
    }
    return text.toString();
  }

  /** Checks that the document ends properly. */
  public void finish() {
    while (parser.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      next();
    }
  }

  private int next() {
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException | MissingResourceException e) {
      // The latter is how the JDK's parser fails on some characters in a DOCTYPE.
      throw place().fatal("this is not valid XML: " + causeOf(e));
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      Place place = place();
      place.checkLimit(Limit.NESTING, ++depth);
      reader.progress(place.line());
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.CHARACTERS) {
      reader.progress(place().line());
    }
    return event;
  }

  /** XML allows nothing before its declaration, but editors leave blank lines there. */
  private Reader fromFirstTag(Reader text) throws IOException {
    BufferedReader rest = new BufferedReader(text);
    char[] buffer = new char[PROLOGUE];
    rest.mark(PROLOGUE);
    String start = new String(buffer, 0, Math.max(0, rest.read(buffer)));
    rest.reset();
    int firstTag = Math.max(0, start.indexOf('<'));
    linesSkipped = (int) start.substring(0, firstTag).chars().filter(c -> c == '\n').count();
    if (DECLARATIONS.matcher(start).find()) {
      throw source
          .whole()
          .fatal("XML entities are not read; write their values out, and remove the DOCTYPE");
    }
    if (rest.skip(firstTag) < firstTag) {
      throw new IOException("it has no tags");
    }
    return rest;
  }

  private static String causeOf(Exception e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
    boolean cut =
        message.contains("must start and end within") || message.contains("Premature end");
    return cut ? "it ends too early; was the file cut short?" : message;
  }
}
