package io.github.s112.geotools;

import io.github.s112.model.Profile;
import java.io.IOException;
import java.util.Arrays;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.sort.SortBy;
import org.geotools.data.CollectionFeatureReader;
import org.geotools.data.FilteringFeatureReader;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Point;

/** One of a store's two types. This class filters; GeoTools' base class does the sorting, paging and reprojection. */
final class S112FeatureSource extends ContentFeatureSource {
    private final S112DataStore store;
    private final boolean isStations;

    S112FeatureSource(ContentEntry entry, S112DataStore store) {
        super(entry, Query.ALL);
        this.store = store;
        isStations = entry.getTypeName().equals(StationFeatures.NAME);
    }

    @Override
    protected SimpleFeatureType buildFeatureType() {
        return isStations
                ? StationFeatures.type(store.getNamespaceURI())
                : S112Features.type(Profile.EXTENDED, store.getNamespaceURI());
    }

    @Override
    protected boolean canFilter(Query query) {
        return true;
    }

    /**
     * The natural order is that of the input. GeoTools would sort by id for all pages but the first, and so lose
     * features.
     */
    @Override
    protected boolean canSort(Query query) {
        return Arrays.equals(query.getSortBy(), new SortBy[] {SortBy.NATURAL_ORDER});
    }

    @Override
    protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query query) throws IOException {
        SimpleFeatureType type = getAbsoluteSchema();
        Filter filter = ExactFilter.of(query.getFilter(), type);
        if (!isStations) {
            return new FilteringFeatureReader<>(store.read(type, filter), filter);
        }
        return new CollectionFeatureReader(
                store.overview().stations().stream()
                        .map(station -> StationFeatures.feature(station, type))
                        .filter(filter::evaluate)
                        .toList(),
                type);
    }

    @Override
    protected int getCountInternal(Query query) throws IOException {
        if (!isStations && Filter.INCLUDE.equals(query.getFilter())) {
            return (int) Math.min(Integer.MAX_VALUE, store.summary().features());
        }
        int count = 0;
        try (FeatureReader<SimpleFeatureType, SimpleFeature> features = getReaderInternal(query)) {
            for (; features.hasNext(); features.next()) {
                count++;
            }
        }
        return count;
    }

    /** The bounds are those of the features that the query gives, so its paging and its reference system count too. */
    @Override
    protected ReferencedEnvelope getBoundsInternal(Query query) throws IOException {
        boolean isWhole = Filter.INCLUDE.equals(query.getFilter())
                && query.isMaxFeaturesUnlimited()
                && query.getStartIndex() == null
                && query.getCoordinateSystem() == null
                && query.getCoordinateSystemReproject() == null;
        if (isWhole && !isStations) {
            return store.overview().bounds();
        }
        Query withPoints = new Query(query);
        withPoints.setPropertyNames(Query.ALL_NAMES);
        if (query.getCoordinateSystem() != null) {
            // The base class takes our bounds to be in the system that the query forces, and reprojects them itself.
            withPoints.setCoordinateSystemReproject(null);
        }
        try (FeatureReader<SimpleFeatureType, SimpleFeature> features = getReader(withPoints)) {
            ReferencedEnvelope bounds =
                    new ReferencedEnvelope(features.getFeatureType().getCoordinateReferenceSystem());
            while (features.hasNext()) {
                bounds.expandToInclude(((Point) features.next().getDefaultGeometry()).getCoordinate());
            }
            return bounds;
        }
    }
}
