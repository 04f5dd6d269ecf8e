package org.texnib.recognition.internal.inkfiles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows the references of an InkML document. Each element is worked out once, however often it is referred to. */
final class Definitions {
    private record Key(String element, String id) {}

    private final Map<Key, XmlElement> byId = new HashMap<>();
    private final Map<XmlElement, Context> contexts = new HashMap<>();
    private final Map<XmlElement, Context> sources = new HashMap<>();
    private final Map<XmlElement, TraceFormat> formats = new HashMap<>();
    private final Map<XmlElement, Affine> transforms = new HashMap<>();
    private final Context initial;

    Definitions(XmlElement ink) {
        for (XmlElement element : ink.all()) {
            if (!element.attribute("id").isEmpty()) {
                byId.putIfAbsent(new Key(element.name(), element.attribute("id")), element);
            }
        }
        // Some programs declare their one format and never refer to it. Its further channels show that it is meant.
        List<XmlElement> declared = ink.all("traceFormat");
        initial = declared.size() == 1 && format(declared.get(0)).channels() > 2
                ? Context.DEFAULT.with(format(declared.get(0)))
                : Context.DEFAULT;
    }

    /** The context at the start of the document. */
    Context initial() {
        return initial;
    }

    /** The element of this kind that an attribute refers to. CROHME gives traces and groups the same ids. */
    Optional<XmlElement> target(XmlElement from, String attribute, String kind) {
        return Optional.ofNullable(byId.get(new Key(kind, from.reference(attribute))));
    }

    /** The context that an element refers to, or else the one around it. */
    Context contextOf(XmlElement element, Context around) {
        return contextOf(element, around, 0);
    }

    /** The context after an element that stands between the traces. */
    Context after(XmlElement element, Context current) {
        return switch (element.name()) {
            case "traceFormat" -> current.with(format(element));
            case "inkSource" -> withSource(current, element);
            case "context" -> define(element, current, 0);
            default -> current;
        };
    }

    private Context contextOf(XmlElement element, Context around, int depth) {
        if ("DefaultContext".equals(element.reference("contextRef"))) {
            return Context.DEFAULT;
        }
        Optional<XmlElement> target = target(element, "contextRef", "context");
        if (target.isEmpty()) {
            return around;
        }
        Context known = contexts.get(target.get());
        return known != null ? known : define(target.get(), Context.DEFAULT, depth + 1);
    }

    private Context define(XmlElement element, Context base, int depth) {
        if (depth > Limit.NESTING.most()) {
            throw element.fault("contexts refer to each other in a circle, or with " + Limit.NESTING.refusal());
        }
        Context inherited = contextOf(element, base, depth);
        Context sourced = part(element, "inkSource")
                .map(source -> withSource(inherited, source))
                .orElse(inherited);
        TraceFormat format = "DefaultTraceFormat".equals(element.reference("traceFormatRef"))
                ? TraceFormat.DEFAULT
                : part(element, "traceFormat").map(this::format).orElse(sourced.format());
        Affine canvas = part(element, "canvasTransform")
                .map(transform -> transforms.computeIfAbsent(transform, Affine::of))
                .orElse(sourced.canvas());
        Context context = sourced.with(format).with(canvas);
        contexts.put(element, context);
        return context;
    }

    private Optional<XmlElement> part(XmlElement context, String kind) {
        return context.child(kind).or(() -> target(context, kind + "Ref", kind));
    }

    private Context withSource(Context context, XmlElement source) {
        Context own = sources.computeIfAbsent(source, this::source);
        // The very constant, not an equal format, stands for a source that declares none.
        TraceFormat format = own.format() == TraceFormat.DEFAULT ? context.format() : own.format();
        return own.with(format).with(context.canvas());
    }

    private Context source(XmlElement source) {
        TraceFormat format = source.child("traceFormat").map(this::format).orElse(TraceFormat.DEFAULT);
        return new Context(format, Resolution.of(source, "X"), Resolution.of(source, "Y"), Affine.IDENTITY);
    }

    private TraceFormat format(XmlElement element) {
        return formats.computeIfAbsent(element, TraceFormat::of);
    }
}
