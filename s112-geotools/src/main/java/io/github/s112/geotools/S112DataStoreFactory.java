package io.github.s112.geotools;

import java.io.IOException;
import java.util.Map;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code DataStoreFinder} open any input of {@code s112 convert}. It answers only to the parameter {@code s112},
 * because other stores read {@code .gml}, {@code .csv} and {@code .gpkg} files too.
 *
 * <pre>{@code
 * DataStore store = DataStoreFinder.getDataStore(Map.of("s112", new File("tides.gml")));
 * }</pre>
 *
 * <p>{@link #getParametersInfo()} lists the other parameters.
 */
public final class S112DataStoreFactory implements DataStoreFactorySpi {
    /** GeoTools calls this. */
    public S112DataStoreFactory() {}

    @Override
    public String getDisplayName() {
        return "S-112";
    }

    @Override
    public String getDescription() {
        return "Tide and weather reports from S-112 datasets, AIS logs and gauge tables";
    }

    @Override
    public Param[] getParametersInfo() {
        return StoreOptions.parameters().toArray(Param[]::new);
    }

    /**
     * Returns whether {@code s112} is given. A wrong value of any parameter is then an exception, not a store that is
     * not found.
     */
    @Override
    public boolean canProcess(@Nullable Map<String, ?> parameters) {
        return parameters != null && parameters.containsKey(StoreOptions.INPUT.key);
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    /**
     * Opens a store, and reads its input once.
     *
     * @throws io.github.s112.model.S112Exception if a parameter is wrong, or the input gives no feature
     */
    @Override
    public S112DataStore createDataStore(Map<String, ?> parameters) throws IOException {
        S112DataStore store = new S112DataStore(new StoreOptions(parameters));
        store.setDataStoreFactory(this);
        return store;
    }

    /** Always throws {@link UnsupportedOperationException}. To write a dataset, use {@code Conversion.ofFeatures}. */
    @Override
    public DataStore createNewDataStore(Map<String, ?> parameters) {
        throw new UnsupportedOperationException(
                "an S-112 store is read-only. Write with Conversion.ofFeatures(S112Features.toMessages(...)).");
    }
}
