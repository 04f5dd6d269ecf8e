package org.texnib.training.djl;

import ai.djl.pytorch.jni.LibUtils;
import com.sun.jna.NativeLibrary;
import java.nio.file.Path;

/**
 * PyTorch's mixed precision: matrix products in bfloat16, all else in float32. DJL has no switch for it, so this calls
 * the library by the names that its C++ functions have on Linux and macOS.
 */
final class Autocast {
    private static final NativeLibrary TORCH =
            NativeLibrary.getInstance(Path.of(LibUtils.getLibtorchPath(), System.mapLibraryName("torch_cpu"))
                    .toString());

    private static final byte CPU = 0;

    private Autocast() {}

    /** For the calling thread. The engine must have been loaded. */
    static void set(boolean enabled) {
        // The cache would keep a copy of every batch's weights for ever.
        TORCH.getFunction("_ZN2at8autocast26set_autocast_cache_enabledEb").invokeVoid(new Object[] {(byte) 0});
        TORCH.getFunction("_ZN2at8autocast20set_autocast_enabledEN3c1010DeviceTypeEb")
                .invokeVoid(new Object[] {CPU, (byte) (enabled ? 1 : 0)});
    }
}
