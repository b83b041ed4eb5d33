package offprint.algorithms.formula;

/** The tree of a formula. Brackets are gone: the shape of the tree says what they said. */
sealed interface Node {
    /** The name is "pi" or "e", or empty for a number. */
    record Constant(double value, String name) implements Node {}

    record Variable(String name) implements Node {}

    record Unary(UnaryOperation operation, Node argument) implements Node {}

    record Binary(BinaryOperation operation, Node left, Node right) implements Node {}

    /** The same tree with each part that has no variable replaced by its value. */
    default Node folded() {
        if (this instanceof Unary unary) {
            Node argument = unary.argument.folded();
            return argument instanceof Constant constant
                    ? new Constant(unary.operation.apply(constant.value), "")
                    : new Unary(unary.operation, argument);
        }
        if (this instanceof Binary binary) {
            Node left = binary.left.folded();
            Node right = binary.right.folded();
            return left instanceof Constant a && right instanceof Constant b
                    ? new Constant(binary.operation.apply(a.value, b.value), "")
                    : new Binary(binary.operation, left, right);
        }
        return this;
    }
}
