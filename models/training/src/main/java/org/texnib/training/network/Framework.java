package org.texnib.training.network;

import java.util.ServiceLoader;

/** A library that differentiates. Found as a service, so that an optional one stays out of the default build. */
public interface Framework {
    String name();

    /** A new computation, for the calling thread alone. */
    Tensors<?> open();

    static Framework named(String name) {
        for (Framework framework : ServiceLoader.load(Framework.class)) {
            if (framework.name().equals(name)) {
                return framework;
            }
        }
        throw new IllegalArgumentException("There is no engine '" + name + "' on the class path");
    }
}
