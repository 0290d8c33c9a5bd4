package io.github.s112.geotools;

import io.github.s112.convert.ConversionReader;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import org.geotools.api.data.SimpleFeatureReader;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;

/** Gives a conversion's features to GeoTools. */
final class ObservationReader implements SimpleFeatureReader {
    private final SimpleFeatureType type;
    private final Path input;
    private final ConversionReader messages;
    private final Consumer<ObservationReader> onClose;
    private @Nullable MetHydroDataAISMessage next;

    ObservationReader(
            SimpleFeatureType type, Path input, ConversionReader messages, Consumer<ObservationReader> onClose) {
        this.type = type;
        this.input = input;
        this.messages = messages;
        this.onClose = onClose;
    }

    @Override
    public SimpleFeatureType getFeatureType() {
        return type;
    }

    @Override
    public boolean hasNext() throws IOException {
        if (next != null) {
            return true;
        }
        next = messages.read().orElse(null);
        // The file may have been replaced by something else since the store was opened.
        if (next == null && messages.summary().features() + messages.summary().filtered() == 0) {
            throw Overview.noFeaturesFailure(input, messages.summary());
        }
        return next != null;
    }

    @Override
    public SimpleFeature next() throws IOException {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        SimpleFeature feature = S112Features.toSimpleFeature(Objects.requireNonNull(next), Profile.EXTENDED, type);
        next = null;
        return feature;
    }

    @Override
    public void close() throws IOException {
        onClose.accept(this);
        messages.close();
    }
}
