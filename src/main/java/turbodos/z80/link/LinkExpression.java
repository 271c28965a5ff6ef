package turbodos.z80.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * An expression that the assembler left to the linker, such as {@code HIGH (BUFFER+5)}. It arrives as extension items
 * in postfix order, and the last says whether a byte or a word is to be stored.
 */
final class LinkExpression {
    private static final int STORE_BYTE = 1;
    private static final int STORE_WORD = 2;
    private static final int LAST_UNARY = 6;
    private static final int LAST_BINARY = 11;

    /** An operator, or if that is 0 an operand: a symbol, or if that is empty a number. */
    private record Step(int operator, String symbol, int number) {}

    private final List<Step> steps = new ArrayList<>();
    private int depth;

    void number(int value) {
        steps.add(new Step(0, "", value));
        depth++;
    }

    void symbol(String name) {
        steps.add(new Step(0, name, 0));
        depth++;
    }

    /** Returns whether this operator ends the expression. */
    boolean operator(int code) {
        if (code < STORE_BYTE || code > LAST_BINARY) {
            throw new RelFault("it uses operator " + code + ", which LINK-80 does not have");
        }
        if (code > LAST_UNARY) {
            depth--;
        }
        if (depth < 1) {
            throw new RelFault("an expression in it lacks an operand; assemble it again");
        }
        steps.add(new Step(code, "", 0));
        return code <= STORE_WORD;
    }

    void store(LinkMemory memory, int address, ToIntFunction<String> symbols) {
        Deque<Integer> stack = new ArrayDeque<>();
        for (Step step : steps) {
            if (step.operator == 0) {
                stack.push(step.symbol.isEmpty() ? step.number : symbols.applyAsInt(step.symbol));
            } else if (step.operator == STORE_BYTE) {
                memory.put(address, stack.pop());
            } else if (step.operator == STORE_WORD) {
                memory.putWord(address, stack.pop());
            } else {
                int right = stack.pop();
                stack.push(apply(step.operator, step.operator > LAST_UNARY ? stack.pop() : 0, right) & 0xFFFF);
            }
        }
    }

    private static int apply(int operator, int left, int right) {
        if (operator >= 10 && right == 0) {
            throw new RelFault("an expression in it divides by zero");
        }
        return switch (operator) {
            case 3 -> right >> 8;
            case 4 -> right & 0xFF;
            case 5 -> ~right;
            case 6, 7 -> left - right;
            case 8 -> left + right;
            case 9 -> left * right;
            case 10 -> left / right;
            default -> left % right;
        };
    }
}
