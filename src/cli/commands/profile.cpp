#include "hullvar/variation/profile.hpp"

#include <fmt/format.h>

#include <memory>

#include "cli/design_report.hpp"
#include "cli/options.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/hull/fitted_profiles.hpp"
#include "hullvar/io/cell_table.hpp"
#include "io/project/json.hpp"

namespace hullvar::cli {
namespace {

/// An option that sets one size of a propeller, a rudder or the limits.
template <class Part>
struct PartOption {
    std::string name;
    double Part::*size;
    std::string help;
    std::optional<double> value;
};

struct ProfileOptions {
    HullOptions hull;
    bool suggest = false;
    bool clear = false;
    std::vector<PartOption<Propeller>> propeller{
        {"--propeller-x", &Propeller::x, "Of the disc, forward of the AP"},
        {"--shaft-height", &Propeller::shaft_height, "Above the baseline"},
        {"--propeller-diameter", &Propeller::diameter, "Of the disc"}};
    std::vector<PartOption<Rudder>> rudder{
        {"--rudder-x", &Rudder::x, "Of its leading edge, forward of the AP"},
        {"--rudder-chord", &Rudder::chord, "Its length along the ship"},
        {"--rudder-bottom", &Rudder::bottom, "Above the baseline"},
        {"--rudder-top", &Rudder::top, "Above the baseline"}};
    std::vector<PartOption<ClearanceLimits>> limits;
    HullOutputs outputs;
};

/// A part that is not there yet needs all of its sizes.
template <class Part>
std::optional<Part> with_sizes(std::optional<Part> part,
                               const std::vector<PartOption<Part>>& options) {
    Part changed = part.value_or(Part{});
    std::vector<std::string> missing;
    for (const PartOption<Part>& option : options) {
        changed.*option.size = option.value.value_or(changed.*option.size);
        if (!option.value) {
            missing.push_back(option.name);
        }
    }
    if (missing.size() == options.size()) {
        return part;
    }
    if (!part && !missing.empty()) {
        throw InputError(
            fmt::format("Give {} too, or start from --suggest.", fmt::join(missing, " and ")));
    }
    return changed;
}

void report_outlines(const Ship& ship, Report& report) {
    const Profile profile(ship);
    CellTable table{.heading = {"Outline", "Height (m)", "From AP (m)"}};
    for (const auto& [key, label] : {std::pair{"stem", "Stem"}, {"stern", "Stern"}}) {
        Json& points = report.json[key] = Json::array();
        for (const Vec2 point : profile.handles(key == std::string_view("stem"))) {
            points.push_back({point.x, point.y});
            table.rows.push_back({label, Cell(point.y, 3), Cell(point.x, 3)});
        }
    }
    report.text += '\n' + aligned_text(table);
    report.json["bulb"] = nullptr;
    if (const std::optional<Bulb> bulb = profile.bulb()) {
        const BulbReach reach = bulb_reach(ship, *bulb);
        table = {.heading = {"Bulb", "Now (m)", "Can go from", "to"}};
        for (const auto& [key, size, range] : {std::tuple{"length", bulb->length, reach.length},
                                               {"height", bulb->height, reach.height},
                                               {"breadth", bulb->breadth, reach.breadth}}) {
            report.json["bulb"][key] = size;
            table.rows.push_back(
                {key, Cell(size, 3), Cell(range.low + 0.005, 2), Cell(range.high - 0.005, 2)});
        }
        report.text += '\n' + aligned_text(table);
    }
}

/// The profiles that the parent's surface is fitted to, in the form that the options take back.
void report_fitted_profiles(const Parent& parent, Report& report) {
    const FittedProfiles profiles = fitted_profiles(parent);
    const int decimals = parent.particulars.lpp < 30 ? 4 : 3;
    for (const auto& [end, profile] :
         {std::pair{"stem", &profiles.stem}, {"stern", &profiles.stern}}) {
        Json& json = report.json[fmt::format("{}_profile", end)] = nullptr;
        if (profile->points.empty()) {
            continue;
        }
        json = {{"estimated", profile->estimated}, {"points", Json::array()}};
        std::vector<std::string> points;
        for (const Vec2 point : profile->points) {
            json["points"].push_back({point.x, point.y});
            points.push_back(short_text(point.x, decimals) + ',' + short_text(point.y, decimals));
        }
        report.text += fmt::format(
            "\nThe parent is fitted to this {0} profile, {1}:\n--{0}-profile={2}\n", end,
            profile->estimated ? "which is an estimate" : "as given", fmt::join(points, "/"));
    }
}

void report_aperture(const Aperture& aperture, Report& report) {
    report.json["aperture"] = io::aperture_json(aperture);
    if (const auto& propeller = aperture.propeller) {
        report.text += fmt::format("\nPropeller: diameter {} m, at x {} m, shaft height {} m\n",
                                   short_text(propeller->diameter), short_text(propeller->x),
                                   short_text(propeller->shaft_height));
    }
    if (const auto& rudder = aperture.rudder) {
        report.text +=
            fmt::format("Rudder: leading edge at x {} m, chord {} m, from {} to {} m up\n",
                        short_text(rudder->x), short_text(rudder->chord),
                        short_text(rudder->bottom), short_text(rudder->top));
    }
}

void run_profile(const ProfileOptions& options, Report& report) {
    Opened hull = options.hull.open(report);
    Aperture& aperture = hull.project.aperture;
    aperture = options.clear ? Aperture{} : aperture;
    aperture.limits =
        with_sizes(std::optional(aperture.limits), options.limits).value_or(aperture.limits);
    aperture = options.suggest ? suggested_aperture(hull.design, aperture.limits) : aperture;
    aperture.propeller = with_sizes(aperture.propeller, options.propeller);
    aperture.rudder = with_sizes(aperture.rudder, options.rudder);

    report.text = ship_line(hull.design) + '\n';
    report_outlines(hull.design, report);
    report_fitted_profiles(hull.project.design.parent, report);
    report_aperture(aperture, report);
    report_clearances(hull, report);
    options.outputs.save(hull, report);
}

}  // namespace

void add_profile_command(Commands& commands) {
    const auto options = std::make_shared<ProfileOptions>();
    CLI::App& command = commands.add(
        "profile", "Measure the stem, stern and bulb; place a propeller and check its clearances",
        "hullvar profile data/merchant.csv --suggest --min-tip 25 -o design.hull",
        [options](Report& report) { run_profile(*options, report); });
    command.add_flag("--suggest", options->suggest,
                     "Place the largest propeller that keeps the limits, and a rudder");
    command.add_flag("--clear", options->clear,
                     "Forget the project's propeller, rudder and limits");
    for (const ClearanceField& field : clearance_fields()) {
        options->limits.push_back({fmt::format("--min-{}", field.key), field.limit,
                                   fmt::format("{}, in % of the diameter (default: {})",
                                               field.label, ClearanceLimits{}.*field.limit)});
    }
    const auto add_all = [&](auto& parts, const char* unit, const char* group) {
        for (auto& part : parts) {
            add_number(command, part.name, part.value, unit, part.help)->group(group);
        }
    };
    options->outputs.add_to(command);
    add_all(options->propeller, "M", "Propeller and rudder");
    add_all(options->rudder, "M", "Propeller and rudder");
    add_all(options->limits, "P", "Least clearances");
    options->hull.add_to(command);
}

}  // namespace hullvar::cli
