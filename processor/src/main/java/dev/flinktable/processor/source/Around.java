package dev.flinktable.processor.source;

import com.palantir.javapoet.CodeBlock;

/** Statements before and after something. */
public record Around(CodeBlock before, CodeBlock after) {
  public static final Around NOTHING = new Around(Code.NONE, Code.NONE);

  public static Around before(CodeBlock before) {
    return new Around(before, Code.NONE);
  }

  public CodeBlock wrap(CodeBlock inside) {
    return Code.all(before, inside, after);
  }
}
