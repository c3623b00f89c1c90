package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.vespec.lang.internal.model.Formula;

/**
 * A formula as Boolean functions. At any packet the value of every subformula follows from three kinds of variable: the
 * inputs (its atoms); for each future operator a <em>claim</em> of what holds at the next packet; and for each past
 * operator a <em>memory</em> of what held at the previous one. {@link #feasible} is the emptiness check.
 */
final class Tableau {
    private enum Kind {
        TRUE,
        INPUT,
        NOT,
        AND,
        IFF,
        NEXT,
        UNTIL,
        PREVIOUS,
        SINCE
    }

    /** A subformula. Its operands come earlier in the list; {@code claims} are the claim variables inside it. */
    private record Term(Kind kind, int left, int right, int variable, BitSet claims) {}

    /**
     * What one packet does, as functions of its inputs and of the claims made at it.
     *
     * @param value of the whole formula
     * @param fulfilled by variable: what a claim that was made at the previous packet comes to
     * @param memories for the next packet, in the order of the past operators
     * @param notPostponed for each {@code U}: it is false, or its right side holds
     */
    record Step(int value, int[] fulfilled, int[] memories, List<Integer> notPostponed) {}

    final Bdd bdd = new Bdd();
    private final List<Formula> inputs = new ArrayList<>();
    private final Map<Integer, Integer> inputOfVariable = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Formula, Integer> termOfFormula = new HashMap<>();
    private final List<Term> pastTerms = new ArrayList<>();
    private final Map<Integer, Integer> memoryOfVariable = new HashMap<>();

    /** Each is followed by a twin variable, for the claim one packet earlier. */
    private final BitSet claims = new BitSet();

    private int variables;
    private final int root;

    /** Over claims and memories: some endless run of packets makes all these claims come true. */
    private final int live;

    Tableau(Formula formula) {
        root = termOf(formula);
        live = claims.isEmpty() ? Bdd.TRUE : findLive();
    }

    List<Formula> inputs() {
        return inputs;
    }

    int inputOf(int variable) {
        return inputOfVariable.getOrDefault(variable, -1);
    }

    /** The claims that can all come true, after a past that has left these memories. */
    int feasible(int[] memories) {
        return bdd.substitute(live, variable -> orMemory(variable, memories));
    }

    /** Takes out of a memory all claims but those inside its own operator, on which alone it truly depends. */
    int ownClaimsOnly(int memory, int function) {
        BitSet others = (BitSet) claims.clone();
        others.andNot(pastTerms.get(memory).claims());
        return others.isEmpty() ? function : bdd.exists(others, function);
    }

    /** Steps from memories that are functions of the claims made at the previous packet. */
    Step step(IntUnaryOperator memoryBefore) {
        int[] values = new int[terms.size()];
        int[] fulfilled = new int[variables];
        int[] memories = new int[pastTerms.size()];
        List<Integer> notPostponed = new ArrayList<>();
        IntUnaryOperator resolve = variable -> claims.get(variable) ? fulfilled[variable] : bdd.variable(variable);
        int memory = 0;
        bdd.spend(terms.size());
        for (int i = 0; i < values.length; i++) {
            Term term = terms.get(i);
            int left = values[term.left()];
            int right = values[term.right()];
            values[i] = switch (term.kind()) {
                case TRUE -> Bdd.TRUE;
                case INPUT -> bdd.variable(term.variable());
                case NOT -> bdd.not(left);
                case AND -> bdd.and(left, right);
                case IFF -> bdd.iff(left, right);
                case NEXT -> {
                    fulfilled[term.variable()] = right;
                    yield bdd.variable(term.variable());
                }
                case UNTIL -> {
                    int value = bdd.or(right, bdd.and(left, bdd.variable(term.variable())));
                    fulfilled[term.variable()] = value;
                    notPostponed.add(bdd.or(right, bdd.not(value)));
                    yield value;
                }
                case PREVIOUS, SINCE -> {
                    int before = bdd.substitute(memoryBefore.applyAsInt(memory), resolve);
                    int value = term.kind() == Kind.SINCE ? bdd.or(right, bdd.and(left, before)) : before;
                    memories[memory++] = term.kind() == Kind.SINCE ? value : right;
                    yield value;
                }
            };
        }
        return new Step(values[root], fulfilled, memories, notPostponed);
    }

