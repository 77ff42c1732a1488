package io.headroom.formats.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Tokens from Jackson's streaming parser. Numbers stay as they were typed. */
final class JsonTokens implements Tokens {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          // Keys may be a million demand ids, which must not stay in a shared table.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final Source source;
  private final BoundedReader reader;
  private final JsonParser parser;

  JsonTokens(FileText text) {
    source = text.source();
    reader = text.open();
    try {
      parser = FACTORY.createParser(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Token next() {
    try {
      JsonToken token = parser.nextToken();
      Place place = place(parser.currentTokenLocation());
      reader.progress(place.line());
      if (token == null) {
        return new Token(Kind.END_OF_FILE, "", place);
      }
      return switch (token) {
        case START_OBJECT -> new Token(Kind.START_MAP, "", place);
        case START_ARRAY -> new Token(Kind.START_LIST, "", place);
        case END_OBJECT, END_ARRAY -> new Token(Kind.END, "", place);
        case VALUE_NULL -> new Token(Kind.NULL, "null", place);
        default -> new Token(Kind.TEXT, parser.getText(), place);
      };
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage();
      throw place(e.getLocation() != null ? e.getLocation() : parser.currentLocation())
          .fatal(
              cause.contains("end-of-input")
                  ? "the JSON ends too early; was the file cut short?"
                  : "this is not valid JSON: "
                      + cause.replaceAll("(?s) ?\\([^(]*\\[Source.*|: enable `.*", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Place place(JsonLocation location) {
    return source.at(location.getLineNr(), location.getColumnNr());
  }
}
