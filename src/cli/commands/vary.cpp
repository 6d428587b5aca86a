#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "cli/design_report.hpp"
#include "cli/options.hpp"
#include "cli/rows.hpp"
#include "cli/step_options.hpp"
#include "cli/target_options.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/io/refit.hpp"
#include "hullvar/variation/estimates.hpp"
#include "io/text/strings.hpp"

namespace hullvar::cli {
namespace {

struct VaryOptions {
    HullOptions hull;
    StepOptions step;
    Targets targets;
    std::optional<int> edit;
    std::vector<std::string> unset;
    HullOutputs outputs;
};

/// Takes one target or setting, by the name of its option, out of a step.
void unset_in(Step& step, std::string name) {
    const Step before = step;
    const std::string given = name;
    std::ranges::replace(name, '-', '_');
    const auto clear = [&](std::string_view key, auto& value) {
        if (name == key) {
            value = {};
        }
    };
    for (const TargetField& field : target_fields()) {
        clear(field.key, step.targets.*field.value);
    }
    clear("dlp", step.targets.dlp_fore);
    clear("dlp", step.targets.dlp_aft);
    clear("classical", step.classical);
    clear("protect", step.protect);
    clear("hold", step.hold);
    clear("limit", step.limit);
    clear("stem", step.ends.stem);
    clear("stern", step.ends.stern);
    clear("bulb_length", step.ends.bulb_length);
    clear("bulb_height", step.ends.bulb_height);
    clear("bulb_breadth", step.ends.bulb_breadth);
    if (step == before) {
        throw InputError(fmt::format("--unset: the step has no {}. It asks for: {}.",
                                     io::excerpt(given), step_summary(step)));
    }
}

/// Returns the row of the hull that the step starts from.
Hydrostatics edit_step(const VaryOptions& options, Opened& hull, Report& report,
                       std::vector<Outcome>& outcomes) {
    std::vector<Step> steps = hull.project.design.steps;
    const std::size_t index = step_index(hull, *options.edit, "--edit");
    Notes unused;
    const Ship before = apply_steps(hull.parent, {steps.begin(), steps.begin() + index}, unused);
    Step& step = steps[index];
    for (const std::string& name : options.unset) {
        unset_in(step, name);
    }
    step = options.step.over(step, before, report.notes);
    // The first pass clears what a new target replaces; the second keeps two that clash, so that
    // they are refused.
    for (const bool replacing : {true, false}) {
        for (const TargetField& field : target_fields()) {
            if (const std::optional<double>& value = options.targets.*field.value;
                value && replacing) {
                set_target(step.targets, field.value, *value);
            } else if (value) {
                step.targets.*field.value = value;
            }
        }
    }
    if (step != hull.project.design.steps[index]) {
        step = with_latest_version(step);
    }
    outcomes = replace_steps(hull, options.hull, steps, report);
    return hydrostatics(before);
}

Hydrostatics add_step(const VaryOptions& options, Opened& hull, Report& report) {
    Step step = options.step.step(hull.design, report.notes);
    step.targets = options.targets;
    const Variation variation(hull.design);
    const Outcome outcome = variation.solve(step);
    report.notes.add(outcome.notes);
    hull.project.design.steps.push_back(outcome.step);
    hull.design = outcome.ship;
    return variation.parent_row();
}

void report_estimates(const Hydrostatics& parent, const Hydrostatics& design, Report& report) {
    const Estimates suggested = estimates(parent, design);
    const std::optional<double>& like_parent = suggested.lcb_pct_like_parent;
    report.json["estimates"] = {{"lcb_pct", suggested.lcb_pct},
                                {"lcb_pct_like_parent", like_parent ? Json(*like_parent) : Json()},
                                {"cp_fore", suggested.cp_fore},
                                {"cp_aft", suggested.cp_aft},
                                {"cb_aft", suggested.cb_aft}};
    report.text += fmt::format(
        "\nUsual LCB at this Cb (% Lpp): {}{}\nUsual Cp at this LCB: fore {}, aft {}\n",
        fore_aft_text(suggested.lcb_pct, 2),
        like_parent
            ? fmt::format(", or {} in proportion to the parent", fore_aft_text(*like_parent, 2))
            : "",
        fixed_text(suggested.cp_fore, 3), fixed_text(suggested.cp_aft, 3));
    if (!suggested.warning.empty()) {
        report.notes.warn(suggested.warning);
    }
}

void run_vary(const VaryOptions& options, Report& report) {
    Opened hull = options.hull.open(report);
    std::vector<Outcome> outcomes;
    const Hydrostatics parent =
        options.edit ? edit_step(options, hull, report, outcomes) : add_step(options, hull, report);
    const Hydrostatics design = hydrostatics(hull.design);

    report.json["parent"] = row_json(parent);
    report.json["design"] = row_json(design);
    report.text = ship_line(hull.design) + "\n\n" + aligned_text(comparison_table(parent, design));
    report_estimates(parent, design, report);
    if (options.edit) {
        report_steps(outcomes, report);
    }
    if (hull.project.aperture.propeller) {
        try {
            report_clearances(hull, report);
        } catch (const InputError& error) {
            report.notes.warn(
                fmt::format("The propeller or rudder no longer fits. {}", error.what()));
        }
    }
    options.outputs.save(hull, report);
}

}  // namespace

void add_vary_command(Commands& commands) {
    const auto options = std::make_shared<VaryOptions>();
    CLI::App& command = commands.add(
        "vary", "Change a hull's fullness, LCB, sections, ends or size, or fair it",
        "hullvar vary data/merchant.csv --cb 0.72 --dlcb 1 --dlp 6 -o design.hull -o body.svg",
        [options](Report& report) { run_vary(*options, report); });
    options->step.add_to(command);
    CLI::Option* edit = add_count(command, "--edit", options->edit, 1, 1000,
                                  "Change a project's step N, and solve the later ones again");
    command
        .add_option("--unset", options->unset,
                    "With --edit, take out a target or setting, such as dlcb; may be repeated")
        ->type_name("NAME")
        ->allow_extra_args(false)
        ->needs(edit);
    options->outputs.add_to(command);
    add_target_options(command, options->targets);
    options->hull.add_to(command);
}

}  // namespace hullvar::cli
