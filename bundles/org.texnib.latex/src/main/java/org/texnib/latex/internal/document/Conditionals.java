package org.texnib.latex.internal.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.source.Tokens;

/** Follows TeX's conditionals through one text. A false branch is skipped; in one that cannot be decided, nothing is sure. */
final class Conditionals {
    /** The values of the paper's own switches, by their tests; empty where one is not known. */
    private final Map<String, Optional<Boolean>> switches;

    private final Bindings bindings;

    /** For each open conditional, whether its present branch is known to be taken. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    Conditionals(Map<String, Optional<Boolean>> switches, Bindings bindings) {
        this.switches = switches;
        this.bindings = bindings;
    }

    boolean areDecided() {
        return !open.contains(false);
    }

    /** Takes what belongs to the command, if it is part of a conditional. {@code sure} is whether TeX gets here. */
    boolean follow(String command, Tokens tokens, boolean sure) {
        if (command.equals("\\newif")) {
            switches.put(tokens.next(), Optional.of(false));
        } else if (command.equals("\\fi")) {
            open.poll();
        } else if (command.equals("\\else")) {
            if (Boolean.TRUE.equals(open.peek())) {
                skipBranch(tokens);
                open.pop();
            }
        } else if (isTest(command, tokens)) {
            Optional<Boolean> value = value(command, tokens);
            if (value.orElse(true) || skipBranch(tokens)) {
                open.push(value.isPresent());
            }
        } else {
            boolean value = command.endsWith("true");
            return (value || command.endsWith("false"))
                    && switches.replace(
                                    "\\if" + command.substring(1, command.length() - (value ? 4 : 5)),
                                    Optional.of(value).filter(any -> sure))
                            != null;
        }
        return true;
    }

    private Optional<Boolean> value(String test, Tokens tokens) {
        return switch (test) {
            case "\\iftrue" -> Optional.of(true);
            case "\\iffalse" -> Optional.of(false);
            case "\\ifdefined" -> {
                String name = tokens.next();
                yield Optional.of(true)
                        .filter(any ->
                                bindings.isSure(name) && bindings.current(name).isPresent());
            }
            default -> switches.getOrDefault(test, Optional.empty());
        };
    }

    /** A test that takes its branches as arguments has no {@code \fi}. */
    private boolean isTest(String command, Tokens tokens) {
        return command.startsWith("\\if")
                && (switches.containsKey(command)
                        || command.equals("\\iffalse")
                        || !command.equals("\\iff")
                                && !tokens.peek().equals("{")
                                && bindings.current(command).isEmpty());
    }

    /** Says whether another branch follows. */
    private boolean skipBranch(Tokens tokens) {
        for (int depth = 1; depth > 0 && !tokens.peek().isEmpty(); ) {
            String token = tokens.next();
            if (depth == 1 && token.equals("\\else")) {
                return true;
            } else if (token.equals("\\newif")) {
                tokens.next();
            }
            depth += token.equals("\\fi") ? -1 : isTest(token, tokens) ? 1 : 0;
        }
        return false;
    }
}
