#include "cli/design_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/rows.hpp"
#include "io/project/json.hpp"

namespace hullvar::cli {

std::size_t step_index(const Opened& hull, int number, std::string_view option) {
    const std::size_t count = hull.project.design.steps.size();
    if (number < 1 || static_cast<std::size_t>(number) > count) {
        throw InputError(fmt::format(
            "{} {}: this design has {} step{}. \"hullvar steps FILE\" lists those of a project.",
            option, number, count == 0 ? "no" : std::to_string(count), count == 1 ? "" : "s"));
    }
    return number - 1;
}

std::vector<Outcome> replace_steps(Opened& hull, const HullOptions& options,
                                   std::vector<Step> steps, Report& report) {
    Notes stale;
    const Ship saved = apply_steps(hull.parent, hull.project.design.steps, stale);
    if (saved.lpp() != hull.design.lpp() || saved.draft() != hull.design.draft()) {
        throw InputError(
            fmt::format("The steps of {} are solved at its own Lpp and draft. Leave "
                        "out --lpp and --draft.",
                        options.file));
    }
    for (const auto list : {&Notes::assumptions, &Notes::warnings}) {
        std::erase_if(report.notes.*list, [&](const std::string& sentence) {
            return std::ranges::count(stale.*list, sentence) > 0;
        });
    }
    std::vector<Outcome> outcomes = solve_steps(hull.parent, steps);
    for (const Outcome& outcome : outcomes) {
        report.notes.add(outcome.notes);
    }
    hull.project.design.steps = std::move(steps);
    hull.design = outcomes.empty() ? hull.parent : outcomes.back().ship;
    return outcomes;
}

void report_steps(const std::vector<Outcome>& outcomes, Report& report) {
    CellTable table{.heading = {"Step", "Displacement (t)", "LCB from AP (m)", "Cb"}};
    Json& list = report.json["steps"] = Json::array();
    for (const auto& [ship, row, step, shift, notes] : outcomes) {
        Json& json = list.emplace_back(io::step_json(step));
        json.erase("coefficients");
        json.erase("corrections");
        json["enabled"] = step.enabled;
        json["design"] = row_json(row);
        table.rows.push_back(
            {fmt::format("{} {}: {}{}", list.size(), method_info(step.method).label,
                         step_summary(step), step.enabled ? "" : " (off)"),
             Cell(row.displacement, 2), Cell(row.lcb, 3), Cell(row.cb, 4)});
    }
    report.text += outcomes.empty() ? "\nThis design has no steps.\n" : '\n' + aligned_text(table);
}

void report_clearances(const Opened& hull, Report& report) {
    const Aperture& aperture = hull.project.aperture;
    const std::vector<Clearance> found = clearances(hull.design, aperture, report.notes);
    CellTable table{.heading = {"Clearance", "Actual (m)", "% of D", "Least (m)", ""}};
    Json& list = report.json["clearances"] = Json::array();
    for (const Clearance& each : found) {
        list.push_back({{"name", each.field->key},
                        {"required", each.required},
                        {"actual", each.actual},
                        {"pass", each.passes()}});
        table.rows.push_back({std::string(each.field->label), Cell(each.actual, 3),
                              Cell(100 * each.actual / aperture.propeller->diameter, 1),
                              Cell(each.required, 3), each.passes() ? "pass" : "FAIL"});
    }
    report.text += found.empty() ? "" : '\n' + aligned_text(table);
}

Json targets_json(const Targets& targets) {
    return io::step_json({.targets = targets})["targets"];
}

}  // namespace hullvar::cli
