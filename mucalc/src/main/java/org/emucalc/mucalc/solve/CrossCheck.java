package org.emucalc.mucalc.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.symbolic.limit.LimitException;

/**
 * What the engines made of one game.
 *
 * @param solution that of the engine that was asked for
 * @param agreeing the engines that found exactly its energy function, itself first
 * @param disagreeing for each engine that found another, a state in which it differs; this would be a bug
 * @param skipped for each engine that does not apply or met a limit, the reason
 */
public record CrossCheck(
        Solution solution,
        List<Engine> agreeing,
        Map<Engine, String> disagreeing,
        Map<Engine, String> skipped,
        Optional<LimitException> limit) {}