    /** The greatest set from which each {@code U} can again and again be brought to its end (Emerson and Lei). */
    private int findLive() {
        Step step = step(memory -> bdd.variable(pastTerms.get(memory).variable()));
        int relation = Bdd.TRUE;
        for (int claim = claims.length() - 1; claim >= 0; claim = claims.previousSetBit(claim - 1)) {
            relation = bdd.and(relation, bdd.iff(bdd.variable(claim + 1), step.fulfilled()[claim]));
        }
        int candidates = Bdd.TRUE;
        int before;
        do {
            before = candidates;
            candidates = bdd.and(candidates, predecessors(relation, step, candidates));
            for (int ending : step.notPostponed()) {
                int reached = bdd.and(candidates, predecessors(bdd.and(relation, ending), step, candidates));
                for (int known = Bdd.FALSE; reached != known && reached != candidates; ) {
                    known = reached;
                    reached = bdd.or(known, bdd.and(candidates, predecessors(relation, step, known)));
                }
                candidates = reached;
            }
        } while (candidates != before);
        return candidates;
    }

    private int predecessors(int relation, Step step, int targets) {
        BitSet hidden = (BitSet) claims.clone();
        inputOfVariable.keySet().forEach(hidden::set);
        int arrives = bdd.substitute(targets, variable -> orMemory(variable, step.memories()));
        int overTwins = bdd.exists(hidden, bdd.and(relation, arrives));
        return bdd.substitute(
                overTwins, variable -> bdd.variable(memoryOfVariable.containsKey(variable) ? variable : variable - 1));
    }

    private int orMemory(int variable, int[] memories) {
        Integer memory = memoryOfVariable.get(variable);
        return memory == null ? bdd.variable(variable) : memories[memory];
    }

    private int termOf(Formula formula) {
        Integer known = termOfFormula.get(formula);
        if (known != null) {
            return known;
        }
        int term = translate(formula);
        termOfFormula.put(formula, term);
        return term;
    }

    private int translate(Formula formula) {
        List<Formula> operands = formula.operands();
        if (formula instanceof Formula.Literal literal) {
            int truth = add(Kind.TRUE, 0, 0, 0);
            return literal.value() ? truth : not(truth);
        }
        if (formula instanceof Formula.Atom) {
            int variable = newVariable(true);
            inputOfVariable.put(variable, inputs.size());
            inputs.add(formula);
            return add(Kind.INPUT, 0, 0, variable);
        }
        if (formula instanceof Formula.Temporal temporal) {
            return temporal(temporal);
        }
        if (formula instanceof Formula.Not) {
            return not(termOf(operands.get(0)));
        }
        if (formula instanceof Formula.Iff) {
            return add(Kind.IFF, termOf(operands.get(0)), termOf(operands.get(1)), 0);
        }
        if (formula instanceof Formula.Implies) {
            return not(add(Kind.AND, termOf(operands.get(0)), not(termOf(operands.get(1))), 0));
        }
        boolean isOr = formula instanceof Formula.Or;
        int[] chain = operands.stream()
                .mapToInt(operand -> isOr ? not(termOf(operand)) : termOf(operand))
                .toArray();
        // From the right, so that each step adds a node on top of the diagram and not under it.
        int all = chain[chain.length - 1];
        for (int i = chain.length - 2; i >= 0; i--) {
            all = add(Kind.AND, chain[i], all, 0);
        }
        return isOr ? not(all) : all;
    }

    private int temporal(Formula.Temporal temporal) {
        List<Formula> operands = temporal.operands();
        Formula.Operator operator = temporal.operator();
        boolean dual = operator == Formula.Operator.ALWAYS || operator == Formula.Operator.HISTORICALLY;
        int left = termOf(operands.size() == 2 ? operands.get(0) : Formula.Literal.TRUE);
        // An operator's variable lies between those of its operands, which keeps the diagrams of long chains small.
        int variable = newVariable(false);
        if (operator.isFuture()) {
            claims.set(variable);
            newVariable(false);
        }
        int right = termOf(operands.get(operands.size() - 1));
        Kind kind = switch (operator) {
            case NEXT -> Kind.NEXT;
            case PREVIOUS -> Kind.PREVIOUS;
            default -> operator.isFuture() ? Kind.UNTIL : Kind.SINCE;
        };
        int term = add(kind, left, dual ? not(right) : right, variable);
        if (operator.isFuture()) {
            terms.get(term).claims().set(variable);
        } else {
            memoryOfVariable.put(variable, pastTerms.size());
            pastTerms.add(terms.get(term));
        }
        return dual ? not(term) : term;
    }

    private int newVariable(boolean isInput) {
        variables++;
        return bdd.newVariable(isInput);
    }

    private int not(int term) {
        return add(Kind.NOT, term, term, 0);
    }

    private int add(Kind kind, int left, int right, int variable) {
        BitSet inside = new BitSet();
        if (kind != Kind.TRUE && kind != Kind.INPUT) {
            inside.or(terms.get(left).claims());
            inside.or(terms.get(right).claims());
        }
        terms.add(new Term(kind, left, right, variable, inside));
        return terms.size() - 1;
    }
}
