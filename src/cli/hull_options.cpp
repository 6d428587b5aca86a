#include "cli/hull_options.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>

#include "cli/options.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/hull/lines.hpp"
#include "io/text/strings.hpp"

namespace hullvar::cli {
namespace {

constexpr const char* reading_group = "Reading the hull (these override the file)";
constexpr const char* settling_group =
    "Where the file is ambiguous (its message names the one to give)";

Unit parse_unit(const std::string& text) {
    const std::map<std::string, Unit> units{
        {"m", Unit::m}, {"mm", Unit::mm}, {"cm", Unit::cm}, {"ft", Unit::ft}, {"in", Unit::in}};
    const auto found = units.find(io::lower_case(text));
    if (found == units.end()) {
        throw InputError(
            fmt::format("--units needs m, mm, cm, ft or in, not {}.", io::excerpt(text)));
    }
    return found->second;
}

std::string writable_extensions() {
    std::vector<std::string_view> extensions;
    for (const Format& format : formats()) {
        if (format.writable) {
            extensions.push_back(format.extensions.front());
        }
    }
    return fmt::format("{}", fmt::join(extensions, " "));
}

/// An option whose value is one of two words.
CLI::Option* add_either(CLI::App& command, const std::string& name, std::optional<bool>& value,
                        const std::string& yes, const std::string& no, const std::string& help) {
    const auto choose = [=, &value](const std::string& text) {
        if (text != yes && text != no) {
            throw InputError(
                fmt::format("{} needs {} or {}, not {}.", name, yes, no, io::excerpt(text)));
        }
        value = text == yes;
    };
    return command.add_option_function<std::string>(name, choose, help)->type_name(yes + '|' + no);
}

CLI::Option* add_list(CLI::App& command, const std::string& name, std::vector<std::string>& items,
                      const std::string& help) {
    const auto keep = [&items](const std::string& text) {
        for (const std::string_view item : io::split(text, ',')) {
            items.emplace_back(io::trimmed(item));
        }
    };
    return command.add_option_function<std::string>(name, keep, help)->type_name("A,B,...");
}

void add_settling_options(CLI::App& command, ReadOptions& read) {
    for (CLI::Option* option : {
             command.add_option("--read-as", read.format, "Its format")->type_name("KEY"),
             command.add_option("--sheet", read.sheet, "Its worksheet")->type_name("NAME"),
             add_either(command, "--decimal", read.decimal_comma, "comma", "point",
                        "Its decimal mark"),
             command.add_option("--columns", read.columns, "Order of a point list's columns")
                 ->type_name("xyz"),
             add_either(command, "--stations-run", read.stations_across, "across", "down",
                        "Which way a table's stations run"),
             command.add_flag("--distances", read.distances,
                              "A table's stations are distances, not numbers"),
             add_list(command, "--station-list", read.station_labels, "A table's stations"),
             add_list(command, "--waterline-list", read.waterline_labels,
                      "A table's waterlines: heights, or as in 0.25T"),
         }) {
        option->group(settling_group);
    }
}

}  // namespace

void HullOptions::add_to(CLI::App& command) {
    command.add_option("HULL", file, "A file of offsets, a mesh, a surface or a .hull project")
        ->type_name("")
        ->required();
    for (CLI::Option* option :
         {add_number(command, "--lpp", read.lpp, "M", "Length between perpendiculars",
                     Sign::positive),
          add_number(command, "--draft", read.draft, "M", "Design draft", Sign::positive),
          add_number(command, "--density", read.density, "T/M3",
                     "Density of the water; sea water is 1.025", Sign::positive)}) {
        option->group(reading_group);
    }
    add_reading_options(command, reading_group);
    add_number(command, "--beam", read.beam, "M", "Beam, for a table of fractions of the half-beam",
               Sign::positive)
        ->group(settling_group);
}

void HullOptions::add_reading_options(CLI::App& command, const std::string& heading) {
    const auto set_units = [this](const std::string& text) { read.units = parse_unit(text); };
    for (CLI::Option* option : {
             command
                 .add_option_function<std::string>(
                     "--units", set_units, "Unit of the coordinates, or of a table's half-breadths")
                 ->type_name("m|mm|cm|ft|in"),
             add_count(command, "--stations", read.stations, 1, 10'000,
                       "The table is in station numbers, N intervals from AP to FP"),
             add_number(command, "--scale", read.scale, "F", "Scale up a model, after --units",
                        Sign::positive),
             command.add_flag("--flip-x", read.flip_x, "Reverse x, for a file whose bow is at -x"),
             add_side_points(command, "--stem-profile", read.stem_profile,
                             "Where the waterlines end forward, in m from the AP and the baseline"),
             add_side_points(command, "--stern-profile", read.stern_profile, "Where they end aft"),
             add_number(command, "--ap", read.ap, "X",
                        "Where the AP lies, after scaling and flipping"),
             add_number(command, "--baseline", read.baseline, "Z",
                        "Where the baseline lies, after scaling"),
             command.add_flag("--refit", read.refit,
                              "Fit an older project's parent by today's method, and solve its "
                              "steps again"),
         }) {
        option->group(heading);
    }
    add_settling_options(command, read);
}

Opened HullOptions::open(Report& report) const {
    Opened hull = open_hull(file, read);
    report.notes.add(hull.notes);
    if (read.beam && !read.scale && std::abs(hull.parent.beam() / *read.beam - 1) > 0.1) {
        report.notes.warn(
            fmt::format("The hull's beam is {} m: --beam only says how to read a table of "
                        "fractions. To change the beam, use vary --to-beam.",
                        short_text(hull.parent.beam())));
    }
    return hull;
}

void HullOutputs::add_to(CLI::App& command) {
    add_output_files(command, files,
                     "Write the hull; may be repeated. The extension picks the format:\n" +
                         writable_extensions());
    command.add_option("--format", format, "Write this format whatever the extension")
        ->type_name("KEY");
}

void HullOutputs::save(const Opened& hull, Report& report) const {
    std::vector<Output> outputs;
    for (const std::filesystem::path& file : files) {
        outputs.push_back({file, format});
    }
    save_files(hull_files(hull, outputs, report.notes), report);
}

void save_files(const std::vector<FileContent>& files, Report& report) {
    write_files(files);
    for (const FileContent& content : files) {
        report.json["files"].push_back(io::path_text(content.file));
        report.progress << "Wrote " << io::path_text(content.file) << '\n';
    }
}

std::string ship_line(const Ship& ship) {
    const std::string& name = ship.particulars.name;
    const std::string amidships = short_text(depth_amidships(ship));
    const std::string greatest = short_text(ship.depth());
    const std::string depth =
        amidships == greatest ? greatest + " m"
                              : fmt::format("{} m amidships ({} m at most)", amidships, greatest);
    return fmt::format("{}Lpp {} m, beam {} m, depth {}, draft {} m",
                       name.empty() ? "" : io::one_line(name) + ": ", short_text(ship.lpp()),
                       short_text(ship.beam()), depth, short_text(ship.draft()));
}

Json ship_json(const Ship& ship) {
    return {{"name", ship.particulars.name},
            {"lpp", ship.lpp()},
            {"beam", ship.beam()},
            {"depth", ship.depth()},
            {"depth_amidships", depth_amidships(ship)},
            {"draft", ship.draft()}};
}

}  // namespace hullvar::cli
