#include "hullvar/drawing/shading.hpp"

#include <fmt/format.h>

#include <memory>

#include "cli/hull_options.hpp"
#include "cli/options.hpp"
#include "hullvar/io/drawing_files.hpp"
#include "io/text/strings.hpp"

namespace hullvar::cli {
namespace {

struct ShadingCommand {
    HullOptions hull;
    std::vector<std::filesystem::path> files;
    std::optional<std::string> curvature;
    std::string view = "bow";
    std::optional<int> width;
};

std::string viewpoint_keys() {
    std::vector<std::string_view> keys;
    for (const Viewpoint& from : viewpoints()) {
        keys.push_back(from.key);
    }
    return fmt::format("{}", fmt::join(keys, ", "));
}

const Viewpoint& viewpoint_named(const std::string& key) {
    for (const Viewpoint& from : viewpoints()) {
        if (from.key == key) {
            return from;
        }
    }
    throw InputError(
        fmt::format("--view needs one of {}, not {}.", viewpoint_keys(), io::excerpt(key)));
}

Shading shading_named(const std::optional<std::string>& curvature) {
    if (!curvature) {
        return Shading::zebra;
    }
    if (*curvature != "mean" && *curvature != "gaussian") {
        throw InputError(
            fmt::format("--curvature needs mean or gaussian, not {}.", io::excerpt(*curvature)));
    }
    return *curvature == "mean" ? Shading::mean_curvature : Shading::gaussian_curvature;
}

void run_shading(const ShadingCommand& command, Report& report) {
    const Shading shading = shading_named(command.curvature);
    const Viewpoint& from = viewpoint_named(command.view);
    const Opened hull = command.hull.open(report);
    const Picture picture =
        shaded_picture(hull.design, shading, from, command.width.value_or(1600));
    std::vector<FileContent> files;
    files.reserve(command.files.size());
    for (const std::filesystem::path& file : command.files) {
        files.push_back(picture_file(file, picture));
    }
    report.json["hull"] = ship_json(hull.design);
    report.text = ship_line(hull.design) + '\n';
    save_files(files, report);
}

}  // namespace

void add_shading_command(Commands& commands) {
    const auto options = std::make_shared<ShadingCommand>();
    CLI::App& command =
        commands.add("shading", "Picture a hull in zebra stripes or curvature colours",
                     "hullvar shading data/merchant.csv --curvature mean --view stern -o stern.png",
                     [options](Report& report) { run_shading(*options, report); });
    add_output_files(command, options->files, "Write a .png file")->required();
    CLI::Option* zebra = command.add_flag("--zebra", "Stripes that the hull mirrors (the default)");
    command
        .add_option_function<std::string>(
            "--curvature",
            [&curvature = options->curvature](const std::string& kind) {
                curvature = kind.empty() ? "mean" : kind;
            },
            "Colours for the curvature; the mean one unless given")
        ->expected(0, 1)
        ->type_name("mean|gaussian")
        ->excludes(zebra);
    command.add_option("--view", options->view, viewpoint_keys() + " (default: bow)")
        ->type_name("NAME");
    add_count(command, "--width", options->width, 400, 4000, "In pixels (default: 1600)");
    options->hull.add_to(command);
}

}  // namespace hullvar::cli
