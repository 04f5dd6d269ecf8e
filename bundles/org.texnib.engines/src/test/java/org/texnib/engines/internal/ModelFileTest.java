package org.texnib.engines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ModelFileTest {
    private final ModelFile file = new ModelFile("test", 2);
    private final byte[] bytes = file.pack(out -> out.writeUTF("content"));

    private static String text(ModelFile file, byte[] bytes) {
        return file.unpack(bytes, in -> in.readUTF());
    }

    @Test
    void otherFormatOrVersionIsRefusedByName() {
        assertThatThrownBy(() -> text(new ModelFile("other", 2), bytes)).hasMessage("This is not the other model");
        assertThatThrownBy(() -> text(new ModelFile("test", 1), bytes)).hasMessageContaining("unknown version 2");
    }

    @Test
    void everyCutIsNoticed() {
        assertThat(text(file, bytes)).isEqualTo("content");
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> text(file, cut)).hasMessage("The test model is damaged");
        }
    }
}
