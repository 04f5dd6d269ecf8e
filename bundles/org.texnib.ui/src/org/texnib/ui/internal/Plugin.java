package org.texnib.ui.internal;

import java.util.Optional;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

/** Starts when TeXnib is first used, never with Eclipse. */
public final class Plugin extends AbstractUIPlugin {
    private static Plugin instance;

    private Optional<Services> services = Optional.empty();

    public static Plugin instance() {
        return instance;
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        instance = this;
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        try {
            services.ifPresent(Services::stop);
        } finally {
            super.stop(context);
        }
    }

    /** Made at the first call. For the UI thread only. */
    public Services services() {
        if (services.isEmpty()) {
            services = Optional.of(new Services(this));
        }
        return services.orElseThrow();
    }
}
