package refal.compiler.natives;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.runtime.Char;

/**
 * Parses a format as an annotation spells it: brackets and variables, such as {@code s.Key (e)}.
 * The built-in libraries may also name a character.
 */
final class FormatText {
  private FormatText() {}

  static List<Item> parse(String text) {
    Deque<List<Item>> outer = new ArrayDeque<>();
    List<Item> items = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '(') {
        outer.push(items);
        items = new ArrayList<>();
      } else if (c == ')' && !outer.isEmpty()) {
        Item brackets = new Item.Brackets(items);
        items = outer.pop();
        items.add(brackets);
      } else if ("stven".indexOf(c) >= 0) {
        int start = text.startsWith(".", at) ? ++at : at;
        while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
          at++;
        }
        items.add(
            new Variable(
                Variable.Type.valueOf(String.valueOf(Character.toUpperCase(c))),
                text.substring(start, at)));
      } else if (c == '\'' && text.startsWith("'", at + 1)) {
        items.add(new Item.Literal(Char.of(text.charAt(at))));
        at += 2;
      } else if (c != ' ') {
        throw new IllegalArgumentException("unexpected '" + c + "' in a format");
      }
    }
    if (!outer.isEmpty()) {
      throw new IllegalArgumentException("unclosed bracket in a format");
    }
    return items;
  }
}
