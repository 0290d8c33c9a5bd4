package io.github.s112.geotools;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Geometry;

/**
 * The reference system of our points: WGS 84 with the longitude as x. GeoTools' plain EPSG:4326 has the latitude as x.
 */
final class Wgs84 {
    static final CoordinateReferenceSystem LONGITUDE_FIRST = withEastAsX(4326);

    private Wgs84() {}

    /** Returns a system of the EPSG register, with its axes in the order that JTS geometries usually have. */
    static CoordinateReferenceSystem withEastAsX(int code) {
        try {
            return CRS.decode("EPSG:" + code, true);
        } catch (FactoryException e) {
            throw new IllegalArgumentException(
                    "GeoTools does not know EPSG:" + code + ". It needs an EPSG plugin, such as gt-epsg-hsql.", e);
        }
    }

    /**
     * Returns the way from one system to another. With no known shift between their datums it refuses, as a guess could
     * be far off.
     */
    static MathTransform transform(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        try {
            return CRS.findMathTransform(from, to);
        } catch (FactoryException e) {
            throw new IllegalArgumentException(
                    "positions cannot be taken from " + from.getName() + " to " + to.getName() + ": " + e.getMessage(),
                    e);
        }
    }

    /** Returns a geometry of another system in ours. */
    static Geometry toWgs84(CoordinateReferenceSystem system, Geometry geometry) {
        try {
            return JTS.transform(geometry, transform(system, LONGITUDE_FIRST));
        } catch (TransformException e) {
            throw new IllegalArgumentException(
                    geometry + " is no position in " + system.getName() + ": " + e.getMessage(), e);
        }
    }
}
