package com.example.words;

import java.util.Locale;
import refal.runtime.RefalFunction;

/** Java functions for the Refal code of this module. */
public final class Letters {
  private Letters() {}

  @RefalFunction(value = "FoldCase e.Text = e.Text", pure = true)
  public static String foldCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
