package org.functionalbandits.internal.journal;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says in words how a run's settings differ from those in its journal. */
final class SettingsDifferences {
    private SettingsDifferences() {}

    /** Returns a clause for each difference. */
    static List<String> between(Map<String, String> was, Map<String, String> now, Set<String> mayChange) {
        Set<String> keys = new LinkedHashSet<>(was.keySet());
        keys.addAll(now.keySet());
        keys.removeIf(key -> mayChange.contains(key) || Objects.equals(was.get(key), now.get(key)));
        // These follow from other settings, which are the ones that the user can put back.
        if (keys.stream().anyMatch(key -> key.startsWith(JournalFormat.ARM_PREFIX))) {
            keys.remove(JournalFormat.ARMS);
        }
        if (keys.contains("by")) {
            keys.remove("estimator");
        }
        if (keys.contains("schedule")) {
            keys.removeIf(key -> key.startsWith("schedule."));
        }
        if (keys.size() > 1) {
            keys.remove(JournalFormat.SAMPLE_TYPE);
        }
        List<String> clauses = new ArrayList<>();
        for (String key : keys) {
            clauses.add(describe(key, was.get(key), now.get(key)));
        }
        return clauses;
    }

    private static String describe(String key, @Nullable String was, @Nullable String now) {
        String change = " was " + shown(was) + ", is now " + shown(now);
        if (key.startsWith(JournalFormat.ARM_PREFIX)) {
            String arm = "arm '" + key.substring(JournalFormat.ARM_PREFIX.length()) + "'";
            if (was == null) {
                return arm + " was added";
            }
            return arm + (now == null ? " was removed" : change);
        }
        return switch (key) {
            case JournalFormat.ARMS -> "the order of the arms" + change;
            case JournalFormat.SAMPLE_TYPE -> "the type of the samples" + change;
            case "direction", "unit" -> "the " + key + change;
            default -> {
                String[] settingAndParameter = key.split("\\.", 2);
                yield "setting `" + CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, settingAndParameter[0]) + "`"
                        + (settingAndParameter.length > 1 ? " " + settingAndParameter[1] : "") + change;
            }
        };
    }

    private static String shown(@Nullable String value) {
        return value == null || value.isEmpty() ? "not given" : value;
    }
}
