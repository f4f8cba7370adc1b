package refal.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DiagnosticsTest {
  @TempDir Path folder;

  @Test
  void theyFollowTheUnsavedTextInUtf16AndCrlf() throws IOException {
    try (Editor editor = Editor.with(folder, "a.ref", "")) {
      String text = "\uFEFF$ENTRY Go { = '😀' <Prot>\r\n  '😀😀' e.X }\r\n";
      assertEquals(
          List.of("UNDEFINED_FUNCTION Prot", "UNBOUND_VARIABLE e.X"), editor.open("a.ref", text));
      assertEquals(List.of("UNDEFINED_FUNCTION Prot"), editor.replace("a.ref", "e.X", "\r\n1"));
      assertEquals(List.of(), editor.replace("a.ref", "Prot", "Prout"));
    }
  }

  @Test
  void anEditedInterfaceShowsInTheClosedFilesThatUseIt() throws IOException {
    try (Editor editor =
        Editor.with(
            folder,
            "app/main.rf",
            "$use Twice;\nMain = <Twice 1>;\n",
            "lib/Twice.rfi",
            "$func Twice s = e;\n",
            "lib/Twice.rf",
            "Twice s.X = s.X s.X;\n")) {
      assertEquals(List.of(), editor.open("lib/Twice.rfi"));
      editor.replace("lib/Twice.rfi", "s = e", "s s = e");
      assertEquals(List.of("ARGUMENT_FORMAT <Twice 1>"), editor.diagnostics("app/main.rf"));
      assertEquals(List.of("PATTERN_FORMAT s.X"), editor.diagnostics("lib/Twice.rf"));
      editor.tell("textDocument/didClose", editor.at("lib/Twice.rfi", "|$func"));
      assertEquals(List.of(), editor.diagnostics("app/main.rf"));
    }
  }

  @Test
  void aLostEntryShowsInAModuleThatNamesNoFile() throws IOException {
    try (Editor editor =
        Editor.with(
            folder,
            "main.ref",
            "$EXTERN Helper;\n$ENTRY Go { = <Helper> }\n",
            "other.ref",
            "$ENTRY Go { = <Helper> }\n$ENTRY Helper { = }\n",
            "util.ref",
            "$ENTRY Helper { = }\n")) {
      editor.open("util.ref");
      assertEquals(List.of("UNUSED_FUNCTION Helper"), editor.replace("util.ref", "$ENTRY ", ""));
      assertEquals(List.of("UNRESOLVED_IMPORT Helper"), editor.diagnostics("main.ref"));
      editor.replace("util.ref", "Helper", "$ENTRY Helper");
      assertEquals(List.of(), editor.diagnostics("main.ref"));
    }
  }

  @Test
  void aHeaderIsCheckedAsPartOfWhatIncludesIt() throws IOException {
    try (Editor editor =
        Editor.with(
            folder,
            "main.ref",
            "$INCLUDE \"part\";\n$ENTRY Go { = <Part> }\nOwn { = }\n",
            "part.refi",
            "Part { = <Own> }\n")) {
      assertEquals(List.of(), editor.open("part.refi"));
      assertEquals(List.of("UNDEFINED_FUNCTION Owl"), editor.replace("part.refi", "Own", "Owl"));
    }
  }

  @Test
  void aFileThatAppearsOnTheDiskIsFound() throws IOException {
    try (Editor editor = Editor.with(folder, "main.rf", "$use Late;\nMain = <Late>;\n")) {
      assertEquals(List.of("MISSING_MODULE Late"), editor.open("main.rf"));
      editor.write("lib/Late.ref", "$ENTRY Late { = }\n");
      Object created = Map.of("uri", editor.uri("lib/Late.ref"), "type", 1);
      editor.tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of(created)));
      assertEquals(List.of(), editor.diagnostics("main.rf"));
    }
  }

  @Test
  void oddUrisAreAnsweredAsTheyWereSpelt() throws IOException {
    try (Editor editor = Editor.with(folder, "a b+%/lib.ref", "$ENTRY Lib { = }\n")) {
      String text = "*$FROM lib\n$EXTERN Lib;\n$ENTRY Go { = <Lib> <Nope> }\n";
      String root = editor.root.toUri().getPath();
      for (String uri :
          List.of(
              "file:" + root + "a b+%/one.ref",
              "file://localhost" + root + "a%20b%2b%25/TWO.REF",
              "untitled:Untitled-1",
              "git:/x/y.ref?%7B")) {
        assertEquals(List.of("UNDEFINED_FUNCTION Nope"), editor.open(uri, text), uri);
        assertEquals(List.of("a b+%/lib.ref:1:Lib"), editor.places("definition", uri, "<L|ib"));
      }
    }
  }
}
