package dev.munch.sample;

import dev.munch.Lexeme;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;

/** Evaluates arithmetic to 34 digits by operator precedence, with stacks instead of recursion. */
final class Calculator implements Calc {
  /** An operator, or an opening parenthesis, that waits for its right side. */
  private record Pending(Lexeme<?> token, int precedence) {}

  private static final int GROUP = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int SIGN = 3;

  private final CalcScanner scanner;
  private final Deque<BigDecimal> values = new ArrayDeque<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private boolean wantsOperand = true;

  private Calculator(CalcScanner scanner) {
    this.scanner = scanner;
  }

  static BigDecimal evaluate(String expression) {
    Calculator calculator = new Calculator(CalcScanner.of(expression));
    calculator.scanner.scanAll(calculator);
    return calculator.values.pop();
  }

  @Override
  public void number(BigDecimal value, Lexeme<?> token) {
    expect(true, token);
    values.push(value);
    wantsOperand = false;
  }

  @Override
  public void operator(Lexeme<?> token) {
    int precedence = "+-".contains(token.text()) ? SUM : PRODUCT;
    if (wantsOperand && precedence == SUM) {
      values.push(BigDecimal.ZERO);
      pending.push(new Pending(token, SIGN));
      return;
    }
    expect(false, token);
    reduce(precedence);
    pending.push(new Pending(token, precedence));
    wantsOperand = true;
  }

  @Override
  public void leftParen(Lexeme<?> token) {
    expect(true, token);
    pending.push(new Pending(token, GROUP));
  }

  @Override
  public void rightParen(Lexeme<?> token) {
    expect(false, token);
    reduce(SUM);
    if (pending.poll() == null) {
      throw scanner.error(token, "this ) closes nothing.");
    }
  }

  @Override
  public void end(Lexeme<?> token) {
    expect(false, token);
    reduce(SUM);
    if (!pending.isEmpty()) {
      throw scanner.error(pending.pop().token(), "this ( is never closed.");
    }
  }

  private void expect(boolean operand, Lexeme<?> token) {
    if (wantsOperand != operand) {
      throw scanner.error(
          token, wantsOperand ? "expected a number or (." : "expected an operator.");
    }
  }

  private void reduce(int lowestPrecedence) {
    while (!pending.isEmpty() && pending.element().precedence() >= lowestPrecedence) {
      BigDecimal right = values.pop();
      values.push(apply(pending.pop().token(), values.pop(), right));
    }
  }

  private BigDecimal apply(Lexeme<?> operator, BigDecimal left, BigDecimal right) {
    if (operator.text().equals("/") && right.signum() == 0) {
      throw scanner.error(operator, "division by zero.");
    }
    return switch (operator.text()) {
      case "+" -> left.add(right, MathContext.DECIMAL128);
      case "-" -> left.subtract(right, MathContext.DECIMAL128);
      case "*" -> left.multiply(right, MathContext.DECIMAL128);
      default -> left.divide(right, MathContext.DECIMAL128);
    };
  }
}
