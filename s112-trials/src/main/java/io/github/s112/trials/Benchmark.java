package io.github.s112.trials;

import io.github.s112.trials.BenchmarkJobs.Job;
import io.github.s112.trials.Workbench.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times each job beside earlier releases and a peer, and prints the medians as a Markdown table. */
public final class Benchmark {
    private static final String COMPARISON_HEADER =
            "| Job | Time and memory | Time to a file | Divided by " + Release.LAST.version + " | Peer |";
    private static final String SCALE_HEADER = "| Job | Heap | A million in that heap | Ten million | Times as long |";

    private final Workbench bench;
    private final Path root;
    private final BenchmarkJobs jobs;
    private final String s112;

    private Benchmark(Workbench bench, Path root, String schemas) {
        this.bench = bench;
        this.root = root;
        jobs = new BenchmarkJobs(bench, root, schemas);
        s112 = Workbench.quoted(root.resolve("s112")) + " ";
    }

    /**
     * Takes the checkout, a folder to work in, the number of runs, the folder of S-100 schemas or "", and the parts to
     * run. With "scale" first, the parts are run in a small heap and on ten times the input instead.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Benchmark benchmark = new Benchmark(
                new Workbench(Path.of(arguments[1]), Integer.parseInt(arguments[2])),
                Path.of(arguments[0]).toAbsolutePath(),
                arguments[3]);
        List<String> parts = new ArrayList<>(List.of(arguments).subList(4, arguments.length));
        if (parts.equals(List.of("growth"))) {
            System.exit(new Growth(benchmark.bench, benchmark.root).run() ? 0 : 1);
        }
        if (parts.equals(List.of("network"))) {
            System.exit(
                    NetworkBenchmark.run(benchmark.bench.file("network-" + System.currentTimeMillis()), benchmark.root)
                            ? 0
                            : 1);
        }
        boolean scale = parts.remove("scale");
        if (parts.isEmpty()) {
            parts.addAll(BenchmarkJobs.OF_ANY_SIZE);
            parts.addAll(scale ? List.of() : BenchmarkJobs.OF_ONE_SIZE);
        }
        System.out.printf(
                Locale.ROOT,
                "%d cores, Java %s; median of %s runs, and peak resident memory%n%n%s%n|---|---|---|---|---|%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"),
                arguments[2],
                scale ? SCALE_HEADER : COMPARISON_HEADER);
        for (String part : parts) {
            System.out.println(scale ? benchmark.scale(part) : benchmark.compare(part));
        }
    }

    private String compare(String part) throws IOException, InterruptedException {
        Job job = jobs.named(part, 1);
        // The first release was faster than the last on the dense log, so there it is the one to beat.
        boolean withFirstRelease = part.equals("dense");
        List<String> commands = new ArrayList<>();
        commands.add(Release.LAST.command(bench, root) + job.withoutDisk());
        commands.add(s112 + job.withoutDisk());
        if (withFirstRelease) {
            commands.add(Release.FIRST.command(bench, root) + job.withoutDisk());
        }
        if (job.writesText()) {
            commands.add(s112 + job.toFile());
        }
        List<Measure> all = bench.measure(commands.toArray(String[]::new));
        Measure ours = all.get(1);
        String ratio = format("%.2f", ours.dividedBy(all.get(0)));
        if (withFirstRelease) {
            ratio += format(" (by %s: %.2f)", Release.FIRST.version, ours.dividedBy(all.get(2)));
        }
        String toFile =
                job.writesText() ? format("%.2f s", all.get(all.size() - 1).seconds()) : "";
        return format("| %s | %s | %s | %s | %s |", job.title(), ours, toFile, ratio, peer(job));
    }

    /** A peer runs only once, because most of them take much longer than s112. */
    private String peer(Job job) throws IOException, InterruptedException {
        if (job.peer().isEmpty()) {
            return "";
        }
        String program = job.peer().replaceFirst("^env .* xmllint", "xmllint").split(" ", 2)[0];
        return format("`%s`, %.1f s", program, bench.once(job.peer()).seconds());
    }

    private String scale(String part) throws IOException, InterruptedException {
        String heap = part.equals("validate") || part.equals("quality") ? "256" : "128";
        Job small = jobs.named(part, 1);
        Job large = jobs.named(part, 10);
        List<Measure> both = bench.measure(
                "env S112_OPTS=-Xmx" + heap + "m " + s112 + small.withoutDisk(), s112 + large.withoutDisk());
        return format(
                "| %s | %s MB | %s | %s | %.1f |",
                small.title(), heap, both.get(0), both.get(1), both.get(1).dividedBy(both.get(0)));
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be this module's only use of its library.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
