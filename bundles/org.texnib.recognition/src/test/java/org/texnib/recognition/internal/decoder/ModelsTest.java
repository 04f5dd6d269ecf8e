package org.texnib.recognition.internal.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbols;

class ModelsTest {
    @Test
    void theNetworkHasALabelForEverySymbol() {
        assertThat(Models.shipped().network().symbols())
                .hasSizeGreaterThan(250)
                .containsAll(Symbols.standard().all());
    }
}
