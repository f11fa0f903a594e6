package org.emucalc.cli.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.cli.game.GameReports;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.explain.Explanation;
import org.emucalc.mucalc.game.Constraint;

/** An explanation in JSON. */
final class ExplanationKeys {
    private ExplanationKeys() {}

    static void put(Explanation explanation, Report report) {
        explanation.energy().ifPresent(blamed -> report.put("energy", blamed));
        explanation.core().ifPresent(core -> report.put("core", objects(core)).put("minimal", explanation.isMinimal()));
        explanation.capacity().ifPresent(least -> report.put("capacity", GameReports.bound(least)));
        explanation
                .needed()
                .ifPresent(needed -> report.put("needed", objects(needed)).put("minimal", explanation.isMinimal()));
        explanation.cheats().ifPresent(cheats -> report.put("cheats", cheats));
        explanation.play().ifPresent(play -> report.put("play", GameReports.play(play)));
        explanation.limit().ifPresent(report::limit);
    }

    private static List<Map<String, Object>> objects(List<Constraint> constraints) {
        return constraints.stream().map(ExplanationKeys::object).toList();
    }

    private static Map<String, Object> object(Constraint constraint) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("line", constraint.line());
        object.put("text", constraint.text());
        constraint.name().ifPresent(name -> object.put("name", name));
        Map<String, Object> where = new LinkedHashMap<>();
        constraint.where().forEach((variable, value) -> where.put(variable, GameReports.value(value)));
        if (!where.isEmpty()) object.put("where", where);
        return object;
    }
}
