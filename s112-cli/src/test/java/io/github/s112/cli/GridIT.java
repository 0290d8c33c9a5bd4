package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.values.Position;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Compares --crs with gdaltransform at random places in each system's area of use. -Ds112.systems=all takes every
 * system.
 */
class GridIT {
    private static final String PLACES = """
            import random, subprocess, sys
            from osgeo import osr
            random.seed(16)
            def system(code):
                crs = osr.SpatialReference()
                crs.ImportFromEPSG(int(code))
                crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
                return crs
            kinds = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_PROJECTED)
            known = [each for each in osr.GetCRSInfoListFromDatabase('EPSG') if each.bbox_valid and each.type in kinds]
            named = [each for each in known if each.code in sys.argv[2].split()]
            for each in known if sys.argv[1] == 'all' else named + random.sample(known, int(sys.argv[1])):
                there = osr.CoordinateTransformation(system(4326), system(each.code))
                width = (each.east_lon_degree - each.west_lon_degree) % 360 or 360
                try:
                    places = [there.TransformPoint((each.west_lon_degree + width * random.random() + 180) % 360 - 180,
                                                   random.uniform(each.south_lat_degree, each.north_lat_degree)) for _ in range(4)]
                except (TypeError, RuntimeError):
                    continue
                given = ['%.8f %.8f' % place[:2] for place in places if abs(place[0]) < 1e9]
                found = subprocess.run(['gdaltransform', '-s_srs', 'EPSG:' + each.code, '-t_srs', 'EPSG:4326', '-output_xy'],
                                       input='\\n'.join(given) + '\\n', capture_output=True, text=True).stdout.splitlines()
                for one, other in zip(given, found):
                    if 'fail' not in other and 'inf' not in other:
                        print(each.code, one, other)
            """;

    private static final String COMMON = "27700 28992 2154 25832 31467 29903 2193 2056 3857 4277 26910";

    @Test
    void eachSystemIsRightOrRefused() throws IOException {
        Set<String> right = new TreeSet<>();
        Set<String> refused = new TreeSet<>();
        List<String> wrong = new ArrayList<>();
        for (String line : Tool.run(
                        "/usr/bin/python3",
                        "-c",
                        PLACES,
                        System.getProperty("s112.systems", "230"),
                        COMMON + " 4267 26710 4214 22275 3168 5174 2039 4807")
                .output()
                .lines()
                .toList()) {
            String[] words = line.split(" ");
            Tool run = S112.piped(
                    "time,easting,northing,level (m above CD)\n2026-03-21T03:06Z," + words[1] + "," + words[2]
                            + ",1.5\n",
                    "convert",
                    "-",
                    "--crs",
                    "EPSG:" + words[0],
                    "--to",
                    "geojson",
                    "-o",
                    "-");
            Matcher point = Pattern.compile("\"coordinates\": ?\\[([-.\\d]+), ?([-.\\d]+)")
                    .matcher(run.out());
            if (!point.find()) {
                assertThat(run.err()).as(line).containsAnyOf("with GDAL or QGIS", "are not a place in");
                refused.add(words[0]);
            } else if (place(point.group(2), point.group(1)).metresTo(place(words[4], words[3])) > 10) {
                wrong.add(line + " became " + point.group());
            } else {
                right.add(words[0]);
            }
        }
        System.out.println(right.size() + " systems are right, and " + refused.size() + " refused.");
        assertThat(wrong).isEmpty();
        assertThat(right).contains(COMMON.split(" ")).hasSizeGreaterThan(140);
        assertThat(right.size() + refused.size()).isGreaterThan(200);
    }

    private static Position place(String latitude, String longitude) {
        return Position.of(new BigDecimal(latitude), new BigDecimal(longitude));
    }
}
