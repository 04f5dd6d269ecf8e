package org.texnib.recognition.internal.grammar;

import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Relation;

/** One rule. Nonterminals are numbered in the order in which the grammar defines them. */
public sealed interface Rule {
    /** Where it stands in the grammar's text, counted from 1. */
    int line();

    int result();

    double logProb();

    /** One symbol with any of these roles. */
    record Terminal(int line, int result, double logProb, Set<Role> roles) implements Rule {}

    /** Another name for a nonterminal. */
    record Unary(int line, int result, double logProb, int part) implements Rule {}

    /** The first symbol of {@code child} stands in the relation to the first symbol of {@code parent}. */
    record Binary(int line, int result, double logProb, int parent, Relation relation, int child) implements Rule {}
}
