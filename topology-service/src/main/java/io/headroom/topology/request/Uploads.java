package io.headroom.topology.request;

import io.headroom.engine.model.RunOptions;
import io.headroom.engine.validation.Nearest;
import io.headroom.formats.WhatIf;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.input.Setting;
import io.headroom.service.http.ApiException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Reads multipart requests, with only so many bytes of them in memory at once. */
@Singleton
public final class Uploads {
  private static final int MEGABYTES_AT_ONCE = 96;

  /** What a route takes besides files and read options. */
  public enum Takes {
    NOTHING_MORE,
    RUN_OPTIONS,
    RUN_OPTIONS_AND_WHAT_IF
  }

  private final Limits limits = Limits.fromEnvironment();
  private final Semaphore room = new Semaphore(MEGABYTES_AT_ONCE);

  /** How to read input that comes with no options, within this service's limits. */
  public ReadOptions defaults() {
    return ReadOptions.DEFAULT.withLimits(limits);
  }

  public <T> T handle(
      @Nullable MultipartFormDataInput form, Takes takes, Function<Upload, T> handler) {
    Map<String, Collection<FormValue>> parts = form == null ? Map.of() : form.getValues();
    try {
      int megabytes = (int) Math.min(MEGABYTES_AT_ONCE, bytesOf(parts) >> 20);
      room.acquireUninterruptibly(megabytes);
      try {
        return handler.apply(read(parts, takes));
      } finally {
        room.release(megabytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Upload read(Map<String, Collection<FormValue>> parts, Takes takes) throws IOException {
    Map<String, String> readFields = new HashMap<>();
    Map<String, String> runFields = new HashMap<>();
    List<InputFile> files = new ArrayList<>();
    List<InputFile> whatIfs = new ArrayList<>();
    List<String> readNames = ReadOptions.SETTINGS.stream().map(Setting::name).toList();
    for (Map.Entry<String, Collection<FormValue>> part : parts.entrySet()) {
      String field = part.getKey();
      Optional<String> readName = spelling(field, readNames);
      Optional<String> runName = spelling(field, OptionChoices.FIELDS);
      if (field.equals("file")) {
        files.addAll(filesOf(field, part.getValue()));
      } else if (spelling(field, List.of("whatIf")).isPresent()
          && takes == Takes.RUN_OPTIONS_AND_WHAT_IF) {
        whatIfs.addAll(filesOf(field, part.getValue()));
      } else if (readName.isPresent()) {
        textOf(field, part.getValue()).ifPresent(text -> readFields.put(readName.get(), text));
      } else if (runName.isPresent() && takes != Takes.NOTHING_MORE) {
        textOf(field, part.getValue()).ifPresent(text -> runFields.put(runName.get(), text));
      } else {
        List<String> known = new ArrayList<>(readNames);
        known.add("file");
        known.addAll(takes == Takes.NOTHING_MORE ? List.of() : OptionChoices.FIELDS);
        throw ApiException.badRequest(
            "this route takes no field '" + field + "'" + Nearest.hint(field, known));
      }
    }
    if (files.isEmpty()) {
      throw ApiException.badRequest("no file was sent: give each as a part named 'file'");
    }
    ReadOptions reading = ReadOptions.of(readFields).withLimits(limits);
    return new Upload(
        files,
        reading,
        new OptionChoices(runFields).over(RunOptions.DEFAULT),
        whatIfs.stream().flatMap(file -> WhatIf.read(file, reading).changes().stream()).toList());
  }

  /**
   * A field may be spelt as its flag is, {@code max-events}, or as JSON has it, {@code maxEvents}.
   */
  private static Optional<String> spelling(String field, List<String> known) {
    String letters = field.replace("-", "");
    return known.stream()
        .filter(name -> name.replace("-", "").equalsIgnoreCase(letters))
        .findFirst();
  }

  private List<InputFile> filesOf(String field, Collection<FormValue> values) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (FormValue value : values) {
      if (!value.isFileItem()) {
        throw ApiException.badRequest("the part '" + field + "' needs a filename");
      }
      try (InputStream in = value.getFileItem().getInputStream()) {
        files.add(
            InputFile.read(Objects.requireNonNullElse(value.getFileName(), field), in, limits));
      }
    }
    return files;
  }

  /** A blank value is a field that was left empty. Only {@code failures} may be repeated. */
  private static Optional<String> textOf(String field, Collection<FormValue> values) {
    if (values.stream().anyMatch(FormValue::isFileItem)
        || (values.size() > 1 && !field.equals("failures"))) {
      throw ApiException.badRequest("the field '" + field + "' takes one value, as text");
    }
    return Optional.of(values.stream().map(FormValue::getValue).collect(Collectors.joining(",")))
        .filter(text -> !text.isBlank());
  }

  private static long bytesOf(Map<String, Collection<FormValue>> parts) throws IOException {
    long bytes = 0;
    for (Collection<FormValue> values : parts.values()) {
      for (FormValue value : values) {
        bytes += value.isFileItem() ? value.getFileItem().getFileSize() : 0;
      }
    }
    return bytes;
  }
}
