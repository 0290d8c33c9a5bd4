package io.github.s112.geotools;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Summary;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;

/**
 * A read-only store with the types {@code observations} and {@code stations}. Get one from {@code DataStoreFinder} or
 * {@link S112DataStoreFactory}. It is thread-safe.
 *
 * <p>Each query converts the input again, so it sees a file that has changed. Close each iterator, or else
 * {@link #dispose()} the store: an open one holds threads and a file.
 */
public final class S112DataStore extends ContentDataStore {
    private static final Logger LOG = Logging.getLogger(S112DataStore.class);

    private final StoreOptions options;
    private final Set<ObservationReader> openReaders = ConcurrentHashMap.newKeySet();
    private @Nullable Overview overview;

    S112DataStore(StoreOptions options) throws IOException {
        this.options = options;
        setNamespaceURI(options.namespace());
        setFilterFactory(CommonFactoryFinder.getFilterFactory());
        options.unknownKeys()
                .forEach(key -> LOG.warning("An S-112 store has no parameter \"" + key + "\", so it has no effect."));
        overview();
    }

    /**
     * Returns what became of the whole input, as it is now: the rejected records, the levels that are not on chart
     * datum, and the warnings. If there are any of these, the summary also goes to GeoTools' log.
     */
    public Summary summary() throws IOException {
        return overview().summary();
    }

    synchronized Overview overview() throws IOException {
        if (overview == null || !overview.isCurrent()) {
            overview = new Overview(options);
            Summary summary = overview.summary();
            if (!summary.rejected().isEmpty()
                    || summary.levelsNotOnChartDatum() > 0
                    || !summary.warnings().isEmpty()) {
                LOG.warning(options.input() + ": " + summary);
            }
        }
        return overview;
    }

    /** Starts a conversion that gives at least the observations that pass a filter. */
    ObservationReader read(SimpleFeatureType type, Filter filter) throws IOException {
        Conversion conversion = options.conversion();
        // The tests judge a level by its neighbours. They must see them all, or its flag would depend on the query.
        if (options.quality() == Quality.OFF) {
            new PushDown(conversion).add(filter);
        }
        ObservationReader reader =
                new ObservationReader(type, options.input(), conversion.features(), openReaders::remove);
        openReaders.add(reader);
        return reader;
    }

    @Override
    protected List<Name> createTypeNames() {
        return List.of(name(S112Features.OBSERVATIONS), name(StationFeatures.NAME));
    }

    @Override
    protected ContentFeatureSource createFeatureSource(ContentEntry entry) {
        return new S112FeatureSource(entry, this);
    }

    /** Closes the readers that are still open. */
    @Override
    public void dispose() {
        for (ObservationReader reader : openReaders) {
            try {
                reader.close();
            } catch (IOException e) {
                LOG.log(Level.WARNING, "A reader could not be closed.", e);
            }
        }
        super.dispose();
    }
}
