package example;

import io.github.s112.ais.Fi31;
import io.github.s112.catalogue.FeatureCatalogue;
import io.github.s112.catalogue.S112Catalogue;
import io.github.s112.gml.Gml;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.xml.PlainXml;
import io.github.s112.xml.S112Dataset;
import jakarta.xml.bind.JAXBContext;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** Uses each module by itself, with no converter. Its argument is an FI 31 sentence. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        MetHydroDataAISMessage tide = Fi31.decode(arguments[0], Instant.parse("2026-03-21T03:07:00Z"));
        System.out.println("level " + tide.waterLevelIncTide().orElseThrow() + " at " + tide.geometry());
        System.out.println("encoded " + Fi31.encode(tide));

        Gml.write(List.of(tide), Path.of("tides.gml"));
        try (FeatureReader reader = Gml.read(Path.of("tides.gml"))) {
            System.out.println("gml " + reader.stream().filter(tide::equals).count());
        }

        JAXBContext context = JAXBContext.newInstance(S112Dataset.class);
        context.createMarshaller().marshal(S112Dataset.of(List.of(tide)), new File("tides.xml"));
        S112Dataset again = (S112Dataset) context.createUnmarshaller().unmarshal(new File("tides.xml"));
        System.out.println("jaxb " + again.features().equals(List.of(tide)));
        Bulletin bulletin = new Bulletin();
        bulletin.latest = tide;
        JAXBContext own = JAXBContext.newInstance(Bulletin.class);
        own.createMarshaller().marshal(bulletin, new File("bulletin.xml"));
        bulletin = (Bulletin) own.createUnmarshaller().unmarshal(new File("bulletin.xml"));
        System.out.println("field " + tide.equals(bulletin.latest));
        try (FeatureReader reader = PlainXml.read(Path.of("tides.xml"))) {
            System.out.println("xml " + reader.stream().filter(tide::equals).count());
        }

        for (String name : List.of("tides.gml", "tides.xml")) {
            System.out.println(FeatureCatalogue.s112(Profile.EXTENDED)
                    .validate(Path.of(name))
                    .toJson());
        }
        Path catalogue = Files.writeString(Path.of("FC.xml"), S112Catalogue.xml(Profile.DRAFT));
        System.out.println(
                "type " + FeatureCatalogue.load(catalogue).featureTypes().get(0).code());
    }
}
