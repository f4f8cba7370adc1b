package refal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import refal.compiler.diag.Message;

/**
 * For each diagnostic, files and commands that give it.
 *
 * <p>Most are in {@code diagnostic-samples.txt}: a code, its commands with {@code ;} between them,
 * and then indented lines {@code FILE: a line of it}. The default command checks the first file.
 */
final class DiagnosticSamples {
  private static final Path LISTED = Path.of("src/test/resources/diagnostic-samples.txt");

  private final Workspace here;

  DiagnosticSamples(Workspace here) {
    this.here = here;
  }

  /** Writes the files of a sample, and gives its commands. */
  String prepare(Message code) throws IOException {
    return switch (code) {
      case SOURCE_TOO_LARGE -> hugeFile();
      case UNREADABLE -> sourceThatIsNoFile();
      case LEGACY_LITERAL -> {
        Files.writeString(here.folder().resolve("a.ref"), "$ENTRY Go { = 'é' }", ISO_8859_1);
        yield "check a.ref";
      }
      case NESTED_TOO_DEEPLY -> check("Main = " + "(".repeat(20_001) + ")".repeat(20_001) + ";");
      case NUMBER_TOO_LONG -> check("Main = " + "7".repeat(100_001) + ";");
      case CONSTANT_TOO_LARGE ->
          check(
              "$const A = '%s'; $const B =%s; Main = ;"
                  .formatted("a".repeat(4000), " &A".repeat(4000)));
      case AMBIGUOUS_MODULE -> {
        javaFunction("one", "F = s");
        javaFunction("two", "F = s");
        yield check("$use Util; Main = <F>;") + " -cp classes";
      }
      case BAD_JAVA_FUNCTION -> {
        javaFunction("one", "F s = s");
        yield check("Main = ;") + " -cp classes";
      }
      case UNREADABLE_CLASS -> {
        here.write("classes/Broken.class", "Lrefal/runtime/RefalFunction;");
        yield check("Main = ;") + " -cp classes";
      }
      case STALE_CLASSES -> {
        for (String jar : List.of("shout.jar", "words.jar")) {
          Files.copy(Release.file(jar), here.folder().resolve(jar));
        }
        here.write("a.rf", "Main = ;");
        yield "build -cp shout.jar -cp words.jar a.rf";
      }
      case RASM_TOO_LARGE -> {
        here.write(
            "a.rasm",
            "RASM 1\nSTART a.F\nIMPORT refal5/Library.Prout\nFUNSTART a.F = e\nPUSHQ\n"
                + "CALL 1 refal5/Library.Prout\n".repeat(9000)
                + "RETURN");
        yield "run a.rasm";
      }
      case TOO_MANY_VARIABLES -> {
        String all = IntStream.range(0, 1000).mapToObj(i -> "e." + i + " A").collect(joining(" "));
        here.write("a.ref", "$ENTRY Go { %s, <Card> : %s = %s }".formatted(all, all, all));
        yield "run -O0 a.ref";
      }
      default -> listed(code);
    };
  }

  private String listed(Message code) throws IOException {
    List<String> lines =
        Files.readAllLines(LISTED).stream()
            .dropWhile(line -> !(line + " ").startsWith(code + " "))
            .toList();
    if (lines.isEmpty()) {
      throw new AssertionError(code + " needs a sample in " + LISTED);
    }
    String commands = lines.get(0).substring(code.name().length()).strip();
    for (String line : lines.stream().skip(1).takeWhile(text -> text.startsWith(" ")).toList()) {
      String[] nameAndText = line.stripLeading().split(": ", 2);
      Path file = here.folder().resolve(nameAndText[0]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, nameAndText[1] + "\n", CREATE, APPEND);
      commands = commands.isEmpty() ? "check " + nameAndText[0] : commands;
    }
    return commands;
  }

  private String check(String text) throws IOException {
    here.write("a.rf", text);
    return "check a.rf";
  }

  private String hugeFile() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(here.write("a.rf", "").toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    return "check a.rf";
  }

  /** Permissions would not do, since they do not bind every user. */
  private String sourceThatIsNoFile() throws IOException {
    try (ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      socket.bind(UnixDomainSocketAddress.of(here.folder().resolve("a.rf")));
    }
    return "check a.rf";
  }

  private void javaFunction(String javaPackage, String format) throws IOException {
    String text =
        """
        package %s;
        public class Util {
          @refal.runtime.RefalFunction("%s") public static int f() { return 1; }
        }
        """;
    Path source = here.write(javaPackage + "/Util.java", text.formatted(javaPackage, format));
    here.javac(source.toString(), System.getProperty("java.class.path"));
  }
}
