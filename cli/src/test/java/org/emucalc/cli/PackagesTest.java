package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tree shows the design only while each package has a stated job and dependencies run one way. */
class PackagesTest {
    private static final Pattern PACKAGE = Pattern.compile("org\\.emucalc(?:\\.[a-z]+)+(?=\\.[A-Z]|;)");

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (File module : Run.ROOT.toFile().listFiles()) {
            Path root = module.toPath().resolve("src/main/java/org");
            if (!Files.isDirectory(root)) continue;
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    @Test
    void eachPackageSaysItsJob() throws IOException {
        for (Path source : sources()) {
            assertThat(source.resolveSibling("package-info.java")).content().startsWith("/**");
        }
    }

    @Test
    void noPackageHasMoreThanTwentyFiles() throws IOException {
        Map<Path, Long> sizes =
                sources().stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
        assertThat(sizes)
                .allSatisfy(
                        (folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(20));
    }

    @Test
    void noPackagesFormACycle() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path source : sources()) {
            List<String> named = PACKAGE.matcher(Files.readString(source))
                    .results()
                    .map(name -> name.group())
                    .toList();
            Set<String> others = uses.computeIfAbsent(named.get(0), own -> new TreeSet<>());
            others.addAll(named);
            others.remove(named.get(0));
        }
        for (int before = 0; before != uses.size(); ) {
            before = uses.size();
            uses.values().removeIf(others -> others.stream().noneMatch(uses::containsKey));
        }
        assertThat(uses).as("on a cycle, or leading to one").isEmpty();
    }
}
