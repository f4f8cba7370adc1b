package refal.runtime.lib.plus;

import java.util.Arrays;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;

/** {@code Vector}. An element is any expression, but nearly always one term. */
public final class VectorModule {
  private VectorModule() {}

  @RefalFunction("Vector e = s")
  public static Term vector(Expr source) {
    return new VectorObject(elementsOf(source, "Vector"));
  }

  @RefalFunction("VectorToExp s = e")
  public static Expr toExpression(Term vector) {
    ExprBuilder result = new ExprBuilder();
    for (Term element : VectorObject.of(vector, "VectorToExp").elements) {
      result.add(Spread.unpack(element));
    }
    return result.build();
  }

  @RefalFunction("VectorInit s s n =")
  public static void initialise(Term vector, Term length, Term fill) {
    VectorObject target = VectorObject.of(vector, "VectorInit");
    Term[] elements =
        new Term[Indexes.newLength(Numbers.count(length, "VectorInit"), "VectorInit")];
    Arrays.fill(elements, fill);
    target.elements = elements;
  }

  @RefalFunction("VectorFill s n =")
  public static void fill(Term vector, Term fill) {
    Arrays.fill(VectorObject.of(vector, "VectorFill").elements, fill);
  }

  @RefalFunction("VectorLength s = s")
  public static Term length(Term vector) {
    return Int.of(VectorObject.of(vector, "VectorLength").elements.length);
  }

  @RefalFunction("VectorRef s s = n")
  public static Term get(Term vector, Term index) {
    Term[] elements = VectorObject.of(vector, "VectorRef").elements;
    return elements[Indexes.index(index, elements.length, "VectorRef")];
  }

  @RefalFunction("VectorSet s s n =")
  public static void set(Term vector, Term index, Term value) {
    Term[] elements = VectorObject.of(vector, "VectorSet").elements;
    elements[Indexes.index(index, elements.length, "VectorSet")] = value;
  }

  @RefalFunction("VectorReplace s e =")
  public static void replace(Term vector, Expr source) {
    VectorObject.of(vector, "VectorReplace").elements = elementsOf(source, "VectorReplace");
  }

  @RefalFunction("Subvector s s s = s")
  public static Term part(Term vector, Term index, Term length) {
    Term[] elements = VectorObject.of(vector, "Subvector").elements;
    long from = Numbers.count(index, "Subvector");
    int to = Indexes.end(from, length, elements.length, "Subvector");
    return new VectorObject(Arrays.copyOfRange(elements, (int) from, to));
  }

  @RefalFunction("SubvectorFill s s s n =")
  public static void fillPart(Term vector, Term index, Term length, Term fill) {
    Term[] elements = VectorObject.of(vector, "SubvectorFill").elements;
    long from = Numbers.count(index, "SubvectorFill");
    int to = Indexes.end(from, length, elements.length, "SubvectorFill");
    Arrays.fill(elements, (int) from, to, fill);
  }

  private static Term[] elementsOf(Expr source, String function) {
    long length = 0;
    for (Term term : source) {
      length += term instanceof Expr ? 1 : VectorObject.of(term, function).elements.length;
    }
    Term[] elements = new Term[Indexes.newLength(length, function)];
    int used = 0;
    for (Term term : source) {
      if (term instanceof Expr content) {
        elements[used++] = Spread.pack(content);
      } else {
        Term[] part = VectorObject.of(term, function).elements;
        System.arraycopy(part, 0, elements, used, part.length);
        used += part.length;
      }
    }
    return elements;
  }
}
