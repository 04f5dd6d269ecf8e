package org.texnib.ui.internal.widgets;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.commands.IParameterValues;

/** Tells the Keys page which choices can be given a key. */
public final class ChoiceNumbers implements IParameterValues {
    @Override
    public Map<String, String> getParameterValues() {
        return IntStream.rangeClosed(1, 9).mapToObj(Integer::toString).collect(Collectors.toMap(it -> it, it -> it));
    }
}
