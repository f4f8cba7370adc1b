package refal.compiler.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static refal.compiler.source.FileKind.REFAL5_MODULE;
import static refal.compiler.source.FileKind.SIMPLE_MODULE;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import refal.compiler.diag.Diagnostic;
import refal.compiler.diag.Diagnostics;
import refal.compiler.diag.Message;
import refal.compiler.diag.Position;

final class SourcesTest {
  private static final String TEXT = "* Привет\n$ENTRY Go {\n\t= 'мир'\n}\n";

  private final Diagnostics diagnostics = new Diagnostics();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkOutranksTheStatedEncoding(String charset) throws IOException {
    assertEquals(TEXT, read(("\uFEFF" + TEXT).getBytes(charset), "CP866").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeNeedsNoMark(String charset) throws IOException {
    SourceFile file = read(TEXT.getBytes(charset), null);
    assertEquals(TEXT, file.text());
    assertFalse(file.hasLegacyEncoding());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void everyLineEndIsALineFeedAndCtrlZEndsTheFile(String end) throws IOException {
    assertEquals(TEXT, read((TEXT + "\032\n").replace("\n", end).getBytes(UTF_8), null).text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"CP1251", "CP866", "KOI8-R"})
  void aCodePageIsDecodedIfNamedAndItsBytesAreKeptIfNot(String charset) throws IOException {
    byte[] saved = TEXT.getBytes(charset);
    for (String stated : Arrays.asList(charset, null)) {
      SourceFile file = read(saved, stated);
      assertEquals(stated == null, file.hasLegacyEncoding());
      assertEquals(stated != null, file.text().equals(TEXT));
      StringBuilder bytes = new StringBuilder();
      file.text().codePoints().forEach(code -> bytes.append(file.bytesOf(code)));
      assertEquals(new String(saved, ISO_8859_1), bytes.toString());
    }
    assertEquals(List.of(), diagnostics.all());
  }

  @Test
  void bytesThatTheStatedEncodingLacksAreAnError() throws IOException {
    read(TEXT.getBytes(UTF_8), "US-ASCII");
    assertEquals(Message.WRONG_ENCODING, diagnostics.all().get(0).kind());
    assertEquals(new Position("a.ref", 1, 3), diagnostics.all().get(0).position());
  }

  @Test
  void aHugeFileIsRefusedUnread() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("a.ref").toFile(), "rw")) {
      file.setLength((Sources.LIMIT_MIB << 20) + 1);
    }
    sources(null).open(List.of("a.ref"));
    assertEquals(Message.SOURCE_TOO_LARGE, diagnostics.all().get(0).kind());
  }

  @Test
  void oneFileIsOneObjectHoweverItIsNamed() throws IOException {
    Files.createDirectory(folder.resolve("sub dir"));
    Files.writeString(folder.resolve("a.ref"), TEXT);
    Sources sources = sources(null);
    SourceFile file = sources.open(List.of("a.ref")).get(0);
    assertSame(file, sources.find(file, "sub dir\\..\\a", List.of(SIMPLE_MODULE, REFAL5_MODULE)));
  }

  @Test
  void aMissingSourceSuggestsANeighbour() throws IOException {
    Files.writeString(folder.resolve("hello.ref"), TEXT);
    assertTrue(sources(null).open(List.of("hello", "helo.ref")).isEmpty());
    assertEquals(
        List.of(
            "hello: no such file; did you mean hello.ref?",
            "helo.ref: no such file; did you mean hello.ref?"),
        diagnostics.all().stream().map(Diagnostic::text).toList());
  }

  @Test
  void whatWasReadAndWhatWasMissedIsRecorded() throws IOException {
    Files.writeString(folder.resolve("a.ref"), TEXT);
    Files.writeString(folder.resolve("b.REF"), TEXT);
    assumeFalse(Files.exists(folder.resolve("b.ref")), "the file system ignores case");
    Sources sources = sources(null);
    SourceFile main = sources.open(List.of("a.ref")).get(0);
    sources.find(main, "b", List.of(SIMPLE_MODULE, REFAL5_MODULE));
    assertEquals(List.of("a.ref", "b.REF"), names(sources.inputs().read()));
    assertEquals(List.of("b.sref", "b.ref"), names(sources.inputs().missed()));
  }

  @Test
  void aSearchPathHoldsOnlyFolders() throws IOException {
    Files.createDirectory(folder.resolve("library"));
    Files.writeString(folder.resolve("a.ref"), TEXT);
    List<String> path = List.of("library", "libary", "a.ref");
    new Sources(new SourceOptions(folder.toFile(), path, null, null), diagnostics)
        .open(List.of("a.ref"));
    assertEquals(
        List.of(
            "libary is on the search path (-d), but does not exist; did you mean library?",
            "a.ref is on the search path (-d), but is not a folder"),
        diagnostics.all().stream().map(Diagnostic::text).toList());
  }

  private List<String> names(Set<File> files) {
    return files.stream().map(file -> folder.relativize(file.toPath()).toString()).toList();
  }

  private SourceFile read(byte[] bytes, String encoding) throws IOException {
    Files.write(folder.resolve("a.ref"), bytes);
    return sources(encoding).open(List.of("a.ref")).get(0);
  }

  private Sources sources(String encoding) {
    Charset charset = encoding == null ? null : Charset.forName(encoding);
    return new Sources(new SourceOptions(folder.toFile(), List.of(), charset, null), diagnostics);
  }
}
