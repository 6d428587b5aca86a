#include "io/project/project_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hullvar/core/error.hpp"
#include "io/limits.hpp"
#include "io/project/json.hpp"

namespace hullvar::io {
namespace {

constexpr const char* format_name = "hullvar-project";
/// Raised when a key changes its meaning. A new optional key needs no new version.
constexpr int format_version = 2;
constexpr std::size_t most_steps = 1000;

Json design_json(const DesignFigures& figures) {
    Json json{{"volume", figures.volume}, {"lcb", figures.lcb}};
    if (!figures.unsolved.empty()) {
        json["unsolved"] = figures.unsolved;
    }
    return json;
}

DesignFigures read_design_figures(const Node& node) {
    Fields fields(node);
    DesignFigures figures{fields.take("volume").number(), fields.take("lcb").number()};
    if (const auto unsolved = fields.take_optional("unsolved")) {
        figures.unsolved = unsolved->text();
    }
    fields.finish();
    return figures;
}

Json project_json(const Project& project, const std::optional<DesignFigures>& figures) {
    Json json{{"format", format_name}, {"version", format_version}};
    if (figures) {
        json["design"] = design_json(*figures);
    }
    json["steps"] = Json::array();
    for (const Step& step : project.design.steps) {
        json["steps"].push_back(step_json(step));
    }
    if (project.loading != Loading{}) {
        json["loading"] = loading_json(project.loading);
    }
    if (project.analysis != AnalysisSettings{}) {
        json["analysis"] = analysis_json(project.analysis);
    }
    if (project.aperture != Aperture{}) {
        json["aperture"] = aperture_json(project.aperture);
    }
    if (project.boat) {
        json["boat"] = boat_json(*project.boat);
    }
    json["parent"] = parent_json(project.design.parent);  // Last, since it is by far the longest.
    return json;
}

ProjectFile read_project(Fields& fields) {
    ProjectFile file;
    Project& project = file.project;
    if (const auto design = fields.take_optional("design")) {
        file.figures = read_design_figures(*design);
    }
    for (const Node& step : fields.take("steps").items(most_steps)) {
        project.design.steps.push_back(read_step(step));
    }
    if (const auto loading = fields.take_optional("loading")) {
        project.loading = read_loading(*loading);
    }
    if (const auto analysis = fields.take_optional("analysis")) {
        project.analysis = read_analysis(*analysis);
    }
    if (const auto aperture = fields.take_optional("aperture")) {
        project.aperture = read_aperture(*aperture);
    }
    project.design.parent = read_parent(fields.take("parent"));
    if (const auto boat = fields.take_optional("boat"); boat && !read_boat_into(project, *boat)) {
        file.figures.reset();  // They are those of the curves as they were.
    }
    return file;
}

/// Indented, but with a list of plain values on one line, so that people can read and compare it.
void print_json(const Json& json, std::size_t depth, std::string& text) {
    const auto is_plain = [](const Json& item) { return item.is_primitive(); };
    if (!json.is_structured() || json.empty() ||
        (json.is_array() && std::all_of(json.begin(), json.end(), is_plain))) {
        text += json.dump(-1, ' ', false, Json::error_handler_t::replace);
        return;
    }
    text += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end(); ++item) {
        text.append(item == json.begin() ? "\n" : ",\n").append(2 * depth + 2, ' ');
        if (json.is_object()) {
            text += Json(item.key()).dump() + ": ";
        }
        print_json(*item, depth + 1, text);
    }
    text.append("\n").append(2 * depth, ' ').append(json.is_object() ? "}" : "]");
}

int line_at(std::string_view text, std::size_t offset) {
    text = text.substr(0, offset);
    return 1 + static_cast<int>(std::count(text.begin(), text.end(), '\n'));
}

/// Ordered keys are looked up one by one, so their number is limited as well as the depth.
void check_nesting(std::string_view text) {
    constexpr std::size_t most_keys = 1000;
    std::vector<std::size_t> keys{0};
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (quoted || c == '"') {
            quoted = quoted != (c == '"');
            i += c == '\\' ? 1 : 0;
        } else if (c == '[' || c == '{') {
            keys.push_back(0);
        } else if ((c == ']' || c == '}') && keys.size() > 1) {
            keys.pop_back();
        } else if (c == ':') {
            ++keys.back();
        }
        if (keys.size() > limits::nesting + 1 || keys.back() > most_keys) {
            throw InputError("", line_at(text, i),
                             fmt::format("The project is past the limit of {} levels of nesting, "
                                         "or of {} keys in one object.",
                                         limits::nesting, most_keys));
        }
    }
}

Json parse_json(std::string_view text) {
    check_nesting(text);
    try {
        return Json::parse(text);
    } catch (const Json::parse_error& error) {
        throw InputError("", line_at(text, std::min(error.byte, text.size()) - 1),
                         error.byte > text.size()
                             ? "The project ends too early: it is cut short."
                             : "The project is not valid JSON here: it is damaged.");
    } catch (const Json::exception&) {
        throw InputError("The project holds a number that is too large.");
    }
}

}  // namespace

std::string project_text(const Project& project, const std::optional<DesignFigures>& figures) {
    std::string text;
    print_json(project_json(project, figures), 0, text);
    return text + '\n';
}

ProjectFile parse_project(std::string_view text) {
    const Json json = parse_json(text);
    if (!json.contains("format") || json["format"] != format_name) {
        throw InputError("", 1, "This is not a HullVar project.");
    }
    Fields fields(Node(json, ""));
    fields.take("format");
    fields.take("version");  // Unlike a parent's or a step's, it may not be left out.
    fields.take_version("version", format_version);
    ProjectFile file = read_project(fields);
    fields.finish();
    return file;
}

}  // namespace hullvar::io
